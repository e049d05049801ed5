// SPDX-License-Identifier: GPL-2.0
/* T6963C modules of every size, each at its own clock and with any RAM chip. */
#include <stdio.h>
#include <string.h>

#include "rig.h"
#include "terminal.h"
#include "unit.h"

static const struct size {
	unsigned int width, height;
} on_sale[] = {
	{ 128, 32 }, { 160, 32 }, { 240, 32 }, { 128, 64 }, { 160, 80 }, { 240, 64 }, { 256, 64 },
	{ 128, 128 }, { 160, 128 }, { 192, 128 }, { 240, 128 }, { 320, 128 }, { }
};

static void at_each_size_and_font(void (*run)(const struct size *size, unsigned int font))
{
	for (const struct size *size = on_sale; size->width; size++) {
		run(size, 6);
		run(size, 8);
	}
}

/* The driver is told of @stated_bytes, if any. */
static void start(const struct size *size, unsigned int font, unsigned int ram_bytes,
		  unsigned int stated_bytes, const char *options)
{
	char panel[96];
	const struct rig_module module = {
		MONOLCD_ANY_T6963C,
		{ size->width, size->height, size->width / font, size->height / 8, font,
		  .ram_bytes = stated_bytes },
		panel,
	};

	snprintf(panel, sizeof(panel), "model=t6963c size=%ux%u font-width=%u ram-size=%u",
		 size->width, size->height, font, ram_bytes);
	rig_start(&module, options);
}

/* Whether a frame, a page of text and so many @glyphs fit */
static bool fits(const struct size *size, unsigned int font, unsigned int ram_bytes,
		 unsigned int glyphs)
{
	return (size->width + font - 1) / font * size->height * 9 / 8 + glyphs * 8 <= ram_bytes;
}

static void fill_text(void)
{
	struct monolcd_page *page = &rig.picture.page;
	unsigned int glyphs = monolcd_t6963c.traits->ram->glyphs(&rig.ctl->geometry), count = 0;

	page->switches[MONOLCD_SHOW_TEXT] = true;
	for (unsigned int i = 0; i < sizeof(page->glyphs); i++)
		page->glyphs[i / 8][i % 8] = unit_random(256);
	for (unsigned int y = 0; y < rig.ctl->geometry.rows; y++) {
		for (unsigned int x = 0; x < rig.ctl->geometry.columns; x++) {
			page->codes[y][x] = 0x80 + count++ % glyphs;
			page->styles[y][x] = unit_random(2) ? MONOLCD_STYLE_REVERSE : 0;
		}
	}
}

static bool dot_is_wanted(unsigned int x, unsigned int y)
{
	const struct monolcd_page *page = &rig.picture.page;
	unsigned int font = rig.ctl->geometry.font_width, column = x / font;
	bool text = column < rig.ctl->geometry.columns &&
		    page->glyphs[page->codes[y / 8][column] - 0x80][y % 8] >>
		    (font - 1 - x % font) & 1;

	if (page->mode == MONOLCD_TEXT_XOR)
		return text ^ (rig.picture.frame.rows[y][x / 8] >> (7 - x % 8) & 1);
	return column < rig.ctl->geometry.columns && text ^ !!page->styles[y / 8][column];
}

static void show(enum monolcd_text_mode mode)
{
	rig.picture.page.mode = mode;
	rig_update();
	for (unsigned int y = 0; y < rig.ctl->geometry.height; y++) {
		char shown[MONOLCD_MAX_WIDTH + 1] = "", wanted[MONOLCD_MAX_WIDTH + 1] = "";

		sim_panel_dots(&rig.panel, y, shown);
		for (unsigned int x = 0; x < rig.ctl->geometry.width; x++)
			wanted[x] = dot_is_wanted(x, y) ? '#' : '.';
		EXPECT_STR(shown, wanted);
	}
}

