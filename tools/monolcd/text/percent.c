// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include <monolcd/charset.h>

#include "lib/tool.h"
#include "line.h"

/* With a point for a decimal comma. The caller frees it. */
static char *ascii_of(struct line line)
{
	char *text = allocate(line.length + 1);

	for (size_t i = 0; i < line.length; i++) {
		u32 characters[2] = { line.cells[i] };

		/* French puts a no-break space before the sign. */
		monolcd_unicode_expand(line.cells[i], characters);
		text[i] = characters[0] == ',' ? '.' : characters[0] < 0x80 ? characters[0] : '?';
	}
	return text;
}

/* Returns -1 if there is none. */
static double find_number(const char *text, bool may_be_bare)
{
	for (const char *at = text; *at;) {
		/* The last dot of "Copying...42%" is no decimal point, but that of bc's .5 is. */
		bool is_fraction = *at == '.' && (at == text || at[-1] == ' ');
		bool is_negative = at > text && at[-1] == '-';
		double number;
		char *end;

		if (!isdigit(at[is_fraction])) {
			at++;
			continue;
		}
		number = strtod(at, &end);
		if (end[strspn(end, " ")] == '%' || (may_be_bare && at == text && !*end))
			return is_negative ? -1 : number;
		at = end;
	}
	return -1;
}

bool percent_in(struct line line, bool is_whole, double *percent)
{
	char *text = ascii_of(line_without_indent(line));
	double number = find_number(text, is_whole);

	free(text);
	if (number < 0 || number > 100)
		return false;
	*percent = number;
	return true;
}
