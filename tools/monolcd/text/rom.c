// SPDX-License-Identifier: GPL-2.0
/* monolcd rom */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <monolcd/charset.h>
#include <monolcd/model.h>

#include "controllers/controller.h"
#include "displays/sysfs.h"
#include "layout.h"
#include "lib/command.h"
#include "lib/files.h"
#include "lib/prompt.h"

#define LABEL_CELLS 3

static const char *wanted_display;

static const struct command_option options[] = {
	{ "display", 'd', .text = &wanted_display },
	{ "wait", 'w', .take = prompt_set_wait },
	{ }
};

static const char *display;
static struct value raw_before;

static void restore_raw(void)
{
	display_set(display, "raw", raw_before.text);
}

/* The driver acts on these even when it is raw. */
static bool is_control(u8 code)
{
	return code && strchr("\b\t\n\f\r\033", code);
}

static void print_legend(const struct rom_guide *guide, unsigned int first, unsigned int count)
{
	printf("%02X", first);
	for (const struct rom_name *font = guide->roms; font->name; font++) {
		printf("  %s [", font->name);
		for (unsigned int code = first; code < first + count; code++)
			cell_write(is_control(code) ? ' ' : monolcd_rom_code_point(font->rom, code),
				   stdout);
		putchar(']');
	}
	putchar('\n');
}

static void show_text(int fd, const char *text, size_t size)
{
	device_write(fd, text, size);
	if (fsync(fd))
		err(STATUS_SYSTEM, "cannot update the glass");
}

/* Returns the first code of the next page. */
static unsigned int show_page(int fd, const struct rom_guide *guide, unsigned int code)
{
	unsigned int columns = display_number(display, "columns");
	unsigned int rows = display_number(display, "rows");
	unsigned int label_cells = columns > LABEL_CELLS ? LABEL_CELLS : 0;
	enum monolcd_rom rom = guide->roms[0].rom;
	unsigned int count = 16;
	struct buffer page;

	while (count > 1 && label_cells + count > columns)
		count /= 2;

	buffer_open(&page);
	fputs("\f\033[LD", page.file);
	for (unsigned int row = 1; row <= rows && code < guide->end; row++) {
		char label[16];

		print_legend(guide, code, count);
		snprintf(label, sizeof(label), "%02X ", code);
		fprintf(page.file, "\033[%uH", row);
		for (unsigned int i = 0; i < label_cells; i++)
			putc(monolcd_rom_code(rom, label[i]), page.file);
		for (unsigned int i = 0; i < count; i++, code++)
			putc(is_control(code) ? monolcd_rom_code(rom, ' ') : (int)code, page.file);
	}
	buffer_close(&page);
	show_text(fd, page.text, page.size);
	free(page.text);
	return code;
}

/* Some modules have text, but the driver draws it. */
static const struct rom_guide *guide_for(const char *name)
{
	for (unsigned int id = 0; id < MONOLCD_MODELS; id++)
		if (display_is(name, "model", monolcd_models[id]->name))
			return controller_of(monolcd_models[id])->rom_guide;
	return NULL;
}

static bool has_rom(const char *name)
{
	return guide_for(name);
}

static enum status rom(char **arguments)
{
	const struct rom_guide *guide;
	unsigned int code;
	int fd;

	display = display_pick(wanted_display, has_rom, "a ROM");
	guide = guide_for(display);
	fd = device_open(compose("/dev/%s", display));

	prompt_defer_signals();
	raw_before = display_get(display, "raw");
	if (!display_set(display, "raw", "1"))
		return STATUS_SYSTEM;
	atexit(restore_raw);

	fputs(guide->advice, stdout);
	printf("Each row starts with its first code. Below is what each ROM would show;\n"
	       "\uFFFD is a glyph that the driver does not use.\n\n");
	code = guide->first;
	do {
		code = show_page(fd, guide, code);
	} while (prompt("next page; q Enter: quit") && code < guide->end);
	show_text(fd, "\f", 1);
	return STATUS_OK;
}

const struct command rom_command = {
	.name = "rom",
	.usage = " [--display N] [--wait SECONDS]",
	.summary = "find out which character set (ROM) a module has",
	.help = "Example:\n"
		"    monolcd rom\n\n"
		"This command shows the module's built-in characters, one page at a time. In the\n"
		"terminal, it prints what each known character ROM would show on that page.\n"
		"Compare the two to learn which ROM your module has. The command erases the text\n"
		"that was on the display.\n\n"
		"  -d, --display N      Use this display, given as a number or a device file.\n"
		"                       The default is the first display that has a ROM.\n"
		"  -w, --wait SECONDS   Turn the page after this time, instead of at each Enter.\n",
	.options = options,
	.run = rom,
};
