// SPDX-License-Identifier: GPL-2.0
/* The module's side of a diagram: its pins from the top down, and the parts on the way to each. */
#include <linux/minmax.h>
#include <string.h>

#include "circuit.h"
#include "diagram.h"

#define CHIP_WIDTH	150
#define PARTS_WIDTH	170
#define STAGE_WIDTH	250	/* with the PNP stage */
#define MODULE_WIDTH	190
#define TAG_WIDTH	44
#define MARGIN		20
#define LINE_HEIGHT	17
#define TITLE_HEIGHT	60	/* above a board's first row */
#define TEXT_WIDTH	820	/* of a whole line of config.txt */
#define ANALOGUE	"#57606a"

static int pad_x(const struct diagram *diagram)
{
	return diagram->module_x + 20;
}

/* Where the wire to Vee runs down */
static int vee_x(const struct diagram *diagram)
{
	return diagram->parts_x + (diagram->circuit->pwm_contrast ? 20 : 90);
}

static void draw_tie(struct diagram *diagram, const char *pins, enum rail rail, int y)
{
	diagram_from_rail(diagram, rail, diagram->chip_x + CHIP_WIDTH, y);
	svg_text(&diagram->svg, diagram->chip_x + CHIP_WIDTH - 6, y, RIGHT SMALL, "%s", pins);
}

/* The resistor that holds R/W or /RD, in a row of its own where no chip is */
static void draw_pull(struct diagram *diagram)
{
	const struct circuit *circuit = diagram->circuit;
	int x = diagram->chip_x + CHIP_WIDTH / 2;

	diagram_from_gpio(diagram, circuit->direction->gpio, x, diagram->y);
	diagram_from_rail(diagram, circuit->direction_rest, x, diagram->y);
	svg_resistor(&diagram->svg, x, diagram->y, ohms(PULL_OHMS));
	diagram->y += PITCH;
}

/* Draws a chip, with its supplies above the rows that pass through it, before those rows. */
static void draw_chip(struct diagram *diagram, const struct contact *first)
{
	const struct circuit *circuit = diagram->circuit;
	const struct chip *chip = first->chip;
	const struct chip_type *type = chip->type;
	const char *spare = chip_spare_pins(chip);
	int ties = !!spare, rows = 0, top, y;
	struct svg *svg = &diagram->svg;

	if (type->direction_pin)
		draw_pull(diagram);
	for (const struct tie *tie = type->ties; tie->pins; tie++)
		ties++;
	for (const struct contact *at = first; at < circuit->contacts + circuit->count; at++)
		if (at->chip == chip)
			rows = at - first;
	top = diagram->y - 12;
	y = diagram->y + STEP;
	diagram->y = y + ties * STEP + STEP;
	svg_box(&svg->parts, diagram->chip_x, top, CHIP_WIDTH, diagram->y + rows * PITCH + 12 - top,
		"#eaeef2");
	svg_text(svg, diagram->chip_x + 6, top + 12, BOLD, "U%u: %s", chip->number, type->name);

	if (type->direction_pin) {
		diagram_from_gpio(diagram, circuit->direction->gpio, diagram->chip_x, y);
		svg_text(svg, diagram->chip_x + 6, y, SMALL, "%s", type->direction_pin);
	}
	for (const struct tie *tie = type->ties; tie->pins; tie++, y += STEP)
		draw_tie(diagram, tie->pins, tie_rail(circuit, tie), y);
	if (spare)
		draw_tie(diagram, compose("spare %s", spare), RAIL_GROUND, y);
}

static const char *draw_signal(struct diagram *diagram, const struct contact *contact)
{
	const struct chip *chip = contact->chip;
	struct svg *svg = &diagram->svg;
	int x = diagram->chip_x;

	if (chip && !contact->channel)
		draw_chip(diagram, contact);
	if (chip) {
		svg_text(svg, x + 6, diagram->y, BOLD, "%s", chip->type->pi_pins[contact->channel]);
		svg_text(svg, x + CHIP_WIDTH / 2, diagram->y, CENTRED FILL(FAINT), "%s",
			 chip->type == &buffer ? "→" : "↔");
		svg_text(svg, x + CHIP_WIDTH - 6, diagram->y, RIGHT BOLD, "%s",
			 chip->type->module_pins[contact->channel]);
	}
	return diagram_from_gpio(diagram, contact->gpio, pad_x(diagram), diagram->y);
}

