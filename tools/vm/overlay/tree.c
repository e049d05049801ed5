// SPDX-License-Identifier: GPL-2.0
/* Nodes and properties in memory */

#include <err.h>
#include <libfdt.h>
#include <string.h>

#include "tree.h"

struct node *node_find(const struct node *parent, const char *name)
{
	struct node *node = parent ? parent->children : NULL;

	while (node && strcmp(node->name, name))
		node = node->next;
	return node;
}

struct node *node_ensure(struct node *parent, const char *name)
{
	struct node **link = &parent->children;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (!*link) {
		*link = allocate(sizeof(**link));
		(*link)->name = name;
		(*link)->parent = parent;
	}
	return *link;
}

/* The next node, depth first */
struct node *node_walk(const struct node *node)
{
	if (node->children)
		return node->children;
	while (node && !node->next)
		node = node->parent;
	return node ? node->next : NULL;
}

struct node *node_by_phandle(struct node *root, uint32_t phandle)
{
	for (struct node *node = root; node; node = node_walk(node)) {
		const struct prop *prop = prop_find(node, "phandle");

		if (prop && prop_cell(prop, 0) == phandle)
			return node;
	}
	errx(1, "the overlay has no node with phandle %#x", phandle);
}

/* The root's path is empty, so that a slash and a name can follow any path. */
char *node_path(const struct node *node)
{
	return node->parent ? compose("%s/%s", node_path(node->parent), node->name) : allocate(1);
}

void node_delete(struct node *node)
{
	struct node **link = &node->parent->children;

	while (*link != node)
		link = &(*link)->next;
	*link = node->next;
}

struct prop *prop_find(const struct node *node, const char *name)
{
	struct prop *prop = node ? node->props : NULL;

	while (prop && strcmp(prop->name, name))
		prop = prop->next;
	return prop;
}

struct prop *prop_ensure(struct node *node, const char *name)
{
	struct prop **link = &node->props;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (!*link) {
		*link = allocate(sizeof(**link));
		(*link)->name = name;
		(*link)->data = allocate(1);
	}
	return *link;
}

struct prop *prop_set(struct node *node, const char *name, const void *data, size_t len)
{
	struct prop *prop = prop_ensure(node, name);

	prop_resize(prop, 0);
	prop_append(prop, data, len);
	return prop;
}

void prop_delete(struct node *node, const char *name)
{
	struct prop **link = &node->props;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (*link)
		*link = (*link)->next;
}

void prop_resize(struct prop *prop, size_t len)
{
	char *data = allocate(len + 1);
	struct ref **link = &prop->refs;

	memcpy(data, prop->data, len < prop->len ? len : prop->len);
	prop->data = data;
	prop->len = len;

	while (*link) {
		if ((*link)->offset + CELL_BYTES > len)
			*link = (*link)->next;
		else
			link = &(*link)->next;
	}
}

void prop_append(struct prop *prop, const void *data, size_t len)
{
	prop_resize(prop, prop->len + len);
	memcpy(prop->data + prop->len - len, data, len);
}

static void check_cell(const struct prop *prop, size_t offset)
{
	if (offset > prop->len || prop->len - offset < CELL_BYTES)
		errx(1, "%s has no cell at byte %zu", prop->name, offset);
}

uint32_t prop_cell(const struct prop *prop, size_t offset)
{
	fdt32_t cell;

	check_cell(prop, offset);
	memcpy(&cell, prop->data + offset, CELL_BYTES);
	return fdt32_to_cpu(cell);
}

/* A property that is too short grows, padded with zeroes. */
void prop_set_cell(struct prop *prop, size_t offset, uint32_t value)
{
	fdt32_t cell = cpu_to_fdt32(value);

	if (prop->len < offset + CELL_BYTES)
		prop_resize(prop, offset + CELL_BYTES);
	memcpy(prop->data + offset, &cell, CELL_BYTES);
}

void prop_add_ref(struct prop *prop, size_t offset, const char *label)
{
	struct ref *ref = allocate(sizeof(*ref));

	check_cell(prop, offset);
	ref->offset = offset;
	ref->label = label;
	ref->next = prop->refs;
	prop->refs = ref;
}
