// SPDX-License-Identifier: GPL-2.0
/* Will the firmware load an overlay of ours, with the parameters that were meant? */
#include <ctype.h>
#include <errno.h>
#include <linux/kernel.h>
#include <string.h>

#include "doctor.h"

#define OURS "monolcd-"
#define NEW_LINE "add the line that \"monolcd part NUMBER\" prints, under [all], and reboot"

static bool is_ours(const struct statement *s)
{
	return s->kind == STATEMENT_OVERLAY && starts_with(s->value, OURS);
}

/* Looks for what was meant to be the line. */
static noreturn void explain_absence(const struct config *config)
{
	const struct config *stray = strcmp(config->folder, "/boot") ? config_read("/boot") : NULL;
	const struct statement *s;

	if (config->broken)
		problem(compose("%s has a NUL byte, and no line for a display before it",
				config->broken), "remove that byte, and reboot");
	for (s = config->statements; s; s = s->next)
		if (is_ours(s))
			problem(compose("%s is under [%s], which does not apply to this %s",
					s->place, s->filter, board_name()),
				"move it, or the include that leads to it, under [all], and reboot");
	for (s = stray ? stray->statements : NULL; s; s = s->next)
		if (is_ours(s))
			problem(compose("the line is in %s, but the firmware reads %s", stray->path,
					config->path), "move it there, and reboot");
	for (s = config->statements; s; s = s->next)
		if (s->text[0] != '#' && strcasestr(s->text, "monolcd") &&
		    !starts_with(s->text, "include"))
			problem(compose("%s loads no monolcd overlay: %s", s->place, s->text),
				"start its line with dtoverlay=monolcd-, in lower case and without spaces or quotes");
	for (s = config->statements; s; s = s->next)
		if (s->text[0] == '#' && strstr(s->text, "dtoverlay=" OURS))
			problem(compose("%s is a comment: %s", s->place, s->text),
				"start a line with dtoverlay=, with no # in front, and reboot");
	if (config->missing)
		problem(compose("%s lacks the line, and includes %s, which does not exist",
				config->path, config->missing), NEW_LINE);
	problem(compose("%s has no dtoverlay=" OURS " line", config->path), NEW_LINE);
}

/* The firmware knows no comment after a statement, but stops reading a number at its end. */
static char *without_harmless_comment(const char *value)
{
	char *text = compose("%s", value), *end = text + strcspn(text, " \t#");
	const char *last = memrchr(text, '=', end - text);

	if (end[strspn(end, " \t")] == '#' && !strchr(end, ',') && last &&
	    isdigit((unsigned char)last[1]) && !memchr(last, ',', end - last))
		*end = '\0';
	return text;
}

/* Returns the statement's value, if the firmware reads all of it as it was meant. */
static char *well_formed(const struct statement *s)
{
	char *value = without_harmless_comment(s->value);
	size_t length = s->length - strlen(s->value) + strlen(value);

	if (strchr(value, '#'))
		problem(compose("%s has a comment at its end, which the firmware does not skip",
				s->place), "give the comment a line of its own, and reboot");
	if (length > CONFIG_LINE_LIMIT)
		problem(compose("%s is %zu characters long; the firmware reads %d and loses \"%s\"",
				s->place, length, CONFIG_LINE_LIMIT,
				length - CONFIG_LINE_LIMIT > strlen(value) ? value :
				value + strlen(value) - (length - CONFIG_LINE_LIMIT)),
			"move parameters to lines of dtparam=NAME=VALUE right below it, and reboot");
	if (strpbrk(value, " \t\"'"))
		problem(compose("%s has a space or a quote, which the firmware does not skip",
				s->place), "separate the parameters by commas alone, and reboot");
	return value;
}

static noreturn void refuse(const struct statement *s, const char *why)
{
	problem(compose("%s: %s", s->place, why), "correct it, and reboot");
}

static noreturn void explain_missing_overlay(const struct config *config, const struct statement *s,
					     const char *name, const char *path)
{
	static const char *const depths[] = { "", "*/", "*/*/" };

	for (size_t i = 0; i < ARRAY_SIZE(depths); i++) {
		char *copy = *files_matching(compose("%s/%s%s.dtbo", config->folder, depths[i],
						     name));

		if (copy)
			problem(compose("the firmware looks for %s, but the overlay is at %s", path,
					copy), compose("sudo cp %s %s && sudo reboot", copy, path));
	}
	if (!overlay_named(name + strlen(OURS)))
		refuse(s, overlay_unknown(name + strlen(OURS)));
	problem(compose("the firmware looks for %s, which does not exist", path),
		"install monolcd again, with the boot partition mounted, and reboot");
}

static const char **overlay_parameters(const struct config *config, const struct statement *s,
				       const char *name)
{
	const char *path = compose("%s%s.dtbo", config_overlay_prefix(config), name);
	const char **names;
	size_t size;
	char *blob = file_load(path, &size);

	if (!blob && errno == EACCES) {
		unchecked(path, "needs sudo");
		return NULL;
	}
	if (!blob)
		explain_missing_overlay(config, s, name, path);
	names = dtbo_parameters(blob, size);
	if (!names)
		problem(compose("%s is damaged", path), "install monolcd again, and reboot");
	passed("the firmware finds %s", path);
	return names;
}

static bool has_own(const struct statement *s, const char **known)
{
	for (char *list = compose("%s", s->value); list;) {
		char *word = strsep(&list, ",");
		const char *name = strsep(&word, "= \t#");

		if (*name && (scope_lists(known, name) || !scope_base_has(name)))
			return true;
	}
	return false;
}

