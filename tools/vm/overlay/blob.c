// SPDX-License-Identifier: GPL-2.0
/* Converts between a .dtbo, which lists fixups apart, and the tree in memory. */

#include <err.h>
#include <libfdt.h>
#include <string.h>

#include "overlay.h"

#define BLOB_MAX_BYTES	(1024 * 1024)

static void check(int ret)
{
	if (ret < 0)
		errx(1, "libfdt: %s", fdt_strerror(ret));
}

static void unflatten(const void *fdt, int offset, struct node *node)
{
	int at;

	fdt_for_each_property_offset(at, fdt, offset) {
		const char *name;
		const void *data;
		int len;

		data = fdt_getprop_by_offset(fdt, at, &name, &len);
		check(len);
		prop_set(node, name, data, len);
	}
	fdt_for_each_subnode(at, fdt, offset)
		unflatten(fdt, at, node_ensure(node, fdt_get_name(fdt, at, NULL)));
}

static struct prop *fixup_target(const struct node *node, const char *name)
{
	struct prop *prop = prop_find(node, name);

	if (!prop)
		errx(1, "a fixup names %s, which is not there", name);
	return prop;
}

/* place is "/path:property:offset". */
static void read_fixup(struct node *root, const char *label, char *place)
{
	char *path = strsep(&place, ":");
	char *name = strsep(&place, ":");
	struct node *node = root;

	if (!place)
		errx(1, "a fixup for %s is malformed", label);
	for (char *step = strtok(path, "/"); step; step = strtok(NULL, "/"))
		node = node_find(node, step);
	prop_add_ref(fixup_target(node, name), parse_u32(label, place), label);
}

static void read_fixups(struct node *root, const struct node *fixups)
{
	for (const struct prop *list = fixups->props; list; list = list->next)
		for (size_t at = 0; at < list->len; at += strlen(list->data + at) + 1)
			read_fixup(root, list->name, compose("%s", list->data + at));
}

static void read_local_fixups(struct node *node, const struct node *fixups)
{
	for (const struct prop *list = fixups->props; list; list = list->next)
		for (size_t at = 0; at < list->len; at += CELL_BYTES)
			prop_add_ref(fixup_target(node, list->name), prop_cell(list, at), NULL);
	for (const struct node *child = fixups->children; child; child = child->next)
		read_local_fixups(node_find(node, child->name), child);
}

struct node *blob_load(const char *path)
{
	struct node *root = allocate(sizeof(*root)), *fixups;
	const void *fdt;
	size_t len;

	fdt = file_load(path, &len);
	if (!fdt)
		err(1, "%s", path);
	if (len < sizeof(struct fdt_header) || fdt_check_full(fdt, len))
		errx(1, "%s: not a device-tree blob", path);
	root->name = "";
	unflatten(fdt, 0, root);

	fixups = node_ensure(root, "__fixups__");
	read_fixups(root, fixups);
	node_delete(fixups);

	fixups = node_ensure(root, "__local_fixups__");
	read_local_fixups(root, fixups);
	node_delete(fixups);

	/* The firmware keeps labels private too, and the kernel would warn of a leak. */
	node_delete(node_ensure(root, "__symbols__"));
	return root;
}

/* The node under __local_fixups__ that has the same path as this one */
static struct node *mirror(struct node *node)
{
	if (!node->parent)
		return node_ensure(node, "__local_fixups__");
	return node_ensure(mirror(node->parent), node->name);
}

static void write_fixup(struct node *root, struct node *node, const struct prop *prop,
			const struct ref *ref)
{
	struct prop *list;

	if (ref->label) {
		char *place = compose("%s:%s:%zu", node_path(node), prop->name, ref->offset);

		list = prop_ensure(node_ensure(root, "__fixups__"), ref->label);
		prop_append(list, place, strlen(place) + 1);
	} else {
		list = prop_ensure(mirror(node), prop->name);
		prop_set_cell(list, list->len, ref->offset);
	}
}

static void flatten(void *fdt, const struct node *node)
{
	check(fdt_begin_node(fdt, node->name));
	for (const struct prop *prop = node->props; prop; prop = prop->next)
		check(fdt_property(fdt, prop->name, prop->data, prop->len));
	for (const struct node *child = node->children; child; child = child->next)
		flatten(fdt, child);
	check(fdt_end_node(fdt));
}

/* Adds the fixup nodes to the tree, so call it once. */
void *blob_build(struct node *root, size_t *len)
{
	void *fdt = allocate(BLOB_MAX_BYTES);

	for (struct node *node = root; node; node = node_walk(node))
		for (const struct prop *prop = node->props; prop; prop = prop->next)
			for (const struct ref *ref = prop->refs; ref; ref = ref->next)
				write_fixup(root, node, prop, ref);

	check(fdt_create(fdt, BLOB_MAX_BYTES));
	check(fdt_finish_reservemap(fdt));
	flatten(fdt, root);
	check(fdt_finish(fdt));
	*len = fdt_totalsize(fdt);
	return fdt;
}
