// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>
#include <string.h>

#include "lib/files.h"
#include "lib/tool.h"
#include "claims.h"
#include "tree.h"

struct device {
	struct device *next;
	const char *node;
	bool bound;
};

/* A node may have several devices, as an I2C bus has. One driver among them is enough. */
static struct device *all_devices(void)
{
	struct device *list = NULL, *device;

	for (char **folder = files_matching("/sys/bus/*/devices/*"); *folder; folder++) {
		const char *node = tree_node_of(*folder);

		if (!node)
			continue;
		for (device = list; device && strcmp(device->node, node); device = device->next)
			;
		if (!device) {
			device = allocate(sizeof(*device));
			*device = (struct device){ list, node };
			list = device;
		}
		device->bound |= file_exists(compose("%s/driver", *folder));
	}
	return list;
}

static bool lists_gpio(const char *node, const char *property, const char *controller, u32 pin)
{
	u32 phandle, cells, listed;

	for (unsigned int at = 0; tree_cell(node, property, at, &phandle); at += 1 + cells) {
		const char *chip = tree_follow(node, property, at);

		/* A phandle of 0 is a gap in the list. */
		cells = 0;
		if (!phandle)
			continue;
		if (!chip || !tree_cell(chip, "#gpio-cells", 0, &cells))
			break;
		if (!strcmp(chip, controller) && tree_cell(node, property, at + 1, &listed) &&
		    listed == pin)
			return true;
	}
	return false;
}

/* Keys and LEDs have a child for each line. A child with a compatible is a device itself. */
static bool wants_gpio(const char *device, const char *controller, u32 pin)
{
	static const char *const patterns[] = { "*gpios", "*gpio", "*/gpios" };

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		for (char **path = files_matching(compose("%s/%s", device, patterns[i])); *path;
		     path++) {
			const char *node = tree_parent(*path);

			if (strcmp(node, device) && tree_has(node, "compatible"))
				continue;
			if (lists_gpio(node, basename(*path), controller, pin))
				return true;
		}
	}
	return false;
}

const char *rival_for(const char *controller, u32 pin)
{
	static struct device *devices;

	devices = devices ?: all_devices();
	for (const struct device *device = devices; device; device = device->next) {
		const char *node = device->node;

		if (device->bound)
			continue;
		for (const struct mux *mux = mux_wanted_by(node); mux; mux = mux->next)
			if (mux->pin == pin && tree_is_below(mux->group, controller))
				return compose("%s, for %s", basename(node), mux->job);
		if (wants_gpio(node, controller, pin))
			return compose("%s (%s)", basename(node),
				       tree_string(node, "compatible", 0) ?: "unnamed");
	}
	return NULL;
}
