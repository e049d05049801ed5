// SPDX-License-Identifier: GPL-2.0
/*
 * Half a UTF-8 character is also good ISO 8859-1: "café" ends in one. LCDd hands over only
 * the visible part of a scroller, so the rest of that part must tell which it is, or else
 * the parts that have passed by.
 */
#include <string.h>

#include <monolcd/utf8.h>

#include "driver.h"

#define MAX_STEP_BYTES 8

/*
 * For the first letter outside ASCII to enter a scroller: the bytes that start UTF-8's Latin,
 * Greek and Cyrillic letters, punctuation and emoji. As letters they are rare:
 * ÂÃÄÅÎÏÐÑâð.
 */
#define LIKELY_STARTS "\xc2\xc3\xc4\xc5\xce\xcf\xd0\xd1\xe2\xf0"
/* For text that has not moved yet: ÂÃÐÑ, which end only words that are all in capitals */
#define SURE_STARTS "\xc2\xc3\xd0\xd1"

/* By the cell that the text starts in */
static struct place {
	char text[2 * MAX_COLUMNS];
	enum encoding encoding;
	bool scrolls;
} places[MAX_ROWS][MAX_COLUMNS];

/* Returns how many bytes belong to the character that starts here. */
static size_t scan(const char *text, bool *whole)
{
	struct monolcd_utf8 utf8 = {};
	size_t count = 0;
	u32 character;

	*whole = false;
	while (!*whole && text[count] && monolcd_utf8_take(&utf8, text[count])) {
		*whole = monolcd_utf8_finish(&utf8, &character);
		count++;
	}
	return count;
}

struct halves halves_of(const char *text)
{
	struct halves halves = {};
	size_t at = 0;

	while (at < MONOLCD_UTF8_MAX - 1 && (text[at] & 0xc0) == 0x80)
		at++;
	halves.first_bytes = at;
	while (text[at]) {
		bool whole;
		size_t count = scan(text + at, &whole);

		if (whole && count > 1 && halves.encoding == UNKNOWN)
			halves.encoding = UTF8;
		else if (!whole && !text[at + count])
			halves.last_bytes = count;
		else if (!whole && (u8)text[at] != BLOCK_BYTE)
			halves.encoding = LATIN1;
		at += count ?: 1;
	}
	return halves;
}

static bool has_moved(const char *before, const char *text, size_t length)
{
	if (strlen(before) != length)
		return false;
	for (size_t step = 1; step <= MAX_STEP_BYTES && step <= length / 2; step++)
		if (!memcmp(before + step, text, length - step) ||
		    !memcmp(before, text + step, length - step))
			return true;
	return false;
}

static void follow(struct place *place, const char *text, size_t length)
{
	if (!strcmp(place->text, text))
		return;
	place->scrolls = has_moved(place->text, text, length);
	if (!place->scrolls)
		place->encoding = UNKNOWN;
	snprintf(place->text, sizeof(place->text), "%s", length < sizeof(place->text) ? text : "");
}

struct halves halves_guess(const struct size *size, int x, int y, const char *text)
{
	bool on_glass = x >= 0 && x < size->columns && y >= 0 && y < size->rows;
	struct place elsewhere = {}, *place = on_glass ? &places[y][x] : &elsewhere;
	size_t length = strlen(text);
	struct halves halves = halves_of(text);
	const char *last = text + length - halves.last_bytes;
	bool is_half;

	follow(place, text, length);
	if (halves.encoding != UNKNOWN)
		place->encoding = halves.encoding;
	if (place->encoding == UTF8)
		return halves;
	if (place->encoding == LATIN1 || !halves.last_bytes || last == text)
		return (struct halves){};

	if (place->scrolls)
		is_half = strchr(LIKELY_STARTS, *last);
	else
		is_half = strchr(SURE_STARTS, *last) && (last[-1] < 'A' || last[-1] > 'Z') &&
			  x + (int)length == size->columns;
	return (struct halves){ .last_bytes = is_half ? halves.last_bytes : 0 };
}
