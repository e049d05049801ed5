// SPDX-License-Identifier: GPL-2.0
/* Changes that no parameter offers, so that tests can make bad nodes */

#include <err.h>
#include <string.h>

#include "overlay.h"

static struct node *find_device(struct node *root)
{
	struct node *device = NULL;

	/* The root's own compatible names the board, and an expander only lends its lines. */
	for (struct node *node = node_walk(root); node; node = node_walk(node)) {
		if (!prop_find(node, "compatible") || prop_find(node, "gpio-controller"))
			continue;
		if (device)
			errx(1, "cannot edit: several nodes have a compatible");
		device = node;
	}
	if (!device)
		errx(1, "cannot edit: no node has a compatible");
	return device;
}

static struct prop *existing(const struct node *node, const char *name)
{
	struct prop *prop = prop_find(node, name);

	if (!prop)
		errx(1, "%s has no property \"%s\"", node->name, name);
	return prop;
}

static void set_cells(struct prop *prop, char *cells)
{
	while (cells) {
		const char *cell = strsep(&cells, ",");
		size_t offset = prop->len;

		if (*cell == '&') {
			prop_set_cell(prop, offset, UINT32_MAX);
			prop_add_ref(prop, offset, cell + 1);
		} else {
			prop_set_cell(prop, offset, parse_u32(prop->name, cell));
		}
	}
}

static void keep_cells(struct prop *prop, size_t cells)
{
	if (cells > prop->len / CELL_BYTES)
		errx(1, "%s has only %zu cells", prop->name, prop->len / CELL_BYTES);
	prop_resize(prop, cells * CELL_BYTES);
}

void edit_apply(struct node *root, const char *option, char *argument)
{
	struct node *device = find_device(root);
	char *value = argument;
	const char *name = strsep(&value, "=");

	if (!strcmp(option, "--delete") && !value)
		prop_delete(device, existing(device, name)->name);
	else if (!strcmp(option, "--set") && *name && value)
		set_cells(prop_set(device, name, "", 0), *value ? value : NULL);
	else if (!strcmp(option, "--string") && *name && value)
		prop_set(device, name, value, strlen(value) + 1);
	else if (!strcmp(option, "--truncate") && value)
		keep_cells(existing(device, name), parse_u32(name, value));
	else
		errx(1, "bad edit \"%s %s\"; see --help", option, name);
}
