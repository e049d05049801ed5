// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <linux/minmax.h>
#include <stdlib.h>
#include <string.h>

#include "follow.h"
#include "lib/tool.h"
#include "line.h"
#include "input.h"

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

/* The caller frees them. */
static struct line_list kept_lines(const struct follower *follower)
{
	size_t length = follower->kept.length;
	struct text text = { allocate((length + 1) * sizeof(u32)), length };
	struct line_list lines;

	memcpy(text.code_points, follower->kept.code_points, length * sizeof(u32));
	decode_line_ends(&text);
	plain_text(&text, !follower->source.has_ended);
	lines = lines_of(text);
	free(text.code_points);
	return lines;
}

struct line_list follow_lines(struct follower *follower)
{
	for (unsigned int reads = 0; has_more(follower, reads); reads++) {
		read_more(follower);
		keep_last(&follower->kept, MAX_KEPT);
	}
	return kept_lines(follower);
}

static void take_percents(struct follower *follower, double *percent)
{
	struct line_list lines = kept_lines(follower);

	for (unsigned int i = 0; i < lines.count; i++) {
		bool is_whole = i < lines.ended || follower->source.has_ended;

		if (percent_in(lines.all[i], is_whole, percent)) {
			follower->has_percent = true;
		} else if (is_whole && lines.all[i].length && !follower->has_warned) {
			warnx("%s: line %u has no percentage from 0 to 100; such lines are skipped",
			      follower->source.name, follower->lines_read + i + 1);
			follower->has_warned = true;
		}
	}
	follower->lines_read += lines.ended;
	lines_free(lines);
}

/* A CR at the very end stays, since an LF may follow it. */
static void forget_ended_lines(struct follower *follower)
{
	struct text *kept = &follower->kept;
	size_t unfinished = 0;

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
		forget_ended_lines(follower);
	}
}
