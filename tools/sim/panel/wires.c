// SPDX-License-Identifier: GPL-2.0
/*
 * The data wires, sound or faulty, as each end sees them. Shorts and stuck lines are on the
 * host's side of a break.
 */
#include "internal.h"

uint8_t sim_wires_deliver(const struct sim_panel *p)
{
	const struct sim_config *config = &p->config;
	uint8_t levels = (p->bus.levels | config->stuck_high) & ~config->stuck_low;

	if (config->shorted & config->stuck_high && !(config->shorted & config->stuck_low))
		levels |= config->shorted;
	else if (config->shorted & ~levels)
		levels &= ~config->shorted;
	return levels | config->open;
}

/* @pin, and whichever is shorted to it. */
static uint8_t net_of(const struct sim_config *config, uint8_t pin)
{
	return pin & config->shorted ? config->shorted : pin;
}

/* @high is a hold's high variant, and @level is at the module's end of any inverter. */
static enum sim_hold hold(const struct sim_panel *p, uint8_t pin, enum sim_hold high, bool level)
{
	return level == !(p->config.inverted & pin) ? high : high + 1;
}

enum sim_hold sim_panel_idle_hold(const struct sim_panel *p, unsigned int line)
{
	const struct sim_config *config = &p->config;
	uint8_t pin = config->pins_of[line] & SIM_DATA_PINS;
	uint8_t net = net_of(config, pin), driven_others = net & ~pin & p->bus.driven;

	if (net & (config->stuck_low | config->stuck_high))
		return hold(p, pin, SIM_TIED_HIGH, !(net & config->stuck_low));
	if (driven_others & ~p->bus.levels)
		return hold(p, pin, SIM_TIED_HIGH, false);
	if (driven_others & ~p->bus.weak)
		return hold(p, pin, SIM_DRIVEN_HIGH, true);
	if (!(net & ~config->open))
		return SIM_FLOATING;
	if (p->faults.unplugged)
		return config->pull_down ? SIM_PULLED_LOW : SIM_PULLED_HIGH;
	/* Without power, a pin's protection diode leads to a supply at 0 V. */
	if (!p->powered || config->controller->pull_ups)
		return hold(p, pin, SIM_PULLED_HIGH, p->powered);
	return SIM_FLOATING;
}

enum sim_hold sim_panel_sense(struct sim_panel *p, unsigned int line, long long now_ns)
{
	const struct sim_strobe *s = sim_bus_read_under_way(&p->bus);
	uint8_t pin = p->config.pins_of[line] & SIM_DATA_PINS;
	uint8_t net = net_of(&p->config, pin), levels;
	long long waited_ns;

	if (!s || !pin || !p->powered)
		return sim_panel_idle_hold(p, line);

	waited_ns = now_ns - s->start_ns;
	sim_check_time(p, SIM_RULE_ACCESS, waited_ns, p->config.timing.access_ns);
	net &= ~p->config.open;
	if (!net || (sim_panel_may_tie(p) && sim_panel_idle_hold(p, line) >= SIM_TIED_HIGH))
		return sim_panel_idle_hold(p, line);

	/* An early look must not get the right answer by luck. */
	levels = waited_ns < p->config.timing.access_ns ? s->output ^ 0xff : s->output;
	return hold(p, pin, SIM_DRIVEN_HIGH, !(net & ~levels));
}

void sim_panel_set_bias(struct sim_panel *p, unsigned int line, bool up)
{
	uint32_t pins = p->config.pins_of[line];

	p->bus.biased_up = up ? p->bus.biased_up | pins : p->bus.biased_up & ~pins;
}

int sim_panel_get(struct sim_panel *p, unsigned int line, long long now_ns)
{
	uint32_t pin = p->config.pins_of[line] & SIM_DATA_PINS;
	const struct sim_bus *bus = &p->bus;
	enum sim_hold held;

	if (!pin)
		return -1;

	held = sim_panel_sense(p, line, now_ns);
	if (held < SIM_TIED_HIGH && pin & bus->driven & ~bus->weak)
		return !!((bus->levels ^ p->config.inverted) & pin);
	return sim_hold_level(held, pin & (bus->biased_up | bus->weak));
}
