/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps what matters of a text that goes on coming: its last lines, or its last percentage. */
#ifndef FOLLOW_H
#define FOLLOW_H

#include "line.h"
#include "input.h"

struct follower {
	struct source source;
	struct decoder *decoder;
	struct text kept;		/* as it came */
	unsigned int lines_read;	/* for percentages, as is the rest */
	bool has_percent, has_warned;
};

void follow_open(struct follower *follower, const char *path, const char *encoding);
/*
 * Each of these waits for more, or for the end of the source, and takes all that has come.
 * The caller frees the lines, of which the last may be unfinished.
 */
struct line_list follow_lines(struct follower *follower);
/* Leaves @percent alone if none came. */
void follow_percent(struct follower *follower, double *percent);

#endif
