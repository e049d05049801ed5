// SPDX-License-Identifier: GPL-2.0
/* gpio.h on libgpiod 1.6 */
#include <stdio.h>
#include <stdlib.h>

#include "gpio.h"

struct gpio {
	struct gpiod_line_bulk lines;
};

struct gpio_chip_info gpio_chip_describe(struct gpiod_chip *chip)
{
	struct gpio_chip_info info = { .lines = gpiod_chip_num_lines(chip) };

	snprintf(info.name, sizeof(info.name), "%s", gpiod_chip_name(chip));
	snprintf(info.label, sizeof(info.label), "%s", gpiod_chip_label(chip));
	return info;
}

int gpio_is_taken(struct gpiod_chip *chip, unsigned int offset, char *consumer, size_t size)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	if (!line)
		return -1;
	snprintf(consumer, size, "%s", gpiod_line_consumer(line) ?: "");
	return gpiod_line_is_used(line);
}

static int direction(struct gpio_mode mode)
{
	return mode.input ? GPIOD_LINE_REQUEST_DIRECTION_INPUT :
			    GPIOD_LINE_REQUEST_DIRECTION_OUTPUT;
}

static int bias(struct gpio_mode mode)
{
	if (mode.keeps_pull)
		return 0;
	return mode.pull_up ? GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP :
			      GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN;
}

struct gpio *gpio_request(struct gpiod_chip *chip, const unsigned int *offsets, unsigned int count,
			  struct gpio_mode mode, const char *consumer)
{
	struct gpiod_line_request_config config = { consumer, direction(mode), bias(mode) };
	struct gpio *gpio = calloc(1, sizeof(*gpio));
	int level = mode.high;

	if (gpio && !gpiod_chip_get_lines(chip, (unsigned int *)offsets, count, &gpio->lines) &&
	    !gpiod_line_request_bulk(&gpio->lines, &config, &level))
		return gpio;
	free(gpio);
	return NULL;
}

int gpio_configure(struct gpio *gpio, struct gpio_mode mode)
{
	return gpiod_line_set_config(gpio->lines.lines[0], direction(mode), bias(mode), mode.high);
}

int gpio_set(struct gpio *gpio, bool high)
{
	return gpiod_line_set_value(gpio->lines.lines[0], high);
}

int gpio_get(struct gpio *gpio)
{
	int values[GPIO_MAX_INPUTS], levels = 0;

	if (gpiod_line_get_value_bulk(&gpio->lines, values))
		return -1;
	for (unsigned int i = 0; i < gpiod_line_bulk_num_lines(&gpio->lines); i++)
		levels |= values[i] << i;
	return levels;
}

void gpio_release(struct gpio *gpio)
{
	gpiod_line_release_bulk(&gpio->lines);
	free(gpio);
}
