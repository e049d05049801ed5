// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "lib/files.h"
#include "lib/tool.h"
#include "dtoverlay.h"

static char *skip(char *text, const char *prefix)
{
	return strncasecmp(text, prefix, strlen(prefix)) ? text : text + strlen(prefix);
}

void dtoverlay_add_words(struct dtoverlay *dtoverlay, const char *text)
{
	char *rest = compose("%s", text), *word;

	while ((word = strsep(&rest, ", \t\r\n"))) {
		const char *name;

		if (*word && !dtoverlay->name) {
			dtoverlay->name = skip(skip(word, "dtoverlay="), "monolcd-");
		} else if (*word) {
			word = skip(word, "dtparam=");
			name = strsep(&word, "=");
			dtoverlay_add(dtoverlay, name, word);
		}
	}
}

void dtoverlay_add(struct dtoverlay *dtoverlay, const char *name, const char *value)
{
	dtoverlay->parameters = reallocate(dtoverlay->parameters, dtoverlay->count + 1,
					   sizeof(*dtoverlay->parameters));
	dtoverlay->parameters[dtoverlay->count++] = (struct dtparam){ name, value };
}

const char *dtoverlay_get(const struct dtoverlay *dtoverlay, const char *name)
{
	for (size_t i = dtoverlay->count; i--; )
		if (!strcmp(dtoverlay->parameters[i].name, name))
			return dtoverlay->parameters[i].value ?: "on";
	return NULL;
}
