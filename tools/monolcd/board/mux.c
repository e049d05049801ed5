// SPDX-License-Identifier: GPL-2.0
/* Only root may ask the pin controller, but a bound device has the pins that its node names. */
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

#include "lib/files.h"
#include "lib/tool.h"
#include "claims.h"
#include "tree.h"

#define BCM_FUNCTION_GPIO_OUT 1

static const char *job_of(const char *node, const char *group)
{
	static const char *const jobs[][2] = {
		{ "i2c", "I2C" }, { "spi", "SPI" }, { "i2s", "I2S" }, { "pcm", "I2S" },
		{ "pwm", "PWM" }, { "uart", "a UART" }, { "serial", "a UART" },
		{ "audio", "audio" }, { "dpi", "a DPI display" },
	};
	const char *clues[4] = {
		tree_string(group, "function", 0) ?: "", basename(node), basename(group),
		tree_has(node, "pwms") ? "pwm" : "",
	};

	for (size_t clue = 0; clue < ARRAY_SIZE(clues); clue++)
		for (size_t job = 0; job < ARRAY_SIZE(jobs); job++)
			if (strstr(clues[clue], jobs[job][0]))
				return jobs[job][1];
	return "its own use";
}

static void add_pin(struct mux **list, const char *node, const char *group, u32 pin)
{
	struct mux *mux = allocate(sizeof(*mux));

	*mux = (struct mux){ *list, group, pin, node, basename(node), job_of(node, group) };
	*list = mux;
}

static void add_named_pins(struct mux **list, const char *node, const char *group,
			   const char *property)
{
	const char *name;
	u32 pin;

	for (unsigned int i = 0; (name = tree_string(group, property, i)); i++)
		if (sscanf(name, "gpio%u", &pin) == 1)
			add_pin(list, node, group, pin);
}

/* Such a pin only has its pull set. If a driver uses it, it has claimed it as a GPIO too. */
static bool stays_gpio(const char *group, unsigned int index)
{
	u32 function;

	if (tree_cell(group, "brcm,function", index, &function) ||
	    tree_cell(group, "brcm,function", 0, &function))
		return function <= BCM_FUNCTION_GPIO_OUT;
	return starts_with(tree_string(group, "function", 0) ?: "gpio", "gpio");
}

/* The BCM2835 and BCM2711 number their pins. RP1 names them, perhaps in a node for each. */
static void add_group(struct mux **list, const char *node, const char *group)
{
	u32 pin;

	for (char **part = tree_nodes(); *part; part++) {
		if (strcmp(*part, group) && !tree_is_below(*part, group))
			continue;
		for (unsigned int i = 0; tree_cell(*part, "brcm,pins", i, &pin); i++)
			if (!stays_gpio(*part, i))
				add_pin(list, node, *part, pin);
		if (stays_gpio(*part, 0))
			continue;
		add_named_pins(list, node, *part, "pins");
		add_named_pins(list, node, *part, "groups");
	}
}

struct mux *mux_wanted_by(const char *node)
{
	const char *name, *group;
	struct mux *list = NULL;

	for (unsigned int state = 0; (name = tree_string(node, "pinctrl-names", state)); state++) {
		const char *property = compose("pinctrl-%u", state);

		if (strcmp(name, "default"))
			continue;
		for (unsigned int i = 0; (group = tree_follow(node, property, i)); i++)
			add_group(&list, node, group);
	}
	return list;
}

static struct mux *all_held(void)
{
	struct mux *list = NULL, **end = &list;

	for (char **device = files_matching("/sys/bus/*/devices/*"); *device; device++) {
		const char *node = file_exists(compose("%s/driver", *device)) ?
				   tree_node_of(*device) : NULL;

		for (*end = node ? mux_wanted_by(node) : NULL; *end; end = &(*end)->next)
			(*end)->device = basename(*device);
	}
	return list;
}

const struct mux *mux_holder(const char *controller, u32 pin, const char *except)
{
	static struct mux *held;
	static bool looked;

	if (!looked)
		held = all_held();
	looked = true;
	for (const struct mux *mux = held; mux && controller; mux = mux->next)
		if (mux->pin == pin && tree_is_below(mux->group, controller) &&
		    strcmp(mux->node, except ?: ""))
			return mux;
	return NULL;
}
