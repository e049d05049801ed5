// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "board/tree.h"
#include "displays/sysfs.h"
#include "doctor/config.h"
#include "lib/files.h"
#include "selftest.h"

#define GPIO_ACTIVE_LOW BIT(0)
#define LINE_COLUMNS 80

/* Only our overlays' lines, without a comment or the section's name, which may be a serial. */
static void print_config(void)
{
	const struct config *config = config_find();
	bool ours = false;

	for (const struct statement *s = config ? config->statements : NULL; s; s = s->next) {
		if (s->kind == STATEMENT_OTHER || s->verdict == DOES_NOT_APPLY)
			continue;
		if (s->kind == STATEMENT_OVERLAY)
			ours = starts_with(s->value, "monolcd-");
		if (ours)
			printf("# config.txt: %s=%.*s\n",
			       s->kind == STATEMENT_OVERLAY ? "dtoverlay" : "dtparam",
			       (int)strcspn(s->value, " \t#"), s->value);
	}
}

static const char *describe_pins(const char *node, const char *property)
{
	const char *pins = "", *chip;
	u32 cells, pin, flags;

	for (unsigned int at = 0; (chip = tree_follow(node, property, at)); at += 1 + cells) {
		if (!tree_cell(chip, "#gpio-cells", 0, &cells) ||
		    !tree_cell(node, property, at + 1, &pin))
			break;
		if (cells < 2 || !tree_cell(node, property, at + 2, &flags))
			flags = 0;
		pins = compose("%s%c%s%u", pins, at ? ',' : '=', flags & GPIO_ACTIVE_LOW ? "~" : "",
			       pin);
	}
	return pins;
}

static const char *describe_value(const char *node, const char *property)
{
	const char *text = tree_string(node, property, 0), *cells = "";
	u32 cell;

	if (strstr(property, "-gpios"))
		return describe_pins(node, property);
	if (text && isalnum((unsigned char)*text))
		return compose("=%s", text);
	for (unsigned int at = 0; tree_cell(node, property, at, &cell); at++)
		cells = compose("%s%c%d", cells, at ? ',' : '=', (int)cell);
	return cells;
}

/* These say nothing of the module, and a label is whatever its owner wrote. */
static bool is_left_out(const char *property)
{
	static const char *const prefixes[] = { "label", "name", "phandle", "pinctrl-", "reg" };

	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++)
		if (starts_with(property, prefixes[i]))
			return true;
	return false;
}

/* Returns the column that it has reached. */
static int print_properties(const char *node, const char *prefix, int column)
{
	for (char **path = files_matching(compose("%s/*", node)); *path; path++) {
		const char *property = basename(*path), *item;

		if (is_left_out(property))
			continue;
		if (tree_has(*path, "name")) {
			column = print_properties(*path, compose("%s%s/", prefix, property),
						  column);
			continue;
		}
		item = compose(" %s%s%s", prefix, property, describe_value(node, property));
		if (column + strlen(item) > LINE_COLUMNS)
			column = printf("\n#      ") - 1;
		column += printf("%s", item);
	}
	return column;
}

void report_print(const struct canvas *canvas, const char *reading, const struct result *results,
		  unsigned int count)
{
	struct utsname system;

	uname(&system);
	printf("KTAP version 1\n1..%u\n", count);
	printf("# monolcd: %s\n", VERSION);
	printf("# board: %s\n", board_name());
	printf("# kernel: %s %s\n", system.release, system.machine);
	printf("# display: %s, %ux%u\n", display_get(canvas->display, "model").text,
	       canvas->width ?: canvas->columns, canvas->height ?: canvas->rows);
	print_config();
	/* What the parameters came to, which holds for an overlay that was loaded by hand too */
	print_properties(canvas->node, "", printf("# node:"));
	printf("\n# reading back: %s\n", reading);
	for (const struct result *result = results; result < results + count; result++)
		printf("%sok %td %s # %s%s\n", result->failed ? "not " : "", result - results + 1,
		       result->name, result->checked ? "" : "SKIP ", result->findings);
}
