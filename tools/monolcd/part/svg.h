/* SPDX-License-Identifier: GPL-2.0 */
/* Just enough SVG for a circuit. Coordinates are in pixels. */
#ifndef SVG_H
#define SVG_H

#include "lib/tool.h"

#define INK	"#1f2328"
#define FAINT	"#6e7781"
#define PAPER	"#ffffff"

/* Attributes of a text */
#define CENTRED	" text-anchor=\"middle\""
#define RIGHT	" text-anchor=\"end\""
#define BOLD	" font-weight=\"bold\""
#define SMALL	" font-size=\"11\""
#define LARGE	" font-size=\"18\""
#define FIXED	" font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" xml:space=\"preserve\""
#define FILL(colour) " fill=\"" colour "\""

/* Wires lie under the parts, in whatever order they are drawn. */
struct svg {
	struct buffer boards, wires, parts;
};

void svg_begin(struct svg *svg);
/* Prints the picture. */
void svg_end(struct svg *svg, int width, int height, const char *title);

/* @y is the middle of the letters. */
[[gnu::format(printf, 5, 6)]]
void svg_text(struct svg *svg, int x, int y, const char *attributes, const char *format, ...);
[[gnu::format(printf, 3, 4)]]
void svg_wire(struct svg *svg, const char *colour, const char *path, ...);
void svg_box(struct buffer *layer, int x, int y, int width, int height, const char *fill);
void svg_joint(struct svg *svg, int x, int y, const char *colour);
/* A numbered pin, which is hollow if @colour is NULL */
void svg_pad(struct svg *svg, int x, int y, const char *colour, const char *id, const char *number);

/* It lies on a level wire, centred on @x. */
void svg_resistor(struct svg *svg, int x, int y, const char *value);

#define PLATE_REACH 5
#define SYMBOL_REACH 32

/* Its plates are PLATE_REACH to either side. @plus_side is -1 for the left, or 1. */
void svg_capacitor(struct svg *svg, int x, int y, unsigned int uf, int plus_side);
/* Its ends are SYMBOL_REACH above and below, and its wiper as far to the right. */
void svg_potentiometer(struct svg *svg, int x, int y, const char *value);
/* Its collector and emitter are SYMBOL_REACH above and below, and its base as far to the left. */
void svg_npn(struct svg *svg, int x, int y, const char *name);
/* Its emitter and collector are SYMBOL_REACH to the left and right, and its base as far below. */
void svg_pnp(struct svg *svg, int x, int y, const char *name);

#endif
