// SPDX-License-Identifier: GPL-2.0
/* The overlay and parameters that a part needs. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "lib/files.h"
#include "lib/tool.h"
#include "setup/setup.h"
#include "part.h"

#define CONTINUATION "dtparam="

/* The overlay line, as it grows */
struct draft {
	const struct part *part;
	const struct overlay *overlay;
	const struct dtoverlay *given;	/* by the user */
	struct dtoverlay suggested;
};

/* Of an MCP23017: no overlay for a graphic module has a default on these. */
static const u8 spare_bits[SUGGESTED_GPIOS] = { 12, 13, 14, 15 };
/* The Pi pulls the first three up, so a module is not held in reset should pin_reset be lost. */
static const u8 reset_gpios[SUGGESTED_GPIOS] = { 4, 7, 8, 25, 16, 9, 10, 11 };

static const struct controller *fordata_controller(const struct part *part)
{
	if (part->custom)
		errx(STATUS_NO_DRIVER, "a custom number does not tell its controller");
	if (part->packing == 'N')
		errx(STATUS_NO_DRIVER, "no driver fits glass without a controller");
	if (!part->graphic)
		return CHARACTER_CONTROLLER;
	if (!*part->codes)
		errx(STATUS_NO_DRIVER, "the number ends with the controller; give all of it");
	if (part_has(part, MAKER, "*"))
		errx(STATUS_NO_DRIVER, "the number does not tell its controller");
	for (const struct controller *const *each = controllers; *each; each++)
		if (part_has(part, MAKER, (*each)->fordata_makers ?: ""))
			return *each;
	errx(STATUS_NO_DRIVER, "no driver is known to fit a graphic controller by %s",
	     part_meaning(part, MAKER));
}

/* Returns the sizes that a graphic controller takes, in words. */
static const char *sizes_of(const struct monolcd_traits *traits)
{
	u32 step = traits->width.step, width = traits->width.max, height = traits->height.max;
	const char *narrower = "";

	if (traits->height.step != height)
		return compose("up to %ux%u dots, in steps of %u", width, height, step);
	if (step == width)
		return compose("%ux%u dots", width, height);
	for (u32 each = step; each < width; each += step)
		narrower = compose("%s%s%u", narrower, *narrower ? ", " : "", each);
	return compose("%s or %u by %u dots", narrower, width, height);
}

/* A module's own overlay implies its glass, and the bus times of its supply. */
static const struct monolcd_model *own_model(const struct part *part)
{
	const struct monolcd_model *model;
	struct part documented;

	if (!part->datasheet || part->expander)
		return NULL;
	model = monolcd_models[part->datasheet->model];
	documented = part_decode(part->datasheet->name);
	if (controller_of(model) != part->controller ||
	    model->negative_glass != part->negative ||
	    part_supply(part) != part_supply(&documented))
		return NULL;
	return model;
}

static const struct overlay *pick_overlay(const struct part *part, const struct monolcd_model *own)
{
	const char *name = own ? own->name : part->controller->overlay;
	const struct expanded_overlay *expanded;

	if (!part->expander)
		return overlay_named(name);
	expanded = expanded_overlay_for(name, part->expander);
	if (!expanded && part->expander != &mcp23017)
		errx(STATUS_NO_DRIVER,
		     "no driver fits: a backpack is for character modules; try \"mcp23017\"");
	if (!expanded)
		errx(STATUS_NO_DRIVER, "no overlay has this controller on an MCP23017");
	return overlay_named(expanded->name);
}

/* @value is NULL for a bare name. */
static void suggest(struct draft *draft, const char *name, const char *value)
{
	if (!dtoverlay_get(draft->given, name))
		dtoverlay_add(&draft->suggested, name, value);
}

static void suggest_number(struct draft *draft, const char *name, unsigned int value)
{
	suggest(draft, name, compose("%u", value));
}

