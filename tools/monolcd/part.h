/* SPDX-License-Identifier: GPL-2.0 */
/* What a Fordata part number says. */
#ifndef PART_H
#define PART_H

#include "setup.h"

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

/* A module whose datasheet we have */
struct sheet {
	const char *name, *number;
	enum monolcd_model_id model;
};

struct part {
	char name[64];			/* as Fordata writes it */
	const struct sheet *sheet;	/* of its series, or NULL */
	bool assumed;			/* @codes are the sheet's, since the user gave none */
	bool custom, graphic;
	char packing;
	unsigned int width, height;
	char codes[FIELDS + 1];		/* empty if unknown */
};

/* Ends the program if @text is no part number. */
struct part part_decode(const char *text);
const char *part_field_name(enum field field);
const char *part_meaning(const struct part *part, enum field field);
bool part_has(const struct part *part, enum field field, const char *codes);

static inline bool part_is_negative(const struct part *part)
{
	return part_has(part, POLARISER, "NEB");
}

static inline bool part_is_3v(const struct part *part)
{
	return part_has(part, SUPPLY, "189");
}

static inline bool part_is_3v6(const struct part *part)
{
	return part_has(part, SUPPLY, "237");
}

/* Prints the wiring table, and the warnings that go with it. */
void part_print_wiring(const struct part *part, const struct setup *setup);

#endif
