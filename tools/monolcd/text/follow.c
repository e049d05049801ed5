// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <linux/minmax.h>
#include <stdlib.h>
#include <string.h>

#include "follow.h"
#include "lib/tool.h"
#include "percent.h"
#include "plain.h"

/* Many times what the largest glass holds. A longer line loses its start. */
#define MAX_KEPT 16384
/* A writer that never pauses must neither wait for the glass each time nor keep it stale. */
#define MAX_READS_A_SCREEN 16

void follow_open(struct follower *follower, const char *path, const char *encoding)
{
	*follower = (struct follower){ source_open(path) };
	follower->decoder = decoder_open(&follower->source, encoding);
}

static void read_more(struct follower *follower)
{
	struct text more = decoder_read(follower->decoder), *kept = &follower->kept;

	kept->code_points = reallocate(kept->code_points, kept->length + more.length + 1,
				       sizeof(u32));
	memcpy(kept->code_points + kept->length, more.code_points, more.length * sizeof(u32));
	kept->length += more.length;
}

static bool has_more(const struct follower *follower, unsigned int reads)
{
	return !reads || (reads < MAX_READS_A_SCREEN && !follower->source.has_ended &&
			  source_wait(&follower->source, 0));
}

static void keep_last(struct text *kept, size_t count)
{
	count = min(count, kept->length);
	memmove(kept->code_points, kept->code_points + kept->length - count, count * sizeof(u32));
	kept->length = count;
}

/* The caller frees it. */
static struct text plain_copy(const struct follower *follower)
{
	size_t length = follower->kept.length;
	struct text text = { allocate((length + 1) * sizeof(u32)), length };

	memcpy(text.code_points, follower->kept.code_points, length * sizeof(u32));
	decode_line_ends(&text);
	plain_text(&text, !follower->source.has_ended);
	return text;
}

struct line_list follow_lines(struct follower *follower)
{
	struct line_list lines;
	struct text text;

	for (unsigned int reads = 0; has_more(follower, reads); reads++) {
		read_more(follower);
		keep_last(&follower->kept, MAX_KEPT);
	}
	text = plain_copy(follower);
	lines = lines_of(text);
	free(text.code_points);
	return lines;
}

static void take_percent(struct follower *follower, struct text text, bool is_whole,
			 double *percent)
{
	struct line line = line_of(text.code_points, text.length);

	if (percent_in(line, is_whole, percent)) {
		follower->has_percent = true;
	} else if (is_whole && line.length && !follower->has_warned) {
		warnx("%s: line %u has no percentage from 0 to 100; such lines are skipped",
		      follower->source.name, follower->lines_read + 1);
		follower->has_warned = true;
	}
	free(line.cells);
}

/* Forgets the lines that have ended. A CR at the very end stays, since an LF may follow it. */
static void take_percents(struct follower *follower, double *percent)
{
	struct text text = plain_copy(follower), *kept = &follower->kept;
	size_t start = 0, unfinished = 0;

	for (size_t at = 0; at <= text.length; at++) {
		if (at < text.length && text.code_points[at] != '\n')
			continue;
		take_percent(follower, (struct text){ text.code_points + start, at - start },
			     at < text.length || follower->source.has_ended, percent);
		follower->lines_read += at < text.length;
		start = at + 1;
	}
	free(text.code_points);

	while (unfinished < min_t(size_t, kept->length, MAX_KEPT) &&
	       !decode_ends_line(kept->code_points[kept->length - unfinished - 1]))
		unfinished++;
	if (kept->length && kept->code_points[kept->length - 1] == '\r') {
		unfinished = 1;
		follower->lines_read--;
	}
	keep_last(kept, unfinished);
}

void follow_percent(struct follower *follower, double *percent)
{
	for (unsigned int reads = 0; has_more(follower, reads); reads++) {
		read_more(follower);
		take_percents(follower, percent);
	}
}