static bool is_taken(const struct draft *draft, unsigned int gpio)
{
	for (unsigned int line = 0; line < LINES; line++) {
		struct control_pin pin = overlay_pin(draft->overlay, line);
		const char *value;

		if (!pin.name)
			continue;
		value = dtoverlay_get(draft->given, pin.parameter) ?:
			dtoverlay_get(&draft->suggested, pin.parameter);
		if ((value ? strtoul(value, NULL, 0) : pin.gpio) == gpio)
			return true;
	}
	return false;
}

/* Gives @line the first of @gpios that is free. */
static void suggest_pin(struct draft *draft, unsigned int line, const u8 *gpios)
{
	const struct control_pin *pin = &draft->part->controller->pins[line];

	if (dtoverlay_get(draft->given, pin->parameter))
		return;
	if (draft->part->expander)
		gpios = spare_bits;
	for (unsigned int i = 0; i < SUGGESTED_GPIOS && gpios[i]; i++) {
		if (!is_taken(draft, gpios[i])) {
			suggest_number(draft, pin->parameter, gpios[i]);
			return;
		}
	}
	errx(STATUS_USAGE, "the usual pins for %s are taken: give %s", pin->name, pin->parameter);
}

/* A value that is no number is left for setup_read() to refuse. */
static unsigned int size_given(const struct dtoverlay *given, const char *name, unsigned int size)
{
	return strtoul(dtoverlay_get(given, name) ?: "", NULL, 0) ?: size;
}

static void resize(struct part *part, const struct dtoverlay *given)
{
	const struct extra_chip *extra = &part->controller->extra_chip;

	part->width = size_given(given, part->graphic ? "width" : "display_width", part->width);
	part->height = size_given(given, part->graphic ? "height" : "display_height", part->height);
	if (extra->instead && (dtoverlay_get(given, extra->instead) ||
			       dtoverlay_get(given, part->controller->pins[extra->line].parameter)))
		part->width = extra->width;
}

/* Suggests what a module's own overlay would imply. */
static void suggest_generic(struct draft *draft)
{
	const struct part *part = draft->part;
	const struct controller *controller = part->controller;
	const struct monolcd_traits *traits = controller->model->traits;
	const struct extra_chip *extra = &controller->extra_chip;
	bool any_height = traits->height.step != traits->height.max;

	if (controller->variant && controller != CHARACTER_CONTROLLER)
		suggest(draft, "controller", controller->variant);
	if (!part->graphic) {
		suggest_number(draft, "display_width", part->width);
		suggest_number(draft, "display_height", part->height);
	}
	/* The line of an extra chip implies the width. */
	if (any_height || (part->graphic && part->width < controller->width))
		suggest_number(draft, "width", part->width);
	if (any_height)
		suggest_number(draft, "height", part->height);
	if (extra->width && part->width >= extra->width && part->height >= extra->height &&
	    !(extra->instead && dtoverlay_get(draft->given, extra->instead))) {
		if (part->backpack)
			errx(STATUS_NO_DRIVER, "no driver fits: a backpack has no second E line");
		suggest_pin(draft, extra->line, extra->gpios);
	}
	if (part->negative)
		suggest(draft, "negative", NULL);
}

static void suggest_rom(struct draft *draft, enum monolcd_rom implied)
{
	bool cyrillic = draft->part->cyrillic;

	if (part_has(draft->part, FONT, "UK"))
		suggest(draft, "rom", "a02");
	else if (cyrillic != (implied == MONOLCD_ROM_CYRILLIC))
		suggest(draft, "rom", cyrillic ? "cyrillic" : "a00");
}

/* Returns what @part needs, and after that all that was @given. */
static struct dtoverlay complete(const struct part *part, const struct dtoverlay *given)
{
	const struct monolcd_model *own = own_model(part);
	const struct overlay *overlay = pick_overlay(part, own);
	struct draft draft = { part, overlay, given, { overlay->name } };

