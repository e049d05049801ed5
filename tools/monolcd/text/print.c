// SPDX-License-Identifier: GPL-2.0
/* monolcd print */
#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <monolcd/picture.h>

#include "follow.h"
#include "layout.h"
#include "input.h"
#include "output.h"
#include "lib/command.h"
#include "lib/files.h"

/* Input that is there this soon is shown with no empty screen before it. */
#define FIRST_INPUT_MS 300

static const char *wanted_display, *path, *encoding, *rom;
static struct page page = { .bar_percent = NO_BAR };
static bool follows, bar_follows;
static struct size preview;
static struct terminal terminal;

static void take_height(const char *text)
{
	if (strcmp(text, "2") && strcmp(text, "4"))
		errx(STATUS_USAGE, "--height: \"%s\" is not 2 or 4 rows", text);
	page.big_height = atoi(text);
	page.big = true;
}

/* As df prints it, the number may have its sign. */
static void take_bar(const char *text)
{
	int length = strlen(text);

	length -= length > 1 && text[length - 1] == '%';
	bar_follows = !strcmp(text, "-");
	page.bar_percent = bar_follows ? 0 :
			   option_number("bar", compose("%.*s", length, text), 0, 100, "percent");
}

static void take_preview(const char *text)
{
	char more;

	if (sscanf(text, "%3ux%3u%c", &preview.columns, &preview.rows, &more) != 2 ||
	    !preview.columns || preview.columns > MONOLCD_MAX_COLUMNS ||
	    !preview.rows || preview.rows > MONOLCD_MAX_ROWS)
		errx(STATUS_USAGE, "--preview: \"%s\" is not a size such as 16x2, up to %ux%u",
		     text, MONOLCD_MAX_COLUMNS, MONOLCD_MAX_ROWS);
}

static const struct command_option options[] = {
	{ "display", 'd', .text = &wanted_display },
	{ "file", 'f', .text = &path },
	{ "encoding", 'e', .text = &encoding },
	{ "center", .flag = &page.center },
	{ "no-wrap", .flag = &page.no_wrap },
	{ "big", .flag = &page.big },
	{ "height", .take = take_height },
	{ "bar", .take = take_bar },
	{ "preview", .take = take_preview },
	{ "rom", .text = &rom },
	{ "follow", .flag = &follows, .yields = true },
	{ }
};

static char *join(char **words)
{
	struct buffer text;

	buffer_open(&text);
	for (; *words; words++)
		fprintf(text.file, "%s ", *words);
	return buffer_close(&text);
}

/* Returns the file that has the text, or NULL if the arguments are the text. */
static const char *text_path(char **arguments)
{
	if (path && *arguments)
		errx(STATUS_USAGE, "give either --file or text, not both");
	if (path)
		return path;
	if (*arguments)
		return !arguments[1] && !strcmp(*arguments, "-") ? "-" : NULL;
	if (bar_follows)
		return NULL;
	/* A bar is a screen by itself, so nobody is asked to type its text. */
	return page.bar_percent == NO_BAR || follows || !isatty(STDIN_FILENO) ? "-" : NULL;
}

static const char *advice_for(const struct source *source)
{
	if (isatty(source->fd))
		return "Ctrl-D ends it, and --follow shows lines as they come";
	if (page.bar_percent != NO_BAR && !path)
		return "It is the text over the bar: give '' for none.\n"
		       "--bar - follows percentages, and --follow shows lines as they come";
	return "To show lines as they come, add --follow";
}

static struct line_list read_lines(const char *file, char **arguments)
{
	struct text text;

	if (file) {
		struct source source = source_open(file);

		source.advice = advice_for(&source);
		text = decode_file(&source, encoding);
	} else {
		text = decode_argument(join(arguments), encoding);
	}
	plain_text(&text, false);
	return lines_of(text);
}

static void open_screen(void)
{
	if (!preview.rows)
		terminal = terminal_open(wanted_display);
}

static void show(struct line_list lines)
{
	struct grid grid = page_draw(&page, lines, preview.rows ? preview : terminal.size);

	if (preview.rows)
		preview_show(&grid);
	else
		terminal_show(&terminal, &grid, 0);
	grid_clear(&grid);
}

