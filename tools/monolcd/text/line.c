// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include <monolcd/charset.h>
#include <monolcd/utf8.h>

#include "lib/tool.h"
#include "line.h"

#define DELETE 0x7f
#define NO_BREAK_SPACE 0xa0
#define LAST_CODE_POINT 0x10ffff
#define MAX_CELLS_A_CODE_POINT 2

static void append(struct line *line, u32 code_point)
{
	u32 *end = line->cells + line->length;

	if (code_point == '\t') {
		line->cells[line->length++] = ' ';
	} else if (code_point < ' ' || code_point == DELETE) {
		line->cells[line->length++] = '^';
		line->cells[line->length++] = code_point ^ '@';
	} else if ((code_point > DELETE && code_point < NO_BREAK_SPACE) ||
		   code_point > LAST_CODE_POINT) {
		line->cells[line->length++] = MONOLCD_REPLACEMENT;
	} else if (code_point == NO_BREAK_SPACE) {
		/* Only the driver may make a plain space of it, once rows have been broken. */
		line->cells[line->length++] = code_point;
	} else if (!monolcd_unicode_is_mark(code_point)) {
		line->length += monolcd_unicode_expand(code_point, end);
	} else if (line->length) {
		end[-1] = monolcd_unicode_compose(end[-1], code_point);
	}
}

struct line line_of(const u32 *code_points, size_t count)
{
	struct line line = { allocate((count + 1) * MAX_CELLS_A_CODE_POINT * sizeof(u32)) };

	for (size_t i = 0; i < count; i++)
		append(&line, code_points[i]);
	return line_trimmed(line);
}

/* Bytes that are not UTF-8 are left out. */
struct line line_of_utf8(const char *text)
{
	struct line line = { allocate((strlen(text) + 1) * MAX_CELLS_A_CODE_POINT * sizeof(u32)) };
	struct monolcd_utf8 utf8 = { };
	u32 code_point;

	for (; *text; text++) {
		if (!monolcd_utf8_take(&utf8, *text)) {
			utf8.count = 0;
			if (!monolcd_utf8_take(&utf8, *text))
				continue;
		}
		if (monolcd_utf8_finish(&utf8, &code_point))
			append(&line, code_point);
	}
	return line_trimmed(line);
}

struct line line_without_indent(struct line line)
{
	for (; line.length && line.cells[0] == ' '; line.length--)
		line.cells++;
	return line;
}

struct line line_trimmed(struct line line)
{
	while (line.length && line.cells[line.length - 1] == ' ')
		line.length--;
	return line;
}

int cell_index_in(const char *characters, u32 cell)
{
	const char *found = cell < 0x80 ? strchr(characters, cell) : NULL;

	return found ? found - characters : -1;
}
