/* SPDX-License-Identifier: GPL-2.0 */
/* What a part number or a name says. */
#ifndef PART_H
#define PART_H

#include "facts.h"

/* The letters after the size and series, in their order */
enum field {
	POLARISER,
	LIGHT,
	LIGHT_COLOUR,
	PANEL,
	ANGLE,
	TEMPERATURE,
	SUPPLY,
	LIGHT_PINS,
	MAKER,
	FONT,
	FIELDS
};

/* The supplies that a name gives */
#define SAYS_LOW	BIT(0)
#define SAYS_5V		BIT(1)

struct part {
	char name[64];			/* as Fordata writes it */
	const struct datasheet *datasheet;	/* of its series, or NULL */
	bool assumed;			/* @codes are the sheet's, since the user gave none */
	bool custom, graphic;
	bool short_prefix;		/* FC, a scheme that no datasheet explains */
	const struct expander *expander;	/* or NULL */
	bool backpack;			/* that is on a ready-made board, for a character module */
	bool generic;			/* only a size or a controller, of any maker */
	bool sized, controller_named;	/* which of the two */
	const struct controller *controller;	/* unless @generic, part_configure() sets it */
	char packing;
	unsigned int width, height;
	char codes[FIELDS + 1];		/* empty if unknown */

	/* What the other words of its name say */
	const char *maker;		/* or NULL */
	bool by_series;			/* its series chose the controller */
	bool own_order;			/* its pins may not be in the usual order */
	unsigned int supplies;		/* the SAYS_ bits */
	bool negative, cyrillic, high_voltage_light;	/* @codes may say these too */
	bool serial;
	unsigned int address;		/* on I2C, or 0 */
	const char *unread;		/* the words that were not understood, or NULL */
};

/*
 * Takes the name out of @words, and leaves the overlay's parameters. Ends the program if the name
 * tells no module, or one that no driver fits.
 */
struct part part_identify(struct dtoverlay *words);
/*
 * Returns the lines to add to config.txt, and fills in @setup from them. @given is the user's,
 * and may resize @part. Ends the program if no driver fits.
 */
const char *part_configure(struct setup *setup, struct part *part, const struct dtoverlay *given);
/* Ends the program unless @number is Fordata's, in capitals and without dashes. */
struct part part_decode(const char *number);
/* Ends the program unless @digits are a size such as 1602 or, if @part is graphic, 12864. */
void part_decode_size(struct part *part, const char *digits, int length);
bool part_is_character_size(unsigned int width, unsigned int height);
const char *part_field_name(enum field field);
const char *part_meaning(const struct part *part, enum field field);
bool part_has(const struct part *part, enum field field, const char *codes);

static inline bool part_has_vee(const struct part *part)
{
	return controller_has_pin(part->controller, VEE);
}

static inline bool part_is_plate(const struct part *part)
{
	return part->backpack && part->expander == &mcp23017;
}

/* As in "an I2C backpack" */
static inline const char *part_expander_name(const struct part *part)
{
	return part->expander == &pcf8574 ? "an I2C backpack" :
	       part->expander == &mcp23008 ? "an MCP23008 backpack" :
	       part->backpack ? "an MCP23017 plate" : "an MCP23017";
}

static inline bool part_needs_negative_v0(const struct part *part)
{
	return part_has_vee(part) || part_has(part, TEMPERATURE, "DHE");
}

static inline enum rail part_supply(const struct part *part)
{
	/* Of two, the lower cannot harm. But the plate has no choice. */
	if (!*part->codes && part->supplies & SAYS_LOW)
		return part->supplies & SAYS_5V && part_is_plate(part) ? RAIL_5V : RAIL_3V3;
	return part_has(part, SUPPLY, "189") ? RAIL_3V3 :
	       part_has(part, SUPPLY, "237") ? RAIL_ODD : RAIL_5V;
}

#endif
