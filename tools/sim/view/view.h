/* SPDX-License-Identifier: GPL-2.0 */
/* Between the parts of the program that draws glass dumps. */
#ifndef GLASS_VIEW_H
#define GLASS_VIEW_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct size_mm {
	double x, y;
};

/* How a module is built */
struct module {
	const char *name;
	bool negative;		/* light dots on dark glass */
	int pins;
	struct size_mm dot, cell_gap;
	double dot_gap_mm;
	/* The rest describe the module at this size; others keep its margins. */
	int width, height;
	struct size_mm window, holes, board;
};

const struct module *module_find(const char *name);

#define DOT_ON		'#'
#define DOT_OFF		'.'
#define DOT_BLINKING	'*'
/* Never in a file: see dot_as_seen(). */
#define DOT_OVERDRIVEN	'+'

#define NO_CONTRAST	(-1)

/* What a virtual panel shows */
struct dump {
	const struct module *module;
	int width, height;		/* in dots */
	int cell_width, cell_height;	/* 0 on a graphic module */
	int backlight_permille;
	int contrast_duty_permille;	/* or NO_CONTRAST */
	bool one_line;			/* the controller scans only its first line */
	char *dots;			/* row after row */
};

void dump_read(struct dump *dump, const char *path);

/* Colours are 0xRRGGBB. */
struct shades {
	uint32_t glass, off, overdriven, blinking, on;
};

uint32_t shade_mix(uint32_t from, uint32_t to, double share);
struct shades shades_of(const struct dump *dump);
uint32_t shade_of_dot(const struct shades *shades, char dot);
char dot_as_seen(const struct dump *dump, int x, int y);

#define PIXELS_PER_MM	8
#define BACKDROP	0xf2f0eb

struct canvas {
	int width, height;
	uint32_t *pixels;	/* 0xRRGGBB */
};

struct box {
	int x, y, width, height;
};

struct canvas canvas_new(int width, int height);
void canvas_fill(struct canvas *canvas, struct box box, int radius, uint32_t colour);
void canvas_paste(struct canvas *canvas, const struct canvas *part, int x, int y);
void canvas_save(const struct canvas *canvas, const char *path);
void label_draw(struct canvas *canvas, int centre_x, int centre_y, const char *text,
		uint32_t colour);

/* As calloc(), but it exits if there is no memory. */
void *allocate(size_t count, size_t size);
void terminal_draw(const struct dump *dump);
struct canvas picture_draw(const struct dump *dump);
void sheet_save(const char *path, const struct dump *dumps, int count);

#endif
