/* SPDX-License-Identifier: GPL-2.0 */
/* What the glass is made to show, and what its owner should then see. */
#ifndef SELFTEST_PATTERNS_H
#define SELFTEST_PATTERNS_H

#include "canvas.h"

enum pattern_place {
	ON_CHARACTERS,	/* a character module */
	ON_GRAPHICS,
	ON_TEXT,	/* either kind, through its text */
};

/* Has one of @cell, @dot and @animate. */
struct pattern {
	const char *name;
	enum pattern_place place;
	const char *sentence;
	const char *(*cell)(const struct canvas *canvas, int x, int y, int phase);
	bool (*dot)(const struct canvas *canvas, int x, int y, int phase);
	/* Returns what it has measured, or NULL. */
	const char *(*animate)(const struct canvas *canvas);
	unsigned int repairs;	/* that follow, while the owner watches */
};

/* Ends in an empty one. */
extern const struct pattern patterns[];

bool pattern_suits(const struct pattern *pattern, const struct canvas *canvas);

#endif
