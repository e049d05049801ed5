/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A virtual LCD module, seen from its pins.
 *
 * The caller owns the memory, the clock and any locking. Times are in ns and
 * never run backwards. A panel holds no pointer into itself, so a copy of the
 * struct is a snapshot.
 */
#ifndef LCDSIM_PANEL_H
#define LCDSIM_PANEL_H

#include "state.h"

enum sim_drive {
	SIM_LOW,
	SIM_HIGH,
	SIM_WEAK_HIGH,	/* an expander's high, which the panel may pull down */
	SIM_INPUT,
	SIM_FREED,	/* given up by its owner: undriven, but the level stays */
};

enum sim_view {
	SIM_VIEW_GLASS,
	SIM_VIEW_TEXT,
	SIM_VIEW_CODES,
	SIM_VIEW_RAM,
	SIM_VIEW_STATE,
	SIM_VIEW_STATS,
	SIM_VIEW_VIOLATIONS,
	SIM_VIEWS
};

enum sim_fault {
	SIM_STRAY_PULSE,	/* one write strobe, with the bus as it stands */
	SIM_STRAY_COMMAND,
	SIM_STRAY_DATA,
	SIM_LOSE_COMMAND,	/* the next command with this value has no effect */
};

/* Powers a panel on. Returns NULL, or what is wrong with @options. */
const char *sim_panel_init(struct sim_panel *p, const char *options, long long now_ns);

/* Gives a line the level that it had before power-on, which breaks no rule. */
void sim_panel_preset(struct sim_panel *p, unsigned int line, enum sim_drive drive);

void sim_panel_set(struct sim_panel *p, unsigned int line, enum sim_drive drive, long long now_ns);

/* Returns the level that the panel puts on @line, or -1 if that is no data line. */
int sim_panel_get(struct sim_panel *p, unsigned int line, long long now_ns);

/* Puts a PWM signal on @line. A negative duty gives the line back to sim_panel_set(). */
void sim_panel_set_pwm(struct sim_panel *p, unsigned int line, int duty_permille);

/* Noise on the first chip: it has its effect, and is neither checked nor counted. */
void sim_panel_inject(struct sim_panel *p, enum sim_fault fault, uint8_t value, long long now_ns);

/* Fills @dots with p->config.width characters of row @y: '#' on, '.' off, '*' blinking. */
void sim_panel_dots(const struct sim_panel *p, unsigned int y, char *dots);

/* Writes a view as its debugfs file has it. Terminates and returns like snprintf(). */
size_t sim_panel_show(const struct sim_panel *p, enum sim_view view, long long now_ns,
		      char *buf, size_t size);

struct sim_stats sim_panel_stats(const struct sim_panel *p, long long now_ns);
void sim_panel_zero_stats(struct sim_panel *p, long long now_ns);

const char *sim_rule_name(enum sim_rule rule);

static inline bool sim_panel_uses(const struct sim_panel *p, unsigned int line)
{
	return p->config.pins_of[line];
}

#endif
