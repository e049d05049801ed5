// SPDX-License-Identifier: GPL-2.0
/* The Pi's side of a diagram: the header, and the wires and rails that start there. */
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <stdlib.h>

#include "diagram.h"

#define ODD_X 92
#define EVEN_X (ODD_X + PITCH)

/* Dark enough for white digits. Red, orange and black are left to the supplies. */
static const char *const colours[] = {
	"#0969da", "#1a7f37", "#8250df", "#9a6700", "#008b99", "#c2258a", "#2b3a9e", "#5f8200",
	"#7a3e12",
};

static const char *const rail_colours[RAILS] = {
	[RAIL_GROUND] = INK, [RAIL_LED] = "#d1242f", [RAIL_3V3] = "#e06c00", [RAIL_5V] = "#d1242f",
	[RAIL_ODD] = "#d1242f",
};

static int pin_x(unsigned int pin)
{
	return pin % 2 ? ODD_X : EVEN_X;
}

static int pin_y(unsigned int pin)
{
	return HEADER_Y + (pin - 1) / 2 * PITCH;
}

/* An odd pin's wire slips between two even pins. */
static int exit_y(unsigned int pin)
{
	return pin_y(pin) + pin % 2 * STEP;
}

static const char *leave(unsigned int pin)
{
	return compose("M%d %d L%d %d", pin_x(pin), pin_y(pin), pin_x(pin) + STEP, exit_y(pin));
}

static int rail_x(const struct diagram *diagram, enum rail rail)
{
	return diagram->rails_x + min(rail, RAIL_5V) * STEP;
}

/* Wires that run side by side, at the header or at the module, differ in colour. */
static const char *choose_colour(const struct diagram *diagram, const struct net *net)
{
	for (size_t next = net - diagram->nets; ; next++) {
		const char *colour = colours[next % ARRAY_SIZE(colours)];
		bool clashes = false;

		for (const struct net *other = diagram->nets; other < net; other++) {
			int apart = header_pin(other->gpio) - header_pin(net->gpio);

			clashes |= other->colour == colour && (abs(apart) <= 3 || other + 2 >= net);
		}
		if (!clashes)
			return colour;
	}
}

const char *diagram_from_gpio(struct diagram *diagram, unsigned int gpio, int x, int y)
{
	struct net *net = diagram->nets;

	while (net->count && net->gpio != gpio)
		net++;
	if (!net->count) {
		net->gpio = gpio;
		net->colour = choose_colour(diagram, net);
	}
	net->ends[net->count].x = x;
	net->ends[net->count++].y = y;
	return net->colour;
}

const char *diagram_from_rail(struct diagram *diagram, enum rail rail, int x, int y)
{
	svg_wire(&diagram->svg, rail_colours[rail], "M%d %d H%d", rail_x(diagram, rail), y, x);
	svg_joint(&diagram->svg, rail_x(diagram, rail), y, rail_colours[rail]);
	diagram->rail_ends[rail] = max(diagram->rail_ends[rail], y);
	return rail_colours[rail];
}

/* In this order, wires that run the same way and keep their order do not cross. */
static int rank(const struct net *net)
{
	int y = net->ends[0].y;

	return y < exit_y(header_pin(net->gpio)) ? y : -y;
}

static void draw_net(struct diagram *diagram, const struct net *net)
{
	unsigned int pin = header_pin(net->gpio);
	int top = min(exit_y(pin), net->ends[0].y);
	int bottom = max(exit_y(pin), net->ends[net->count - 1].y);
	const char *colour = net->colour, *path;
	int x = TRACKS_X;

	for (const struct net *other = diagram->nets; other->count; other++)
		x += rank(other) < rank(net) ? TRACK_PITCH : 0;
	path = compose("%s H%d", leave(pin), x);
	for (unsigned int i = 0; i < net->count; i++) {
		if (i)
			path = compose("%s M%d %d", path, x, exit_y(pin));
		path = compose("%s V%d H%d", path, net->ends[i].y, net->ends[i].x);
		if (net->ends[i].y > top && net->ends[i].y < bottom)
			svg_joint(&diagram->svg, x, net->ends[i].y, colour);
	}
	if (exit_y(pin) > top && exit_y(pin) < bottom)
		svg_joint(&diagram->svg, x, exit_y(pin), colour);
	svg_wire(&diagram->svg, colour, "%s", path);
}

static void draw_rail(struct diagram *diagram, enum rail rail)
{
	unsigned int pin = rails[rail].header_pin;
	int x = rail_x(diagram, rail), end = diagram->rail_ends[rail];
	struct svg *svg = &diagram->svg;

	if (!pin) {
		svg_wire(svg, rail_colours[rail], "M%d %d V%d", x, HEADER_Y, end);
		svg_text(svg, x, HEADER_Y - 10, CENTRED BOLD, "%s supply, sharing ground",
			 rail_name(rail));
		return;
	}
	svg_wire(svg, rail_colours[rail], "%s H%d V%d", leave(pin), x, end);
	svg_text(svg, diagram->rails_x - 6, exit_y(pin) - 7,
		 compose(RIGHT SMALL BOLD FILL("%s"), rail_colours[rail]), "%s%s",
		 rail_name(rail), rail == RAIL_LED ? ", backlight" : "");
}

static const char *pin_name(unsigned int pin)
{
	if (pin == 1 || pin == 17)
		return rail_name(RAIL_3V3);
	if (pin == 2 || pin == 4)
		return rail_name(RAIL_5V);
	for (unsigned int gpio = 0; header_pin(gpio); gpio++)
		if (header_pin(gpio) == pin)
			return compose("GPIO %u", gpio);
	return "GND";
}

static void draw_pin(struct svg *svg, unsigned int pin, const char *colour)
{
	const char *style = compose(SMALL FILL("%s") "%s%s", colour ?: FAINT, colour ? BOLD : "",
				    pin % 2 ? RIGHT : "");

	svg_pad(svg, pin_x(pin), pin_y(pin), colour, compose("header-%u", pin), compose("%u", pin));
	/* An even pin's name makes way for its wire. */
	svg_text(svg, pin_x(pin) + (pin % 2 ? -22 : 22), pin_y(pin) - (colour && !(pin % 2)) * 7,
		 style, "%s", pin_name(pin));
}

void diagram_draw_header(struct diagram *diagram)
{
	const char *used[HEADER_PINS + 1] = { };
	struct svg *svg = &diagram->svg;

	svg_box(&svg->boards, ODD_X - 17, HEADER_Y - 18, PITCH + 34, HEADER_END_Y - HEADER_Y + 10,
		"#eaeef2");
	svg_text(svg, 20, HEADER_Y - 50, BOLD, "Raspberry Pi, from above");
	svg_text(svg, 20, HEADER_Y - 34, SMALL,
		 "Pin 1 is at the SD card's end. Even pins are along the board's edge.");
	for (enum rail rail = 0; rail < RAILS; rail++) {
		if (!diagram->rail_ends[rail])
			continue;
		draw_rail(diagram, rail);
		used[rails[rail].header_pin] = rail_colours[rail];
	}
	for (const struct net *net = diagram->nets; net->count; net++) {
		draw_net(diagram, net);
		used[header_pin(net->gpio)] = net->colour;
	}
	for (unsigned int pin = 1; pin <= HEADER_PINS; pin++)
		draw_pin(svg, pin, used[pin]);
}
