// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include <monolcd/charset.h>

#include "lib/tool.h"
#include "input.h"

#define ESCAPE 0x1b
/* `tput sgr0` ends with this on the Linux console, and under screen and tmux. */
#define SHIFT_IN 0x0f

/* These two get what follows an escape's first two codes, and return its end if it is to go. */
static const u32 *end_of_sequence(const u32 *at, const u32 *end, const u32 *if_unfinished)
{
	bool is_private = at < end && *at == '?';

	while (at < end && *at >= '0' && *at <= '?')
		at++;
	if (at == end)
		return if_unfinished;
	/* grep follows each colour with K, and progress meters hide the cursor with ?25l. */
	return *at == 'm' || *at == 'K' || (is_private && (*at == 'h' || *at == 'l')) ? at + 1 :
											 NULL;
}

/* A link's address, or a window's title */
static const u32 *end_of_string(const u32 *at, const u32 *end, const u32 *if_unfinished)
{
	for (; at < end && *at != '\n'; at++)
		if (*at == '\a' || (*at == '\\' && at[-1] == ESCAPE))
			return at + 1;
	return at == end ? if_unfinished : NULL;
}

/* Returns NULL if none starts @at. */
static const u32 *end_of_decoration(const u32 *at, const u32 *end, bool goes_on)
{
	const u32 *if_unfinished = goes_on ? end : NULL;

	if (*at == SHIFT_IN)
		return at + 1;
	if (*at != ESCAPE)
		return NULL;
	if (at + 1 == end)
		return if_unfinished;
	switch (at[1]) {
	case '[':
		return end_of_sequence(at + 2, end, if_unfinished);
	case ']':
		return end_of_string(at + 2, end, if_unfinished);
	case '(':
		/* The choice of ASCII, with which `tput sgr0` starts on an xterm */
		if (at + 2 == end)
			return if_unfinished;
		return at[2] == 'B' ? at + 3 : NULL;
	}
	return NULL;
}

static void drop_escapes(struct text *text, bool goes_on)
{
	const u32 *in = text->code_points, *end = in + text->length;

	for (text->length = 0; in < end;) {
		const u32 *after = end_of_decoration(in, end, goes_on);

		if (after)
			in = after;
		else
			text->code_points[text->length++] = *in++;
	}
}

/* Moves the last letter of @from, with its accents, to @to. They end up in reverse. */
static void back_over(struct text *from, struct text *to)
{
	u32 moved;

	do {
		moved = from->code_points[--from->length];
		to->code_points[to->length++] = moved;
	} while (from->length && monolcd_unicode_is_mark(moved));
}

/* The opposite */
static void pass_over(struct text *from, struct text *to)
{
	do
		to->code_points[to->length++] = from->code_points[--from->length];
	while (from->length && monolcd_unicode_is_mark(from->code_points[from->length - 1]));
}

/* Of all that is struck in one place the last shows, unless it is an underline. */
static void drop_overstrikes(struct text *text)
{
	/* What the backspaces have gone back over, the nearest last */
	struct text ahead = { allocate((text->length + 1) * sizeof(u32)) };
	const u32 *in = text->code_points, *end = in + text->length;

	for (text->length = 0; in < end; in++) {
		size_t place = text->length;

		if (*in == '\b' && place && text->code_points[place - 1] >= ' ') {
			back_over(text, &ahead);
			continue;
		}
		while (*in < ' ' && ahead.length)
			pass_over(&ahead, text);
		if (ahead.length && !monolcd_unicode_is_mark(*in)) {
			pass_over(&ahead, text);
			if (*in == '_')
				continue;
			text->length = place;
		}
		text->code_points[text->length++] = *in;
	}
	while (ahead.length)
		pass_over(&ahead, text);
	free(ahead.code_points);
}

void plain_text(struct text *text, bool goes_on)
{
	drop_escapes(text, goes_on);
	drop_overstrikes(text);
}
