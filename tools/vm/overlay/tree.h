/* SPDX-License-Identifier: GPL-2.0 */
/*
 * An overlay in memory. Each property carries its own fixups, so they stay
 * right however it is moved, cut or renamed.
 *
 * The program is short-lived: every error exits, and nothing is freed.
 */
#ifndef OVERLAY_TREE_H
#define OVERLAY_TREE_H

#include "lib/files.h"
#include "lib/tool.h"

#define CELL_BYTES	4

/* A cell that holds a phandle */
struct ref {
	struct ref *next;
	size_t offset;
	const char *label;	/* in the base tree; NULL for a node of the overlay */
};

struct prop {
	struct prop *next;
	const char *name;
	char *data;		/* followed by a NUL, so string functions stop */
	size_t len;
	struct ref *refs;
};

struct node {
	struct node *next, *parent, *children;
	const char *name;
	struct prop *props;
};

struct node *node_find(const struct node *parent, const char *name);
struct node *node_ensure(struct node *parent, const char *name);
struct node *node_walk(const struct node *node);
struct node *node_by_phandle(struct node *root, uint32_t phandle);
char *node_path(const struct node *node);
void node_delete(struct node *node);

struct prop *prop_find(const struct node *node, const char *name);
struct prop *prop_ensure(struct node *node, const char *name);
struct prop *prop_set(struct node *node, const char *name, const void *data, size_t len);
void prop_delete(struct node *node, const char *name);
void prop_resize(struct prop *prop, size_t len);
void prop_append(struct prop *prop, const void *data, size_t len);
uint32_t prop_cell(const struct prop *prop, size_t offset);
void prop_set_cell(struct prop *prop, size_t offset, uint32_t value);
void prop_add_ref(struct prop *prop, size_t offset, const char *label);

#endif
