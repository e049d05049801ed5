// SPDX-License-Identifier: GPL-2.0
/*
 * Raspberry Pi overlay parameters. Each property of __overrides__ lists pairs
 * of a phandle and one of these:
 *
 *   "prop"       a string; "name" renames the node
 *   "prop:N"     the cell at byte N; "reg:0" also sets the unit address
 *   "prop?"      a boolean, and "prop!" its inverse
 *   "+1-2=3!4"   with phandle 0: wake, disable, or switch fragments by the value
 *
 * "=text" or a table "{key=text,key,=default}" after a property replaces the
 * value. The firmware's other forms are refused, never guessed at.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "overlay.h"

static uint32_t number(const char *name, const char *value)
{
	static const char *const words[][2] = {
		{ "n", "y" }, { "no", "yes" }, { "off", "on" }, { "false", "true" },
	};

	for (size_t row = 0; row < sizeof(words) / sizeof(*words); row++)
		for (int truth = 0; truth < 2; truth++)
			if (!strcmp(value, words[row][truth]))
				return truth;
	return parse_u32(name, value);
}

/* Takes "KEY", "KEY=RESULT" or "KEY='RESULT'" off a table. Only the last may hold a comma. */
static char *cut_entry(const char *name, char **entries, char **result)
{
	char *equals = *entries + strcspn(*entries, "=,"), *key;

	if (strncmp(equals, "='", 2)) {
		*result = strsep(entries, ",");
		return strsep(result, "=");
	}
	key = strsep(entries, "=");
	++*entries;
	*result = strsep(entries, "'");
	if (!*entries)
		errx(1, "%s: a quote is not closed", name);
	strsep(entries, ",");
	return key;
}

static const char *look_up(const char *name, const char *table, const char *value)
{
	char *entries = compose("%.*s", (int)strcspn(table, "}"), table);
	const char *fallback = NULL;

	if (!strchr(table, '}'))
		errx(1, "%s: tables of cells are not supported", name);

	while (entries) {
		char *result;
		char *key = cut_entry(name, &entries, &result);

		if (!*key)
			fallback = result ?: value;
		else if (!strcmp(key, value))
			return result ?: value;
	}
	if (!fallback)
		errx(1, "%s: \"%s\" is not one of {%s", name, value, table);
	return fallback;
}

static void switch_fragments(struct node *root, const char *name, char *list, const char *value)
{
	while (*list) {
		char op = *list;
		unsigned long index = strtoul(list + 1, &list, 10);
		struct node *fragment = node_find(root, compose("fragment@%lu", index));
		struct node *body = node_find(fragment, "__overlay__") ?:
				    node_find(fragment, "__dormant__");
		bool awake = op == '+';

		if (!body || !strchr("+-=!", op))
			errx(1, "%s: cannot apply '%c' to fragment %lu", name, op, index);
		if (op == '=' || op == '!')
			awake = !!number(name, value) == (op == '=');
		body->name = awake ? "__overlay__" : "__dormant__";
	}
}

static void set_cell(struct node *node, const char *prop, size_t offset, uint32_t value)
{
	bool is_reg = !strcmp(prop, "reg");
	const char *at = strchr(node->name, '@');

	if (is_reg && !offset && at)
		node->name = compose("%.*s@%x", (int)(at - node->name), node->name, value);
	if (!is_reg || prop_find(node, prop))
		prop_set_cell(prop_ensure(node, prop), offset, value);
}

static void set_string(struct node *node, const char *name, const char *prop, const char *value)
{
	if (!strcmp(prop, "status") && strcmp(value, "okay") && strcmp(value, "disabled"))
		value = number(name, value) ? "okay" : "disabled";

	if (!strcmp(prop, "name"))
		node->name = value;
	else
		prop_set(node, prop, value, strlen(value) + 1);
}

static void set_property(struct node *node, const char *name, char *target, const char *value)
{
	char *suffix = target + strcspn(target, "={");
	char *type;

	if (*suffix == '{')
		value = look_up(name, suffix + 1, value);
	else if (*suffix == '=' && suffix[1])
		value = suffix + 1;
	else if (*suffix == '=')
		errx(1, "%s: literal cells are not supported", name);
	*suffix = '\0';

	type = target + strcspn(target, ":?!.;#[");
	target = compose("%.*s", (int)(type - target), target);

	switch (*type) {
	case '\0':
		set_string(node, name, target, value);
		break;
	case ':':
		set_cell(node, target, parse_u32(name, type + 1), number(name, value));
		break;
	case '?':
	case '!':
		if (!!number(name, value) == (*type == '?'))
			prop_set(node, target, "", 0);
		else
			prop_delete(node, target);
		break;
	default:
		errx(1, "%s: targets of type '%c' are not supported", name, *type);
	}
}

void parameter_apply(struct node *root, const char *name, const char *value)
{
	const struct prop *targets = prop_find(node_find(root, "__overrides__"), name);
	size_t at = 0;

	if (!targets)
		errx(1, "unknown parameter \"%s\"", name);

	while (at < targets->len) {
		uint32_t phandle = prop_cell(targets, at);
		char *target = compose("%s", targets->data + at + CELL_BYTES);

		at += CELL_BYTES + strlen(target) + 1;
		if (phandle)
			set_property(node_by_phandle(root, phandle), name, target, value);
		else
			switch_fragments(root, name, target, value);
	}
}