	if (!own)
		suggest_generic(&draft);
	if (part->graphic)
		suggest(&draft, "console", "off");
	else
		suggest_rom(&draft, own ? own->rom : MONOLCD_ROM_A00);
	if (part->controller->needs_reset)
		suggest_pin(&draft, MONOLCD_RESET, reset_gpios);
	if (part->serial)
		suggest(&draft, "serial", NULL);
	if (part->address)
		suggest(&draft, "addr", compose("%#x", part->address));
	/* The stage that moves a PWM below ground is lightest at full duty. */
	if (dtoverlay_get(given, "contrast_pwm") && part_needs_negative_v0(part)) {
		suggest_number(&draft, "contrast_duty_light", 100);
		suggest_number(&draft, "contrast_duty_dark", 0);
	}
	for (size_t i = 0; i < given->count; i++)
		dtoverlay_add(&draft.suggested, given->parameters[i].name,
			      given->parameters[i].value);
	return draft.suggested;
}

static void check_pin(const struct setup *setup, unsigned int line)
{
	unsigned int gpio = setup->gpios[line];

	if (!header_pin(gpio))
		errx(STATUS_USAGE, "%s: GPIO %u is not on the header; give GPIO numbers, 0 to 27",
		     setup->names[line], gpio);
	if (line == MONOLCD_RW && !setup->config.serial && (gpio == SDA_GPIO || gpio == SCL_GPIO))
		errx(STATUS_USAGE,
		     "%s: GPIO %u has a fixed %s pull-up, which would hold it at \"read\"; give another pin_rw",
		     setup->names[line], gpio, ohms(I2C_PULL_OHMS));
}

static const char *write_lines(const struct dtoverlay *dtoverlay)
{
	const char *above = "", *line = compose("dtoverlay=monolcd-%s", dtoverlay->name);

	for (size_t i = 0; i < dtoverlay->count; i++) {
		const struct dtparam *parameter = &dtoverlay->parameters[i];
		const char *word = compose("%s%s%s", parameter->name, parameter->value ? "=" : "",
					   parameter->value ?: "");

		if (strlen(CONTINUATION) + strlen(word) > CONFIG_LINE_LIMIT)
			errx(STATUS_USAGE, "\"%.20s...\" is too long for a line of config.txt",
			     word);
		if (strlen(line) + 1 + strlen(word) <= CONFIG_LINE_LIMIT) {
			line = compose("%s,%s", line, word);
		} else {
			above = compose("%s%s\n", above, line);
			line = compose(CONTINUATION "%s", word);
		}
	}
	return compose("%s%s\n", above, line);
}

const char *part_configure(struct setup *setup, struct part *part, const struct dtoverlay *given)
{
	const struct controller *controller = part->controller ?: fordata_controller(part);
	const char *snippet, *error;
	struct dtoverlay dtoverlay;

	if (part->graphic && !controller_fits(controller, part->width, part->height))
		errx(STATUS_NO_DRIVER, "no driver fits: the %s's takes %s", controller->name,
		     sizes_of(controller->model->traits));
	if (part_is_plate(part) && part_supply(part) != RAIL_5V)
		errx(STATUS_NO_DRIVER, "the plate is for modules that run on %s",
		     volts(HEADER_MV));
	part->controller = controller;
	resize(part, given);

	dtoverlay = complete(part, given);
	snippet = write_lines(&dtoverlay);
	error = setup_read(setup, &dtoverlay);
	if (error)
		errx(STATUS_USAGE, "%s", error);
	if (part->expander && part->expander != &pcf8574 &&
	    (setup->address & ~7) != part->expander->address)
		errx(STATUS_USAGE, "addr: an %s is at %#x to %#x", part->expander->name,
		     part->expander->address, part->expander->address + 7);
	for (unsigned int line = LINES; line--; )
		if (setup->wired & BIT(line) && !part->expander)
			check_pin(setup, line);
	return snippet;
}
