// SPDX-License-Identifier: GPL-2.0
/* How messages name a line. */
#include <linux/kernel.h>

#include "lib/files.h"
#include "setup.h"

/* By GPIO number, on every Pi with 40 pins */
static const u8 header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

unsigned int header_pin(unsigned int gpio)
{
	return gpio < ARRAY_SIZE(header_pins) ? header_pins[gpio] : 0;
}

const char *header_label(unsigned int gpio)
{
	if (!header_pin(gpio))
		return compose("GPIO %u", gpio);
	return compose("GPIO %u, header pin %u", gpio, header_pin(gpio));
}

const char *expander_pin_label(const struct expander *expander, unsigned int bit)
{
	unsigned int port = expander->ports > 1 && bit >= PORT_BITS;

	return compose("%s%u", expander->port_names[port], bit - port * PORT_BITS);
}

const char *gpio_label(const struct setup *setup, unsigned int line)
{
	if (!setup->expander)
		return header_label(setup->gpios[line]);
	return compose("the %s's %s",
		       setup->expander == &pcf8574 ? "backpack" : setup->expander->name,
		       expander_pin_label(setup->expander, setup->gpios[line]));
}

const char *line_label(const struct setup *setup, unsigned int line)
{
	return compose("%s (%s)", setup->names[line], gpio_label(setup, line));
}
