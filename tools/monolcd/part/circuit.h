/* SPDX-License-Identifier: GPL-2.0 */
/* What connects a module to the Pi. The table and the picture both show this. */
#ifndef PART_CIRCUIT_H
#define PART_CIRCUIT_H

#include "part.h"

enum hookup {
	TO_NOTHING,
	TO_RAIL,
	TO_GPIO,
	TO_EXPANDER,
	TO_CONTRAST,
	TO_VEE,
	TO_LED_RESISTOR,
	TO_LED_SWITCH,
};

struct chip {
	const struct chip_type *type;
	unsigned int number;	/* as in U1 */
	unsigned int used;	/* channels */
};

/* A pin of the module */
struct contact {
	const char *number;	/* "?" if it is not known */
	const char *name;
	enum hookup hookup;
	enum rail rail;
	unsigned int gpio;
	const struct chip *chip;	/* on the way from @gpio, or NULL */
	unsigned int channel;
};

struct circuit {
	const struct part *part;
	const struct setup *setup;
	enum rail supply;
	bool numbered;
	struct contact contacts[34];
	unsigned int count;
	unsigned int expander_contacts;	/* so many of the first are a bare MCP23017's */
	struct chip chips[3];
	unsigned int chip_count;

	/* R/W or /RD if a GPIO drives it, and the rail that a resistor holds it at otherwise */
	const struct contact *direction;
	enum rail direction_rest;

	bool has_v0, pwm_contrast;
	bool has_led;
	const struct led *led;		/* NULL if its ratings are not known */
	unsigned int led_ohms;		/* 0 if it has a resistor of its own */
	const char *led_rating;		/* of that resistor, or NULL if any will do */
	unsigned int switches[2];	/* GPIOs, each with a transistor in series with the LED */
	unsigned int switch_count;
};

void circuit_design(struct circuit *circuit, const struct part *part, const struct setup *setup);
/* Returns the least that the module's inputs take for high. */
unsigned int circuit_high_mv(const struct circuit *circuit);
/* Returns how many lines pass through chips of @type. */
unsigned int circuit_lines_through(const struct circuit *circuit, const struct chip_type *type);
/* Returns the pins that @chip has left over and that must not float, as in "7 to 9", or NULL. */
const char *chip_spare_pins(const struct chip *chip);
/* As in "5 V" or "ground" */
const char *rail_name(enum rail rail);

static inline enum rail tie_rail(const struct circuit *circuit, const struct tie *tie)
{
	return tie->rail == RAIL_VDD ? circuit->supply : tie->rail;
}

/* advice.c: each returns paragraphs, in lines of a terminal's width. */
const char *part_doubts(const struct circuit *circuit);		/* what the name does not tell */
const char *part_warnings(const struct circuit *circuit);	/* what can do harm */
const char *part_notes(const struct circuit *circuit);		/* what else is worth knowing */

/* wiring.c prints a circuit as text, and diagram.c draws it as SVG. */
void part_print_wiring(const struct circuit *circuit);
/* @snippet is the lines for config.txt. */
void part_draw(const struct circuit *circuit, const char *snippet);

#endif
