// SPDX-License-Identifier: GPL-2.0
/* One module, seen from the front. The bezel and the row of pads are typical, not measured. */

#include <math.h>

#include "view.h"

#define BOARD		0x17703c
#define BOARD_EDGE	0x0f532c
#define GOLD		0xd6b45c
#define SILK		0xe8f0e6
#define BEZEL		0x1c1d20
#define BEZEL_EDGE	0x484b52
#define BEZEL_GROOVE	0x08080a

#define BEZEL_MM	4.4
#define PAD_PITCH_MM	2.54

/* Dots along one direction, in whole pixels so that all dots look alike */
struct axis {
	int pitch, cell, cell_gap;
	int length;
	int growth;	/* against the active area in the datasheet */
};

static int pixels(double mm)
{
	return lround(mm * PIXELS_PER_MM);
}

static int dot_offset(const struct axis *axis, int dot)
{
	return dot * axis->pitch + (axis->cell ? dot / axis->cell * axis->cell_gap : 0);
}

static struct axis axis_of(int dots, int cell, int usual_dots, double pitch_mm, double gap_mm)
{
	struct axis axis = { .pitch = pixels(pitch_mm), .cell = cell, .cell_gap = pixels(gap_mm) };
	int usual_gaps = cell ? (usual_dots - 1) / cell : 0;

	axis.length = dot_offset(&axis, dots - 1) + axis.pitch;
	axis.growth = axis.length - pixels(usual_dots * pitch_mm + usual_gaps * gap_mm);
	return axis;
}

static struct box grown(struct box box, int by)
{
	return (struct box){ box.x - by, box.y - by, box.width + 2 * by, box.height + 2 * by };
}

static struct box centred(const struct canvas *canvas, int width, int height)
{
	return (struct box){
		(canvas->width - width) / 2, (canvas->height - height) / 2, width, height
	};
}

static void draw_hole(struct canvas *canvas, int x, int y, double ring_mm, double hole_mm)
{
	struct box centre = { x, y, 0, 0 };
	int ring = pixels(ring_mm / 2), hole = pixels(hole_mm / 2);

	canvas_fill(canvas, grown(centre, ring), ring, GOLD);
	canvas_fill(canvas, grown(centre, hole), hole, BACKDROP);
}

static void draw_board(struct canvas *canvas, const struct module *module, struct box holes)
{
	struct box board = centred(canvas, canvas->width, canvas->height);

	canvas_fill(canvas, board, pixels(1), BOARD_EDGE);
	canvas_fill(canvas, grown(board, -2), pixels(1) - 2, BOARD);

	for (int corner = 0; corner < 4; corner++)
		draw_hole(canvas, holes.x + corner % 2 * holes.width,
			  holes.y + corner / 2 * holes.height, 3.5, 2.4);

	for (int pin = 0; pin < module->pins; pin++) {
		int x = holes.x + pixels(5.5 + pin * PAD_PITCH_MM);

		if (x < holes.x + holes.width - pixels(3))
			draw_hole(canvas, x, pixels(2.5), 1.8, 1);
	}
	label_draw(canvas, board.width / 2, board.height - pixels(2.5), module->name, SILK);
}

static void draw_bezel(struct canvas *canvas, struct box window)
{
	struct box bezel = grown(window, pixels(BEZEL_MM));
	struct box groove = { window.x + pixels(2), 0, window.width - pixels(4), pixels(0.5) };
	int inset = pixels(BEZEL_MM / 2);

	canvas_fill(canvas, grown(bezel, 2), pixels(0.8) + 2, BOARD_EDGE);
	canvas_fill(canvas, bezel, pixels(0.8), BEZEL_EDGE);
	canvas_fill(canvas, grown(bezel, -2), pixels(0.8) - 2, BEZEL);

	groove.y = window.y - inset - groove.height / 2;
	canvas_fill(canvas, groove, 2, BEZEL_GROOVE);
	groove.y += window.height + 2 * inset;
	canvas_fill(canvas, groove, 2, BEZEL_GROOVE);
}

static void draw_glass(struct canvas *canvas, const struct dump *dump, struct box window,
		       const struct axis *across, const struct axis *down)
{
	struct box active = centred(canvas, across->length, down->length);
	struct shades shades = shades_of(dump);
	double gap_pixels = dump->module->dot_gap_mm * PIXELS_PER_MM;

	/* The bezel casts a thin shadow. */
	canvas_fill(canvas, window, pixels(0.8), shade_mix(shades.glass, 0, 0.4));
	canvas_fill(canvas, grown(window, -2), pixels(0.8) - 2, shades.glass);

	for (int y = 0; y < dump->height; y++) {
		for (int x = 0; x < dump->width; x++) {
			uint32_t colour = shade_of_dot(&shades, dot_as_seen(dump, x, y));
			struct box dot = {
				active.x + dot_offset(across, x), active.y + dot_offset(down, y),
				across->pitch, down->pitch,
			};

			/* The gap between dots is under a pixel, so it only tints one. */
			canvas_fill(canvas, dot, 0, shade_mix(colour, shades.glass, gap_pixels));
			dot.width--;
			dot.height--;
			canvas_fill(canvas, dot, 0, colour);
		}
	}
}

struct canvas picture_draw(const struct dump *dump)
{
	const struct module *module = dump->module;
	struct axis across = axis_of(dump->width, dump->cell_width, module->width,
				     module->dot.x + module->dot_gap_mm, module->cell_gap.x);
	struct axis down = axis_of(dump->height, dump->cell_height, module->height,
				   module->dot.y + module->dot_gap_mm, module->cell_gap.y);
	struct canvas canvas = canvas_new(pixels(module->board.x) + across.growth,
					  pixels(module->board.y) + down.growth);
	struct box holes = centred(&canvas, pixels(module->holes.x) + across.growth,
				   pixels(module->holes.y) + down.growth);
	struct box window = centred(&canvas, pixels(module->window.x) + across.growth,
				    pixels(module->window.y) + down.growth);

	draw_board(&canvas, module, holes);
	draw_bezel(&canvas, window);
	draw_glass(&canvas, dump, window, &across, &down);
	return canvas;
}
