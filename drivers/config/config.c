// SPDX-License-Identifier: GPL-2.0
/* Reads a whole node, and holds the rules that no single row of the table can state. */
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include <monolcd/defaults.h>

#include "reader.h"

static void read_timing(struct reader *reader)
{
	struct monolcd_config *config = reader->config;
	struct monolcd_timing *timing = &config->timing;

	if (config->serial)
		*timing = *config->model->traits->serial_timing;
	read_topic(reader, TOPIC_TIMING);
	timing->long_execution_us = max(timing->long_execution_us, timing->execution_us);
}

static void read_text(struct reader *reader)
{
	const struct monolcd_parameter *parameter = monolcd_parameter_named("rom");
	struct monolcd_config *config = reader->config;
	const struct monolcd_model *model = config->model;
	u32 *rom = &config->text_settings[MONOLCD_ROM];

	*rom = model->rom;
	read_topic(reader, TOPIC_TEXT);

	config->refused_roms = model->lacking_roms;
	if (!(config->wiring.wired & BIT(MONOLCD_DB0)))
		config->refused_roms |= model->eight_line_roms;
	if (model->lacking_roms & BIT(*rom))
		refuse(reader, parameter->property, "the %s has no %s", model->name,
		       parameter->words[*rom]);
	else if (config->refused_roms & BIT(*rom))
		refuse(reader, parameter->property, "%s needs eight data lines",
		       parameter->words[*rom]);
}

static void read_format(struct reader *reader)
{
	struct monolcd_config *config = reader->config;

	read_topic(reader, TOPIC_PICTURES);
	config->format.width = config->geometry.width;
	config->format.height = config->geometry.height;
	config->format.settings[MONOLCD_TURNS] = config->degrees / 90;
}

static void check_pwms(struct reader *reader)
{
	const struct monolcd_model *model = reader->config->model;
	struct device *dev = reader->dev;
	bool has_contrast = device_property_match_string(dev, "pwm-names", "contrast") >= 0;
	bool has_backlight = device_property_match_string(dev, "pwm-names", "backlight") >= 0;

	if ((device_property_present(dev, "pwms") || device_property_present(dev, "pwm-names")) &&
	    device_property_string_array_count(dev, "pwm-names") != has_contrast + has_backlight)
		refuse(reader, "pwm-names", "expected \"backlight\", \"contrast\" or both");
	if (has_contrast && model->fixed_contrast)
		refuse(reader, "pwm-names", "the %s has no contrast pin", model->name);
}

static void read_light(struct reader *reader)
{
	static const char range[] = "contrast-duty-percent";
	struct monolcd_contrast_config *contrast = &reader->config->contrast;
	const char *curve = read_string(reader, "contrast-curve");
	bool graphic = reader->config->geometry.width;
	u32 *duty = contrast->duty_percent;
	struct device *dev = reader->dev;

	contrast->span_mv = graphic ? MONOLCD_STAGE_SPAN_MV : MONOLCD_FILTER_SPAN_MV;
	read_topic(reader, TOPIC_LIGHT);

	duty[0] = graphic ? GRAPHIC_DUTY_LIGHT : CHARACTER_DUTY_LIGHT;
	duty[1] = graphic ? GRAPHIC_DUTY_DARK : CHARACTER_DUTY_DARK;
	if (device_property_present(dev, range) &&
	    (device_property_count_u32(dev, range) != 2 ||
	     device_property_read_u32_array(dev, range, duty, 2) || max(duty[0], duty[1]) > 100))
		refuse(reader, range, "expected two numbers within 0 to 100");

	contrast->curve = *monolcd_curve_of(reader->config->model->name);
	if (curve && !monolcd_curve_parse(curve, &contrast->curve))
		refuse(reader, "contrast-curve", "\"%.32s\" is not " MONOLCD_CURVE_FORM, curve);
}

bool monolcd_config_read(struct device *dev, const struct monolcd_model *model,
			 struct monolcd_config *config, struct monolcd_refusal *refusal)
{
	struct reader reader = { dev, config, refusal };

	*refusal = (struct monolcd_refusal){ };
	*config = (struct monolcd_config){ .model = model };
	set_initial_values(config);
	config->timing = *model->timing;
	config->negative_glass = model->negative_glass;

	read_topic(&reader, TOPIC_OTHER);
	read_geometry(&reader);
	if (is_refused(&reader))
		return false;
	read_wiring(&reader);
	read_timing(&reader);
	read_text(&reader);
	read_format(&reader);
	check_pwms(&reader);
	read_light(&reader);
	return !is_refused(&reader);
}

void monolcd_config_apply(const struct monolcd_config *config, struct monolcd_controller *ctl)
{
	struct monolcd_bus *bus = &ctl->bus;

	ctl->ops = config->model->ops;
	ctl->geometry = config->geometry;
	bus->timing = config->timing;
	bus->wired = config->wiring.wired;
	bus->straps = monolcd_config_straps(config);
	memcpy(bus->select_codes, config->select_codes, sizeof(bus->select_codes));
	bus->reads_allowed = config->read_enable;
	bus->learns_pace = config->learns_pace;
}
