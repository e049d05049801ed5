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

/* What a panel and its wires do to a line. Where several meet, the greatest wins. */
enum sim_hold {
	SIM_FLOATING,
	SIM_PULLED_HIGH,
	SIM_PULLED_LOW,
	SIM_DRIVEN_HIGH,
	SIM_DRIVEN_LOW,
	SIM_TIED_HIGH,	/* by a wiring fault, which overrules even the host's output */
	SIM_TIED_LOW,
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

extern const char * const sim_view_names[SIM_VIEWS];
/* Holds any view. The largest is the glass of 320x128 dots. */
#define SIM_VIEW_BYTES	48000

enum sim_fault {
	SIM_STRAY_PULSE,	/* one write strobe, with the bus as it stands */
	SIM_STRAY_COMMAND,
	SIM_STRAY_DATA,
	SIM_LOSE_COMMAND,	/* the next command with this value has no effect */
	SIM_LOSE_STROBE,	/* the write strobe after this many more has no effect */
	SIM_FLIP_BIT,		/* on the glass or in a glyph; the value seeds the choice */
	SIM_GARBLE,		/* the next write strobe's DB0-DB7 are XORed with the value */
	SIM_POWER_CUT,
	SIM_STUCK_BUSY,		/* 1 or 0: the status says busy, but the chips work */
	SIM_UNPLUG,		/* 1 or 0 */
};

/* Powers a panel on. Returns NULL, or what is wrong with @options. */
const char *sim_panel_init(struct sim_panel *p, const char *options, long long now_ns);

/* Gives a line the level that it had before power-on, which breaks no rule. */
void sim_panel_preset(struct sim_panel *p, unsigned int line, enum sim_drive drive);

void sim_panel_set(struct sim_panel *p, unsigned int line, enum sim_drive drive, long long now_ns);

/* For a host with one panel: the level that it reads on @line, or -1 if that is no data line. */
int sim_panel_get(struct sim_panel *p, unsigned int line, long long now_ns);

/* What sim_panel_get() gives for a floating line. Low until set. */
void sim_panel_set_bias(struct sim_panel *p, unsigned int line, bool up);

/* For a host with several: each one's part in an input. */
enum sim_hold sim_panel_sense(struct sim_panel *p, unsigned int line, long long now_ns);

/* The same while no chip puts out data. It breaks no rule. */
enum sim_hold sim_panel_idle_hold(const struct sim_panel *p, unsigned int line);

/* Puts a PWM signal on @line. A negative duty gives the line back to sim_panel_set(). */
void sim_panel_set_pwm(struct sim_panel *p, unsigned int line, int duty_permille);

/* A fault has its effect, and is neither checked nor counted. The seed picks a stray's chip. */
void sim_panel_inject(struct sim_panel *p, enum sim_fault fault, uint8_t value, long long now_ns);

/* Fills @dots with p->config.width characters of row @y: '#' on, '.' off, '*' blinking. */
void sim_panel_dots(const struct sim_panel *p, unsigned int y, char *dots);

/* Writes a view as its debugfs file has it. Terminates and returns like snprintf(). */
size_t sim_panel_show(const struct sim_panel *p, enum sim_view view, long long now_ns,
		      char *buf, size_t size);

struct sim_stats sim_panel_stats(const struct sim_panel *p, long long now_ns);
void sim_panel_zero_stats(struct sim_panel *p, long long now_ns);

/* What a logic analyser on the pins sees, as masks of pins. A floating pin's level is 0. */
struct sim_probe {
	uint32_t levels, floating;
};

struct sim_probe sim_panel_probe(const struct sim_panel *p);

const char *sim_pin_name(enum sim_pin pin);
const char *sim_rule_name(enum sim_rule rule);

static inline bool sim_hold_level(enum sim_hold hold, bool bias)
{
	if (hold == SIM_FLOATING)
		return bias;
	return hold == SIM_PULLED_HIGH || hold == SIM_DRIVEN_HIGH || hold == SIM_TIED_HIGH;
}

static inline bool sim_panel_may_tie(const struct sim_panel *p)
{
	return p->config.stuck_low | p->config.stuck_high | p->config.shorted;
}

static inline bool sim_panel_uses(const struct sim_panel *p, unsigned int line)
{
	return p->config.pins_of[line];
}

static inline bool sim_panel_uses_any(const struct sim_panel *p, unsigned int first,
				      unsigned int count)
{
	while (count--)
		if (sim_panel_uses(p, first + count))
			return true;
	return false;
}

/* Takes a pin as the options give it. Returns its line, or -1. */
int sim_line_named(const char *name);

#endif
