/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of "monolcd selftest" share. */
#ifndef SELFTEST_H
#define SELFTEST_H

#include <linux/types.h>

/* settings.c: changes files in sysfs for a while. */

/* The newest first. NULL is an empty list. */
struct override;

/* Passes over a file that this display lacks, and ends the program if it cannot be written. */
void settings_override(struct override **list, const char *path, const char *value);
/* Returns false, with a message, if any stays changed. */
bool settings_restore(const struct override *list);

/* counters.c: what the driver tells of a display in debugfs. */

struct counters {
	const char *unknown;	/* why all the rest are 0, or NULL */
	u32 stored_bytes;
	u32 reads;		/* 1 while the module answers them */
	u32 burst_bytes, busy_ns, overruns;
};

struct counters counters_read(const char *display);

/* canvas.c: a display on loan: plain settings to draw with, and its screen put back at exit. */

struct canvas {
	const char *display, *node;
	unsigned int columns, rows;
	unsigned int width, height;	/* in dots; 0 without graphics */
	bool has_text;			/* that may be written to */
	int error;			/* the last failure to reach the glass, or 0 */
	u64 took_ns;			/* from the last write until the glass had it */
};

/* @wanted is as --display gives it, or NULL. */
struct canvas *canvas_borrow(const char *wanted);
/* Returns false, with a message, if anything stays changed. */
bool canvas_return(void);

/*
 * Each of these replaces the whole screen, and returns when the glass has it.
 * @phase is the caller's own. A cell is UTF-8 of at most three bytes.
 */
void canvas_print(const char *(*cell)(const struct canvas *canvas, int x, int y, int phase),
		  int phase);
void canvas_draw(bool (*dot)(const struct canvas *canvas, int x, int y, int phase), int phase);

void canvas_repair(void);
/* Waits until the frame rate will not hold the next screen back. */
void canvas_rest(void);

/* patterns.c: what the glass is made to show, and what its owner should then see. */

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

/*
 * report.c: the report, in KTAP. It is meant to be published, so it names no host, address or
 * serial.
 */

struct result {
	const char *name;
	bool checked, failed;
	const char *findings;
};

/* @reading says whether patterns were read back, or why not. */
void report_print(const struct canvas *canvas, const char *reading, const struct result *results,
		  unsigned int count);

#endif
