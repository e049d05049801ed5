// SPDX-License-Identifier: GPL-2.0
/* Mishaps on demand. */
#include "internal.h"

static void stray(struct sim_panel *p, enum sim_fault fault, uint8_t value, long long now_ns)
{
	unsigned int chip = sim_random(p) % p->config.chips;
	struct sim_stats stats = p->stats;

	p->muted = true;
	if (fault == SIM_STRAY_PULSE)
		sim_transfer_write(p, chip, sim_bus_selects_data(p), sim_wires_deliver(p), now_ns,
				   now_ns);
	else
		p->config.controller->write(p, chip, fault == SIM_STRAY_DATA, value);
	p->muted = false;

	stats.blank_ns = p->stats.blank_ns;
	p->stats = stats;
	sim_track_blank(p, now_ns);
}

/* A generator of its own, so that one value always means one place. */
static void flip(struct sim_panel *p, uint8_t value)
{
	uint32_t state = p->config.seed << 8 | value;
	unsigned int x = sim_next_random(&state) % p->config.width;
	unsigned int y = sim_next_random(&state) % p->config.height;

	p->config.controller->flip(p, x, y, sim_next_random(&state));
}

void sim_panel_inject(struct sim_panel *p, enum sim_fault fault, uint8_t value, long long now_ns)
{
	switch (fault) {
	case SIM_STRAY_PULSE:
	case SIM_STRAY_COMMAND:
	case SIM_STRAY_DATA:
		if (p->powered && sim_level(p, SIM_RST))
			stray(p, fault, value, now_ns);
		break;
	case SIM_LOSE_COMMAND:
		p->faults.command_to_lose = value;
		break;
	case SIM_LOSE_STROBE:
		p->faults.strobes_until_loss = value + 1;
		break;
	case SIM_FLIP_BIT:
		flip(p, value);
		break;
	case SIM_GARBLE:
		p->faults.garble = value;
		break;
	case SIM_POWER_CUT:
		sim_cycle_power(p, now_ns);
		break;
	case SIM_STUCK_BUSY:
		p->faults.stuck_busy = value;
		break;
	case SIM_UNPLUG:
		if (p->faults.unplugged == !!value)
			break;
		p->faults.unplugged = value;
		sim_cycle_power(p, now_ns);
		break;
	}
}