/* What the glass had before must not pass for the output of a program that is still silent. */
static void start_following(struct follower *follower, const char *file, struct line_list lines)
{
	follow_open(follower, file, encoding);
	open_screen();
	if (!preview.rows && !source_wait(&follower->source, FIRST_INPUT_MS))
		show(lines);
}

static enum status print_lines_as_they_come(const char *file)
{
	struct follower follower;

	if (!file)
		errx(STATUS_USAGE, "--follow reads standard input or --file, and takes no text");
	page.scrolls = true;
	start_following(&follower, file, (struct line_list){ });
	while (!follower.source.has_ended) {
		struct line_list lines = follow_lines(&follower);

		show(lines);
		lines_free(lines);
	}
	return STATUS_OK;
}

static enum status print_moving_bar(const char *file, char **arguments)
{
	struct follower follower;
	struct line_list lines;

	if (file && !strcmp(file, "-"))
		errx(STATUS_USAGE, "--bar - reads standard input, so the text cannot come from it");
	lines = read_lines(file, arguments);
	start_following(&follower, "-", lines);
	while (!follower.source.has_ended) {
		follow_percent(&follower, &page.bar_percent);
		if (follower.has_percent)
			show(lines);
	}
	if (follower.has_warned && !follower.has_percent)
		return STATUS_BAD_INPUT;
	show(lines);
	return STATUS_OK;
}

static enum status print(char **arguments)
{
	const char *file = text_path(arguments);
	struct line_list lines;

	if (encoding)
		decode_check_name(encoding);
	if (preview.rows)
		preview_open(preview, rom);
	else if (rom)
		errx(STATUS_USAGE, "--rom is for --preview; a display's ROM is set in config.txt");

	if (bar_follows)
		return print_moving_bar(file, arguments);
	if (follows)
		return print_lines_as_they_come(file);
	lines = read_lines(file, arguments);
	open_screen();
	show(lines);
	return STATUS_OK;
}

const struct command print_command = {
	.name = "print",
	.usage = " [OPTION...] [TEXT... | --file FILE]",
	.summary = "show text, big digits or a progress bar",
	.help = "Examples:\n"
		"    monolcd print Hello, world\n"
		"    monolcd print --big -3.5°C\n"
		"    tail -F app.log | monolcd print --follow\n"
		"    seq 0 100 | monolcd print --bar - Copying\n\n"
		"This command replaces the screen with a text. The text comes from the arguments,\n"
		"from a file or from standard input, and may be in UTF-8, UTF-16 or UTF-32. Long\n"
		"lines break between words. Colour codes and overstrikes are dropped, and other\n"
		"control characters are shown in a form such as ^L. If the text starts with a\n"
		"minus sign and is not a number, put -- before it.\n\n"
		"  -d, --display N      Use this display, given as a number or a device file.\n"
		"                       The default is the first display.\n"
		"  -f, --file FILE      Read the text from this file.\n"
		"  -e, --encoding NAME  Read the text in this encoding, such as cp1252.\n"
		"                       \"iconv --list\" prints the names.\n"
		"  --follow             Show the newest lines as they arrive, until the input\n"
		"                       ends.\n"
		"  --center             Centre each row.\n"
		"  --no-wrap            Cut long lines off, instead of breaking them.\n"
		"  --big                Draw digits four rows high, or two if four do not fit.\n"
		"  --height 2|4         Draw big digits of this many rows.\n"
		"  --bar PERCENT        Draw a bar on the last row. If PERCENT is -, the bar\n"
		"                       follows the percentages on standard input.\n"
		"  --preview SIZE       Print in the terminal what a display of this size, such\n"
		"                       as 16x2, would show. You need no display for this.\n"
		"  --rom a00|a02|cyrillic|western1|western2|t6963c|none\n"
		"                       Preview a display that has this character ROM.\n",
	.options = options,
	.max_arguments = INT_MAX,
	.takes_text = true,
	.run = print,
};
