/* SPDX-License-Identifier: GPL-2.0 */
/* Text as lines of cells. */
#ifndef TEXT_LINE_H
#define TEXT_LINE_H

#include <linux/types.h>

#include "input.h"

/*
 * line.c: a line of text as the cells that the driver will give it, so that its length is its
 * width.
 */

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

/* lines.c: a text as a list of lines. */

struct line_list {
	struct line *all;
	size_t count;
	size_t ended;	/* how many lines of the text had their LF */
};

/* Leaves out blank lines at the end. */
struct line_list lines_of(struct text text);
/* Returns a part of @lines, with nothing of its own to free. */
struct line_list lines_last(struct line_list lines, size_t count);
void lines_free(struct line_list lines);

/* percent.c: finds the percentage in a line of a program's progress report. */

/*
 * That is the first number with a percent sign, or a number that is alone on a line which
 * @is_whole. Returns false, and leaves @percent alone, if there is none from 0 to 100.
 */
bool percent_in(struct line line, bool is_whole, double *percent);

#endif
