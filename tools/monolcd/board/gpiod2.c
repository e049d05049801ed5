// SPDX-License-Identifier: GPL-2.0
/* gpio.h on libgpiod 2. Each output is a request of its own, so that it turns by itself. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "lib/tool.h"
#include "gpio.h"

struct gpio {
	struct gpiod_line_request *request;
	unsigned int offset;	/* of its first line */
};

struct gpio_chip_info gpio_chip_describe(struct gpiod_chip *chip)
{
	struct gpiod_chip_info *its = gpiod_chip_get_info(chip);
	struct gpio_chip_info info;

	if (!its)
		err(STATUS_SYSTEM, "%s", gpiod_chip_get_path(chip));
	snprintf(info.name, sizeof(info.name), "%s", gpiod_chip_info_get_name(its));
	snprintf(info.label, sizeof(info.label), "%s", gpiod_chip_info_get_label(its));
	info.lines = gpiod_chip_info_get_num_lines(its);
	gpiod_chip_info_free(its);
	return info;
}

int gpio_is_taken(struct gpiod_chip *chip, unsigned int offset, char *consumer, size_t size)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);
	bool taken;

	if (!info)
		return -1;
	snprintf(consumer, size, "%s", gpiod_line_info_get_consumer(info) ?: "");
	taken = gpiod_line_info_is_used(info);
	gpiod_line_info_free(info);
	return taken;
}

static struct gpiod_line_config *new_config(const unsigned int *offsets, unsigned int count,
					    struct gpio_mode mode)
{
	enum gpiod_line_bias bias = mode.pull_up ? GPIOD_LINE_BIAS_PULL_UP :
						   GPIOD_LINE_BIAS_PULL_DOWN;
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	if (!settings || !config ||
	    gpiod_line_settings_set_direction(settings, mode.input ? GPIOD_LINE_DIRECTION_INPUT :
								     GPIOD_LINE_DIRECTION_OUTPUT) ||
	    gpiod_line_settings_set_bias(settings,
					 mode.keeps_pull ? GPIOD_LINE_BIAS_AS_IS : bias) ||
	    gpiod_line_settings_set_output_value(settings, (enum gpiod_line_value)mode.high) ||
	    gpiod_line_config_add_line_settings(config, offsets, count, settings)) {
		gpiod_line_config_free(config);
		config = NULL;
	}
	gpiod_line_settings_free(settings);
	return config;
}

struct gpio *gpio_request(struct gpiod_chip *chip, const unsigned int *offsets, unsigned int count,
			  struct gpio_mode mode, const char *consumer)
{
	struct gpiod_line_config *config = new_config(offsets, count, mode);
	struct gpiod_request_config *owner = gpiod_request_config_new();
	struct gpio *gpio = calloc(1, sizeof(*gpio));

	if (config && owner && gpio) {
		gpiod_request_config_set_consumer(owner, consumer);
		*gpio = (struct gpio){ gpiod_chip_request_lines(chip, owner, config), offsets[0] };
	}
	gpiod_request_config_free(owner);
	gpiod_line_config_free(config);
	if (gpio && gpio->request)
		return gpio;
	free(gpio);
	return NULL;
}

int gpio_configure(struct gpio *gpio, struct gpio_mode mode)
{
	struct gpiod_line_config *config = new_config(&gpio->offset, 1, mode);
	int ret = config ? gpiod_line_request_reconfigure_lines(gpio->request, config) : -1;

	gpiod_line_config_free(config);
	return ret;
}

int gpio_set(struct gpio *gpio, bool high)
{
	return gpiod_line_request_set_value(gpio->request, gpio->offset,
					    (enum gpiod_line_value)high);
}

int gpio_get(struct gpio *gpio)
{
	enum gpiod_line_value values[GPIO_MAX_INPUTS];
	int levels = 0;

	if (gpiod_line_request_get_values(gpio->request, values))
		return -1;
	for (size_t i = 0; i < gpiod_line_request_get_num_requested_lines(gpio->request); i++)
		levels |= values[i] << i;
	return levels;
}

void gpio_release(struct gpio *gpio)
{
	gpiod_line_request_release(gpio->request);
	free(gpio);
}
