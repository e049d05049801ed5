/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASS_CANVAS_H
#define GLASS_CANVAS_H

#include <stdint.h>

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

#endif
