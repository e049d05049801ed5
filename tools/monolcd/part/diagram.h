/* SPDX-License-Identifier: GPL-2.0 */
/*
 * From left to right, a diagram has the header, an upright track for each GPIO's wire, the chips,
 * the supply rails, the small parts and the module. Each of the module's pins has a level row.
 */
#ifndef PART_DIAGRAM_H
#define PART_DIAGRAM_H

#include "circuit.h"
#include "lib/files.h"
#include "setup/setup.h"
#include "svg.h"

/* Wires leave the header at multiples of STEP and rows lie between them, so that none overlap. */
#define STEP		16
#define PITCH		(2 * STEP)
#define HEADER_Y	(7 * STEP)
#define FIRST_ROW_Y	(HEADER_Y + 3 * PITCH + STEP / 2)
#define HEADER_END_Y	(HEADER_Y + HEADER_PINS / 2 * PITCH)
#define TRACKS_X	196
#define TRACK_PITCH	13

struct diagram {
	struct svg svg;
	const struct circuit *circuit;
	int chip_x, rails_x, parts_x, module_x;
	int y;			/* of the row being drawn */
	int vee_y;		/* where the contrast circuit waits for Vee */

	/* Where the wire of a GPIO ends, in rows from the top down */
	struct net {
		unsigned int gpio, count;
		const char *colour;
		struct {
			int x, y;
		} ends[3];
	} nets[LINES];
	int rail_ends[RAILS];	/* the lowest row on each, or 0 */
};

/* These lead a wire to (@x, @y), and return its colour. */
const char *diagram_from_gpio(struct diagram *diagram, unsigned int gpio, int x, int y);
const char *diagram_from_rail(struct diagram *diagram, enum rail rail, int x, int y);

/* Draws the header, and the wires that were asked for. */
void diagram_draw_header(struct diagram *diagram);

#endif
