/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The little that we need of libgpiod, whose two versions share only gpiod_chip_open() and
 * gpiod_chip_close(). Levels are those on the wire. A failure gives NULL or -1, and sets errno.
 */
#ifndef GPIO_H
#define GPIO_H

#include <gpiod.h>
#include <linux/types.h>

#define GPIO_MAX_INPUTS 16

/* One output, or inputs that are read together, which takes an expander one transfer */
struct gpio;

struct gpio_mode {
	bool input;
	bool high;		/* of an output */
	bool pull_up;		/* or else down */
	bool keeps_pull;	/* whatever @pull_up says */
};

struct gpio_chip_info {
	char name[64];		/* as in "gpiochip0" */
	char label[64];
	unsigned int lines;
};

struct gpio_chip_info gpio_chip_describe(struct gpiod_chip *chip);
/* Returns 1 and fills in @consumer if the line is taken, and 0 if it is free. */
int gpio_is_taken(struct gpiod_chip *chip, unsigned int offset, char *consumer, size_t size);

struct gpio *gpio_request(struct gpiod_chip *chip, const unsigned int *offsets, unsigned int count,
			  struct gpio_mode mode, const char *consumer);
/* These two are for a request of one line. */
int gpio_configure(struct gpio *gpio, struct gpio_mode mode);
int gpio_set(struct gpio *gpio, bool high);
/* Returns the levels, the first line's in bit 0. */
int gpio_get(struct gpio *gpio);
void gpio_release(struct gpio *gpio);

#endif
