// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <string.h>

#include "lib/files.h"
#include "lib/tool.h"
#include "selftest.h"

struct override {
	struct override *next;
	const char *path, *before;
};

void settings_override(struct override **list, const char *path, const char *value)
{
	char *before = file_load(path, NULL);
	struct override *override;

	if (!before)
		return;
	before[strcspn(before, "\n")] = '\0';
	if (!strcmp(before, value))
		return;
	if (!file_store(path, value))
		err(STATUS_SYSTEM, "cannot write %s", path);
	override = allocate(sizeof(*override));
	*override = (struct override){ *list, path, before };
	*list = override;
}

bool settings_restore(const struct override *list)
{
	bool restored = true;

	for (; list; list = list->next) {
		if (file_store(list->path, list->before))
			continue;
		warn("cannot put %s back in %s", list->before, list->path);
		restored = false;
	}
	return restored;
}