/* Leads the contrast circuit's lower end, at (vee_x(), @y), to where its current goes. */
static void draw_sink(struct diagram *diagram, int y)
{
	const struct part *part = diagram->circuit->part;

	if (part_has(part, TEMPERATURE, "DHE")) {
		svg_joint(&diagram->svg, vee_x(diagram), y, ANALOGUE);
		svg_text(&diagram->svg, vee_x(diagram), y + 14, CENTRED SMALL BOLD,
			 "negative supply");
	} else if (part_has_vee(part)) {
		diagram->vee_y = y;
	} else {
		diagram_from_rail(diagram, RAIL_GROUND, vee_x(diagram) + 1, y);
	}
}

/* This and the next two return how much room they take below the pin's row. */
static int draw_potentiometer(struct diagram *diagram)
{
	const struct circuit *circuit = diagram->circuit;
	int x = vee_x(diagram), y = diagram->y += PITCH - STEP;

	diagram_from_rail(diagram, circuit->supply, x + 1, y - SYMBOL_REACH);
	svg_potentiometer(&diagram->svg, x, y,
			  ohms(circuit->setup->controller->pot_ohms));
	svg_wire(&diagram->svg, ANALOGUE, "M%d %d H%d", x + SYMBOL_REACH, y, pad_x(diagram));
	draw_sink(diagram, y + SYMBOL_REACH);
	return SYMBOL_REACH;
}

static int draw_filter(struct diagram *diagram)
{
	int x = diagram->parts_x + 40, node = x + 100, y = diagram->y;
	struct svg *svg = &diagram->svg;

	diagram_from_gpio(diagram, diagram->circuit->setup->gpios[LINE_CONTRAST_PWM], x, y);
	svg_resistor(svg, x, y, ohms(FILTER_OHMS));
	svg_wire(svg, ANALOGUE, "M%d %d H%d M%d %d V%d H%d", x, y, pad_x(diagram), node, y,
		 y + PITCH, x + 64 + PLATE_REACH);
	svg_joint(svg, node, y, ANALOGUE);
	diagram_from_rail(diagram, RAIL_GROUND, x + 64 - PLATE_REACH, y + PITCH);
	svg_capacitor(svg, x + 64, y + PITCH, FILTER_UF, 1);
	svg_wire(svg, ANALOGUE, "M%d %d V%d H%d", node, y + PITCH, y + 2 * PITCH, x + 40);
	svg_joint(svg, node, y + PITCH, ANALOGUE);
	diagram_from_rail(diagram, RAIL_GROUND, x + 40, y + 2 * PITCH);
	svg_resistor(svg, x + 40, y + 2 * PITCH, ohms(BLEED_OHMS));
	return 2 * PITCH;
}

static int draw_stage(struct diagram *diagram)
{
	int x = diagram->parts_x + 40, pnp = x + 80, node = x + 190, y = diagram->y += STEP;
	int base_y = y + SYMBOL_REACH + STEP, sink_y = base_y + PITCH;
	struct svg *svg = &diagram->svg;

	diagram_from_gpio(diagram, diagram->circuit->setup->gpios[LINE_CONTRAST_PWM],
			  pnp - SYMBOL_REACH, y);
	svg_resistor(svg, x, y, ohms(EMITTER_OHMS));
	svg_pnp(svg, pnp, y, PNP);
	svg_wire(svg, ANALOGUE, "M%d %d H%d M%d %d V%d H%d M%d %d H%d", pnp + SYMBOL_REACH, y,
		 pad_x(diagram), node, y, sink_y, vee_x(diagram), node, base_y,
		 pnp + 50 + PLATE_REACH);
	svg_joint(svg, node, y, ANALOGUE);
	svg_joint(svg, node, base_y, ANALOGUE);
	svg_wire(svg, INK, "M%d %d V%d", pnp, y + SYMBOL_REACH, base_y);
	diagram_from_rail(diagram, RAIL_GROUND, pnp + 50 - PLATE_REACH, base_y);
	svg_joint(svg, pnp, base_y, INK);
	svg_capacitor(svg, pnp + 50, base_y, COLLECTOR_UF, -1);
	svg_resistor(svg, pnp + 20, sink_y, ohms(COLLECTOR_OHMS));
	draw_sink(diagram, sink_y);
	return sink_y - y;
}

