/* SPDX-License-Identifier: GPL-2.0 */
/* A module and its wiring, as an overlay line describes them. */
#ifndef SETUP_H
#define SETUP_H

#include <monolcd/config.h>

#include "dtoverlay.h"
#include "overlay.h"

#define LIGHT_LINES (BIT(LINE_BACKLIGHT) | BIT(LINE_BACKLIGHT_PWM))

struct setup {
	const struct monolcd_model *model;
	const struct controller *controller;
	struct monolcd_config config;	/* as the driver would read it */
	u32 wired, active_low;
	u32 resting;		/* the lines that are asserted when nothing happens */
	u32 gpios[LINES];
	const char *names[LINES];	/* as the datasheet has them */
	const struct expander *expander;	/* if any, @gpios are its bits */
	bool backpack;		/* it is on I2C, at @address */
	u32 address;
	const char *bus;	/* an alias or a path in the device tree, or NULL for i2c_arm */
	u16 colour_bits;	/* of that expander, each of which lights a colour when low */
};

/* Returns NULL, or why the firmware or the driver would refuse @dtoverlay. */
const char *setup_read(struct setup *setup, const struct dtoverlay *dtoverlay);

static inline bool setup_has_decoder(const struct setup *setup)
{
	return setup->config.select_codes[0] != setup->config.select_codes[1];
}

/* label.c: the header is that of every Pi with 40 pins. */
#define HEADER_PINS 40

/* Returns 0 if @gpio is not on the header. */
unsigned int header_pin(unsigned int gpio);
/* As in "GPIO 6, header pin 31" */
const char *header_label(unsigned int gpio);
/* As in "GPB2" */
const char *expander_pin_label(const struct expander *expander, unsigned int bit);
/* Returns where a line is on the Pi, as in "GPIO 6, header pin 31". */
const char *gpio_label(const struct setup *setup, unsigned int line);
/* The same after the line's name, as in "DB4 (GPIO 6, header pin 31)" */
const char *line_label(const struct setup *setup, unsigned int line);

#endif
