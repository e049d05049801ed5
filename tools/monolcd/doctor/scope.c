// SPDX-License-Identifier: GPL-2.0
#include <libfdt.h>
#include <string.h>

#include "board/tree.h"
#include "lib/files.h"
#include "lib/tool.h"
#include "config.h"

#define BASE_PARAMETERS TREE "/__overrides__"

const char *scope_overlay(const struct config *config, const struct statement *s)
{
	const char *line = "";

	for (const struct statement *above = config->statements; above != s; above = above->next)
		if (above->kind == STATEMENT_OVERLAY && above->verdict != DOES_NOT_APPLY)
			line = above->value;
	return *line ? compose("%.*s", (int)strcspn(line, ",: \t#"), line) : NULL;
}

const char **dtbo_parameters(const void *blob, size_t size)
{
	const char **names, **end;
	int property;

	if (size < sizeof(struct fdt_header) || fdt_check_full(blob, size))
		return NULL;
	names = allocate((size / sizeof(struct fdt_property) + 1) * sizeof(*names));
	end = names;
	fdt_for_each_property_offset(property, blob, fdt_path_offset(blob, "/__overrides__"))
		fdt_getprop_by_offset(blob, property, end++, NULL);
	return names;
}

const char **scope_parameters(const struct config *config, const struct statement *s)
{
	const char *overlay = scope_overlay(config, s), *blob;
	size_t size;

	if (!overlay)
		return NULL;
	blob = file_load(compose("%s%s.dtbo", config_overlay_prefix(config), overlay), &size);
	return blob ? dtbo_parameters(blob, size) : NULL;
}

bool scope_lists(const char *const *names, const char *name)
{
	while (names && *names && strcmp(*names, name))
		names++;
	return names && *names;
}

bool scope_base_is_known(void)
{
	return file_exists(BASE_PARAMETERS);
}

bool scope_base_has(const char *name)
{
	/* The firmware adds these to a tree that lacks them. */
	static const char *const synonyms[] = {
		"i2c", "i2c_arm", "i2c_vc", "i2c_baudrate", "i2c_arm_baudrate", "i2c_vc_baudrate",
		NULL
	};

	return scope_lists(synonyms, name) || tree_has(BASE_PARAMETERS, name);
}

/* Returns the last value that a dtparam line gives to @name, or NULL. */
static const char *value_of(const struct statement *s, const char *name)
{
	char *list = compose("%s", s->value);
	const char *last = NULL;

	while (s->kind == STATEMENT_PARAMETERS && s->verdict == APPLIES && list) {
		char *value = strsep(&list, ",");

		if (!strcmp(strsep(&value, "="), name))
			last = value ? strsep(&value, " \t#") : "on";
	}
	return last;
}

const struct statement *scope_switch(const struct config *config, const char *name)
{
	const struct statement *on = NULL;

	for (const struct statement *s = config->statements; s; s = s->next) {
		const char *value = value_of(s, name);

		if (value && !scope_lists(scope_parameters(config, s), name))
			on = strstr(" on 1 y yes true ", compose(" %s ", value)) ? s : NULL;
	}
	return on;
}

const struct statement *scope_diverted(const struct config *config, const struct statement *s,
				       const char *name)
{
	while ((s = s->next) &&
	       !(value_of(s, name) && scope_lists(scope_parameters(config, s), name)))
		;
	return s;
}
