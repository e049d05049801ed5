// SPDX-License-Identifier: GPL-2.0
/* A panel's power-on, and its records: violations and counters. */
#include "internal.h"

static const char * const rule_names[SIM_RULES] = {
	[SIM_RULE_ADDRESS_SETUP] = "address-setup",
	[SIM_RULE_ADDRESS_HOLD] = "address-hold",
	[SIM_RULE_DATA_SETUP] = "data-setup",
	[SIM_RULE_DATA_HOLD] = "data-hold",
	[SIM_RULE_PULSE] = "pulse",
	[SIM_RULE_LOW_WIDTH] = "low-width",
	[SIM_RULE_CYCLE] = "cycle",
	[SIM_RULE_ACCESS] = "access",
	[SIM_RULE_RESET_PULSE] = "reset-pulse",
	[SIM_RULE_IN_RESET] = "in-reset",
	[SIM_RULE_POWER_ON] = "power-on",
	[SIM_RULE_INIT_WAIT] = "init-wait",
	[SIM_RULE_BUSY] = "busy",
	[SIM_RULE_READ] = "read",
	[SIM_RULE_INPUT] = "input",
	[SIM_RULE_FIGHT] = "fight",
	[SIM_RULE_UNDRIVEN] = "undriven",
	[SIM_RULE_SELECT] = "select",
	[SIM_RULE_RAM_RANGE] = "ram-range",
	[SIM_RULE_AUTO_MODE] = "auto-mode",
	[SIM_RULE_INSTRUCTION] = "instruction",
	[SIM_RULE_STATUS_CHECK] = "status-check",
	[SIM_RULE_UNPOWERED] = "unpowered",
};

const char *sim_rule_name(enum sim_rule rule)
{
	return rule_names[rule];
}

void sim_violate(struct sim_panel *p, enum sim_rule rule, const char *format, ...)
{
	struct sim_violation *violation = &p->violations[rule];
	char example[SIM_EXAMPLE_BYTES] = "";
	va_list args;

	if (p->muted)
		return;

	va_start(args, format);
	vsnprintf(example, sizeof(example), format, args);
	va_end(args);

	if (!violation->count++)
		memcpy(violation->example, example, sizeof(example));
	if (p->report && !p->config.quiet)
		p->report(p, rule, example);
}

/* A counter through a mixer, so that neighbouring seeds give unrelated bytes. */
uint32_t sim_next_random(uint32_t *state)
{
	uint32_t x = *state += 0x9e3779b9;

	x = (x ^ x >> 16) * 0x7feb352d;
	x = (x ^ x >> 15) * 0x846ca68b;
	return x ^ x >> 16;
}

uint8_t sim_random(struct sim_panel *p)
{
	return sim_next_random(&p->random) >> 24;
}

void sim_track_blank(struct sim_panel *p, long long now_ns)
{
	bool blank = p->config.controller->blank(p);

	if (blank == p->blank)
		return;
	if (blank)
		p->blank_since_ns = now_ns;
	else
		p->stats.blank_ns += now_ns - p->blank_since_ns;
	p->blank = blank;
}

static void start_chips(struct sim_panel *p, long long power_on_ns, long long now_ns)
{
	const struct sim_controller *controller = p->config.controller;
	unsigned int i;

	p->powered = sim_supplied(p);
	p->power_on_ns = power_on_ns;
	p->cleared = false;
	for (i = 0; i < p->config.chips * p->config.chip_ram_bytes; i++)
		p->ram[i] = sim_random(p);
	for (i = 0; i < p->config.chips; i++) {
		p->chips[i] = (struct sim_chip){
			.begin_ns = now_ns,
			.write_end_ns = p->chips[i].write_end_ns,
			.busy_until_ns = power_on_ns + controller->power_on_ns,
		};
		controller->power_on(p, i);
		if (power_on_ns == SIM_NEVER_NS) {
			p->chips[i].nibbles = p->config.start != SIM_START_8BIT;
			p->chips[i].second_nibble = p->config.start == SIM_START_HALF;
			p->chips[i].latch = p->config.half_nibble << 4;
		}
	}
	sim_track_blank(p, now_ns);
}

/* Serves for the loss of power as for its return: a chip forgets all, and its display is off. */
void sim_cycle_power(struct sim_panel *p, long long now_ns)
{
	start_chips(p, now_ns, now_ns);
	/* Reset counts only for as long as the chip has had power. */
	p->bus.reset_ns = now_ns;
	sim_bus_inherit(p);
}

const char *sim_panel_init(struct sim_panel *p, const char *options, long long now_ns)
{
	const char *error;

	memset(p, 0, sizeof(*p));
	error = sim_parse_options(&p->config, options);
	if (error)
		return error;

	p->faults.command_to_lose = -1;
	p->backlight_pwm = -1;
	p->contrast_pwm = -1;
	p->random = p->config.seed;
	if (p->config.controller->cell)
		sim_rom_load(p->config.rom, p->font);

	sim_bus_init(p);
	start_chips(p, p->config.start == SIM_START_COLD ? now_ns : SIM_NEVER_NS, now_ns);
	sim_panel_zero_stats(p, now_ns);
	return NULL;
}

void sim_panel_set_pwm(struct sim_panel *p, unsigned int line, int duty_permille)
{
	if (p->config.pins_of[line] & SIM_BIT(SIM_BACKLIGHT))
		p->backlight_pwm = duty_permille;
	if (p->config.pins_of[line] & SIM_BIT(SIM_CONTRAST))
		p->contrast_pwm = duty_permille;
}

struct sim_stats sim_panel_stats(const struct sim_panel *p, long long now_ns)
{
	struct sim_stats stats = p->stats;
	unsigned int rule;

	if (p->blank)
		stats.blank_ns += now_ns - p->blank_since_ns;
	for (rule = 0; rule < SIM_RULES; rule++)
		stats.violations += p->violations[rule].count;
	return stats;
}

void sim_panel_zero_stats(struct sim_panel *p, long long now_ns)
{
	unsigned int chip;

	memset(&p->stats, 0, sizeof(p->stats));
	p->stats.min_gap_ns = -1;
	p->strobed = false;
	p->blank_since_ns = now_ns;
	p->burst_end_ns = SIM_NEVER_NS;
	for (chip = 0; chip < p->config.chips; chip++)
		p->chips[chip].write_end_ns = SIM_NEVER_NS;
}
