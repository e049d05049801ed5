// SPDX-License-Identifier: GPL-2.0
#include <endian.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>

#include "lib/files.h"
#include "lib/tool.h"
#include "tree.h"

#define OPEN_FOLDERS 16

static char **nodes;
static u32 *phandles;
static size_t count;

static int note_node(const char *path, const struct stat *status, int type, struct FTW *place)
{
	if (type != FTW_D)
		return 0;
	nodes = reallocate(nodes, count + 2, sizeof(*nodes));
	phandles = reallocate(phandles, count + 1, sizeof(*phandles));
	if (!tree_cell(path, "phandle", 0, &phandles[count]))
		phandles[count] = 0;
	nodes[count++] = compose("%s", path);
	nodes[count] = NULL;
	return 0;
}

char **tree_nodes(void)
{
	if (!nodes) {
		nodes = allocate(sizeof(*nodes));
		nftw(TREE, note_node, OPEN_FOLDERS, FTW_PHYS);
	}
	return nodes;
}

const char *tree_parent(const char *path)
{
	return compose("%.*s", (int)(strrchr(path, '/') - path), path);
}

bool tree_is_below(const char *node, const char *ancestor)
{
	return starts_with(node, ancestor) && node[strlen(ancestor)] == '/';
}

bool tree_has(const char *node, const char *property)
{
	return file_exists(compose("%s/%s", node, property));
}

bool tree_cell(const char *node, const char *property, unsigned int index, u32 *value)
{
	size_t size;
	u32 *cells = (u32 *)file_load(compose("%s/%s", node, property), &size);
	bool found = cells && index < size / sizeof(*cells);

	if (found)
		*value = be32toh(cells[index]);
	free(cells);
	return found;
}

const char *tree_string(const char *node, const char *property, unsigned int index)
{
	size_t size, at = 0;
	const char *strings = file_load(compose("%s/%s", node, property), &size);

	if (!strings)
		return NULL;
	for (; index && at < size; index--)
		at += strlen(strings + at) + 1;
	return at < size ? strings + at : NULL;
}

const char *tree_follow(const char *node, const char *property, unsigned int index)
{
	u32 phandle;

	if (!tree_cell(node, property, index, &phandle) || !phandle)
		return NULL;
	for (char **other = tree_nodes(); *other; other++)
		if (phandles[other - nodes] == phandle)
			return *other;
	return NULL;
}

const char *tree_labelled(const char *label)
{
	const char *path = tree_string(TREE "/__symbols__", label, 0);

	return path ? compose(TREE "%s", path) : NULL;
}

const char *tree_find(const char *path)
{
	size_t length = strcspn(path, "/");
	const char *start = length ? tree_string(TREE "/aliases",
						 compose("%.*s", (int)length, path), 0) : "";

	return start ? realpath(compose(TREE "%s%s", start, path + length), NULL) : NULL;
}

const char *tree_node_of(const char *device)
{
	return realpath(compose("%s/of_node", device), NULL);
}

const char *tree_device(const char *node, const char *pattern)
{
	for (char **device = files_matching(pattern); node && *device; device++)
		if (!strcmp(tree_node_of(*device) ?: "", node))
			return *device;
	return NULL;
}
