// SPDX-License-Identifier: GPL-2.0
/* A push button from any line to ground, and the interrupts that it causes on the GPIO chip. */
#include <linux/bitmap.h>
#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/irqdesc.h>

#include "lcdsim.h"

static DECLARE_BITMAP(pressed, SIM_LINES);
static DECLARE_BITMAP(unmasked, SIM_GPIO_LINES);
static unsigned int edges[SIM_GPIO_LINES];
static struct gpio_chip *interrupting;

bool lcdsim_is_pressed(unsigned int line)
{
	return test_bit(line, pressed);
}

static void mask(struct irq_data *data)
{
	clear_bit(irqd_to_hwirq(data), unmasked);
	gpiochip_disable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static void unmask(struct irq_data *data)
{
	gpiochip_enable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
	set_bit(irqd_to_hwirq(data), unmasked);
}

static int set_type(struct irq_data *data, unsigned int type)
{
	if (type & ~IRQ_TYPE_EDGE_BOTH)
		return -EINVAL;
	edges[irqd_to_hwirq(data)] = type;
	return 0;
}

static const struct irq_chip irq_chip = {
	.name = "lcdsim",
	.irq_mask = mask,
	.irq_unmask = unmask,
	.irq_set_type = set_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

void lcdsim_buttons_give_interrupts(struct gpio_chip *chip)
{
	gpio_irq_chip_set_chip(&chip->irq, &irq_chip);
	chip->irq.handler = handle_simple_irq;
	chip->irq.default_type = IRQ_TYPE_NONE;
	interrupting = chip;
}

static void interrupt(unsigned int line, bool rising)
{
	if (test_bit(line, unmasked) &&
	    edges[line] & (rising ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING))
		generic_handle_domain_irq_safe(interrupting->irq.domain, line);
}

void lcdsim_press(unsigned int line, bool down)
{
	bool has_edge;

	scoped_guard(lcdsim) {
		has_edge = line < SIM_GPIO_LINES && down != lcdsim_is_pressed(line) &&
			   lcdsim_gpio_is_pulled_up(line);
		__assign_bit(line, pressed, down);
	}
	/* Its handler reads the line, and so takes the lock. */
	if (has_edge)
		interrupt(line, !down);
}
