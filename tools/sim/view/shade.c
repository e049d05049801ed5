// SPDX-License-Identifier: GPL-2.0
/* The colours of the glass, from its kind, backlight and contrast. They are not measured. */

#include <math.h>

#include "view.h"

/* Duty at no contrast, in the overlays' default range for character modules */
#define CHARACTER_BLANK_DUTY_PERMILLE	400.0

struct material {
	uint32_t glass_dark, glass_lit, dot_dark, dot_lit;
};

/* Blue STN shows only the light that comes through it; FSTN also reflects the room's. */
static const struct material negative = { 0x0b1038, 0x1c3fdc, 0x0f1540, 0xeef4ff };
static const struct material positive = { 0x969e98, 0xdde5e6, 0x1a1e22, 0x161b28 };

uint32_t shade_mix(uint32_t from, uint32_t to, double share)
{
	uint32_t mixed = 0;

	for (int shift = 0; shift < 24; shift += 8) {
		int a = from >> shift & 0xff, b = to >> shift & 0xff;

		mixed |= lround(a + (b - a) * share) << shift;
	}
	return mixed;
}

/* From 0 to 1; the middle is a well-set trimmer. */
static double drive(const struct dump *dump)
{
	if (dump->contrast_duty_permille == NO_CONTRAST)
		return 0.5;
	if (dump->cell_width)
		return fmax(0, 1 - dump->contrast_duty_permille / CHARACTER_BLANK_DUTY_PERMILLE);
	return dump->contrast_duty_permille / 1000.0;
}

struct shades shades_of(const struct dump *dump)
{
	const struct material *material = dump->module->negative ? &negative : &positive;
	/* The eye's response is near the square root of the duty. */
	double light = sqrt(dump->backlight_permille / 1000.0);
	uint32_t dot = shade_mix(material->dot_dark, material->dot_lit, light);
	double level = drive(dump);
	struct shades shades;

	/* Too little drive fades the dots that are on; too much brings up the others. */
	shades.glass = shade_mix(material->glass_dark, material->glass_lit, light);
	shades.on = shade_mix(shades.glass, dot, fmin(1, 0.1 + 1.8 * level));
	shades.off = shade_mix(shades.glass, dot, 0.14 * level + fmax(0, level - 0.6));
	shades.blinking = shade_mix(shades.off, shades.on, 0.55);
	shades.overdriven = shade_mix(shades.off, shades.on, 0.75);
	return shades;
}

/*
 * In one-line mode, as after power-on, the first line of a two-line glass is driven for twice
 * its share of the time. That darkens even the dots that are off: the familiar row of boxes.
 */
char dot_as_seen(const struct dump *dump, int x, int y)
{
	char dot = dump->dots[y * dump->width + x];

	if (dot == DOT_OFF && dump->one_line && dump->height > dump->cell_height &&
	    y / dump->cell_height % 2 == 0)
		return DOT_OVERDRIVEN;
	return dot;
}

uint32_t shade_of_dot(const struct shades *shades, char dot)
{
	switch (dot) {
	case DOT_ON:
		return shades->on;
	case DOT_OFF:
		return shades->off;
	case DOT_OVERDRIVEN:
		return shades->overdriven;
	case DOT_BLINKING:
		return shades->blinking;
	default:
		return shades->glass;
	}
}