/* A wire to the MCP23017 ends in a tag that names its pin: so many wires would hide each other. */
static void draw_tag(struct diagram *diagram, unsigned int bit, int right, int y)
{
	svg_box(&diagram->svg.parts, right - TAG_WIDTH, y - 9, TAG_WIDTH, 18, "#eaeef2");
	svg_text(&diagram->svg, right - TAG_WIDTH / 2, y, CENTRED SMALL BOLD, "%s",
		 expander_pin_label(&mcp23017, bit));
}

static int draw_switches(struct diagram *diagram)
{
	const struct circuit *circuit = diagram->circuit;
	int x = diagram->parts_x + 102, y = diagram->y;
	struct svg *svg = &diagram->svg;

	svg_wire(svg, ANALOGUE, "M%d %d H%d", x - 1, y, pad_x(diagram));
	for (unsigned int i = 0; i < circuit->switch_count; i++, y += 2 * SYMBOL_REACH) {
		int base_y = y + SYMBOL_REACH;

		if (circuit->expander_contacts) {
			svg_wire(svg, ANALOGUE, "M%d %d H%d", x - 100, base_y, x - SYMBOL_REACH);
			draw_tag(diagram, circuit->switches[i], x - 100, base_y);
		} else {
			diagram_from_gpio(diagram, circuit->switches[i], x - SYMBOL_REACH, base_y);
		}
		svg_resistor(svg, x - 70, base_y, ohms(BASE_OHMS));
		svg_npn(svg, x, base_y, NPN);
	}
	diagram_from_rail(diagram, RAIL_GROUND, x + 1, y);
	return y - diagram->y;
}

/* Beside the pin's name, so that a wire can be checked without tracing it */
static const char *caption(const struct contact *contact)
{
	if (contact->hookup == TO_NOTHING)
		return "leave open";
	if (contact->hookup == TO_RAIL)
		return rail_name(contact->rail);
	if (contact->hookup == TO_GPIO)
		return compose("Pi pin %u%s", header_pin(contact->gpio),
			       contact->chip ? compose(", via U%u", contact->chip->number) : "");
	if (contact->hookup == TO_EXPANDER)
		return compose("MCP23017 pin %u", mcp23017_pin(contact->gpio));
	if (contact->hookup == TO_CONTRAST || contact->hookup == TO_VEE)
		return "contrast";
	return "backlight";
}

static void draw_row(struct diagram *diagram, const struct contact *contact)
{
	const struct circuit *circuit = diagram->circuit;
	const char *colour = ANALOGUE;
	struct svg *svg = &diagram->svg;
	int x = pad_x(diagram), below = 0;

	switch (contact->hookup) {
	case TO_NOTHING:
		colour = NULL;
		break;
	case TO_LED_RESISTOR:
		svg_resistor(svg, diagram->parts_x + 110, diagram->y, ohms(circuit->led_ohms));
		colour = diagram_from_rail(diagram, contact->rail, x, diagram->y);
		break;
	case TO_RAIL:
		colour = diagram_from_rail(diagram, contact->rail, x, diagram->y);
		break;
	case TO_GPIO:
		colour = draw_signal(diagram, contact);
		break;
	case TO_EXPANDER:
		svg_wire(svg, colour, "M%d %d H%d", x - 32, diagram->y, x);
		draw_tag(diagram, contact->gpio, x - 32, diagram->y);
		break;
	case TO_CONTRAST:
		if (!circuit->pwm_contrast)
			below = draw_potentiometer(diagram);
		else if (part_needs_negative_v0(circuit->part))
			below = draw_stage(diagram);
		else
			below = draw_filter(diagram);
		break;
	case TO_VEE:
		svg_wire(svg, colour, "M%d %d V%d H%d", vee_x(diagram), diagram->vee_y - 1,
			 diagram->y, x);
		break;
	case TO_LED_SWITCH:
		below = draw_switches(diagram);
		break;
	}
	svg_pad(svg, x, diagram->y, colour, compose("module-%s", contact->name), contact->number);
	svg_text(svg, x + 18, diagram->y, BOLD, "%s", contact->name);
	svg_text(svg, x + 62, diagram->y, SMALL, "%s", caption(contact));
	diagram->y += below + PITCH;
	if (contact == circuit->direction && circuit->supply == RAIL_3V3)
		draw_pull(diagram);
}

