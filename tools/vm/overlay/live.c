// SPDX-License-Identifier: GPL-2.0
/* The running kernel's tree, changed through dtloader.ko */

#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "overlay.h"

#define LIVE_TREE	"/sys/firmware/devicetree/base"
#define LOADER		"/sys/kernel/debug/dtloader"

/* The kernel knows only the aliases that it booted with, and tests add their own. */
static const char *resolve_alias(struct node *fragment, const char *alias)
{
	size_t len;
	const char *path = file_load(compose(LIVE_TREE "/aliases/%s", alias), &len);

	if (!path)
		errx(1, "the live tree has no alias \"%s\"", alias);
	prop_set(fragment, "target-path", path, len);
	return path;
}

static const char *target_path(struct node *fragment)
{
	const struct prop *target = prop_find(fragment, "target");
	const struct prop *path = prop_find(fragment, "target-path");
	const char *symbol;

	if (path)
		return *path->data == '/' ? path->data : resolve_alias(fragment, path->data);
	if (!target || !target->refs)
		errx(1, "%s has no target", fragment->name);

	symbol = file_load(compose(LIVE_TREE "/__symbols__/%s", target->refs->label), NULL);
	if (!symbol)
		errx(1, "the live tree has no label \"%s\"", target->refs->label);
	return symbol;
}

/* The kernel warns of a leak for each property set on a node that it booted with. */
void live_prune(struct node *root)
{
	for (struct node *fragment = root->children; fragment; fragment = fragment->next) {
		struct node *body = node_find(fragment, "__overlay__");
		const char *path = target_path(fragment);

		for (const struct prop *prop = body->props; prop; prop = prop->next) {
			const char *live;
			size_t len;

			live = file_load(compose(LIVE_TREE "%s/%s", path, prop->name), &len);
			if (live && !prop->refs && len == prop->len &&
			    !memcmp(live, prop->data, len))
				prop_delete(body, prop->name);
		}
	}
}

static int loader_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s (is dtloader loaded, and debugfs mounted?)", path);
	return fd;
}

uint32_t live_add(const void *blob, size_t len)
{
	int fd = loader_open(LOADER "/add", O_RDWR);
	char id[24] = "";

	if (write(fd, blob, len) < 0)
		err(1, "the kernel refused the overlay");
	if (read(fd, id, sizeof(id) - 1) < 0)
		err(1, "cannot read the overlay's id");
	close(fd);

	id[strcspn(id, "\n")] = '\0';
	return parse_u32("id", id);
}

void live_remove(const char *id)
{
	bool all = !strcmp(id, "all");
	uint32_t number = all ? 0 : parse_u32("id", id);
	const char *text = compose("%u", number);
	int fd;

	if (!all && !number)
		errx(1, "ids start at 1");

	fd = loader_open(LOADER "/remove", O_WRONLY);
	if (write(fd, text, strlen(text)) < 0)
		err(1, "cannot remove overlay %s", id);
	close(fd);
}
