/* SPDX-License-Identifier: GPL-2.0 */
/* From a file, a pipe or an argument to plain code points. */
#ifndef TEXT_INPUT_H
#define TEXT_INPUT_H

#include <linux/types.h>
#include <stddef.h>

/* source.c: a file or a pipe that text comes from. An error ends the program. */

struct source {
	const char *name;
	int fd;
	bool has_ended;
	const char *advice;	/* if set, it is given once when the end is long in coming */
	long long opened_ms;
};

/* @path may be "-". */
struct source source_open(const char *path);
/* Returns whether a read would now return at once. */
bool source_wait(const struct source *source, int timeout_ms);
/* Returns what has come, which is nothing only at the end. */
size_t source_read(struct source *source, char *bytes, size_t room);

/*
 * decode.c: from text as people save it to code points. Bad text ends the program, with its
 * line.
 */

/* Each line ends with one LF, except the last. */
struct text {
	u32 *code_points;
	size_t length;
};

/* Ends the program if iconv does not know @encoding. */
void decode_check_name(const char *encoding);
/* @encoding is iconv's name for it, or NULL for any form of Unicode. */
struct text decode_file(struct source *source, const char *encoding);
/* @encoding is NULL for UTF-8. */
struct text decode_argument(const char *argument, const char *encoding);

/*
 * For text that is shown as it comes. To end the program would end its writer too, so a bad
 * byte becomes a replacement mark, and the first is reported.
 */
struct decoder *decoder_open(struct source *source, const char *encoding);
/* Reads once. The text lasts until the next call, and its line ends are as they came. */
struct text decoder_read(struct decoder *decoder);

bool decode_ends_line(u32 code_point);
/* Makes each line end an LF, and returns the number of lines. */
unsigned int decode_line_ends(struct text *text);

/*
 * plain.c: takes out of a text what only decorates it on a terminal: colours, links and
 * overstrikes.
 */

/* If @goes_on, an escape at the end may yet turn out to be a colour, and is left out too. */
void plain_text(struct text *text, bool goes_on);

#endif
