// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the node that the firmware would make of an overlay line, and lets the driver's own
 * code judge it. Only the rules of the overlays themselves are here.
 */
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <string.h>

#include "lib/files.h"
#include "setup.h"
#include "node.h"
#include "value.h"

struct reading {
	struct setup *setup;
	const struct dtoverlay *given;
	const struct overlay *overlay;
	struct device node;
	const char *error;	/* the first one */
};

static void refuse(struct reading *reading, const char *why)
{
	reading->error = reading->error ?: why;
}

static u32 number_or(struct reading *reading, const char *name, u32 otherwise)
{
	struct monolcd_parameter parameter = *monolcd_parameter_named(name);
	const char *text = dtoverlay_get(reading->given, name), *error;
	u32 value;

	if (!text)
		return otherwise;
	if (parameter.type == TYPE_PIN && reading->setup->expander)
		parameter.max = reading->setup->expander->ports * PORT_BITS - 1;
	error = value_read(&parameter, text, &value);
	refuse(reading, error);
	return error ? otherwise : value;
}

static u32 number(struct reading *reading, const char *name)
{
	return number_or(reading, name, monolcd_parameter_named(name)->initial);
}

static bool is_given(const struct reading *reading, const char *name)
{
	return name && dtoverlay_get(reading->given, name);
}

static void add_settings(struct reading *reading)
{
	for (size_t i = 0; i < reading->given->count; i++) {
		const char *name = reading->given->parameters[i].name;
		const struct monolcd_parameter *parameter = monolcd_parameter_named(name);

		if (!parameter || !overlay_has(reading->overlay, parameter))
			refuse(reading, compose("monolcd-%s has no parameter \"%s\"",
						reading->overlay->name, name));
	}
	for (const struct monolcd_parameter *each = monolcd_parameters; each->name; each++) {
		const char *text = dtoverlay_get(reading->given, each->name);
		u32 value = number(reading, each->name);

		if (text && each->property && (each->field || each->type == TYPE_STRING) &&
		    (each->type != TYPE_SWITCH || value != each->initial))
			node_add(&reading->node, each->property, text, value);
	}
}

static u32 add_dimension(struct reading *reading, const char *name, u32 otherwise)
{
	if (!is_given(reading, name))
		node_add(&reading->node, monolcd_parameter_named(name)->property, NULL, otherwise);
	return number_or(reading, name, otherwise);
}

/* Returns how many chips with a select line the glass has. */
static unsigned int add_size(struct reading *reading)
{
	const struct monolcd_model *model = reading->setup->model;
	const struct controller *controller = reading->setup->controller;
	u32 width = model->width ?: controller->width, chip_width = model->traits->chip_width_dots;
	bool graphic = monolcd_model_is_graphic(model);

	if (is_given(reading, "pin_cs3") || is_given(reading, "cs_coding"))
		width = model->traits->width.max;
	width = add_dimension(reading, graphic ? "width" : "display_width", width);
	add_dimension(reading, graphic ? "height" : "display_height",
		      model->height ?: controller->height);
	return chip_width ? width / chip_width : 1;
}

/* Returns the lines whose defaults hold, given the other parameters. */
static u32 usual_lines(struct reading *reading, unsigned int selects)
{
	u32 lines = GENMASK(LINES - 1, 0), low_nibble = GENMASK(MONOLCD_DB4 - 1, 0);

	if (reading->setup->model->traits->four_lines)
		lines &= ~low_nibble;
	for (unsigned int line = 0; line < MONOLCD_DB4; line++)
		if (is_given(reading, overlay_pin(reading->overlay, line).parameter))
			lines |= low_nibble;
	if (number(reading, "serial"))
		lines &= ~MONOLCD_DATA_LINES;
	if (selects < 2)
		lines &= ~BIT(MONOLCD_CS + 1);
	return lines;
}

static void claim(struct reading *reading, const char *name, u32 gpio)
{
	const struct setup *setup = reading->setup;
	const char *other = NULL;

	for (unsigned int line = 0; line < LINES; line++)
		if (setup->wired & BIT(line) && setup->gpios[line] == gpio)
			other = setup->names[line];
	if (setup->backpack && setup->colour_bits & BIT(gpio))
		other = "another colour";
	if (other)
		refuse(reading, compose("%s and %s are both on %s %u", other, name,
					setup->backpack ? "bit" : "GPIO", gpio));
}

static void add_line(struct reading *reading, unsigned int line, bool usual)
{
	struct control_pin pin = overlay_pin(reading->overlay, line);
	const struct monolcd_parameter *parameter;
	struct setup *setup = reading->setup;

	setup->names[line] = pin.name;
	setup->gpios[line] = MONOLCD_UNSET;
	if (!pin.name)
		return;
	if (line == MONOLCD_RW && number(reading, "serial"))
		pin.gpio = HEADER_SID;
	setup->gpios[line] = number_or(reading, pin.parameter, usual ? pin.gpio : MONOLCD_UNSET);
	if (setup->gpios[line] == MONOLCD_UNSET)
		return;

	parameter = monolcd_parameter_named(pin.parameter);
	claim(reading, pin.name, setup->gpios[line]);
	setup->wired |= BIT(line);
	setup->active_low |= number(reading, parameter->polarity) ? BIT(line) : 0;
	node_add(&reading->node, parameter->property, NULL, setup->gpios[line]);
	if (line >= LINE_BACKLIGHT_PWM)
		node_add(&reading->node, "pwm-names",
			 line == LINE_BACKLIGHT_PWM ? "backlight" : "contrast", 0);
}

