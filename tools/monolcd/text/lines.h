/* SPDX-License-Identifier: GPL-2.0 */
/* A text as a list of lines. */
#ifndef LINES_H
#define LINES_H

#include "decode.h"
#include "line.h"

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

#endif
