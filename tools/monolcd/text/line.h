/* SPDX-License-Identifier: GPL-2.0 */
/* A line of text as the cells that the driver will give it, so that its length is its width. */
#ifndef LINE_H
#define LINE_H

#include <linux/types.h>

/* A cell is a character as <monolcd/charset.h> has it. The owner frees @cells. */
struct line {
	u32 *cells;
	size_t length;
};

/* Spaces at the end are dropped. Control characters are spelled out, as in ^[. */
struct line line_of(const u32 *code_points, size_t count);
struct line line_of_utf8(const char *text);
/* These two return a part of @line, with no cells of its own. */
struct line line_without_indent(struct line line);
struct line line_trimmed(struct line line);
/* Returns -1 if @cell is none of the ASCII @characters. */
int cell_index_in(const char *characters, u32 cell);

#endif