static void draw_board(struct diagram *diagram, unsigned int first, unsigned int end,
		       const char *title, const char *hint)
{
	int x = diagram->module_x, top = diagram->y;
	struct svg *svg = &diagram->svg;

	diagram->y += TITLE_HEIGHT;
	for (unsigned int i = first; i < end; i++)
		draw_row(diagram, &diagram->circuit->contacts[i]);
	svg_box(&svg->boards, x, top, MODULE_WIDTH, diagram->y - 10 - top, "#e3f4e6");
	svg_text(svg, x + 10, top + 16, BOLD, "%s", title);
	svg_text(svg, x + 10, top + 33, SMALL, "%s", hint);
}

static void draw_module(struct diagram *diagram)
{
	const struct circuit *circuit = diagram->circuit;
	const struct part *part = circuit->part;

	diagram->y = FIRST_ROW_Y - TITLE_HEIGHT;
	if (circuit->expander_contacts)
		draw_board(diagram, 0, circuit->expander_contacts, mcp23017.name,
			   "28-pin DIP; tags are its pins");
	draw_board(diagram, circuit->expander_contacts, circuit->count,
		   part_is_plate(part) ? "Plate" : part->backpack ? "Backpack" : "Module",
		   part_is_plate(part) ? "It plugs onto header pins 1 to 26" :
		   !circuit->numbered ? "Pin order unknown: go by names" :
		   part->datasheet && !part->backpack ? "Its board marks pin 1" :
		   "Usual order: check the names");
}

static void write_lines(struct diagram *diagram, const char *heading, const char *attributes,
			const char *text)
{
	if (!*text)
		return;
	svg_text(&diagram->svg, MARGIN, diagram->y += LINE_HEIGHT + 8, BOLD, "%s", heading);
	while (*text) {
		int length = strcspn(text, "\n"), indent = strspn(text, " ");

		svg_text(&diagram->svg, MARGIN + 4 * indent, diagram->y += LINE_HEIGHT, attributes,
			 "%.*s", length - indent, text + indent);
		text += length + 1;
	}
}

static void write_legend(struct diagram *diagram, const char *snippet)
{
	diagram->y = max(diagram->y, HEADER_END_Y + STEP);
	svg_text(&diagram->svg, MARGIN, diagram->y, "",
		 "Wire it with the power off. Wires join only at dots. This has not been built and measured.");
	if (diagram->circuit->chip_count && !diagram->circuit->part->backpack)
		svg_text(&diagram->svg, MARGIN, diagram->y += LINE_HEIGHT, "",
			 "A chip's pins count anticlockwise from its notch, seen from above.");
	write_lines(diagram, "Add to config.txt", FIXED, snippet);
	write_lines(diagram, "Warnings", "", part_warnings(diagram->circuit));
	write_lines(diagram, "Not certain", "", part_doubts(diagram->circuit));
}

static void lay_out(struct diagram *diagram)
{
	const struct circuit *circuit = diagram->circuit;
	bool stage = circuit->pwm_contrast && part_needs_negative_v0(circuit->part);
	int tracks = max(__builtin_popcount(circuit->setup->wired), 10);

	diagram->chip_x = TRACKS_X + tracks * TRACK_PITCH + 8;
	diagram->rails_x = diagram->chip_x + STEP +
			   (circuit->chip_count || circuit->direction ? CHIP_WIDTH : 0);
	diagram->parts_x = diagram->rails_x + RAIL_5V * STEP + 8 +
			   (circuit->expander_contacts ? TAG_WIDTH : 0);
	diagram->module_x = diagram->parts_x + (stage ? STAGE_WIDTH : PARTS_WIDTH);
}

void part_draw(const struct circuit *circuit, const char *snippet)
{
	struct diagram diagram = { .circuit = circuit };
	const struct part *part = circuit->part;
	const char *title = compose("%s, %ux%u %s%s%s", part->name, part->width, part->height,
				    part->graphic ? "dots" : "characters",
				    part->expander ? ", with " : "",
				    part->expander ? part_expander_name(part) : "");

	svg_begin(&diagram.svg);
	svg_text(&diagram.svg, MARGIN, 28, LARGE BOLD, "%s", title);
	lay_out(&diagram);
	draw_module(&diagram);
	diagram_draw_header(&diagram);
	write_legend(&diagram, snippet);
	svg_end(&diagram.svg, max(diagram.module_x + MODULE_WIDTH + MARGIN, TEXT_WIDTH),
		diagram.y + MARGIN, title);
}
