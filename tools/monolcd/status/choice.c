// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <string.h>

#include "status.h"
#include "lib/files.h"
#include "lib/tool.h"

#define SEPARATORS ", "

struct choice choice = { .disk_path = "/" };

static const struct {
	const char *name, *other_name;
} field_names[FIELDS] = {
	[FIELD_HOST] = { "host", "hostname" },
	[FIELD_TIME] = { "time", "clock" },
	[FIELD_ADDRESS] = { "address", "ip" },
	[FIELD_LOAD] = { "load", "load" },
	[FIELD_TEMPERATURE] = { "temperature", "temp" },
	[FIELD_DISK] = { "disk", "disk" },
};

/* strtok(NULL, SEPARATORS) gives the others. */
static char *first_word(const char *option, const char *text)
{
	char *word = strtok(compose("%s", text), SEPARATORS);

	if (!word)
		errx(STATUS_USAGE, "--%s needs a name", option);
	return word;
}

static enum field field_named(const char *word)
{
	const char *names = "";

	for (enum field field = 0; field < FIELDS; field++) {
		if (!strcasecmp(word, field_names[field].name) ||
		    !strcasecmp(word, field_names[field].other_name))
			return field;
		names = compose("%s%s%s", names, field ? ", " : "", field_names[field].name);
	}
	errx(STATUS_USAGE, "--fields: \"%s\" is not one of %s", word, names);
}

void choice_add_fields(const char *text)
{
	for (char *word = first_word("fields", text); word; word = strtok(NULL, SEPARATORS)) {
		enum field field = field_named(word);

		if (!choice.field_count || !choice_has(field))
			choice.fields[choice.field_count++] = field;
	}
}

void choice_add_interfaces(const char *text)
{
	for (char *word = first_word("interface", text); word; word = strtok(NULL, SEPARATORS)) {
		if (choice.interface_count == MAX_INTERFACES)
			errx(STATUS_USAGE, "--interface: there are more than %d", MAX_INTERFACES);
		/* No error, since a USB adapter or a VPN may come after the display. */
		if (!strpbrk(word, "*?[") && !file_exists(compose("/sys/class/net/%.*s",
								  (int)strcspn(word, ":"), word)))
			warnx("--interface: there is no %s yet; \"ip link\" lists them", word);
		choice.interfaces[choice.interface_count++] = word;
	}
}

bool choice_has(enum field field)
{
	for (unsigned int i = 0; i < choice.field_count; i++)
		if (choice.fields[i] == field)
			return true;
	return !choice.field_count;
}