/* Scrolls @bytes of picture through under the text, with attributes in between. */
static void layers_stay_apart(unsigned int bytes)
{
	const struct monolcd_geometry *geometry = &rig.ctl->geometry;
	unsigned int rows = geometry->height / 4;

	fill_text();
	rig_scroll(geometry->height, true);
	for (unsigned int i = 0; i <= bytes / (rows * geometry->columns); i++) {
		rig_scroll(rows, true);
		show(MONOLCD_TEXT_XOR);
		if (i % 16 == 0) {
			show(MONOLCD_TEXT_ATTRIBUTE);
			rig_repair();
			show(MONOLCD_TEXT_XOR);
		}
	}
}

TEST(the_virtual_clock_follows_the_size_of_the_glass)
{
	static const unsigned int khz[] = { 983, 983, 1229, 1966, 2458, 2458 };

	for (unsigned int i = 0; i < sizeof(khz) / sizeof(*khz); i++) {
		start(&on_sale[i], 8, 8192, 0, "");
		EXPECT_EQ(rig.panel.config.exec_ns, 13000 * 2458 / khz[i]);
	}
}

TEST(every_size_takes_noise_and_text_by_default_with_the_least_ram)
{
	struct size size;

	for (size.width = 8; size.width <= 320; size.width += 8) {
		for (size.height = 8; size.height <= 128; size.height += 8) {
			unsigned int font = (size.width + size.height) % 16 ? 6 : 8;

			start(&size, font, fits(&size, font, 4096, 48) ? 4096 : 8192, 0, "");
			fill_text();
			rig_scroll(size.height, true);
			show(MONOLCD_TEXT_XOR);
		}
	}
}

static void scroll_in_the_least_ram(const struct size *size, unsigned int font)
{
	start(size, font, fits(size, font, 4096, 48) ? 4096 : 8192, 0, "");
	layers_stay_apart(8192);
}

TEST(a_long_scroll_under_text_is_right_by_default_with_the_least_ram)
{
	at_each_size_and_font(scroll_in_the_least_ram);
}

static void scroll_in_stated_ram(const struct size *size, unsigned int font)
{
	for (unsigned int bytes = 2048; bytes <= 32768; bytes *= 2) {
		if (bytes == 16384 || !fits(size, font, bytes, 8))
			continue;
		start(size, font, bytes, bytes, "");
		layers_stay_apart(bytes);
	}
}

TEST(a_long_scroll_under_text_is_right_in_any_ram_that_is_stated)
{
	at_each_size_and_font(scroll_in_stated_ram);
}

TEST(ram_is_measured_where_reads_are_allowed)
{
	for (unsigned int bytes = 2048; bytes <= 32768; bytes *= 2) {
		start(&on_sale[3], 8, bytes, 0, "reads strict-status");
		EXPECT_EQ(rig.ctl->geometry.ram_bytes, bytes);
		rig_expect_frame();
		layers_stay_apart(bytes);
	}
}

static long long scrolling_cost(unsigned int ram_bytes)
{
	long long transfers = 0;

	start(&on_sale[5], 8, ram_bytes, 0, "reads");
	rig_scroll(64, true);
	rig_update();
	for (unsigned int i = 0; i < 100; i++) {
		rig_scroll(8, true);
		transfers += rig_update();
	}
	rig_expect_frame();
	return transfers;
}

TEST(more_ram_makes_scrolling_cheaper)
{
	EXPECT(scrolling_cost(32768) < scrolling_cost(8192));
	EXPECT(scrolling_cost(8192) < scrolling_cost(4096));
}

TEST(text_uses_only_the_glyphs_that_have_room)
{
	static const char letters[] = "бвгджзийклмнптфцчшщ";
	static struct terminal terminal;
	unsigned int drawn = 0;

	terminal_init(&terminal, &(struct monolcd_geometry){ 320, 128, 53, 16, 6 },
		      MONOLCD_ROM_T6963C);
	monolcd_screen_set(&terminal.screen, MONOLCD_SLOTS_LACKING, 128 - 10);
	EXPECT_STR(terminal_write(&terminal, letters, strlen(letters)), "");
	for (unsigned int x = 0; x < 53; x++) {
		EXPECT(terminal.page.codes[0][x] < 0x80 + 10);
		drawn += terminal.page.codes[0][x] >= 0x80;
	}
	EXPECT(drawn >= 10);
}
