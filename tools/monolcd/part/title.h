/* SPDX-License-Identifier: GPL-2.0 */
/* A module's name as words, which its readers take away one by one. */
#ifndef PART_TITLE_H
#define PART_TITLE_H

#include "part.h"

/* Both have only capitals, digits, spaces and "-.*". */
struct title {
	const char *whole;
	char *rest;		/* with spaces in place of what has been read */
};

/* What a pattern matched, and then each of its groups */
struct match {
	char group[10][64];
};

struct title title_from(const char *text);
/* Patterns are extended regular expressions. @match may be NULL. */
bool text_has(const char *text, const char *pattern, struct match *match);
/* The same from the start of a word. A NULL pattern matches nothing. */
bool text_has_word(const char *text, const char *pattern, struct match *match);
/* Takes the first match out of the rest. */
bool title_take(struct title *title, const char *pattern, struct match *match);
/* Takes every match, and tells whether there was one. */
bool title_take_all(struct title *title, const char *pattern);
/* Returns @text's letters, digits and stars. */
char *squash(const char *text);

/* words.c: leaves only the overlay's parameters in @words, and returns the others. */
struct title title_split(struct dtoverlay *words);
/* Whether shops use @word, in any case, and it tells nothing about the wiring */
bool word_is_filler(const char *word);
/* Returns what is left of @title but for those, or NULL. */
const char *title_unread(const struct title *title);

/* size.c */
struct size {
	unsigned int width, height;	/* 0 if there is none */
	bool turned;			/* the name has the height first */
	char word[64];			/* that gave it */
	char prefix[64], series[64];	/* the letters before its digits, and what follows them */
};

/* Takes the size. Ends the program if @title has two. */
struct size title_take_size(struct title *title);

static inline bool size_is_graphic(const struct size *size)
{
	return size->height > 4;
}

/* series.c */
bool prefix_is_known(const char *prefix);
/* Makes LX12864B of LX-12864B, which would pass for the unbranded 12864B. */
void title_join_prefix(struct title *title);
/* Reads what a maker's number tells beyond @size. */
void title_take_series(struct title *title, const struct size *size, struct part *part);
/* Returns Fordata's number as part_decode() takes it, or NULL. */
const char *title_take_fordata(struct title *title);

/* supply.c: both return SAYS_ bits. This takes what would pass for a series, as in 1602A3V3. */
unsigned int title_take_joined_supply(struct title *title);
/* Adds the others to @supplies. Ends the program if the only supply is none of ours. */
unsigned int title_take_supplies(struct title *title, unsigned int supplies);

/* interface.c */
struct interface {
	const struct expander *expander;	/* or NULL */
	bool expander_named;
	unsigned int address;			/* or 0 */
	bool spi, serial, parallel;
};

struct interface title_take_interface(struct title *title);

/* misfit.c: these end the program if the name is of a display that no driver fits. */
void refuse_other_chips(const char *text);
/* As in "SSD 1306". The size must have been taken, or "HX 1602" would be a chip too. */
void refuse_spaced_chips(const struct title *title);
void refuse_other_expanders(const struct title *title, const struct interface *interface);
/* Colour, chip-on-glass and small displays, which only a chip's name can vouch for */
void refuse_low_voltage_glass(const struct title *title, const struct size *size);
void refuse_other_boards(const struct title *title);
void refuse_other_sizes(const struct title *title, const struct size *size);
/* @controller is NULL unless a chip, a series or a parameter tells it. */
void refuse_other_kinds(const struct title *title, const struct size *size,
			const struct interface *interface, const struct controller *controller);

#endif
