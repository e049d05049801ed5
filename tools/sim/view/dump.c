// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a glass dump, or exits with the line at fault:
 *
 *   model fecc1602b
 *   size 80 16
 *   cell 5 8
 *   backlight 1000
 *   contrast none
 *
 *   #...#.*****...   and so on, one line for each row of dots
 *
 * The row "lines" of a character module's state may follow "contrast".
 */

#include <ctype.h>
#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "view.h"

#define MAX_DOTS	1024

struct reader {
	FILE *file;
	const char *path;
	int number;
	char line[MAX_DOTS + 3];
};

static void fail(const struct reader *reader, const char *fmt, ...)
{
	char message[160];
	va_list args;

	va_start(args, fmt);
	vsnprintf(message, sizeof(message), fmt, args);
	va_end(args);
	errx(1, "%s:%d: %s", reader->path, reader->number, message);
}

static bool next_line(struct reader *reader)
{
	reader->number++;
	if (!fgets(reader->line, sizeof(reader->line), reader->file)) {
		if (ferror(reader->file))
			err(1, "%s", reader->path);
		return false;
	}
	/* A dump that came over a serial console has carriage returns. */
	reader->line[strcspn(reader->line, "\r\n")] = '\0';
	return true;
}

/* Reads a "KEY VALUE" line and returns the value. */
static char *field(struct reader *reader, const char *key)
{
	size_t len = strlen(key);

	if (!next_line(reader) || strncmp(reader->line, key, len) || reader->line[len] != ' ')
		fail(reader, "expected \"%s\" and its value", key);
	return reader->line + len + 1;
}

/* Takes a number from *text, and the character that must end it. */
static int number(const struct reader *reader, char **text, char end, int min, int max)
{
	bool digit = isdigit((unsigned char)**text);
	long value = strtol(*text, text, 10);

	if (!digit || *(*text)++ != end || value < min || value > max)
		fail(reader, "\"%.40s\": expected numbers from %d to %d", reader->line, min, max);
	return value;
}

static void read_geometry(struct reader *reader, struct dump *dump)
{
	char *text = field(reader, "size");

	dump->width = number(reader, &text, ' ', 1, MAX_DOTS);
	dump->height = number(reader, &text, '\0', 1, MAX_DOTS);

	text = field(reader, "cell");
	dump->cell_width = number(reader, &text, ' ', 0, MAX_DOTS);
	dump->cell_height = number(reader, &text, '\0', 0, MAX_DOTS);
	if (!dump->cell_width && !dump->cell_height)
		return;
	if (!dump->cell_width || dump->width % dump->cell_width ||
	    !dump->cell_height || dump->height % dump->cell_height)
		fail(reader, "the size is not a whole number of cells");
}

static void read_header(struct reader *reader, struct dump *dump)
{
	char *text = field(reader, "model");
	bool more;

	dump->module = module_find(text);
	if (!dump->module)
		fail(reader, "unknown model \"%.40s\"", text);

	read_geometry(reader, dump);

	text = field(reader, "backlight");
	dump->backlight_permille = number(reader, &text, '\0', 0, 1000);

	text = field(reader, "contrast");
	dump->contrast_duty_permille = NO_CONTRAST;
	if (strcmp(text, "none"))
		dump->contrast_duty_permille = number(reader, &text, '\0', 0, 1000);

	more = next_line(reader);
	dump->one_line = more && dump->cell_height && !strcmp(reader->line, "lines 1");
	if (dump->one_line || (more && dump->cell_height && !strcmp(reader->line, "lines 2")))
		more = next_line(reader);
	if (!more || *reader->line)
		fail(reader, "expected an empty line");
}

static void read_dots(struct reader *reader, struct dump *dump)
{
	static const char kinds[] = { DOT_ON, DOT_OFF, DOT_BLINKING, '\0' };

	dump->dots = allocate(dump->height, dump->width);
	for (int y = 0; y < dump->height; y++) {
		int len;

		if (!next_line(reader))
			fail(reader, "%d rows of dots, expected %d", y, dump->height);
		len = strspn(reader->line, kinds);
		if (reader->line[len])
			fail(reader, "column %d is none of \"%s\"", len + 1, kinds);
		if (len != dump->width)
			fail(reader, "%d dots, expected %d", len, dump->width);
		memcpy(dump->dots + y * dump->width, reader->line, len);
	}
	if (next_line(reader))
		fail(reader, "text after the last row of dots");
}

void dump_read(struct dump *dump, const char *path)
{
	struct reader reader = { .path = path };

	reader.file = strcmp(path, "-") ? fopen(path, "r") : stdin;
	if (!reader.file)
		err(1, "%s", path);
	read_header(&reader, dump);
	read_dots(&reader, dump);
	if (reader.file != stdin)
		fclose(reader.file);
}