/* Adds those of @list that are the overlay's. */
static void add_own(struct dtoverlay *dtoverlay, const struct statement *s, char *list,
		    const char **known)
{
	while (list) {
		char *value = strsep(&list, ",");
		const char *name = strsep(&value, "=");

		if (scope_lists(known, name))
			dtoverlay_add(dtoverlay, name, value);
		else if ((!*name && !value) ||
			 (s->kind == STATEMENT_PARAMETERS && scope_base_has(name)))
			continue;
		else if (s->kind == STATEMENT_PARAMETERS && !scope_base_is_known())
			remark("%s: \"%s\" is no parameter of " OURS "%s", s->place, name,
			       dtoverlay->name);
		else
			problem(compose("%s: " OURS "%s has no parameter \"%s\"", s->place,
					dtoverlay->name, name),
				"correct or remove it, and reboot; the manual's overlays page lists them");
	}
}

/* An overlay takes the dtparam lines up to the next dtoverlay, across sections too. */
static void add_continuation(struct dtoverlay *dtoverlay, const struct statement *s,
			     const char **known)
{
	for (s = s->next; s; s = s->next) {
		if (s->verdict == DOES_NOT_APPLY)
			continue;
		if (s->kind == STATEMENT_OVERLAY)
			break;
		if (s->kind == STATEMENT_PARAMETERS && has_own(s, known))
			add_own(dtoverlay, s, well_formed(s), known);
	}
}

static void check_stray(const struct config *config, const struct statement *s, const char *name,
			const char *overlay)
{
	const char *other = scope_overlay(config, s);
	const char **its = scope_parameters(config, s);

	/* Nothing can be said of an overlay that cannot be read, and ours are checked in turn. */
	if (other && (!its || scope_lists(its, name) || starts_with(other, OURS)))
		return;
	problem(compose("%s gives %s to %s", s->place, name,
			other ? compose("%s, which has no such parameter", other) : "no overlay"),
		compose("move it right below dtoverlay=%s, and reboot", overlay));
}

static void check_strays(const struct config *config, const char *overlay, const char **known)
{
	for (const struct statement *s = config->statements; s; s = s->next) {
		char *list = compose("%s", s->value);

		while (s->kind == STATEMENT_PARAMETERS && s->verdict != DOES_NOT_APPLY && list) {
			char *word = strsep(&list, ",");
			const char *name = strsep(&word, "= \t#");

			if (!*name || scope_base_has(name))
				continue;
			if (scope_lists(known, name))
				check_stray(config, s, name, overlay);
			else if (scope_base_is_known() && !scope_overlay(config, s))
				remark("%s: the board has no parameter \"%s\"", s->place, name);
		}
	}
}

static struct request *read_request(const struct config *config, const struct statement *s)
{
	char *list = well_formed(s);
	const char *overlay = strsep(&list, ",:"), **known, *error;
	struct dtoverlay dtoverlay = { overlay + strlen(OURS) };
	struct request *request;
	struct setup *setup;

	passed("%s has %s", s->place, overlay);
	known = overlay_parameters(config, s, overlay);
	if (!known)
		return NULL;
	add_own(&dtoverlay, s, list, known);
	add_continuation(&dtoverlay, s, known);
	check_strays(config, overlay, known);

	request = allocate(sizeof(*request));
	setup = &request->setup;
	error = setup_read(setup, &dtoverlay);
	if (error)
		refuse(s, error);
	request->statement = s;
	request->node_name = compose("%s@%x", dtoverlay.name,
				     setup->backpack ? setup->address :
						       setup->gpios[MONOLCD_STROBE]);
	return request;
}

/* The firmware merges two nodes of one name, and the later one's pins win. */
static void check_distinct(const struct request *request, const struct request *others)
{
	for (; others; others = others->next)
		if (!strcmp(others->node_name, request->node_name) &&
		    strcmp(others->statement->value, request->statement->value) &&
		    others->statement->verdict == APPLIES && request->statement->verdict == APPLIES)
			problem(compose("%s replaces %s, since both make the node %s",
					request->statement->place, others->statement->place,
					request->node_name),
				"remove one, or give each display a strobe pin or an address of its own");
}

struct request *check_config(const struct config *config, bool tree_has_panels)
{
	struct request *requests = NULL, **end = &requests;
	bool found = false;

	if (!config && !tree_has_panels)
		problem("there is neither /boot/firmware/config.txt nor /boot/config.txt",
			"mount the boot partition");
	if (!config) {
		unchecked("config.txt", "it is in neither /boot/firmware nor /boot");
		return NULL;
	}
	if (config->utf16)
		problem(compose("%s is saved as UTF-16, which the firmware cannot read",
				config->utf16), "save it as plain ASCII or UTF-8, and reboot");
	if (config->unreadable)
		unchecked(config->unreadable, "needs sudo");

	for (const struct statement *s = config->statements; s; s = s->next) {
		struct request *request;

		if (!is_ours(s) || s->verdict == DOES_NOT_APPLY)
			continue;
		found = true;
		request = read_request(config, s);
		if (!request)
			continue;
		check_distinct(request, requests);
		*end = request;
		end = &request->next;
	}
	if (found || config->unreadable)
		return requests;
	if (!tree_has_panels)
		explain_absence(config);
	remark("no line of %s loads the display, so a reboot may remove it", config->path);
	return NULL;
}