static void read_colour(struct reading *reading, const char *name, u32 otherwise)
{
	u32 bit = number_or(reading, name, otherwise);

	claim(reading, name, bit);
	reading->setup->colour_bits |= BIT(bit);
}

/* The last one counts. */
static void read_bus(struct reading *reading)
{
	const char *name = NULL, *value;

	for (size_t i = 0; i < reading->given->count; i++)
		if (starts_with(reading->given->parameters[i].name, "i2c"))
			name = reading->given->parameters[i].name;
	if (!name)
		return;

	value = strcmp(name, "i2c-path") ? name : dtoverlay_get(reading->given, name);
	if (value == name && !number(reading, name))
		refuse(reading,
		       compose("%s picks that bus even if it is given as off: leave it out", name));
	if (*value != '/' && !starts_with(value, "i2c"))
		refuse(reading, compose("%s: \"%s\" is neither a path in the device tree nor %s",
					name, value, "a bus's alias"));
	reading->setup->bus = value;
}

static void read_expander(struct reading *reading)
{
	struct setup *setup = reading->setup;

	setup->address = number_or(reading, "addr", setup->expander->address);
	read_bus(reading);
	if (reading->overlay->board->coloured) {
		read_colour(reading, "pin_red", PLATE_RED);
		read_colour(reading, "pin_green", PLATE_GREEN);
		read_colour(reading, "pin_blue", PLATE_BLUE);
	}
	for (unsigned int line = 0; line < MONOLCD_RS && number(reading, "read_enable"); line++)
		if (setup->wired & BIT(line) &&
		    setup->expander->outputs_only & BIT(setup->gpios[line]))
			refuse(reading,
			       compose("read_enable: %s is for output only; give another %s",
				       gpio_label(setup, line),
				       overlay_pin(reading->overlay, line).parameter));
}

/* Returns the overlay's parameter for @property, and one that was given if there is a choice. */
static const char *parameter_for(const struct reading *reading, const char *property)
{
	const char *name = NULL;

	for (const struct monolcd_parameter *each = monolcd_parameters; each->name; each++)
		if (each->property && !strcmp(each->property, property) &&
		    each->type != TYPE_POLARITY && (!name || is_given(reading, each->name)))
			name = each->name;
	return name;
}

/* The driver speaks of properties, and the user of parameters. */
static const char *translate(const struct reading *reading, const char *text)
{
	char *rest = compose("%s", text), *word;
	const char *result = NULL;

	while ((word = strsep(&rest, " ")))
		result = compose("%s%s%s", result ?: "", result ? " " : "",
				 parameter_for(reading, word) ?: word);
	return result;
}

static const char *explain(const struct reading *reading, const struct monolcd_refusal *refusal)
{
	const struct monolcd_geometry *geometry = &reading->setup->config.geometry;
	const char *subject = parameter_for(reading, refusal->property);
	const char *reason = translate(reading, refusal->reason);

	if (refusal->line)
		return compose("a glass of %ux%u would %s %s%s",
			       geometry->width ?: geometry->columns,
			       geometry->height ?: geometry->rows,
			       refusal->line_is_missing ? "need" : "have no",
			       reading->setup->controller->pins[refusal->line].parameter,
			       translate(reading, refusal->hint));
	if (!subject)
		return reason;
	return compose("%s%s %s", subject, starts_with(reason, "needs") ? "" : ":", reason);
}

static void configure(struct reading *reading)
{
	struct setup *setup = reading->setup;
	struct monolcd_config *config = &setup->config;
	struct monolcd_refusal refusal;

	if (!monolcd_config_read(&reading->node, setup->model, config, &refusal))
		refuse(reading, explain(reading, &refusal));
	setup->resting = monolcd_config_straps(config);
}

const char *setup_read(struct setup *setup, const struct dtoverlay *dtoverlay)
{
	struct reading reading = { setup, dtoverlay, overlay_named(dtoverlay->name ?: "") };
	u32 usual;

	if (!reading.overlay)
		return overlay_unknown(dtoverlay->name ?: "");
	*setup = (struct setup){ .backpack = reading.overlay->board };
	setup->expander = setup->backpack ? reading.overlay->board->expander : NULL;
	add_settings(&reading);
	if (reading.error)
		return reading.error;

	setup->controller = controller_variant(dtoverlay_get(dtoverlay, "controller")) ?:
			    controller_of(reading.overlay->model);
	setup->model = reading.overlay->features & HAS_ANY_MAKER ? setup->controller->model :
								   reading.overlay->model;
	usual = usual_lines(&reading, add_size(&reading));
	for (unsigned int line = 0; line < LINES; line++)
		add_line(&reading, line, usual & BIT(line));
	if (setup->expander)
		read_expander(&reading);
	configure(&reading);
	return reading.error;
}
