// SPDX-License-Identifier: GPL-2.0
/* The escape parser, the screen and the glyph allocator. */
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

#include "rig.h"
#include "terminal.h"
#include "unit.h"

static struct terminal terminal;

static void start(void)
{
	const struct monolcd_geometry geometry = { CELLS(8, 4), .folded = true };

	terminal_init(&terminal, &geometry, MONOLCD_ROM_A00);
}

static const char *after(const char *text)
{
	EXPECT_STR(terminal_write(&terminal, text, strlen(text)), "");
	return terminal_read(&terminal);
}

static const char *alone(const char *text)
{
	start();
	return after(text);
}

static u8 code(unsigned int x, unsigned int y)
{
	return terminal.page.codes[y][x];
}

TEST(ANSI_positions_count_from_one_and_stop_at_the_edges)
{
	EXPECT_STR(alone("\033[2;3Ha\033[Hb\033[;2fc\033[99;99Hd"), "bc|  a||       d");
	EXPECT_STR(alone("\033[4Ga\033[3db"), "   a||    b");
	EXPECT_STR(alone("\033[2B\033[3Ca\033[A\033[2Db\033[99Cc"), "|  b    c|   a");
	EXPECT_STR(alone("ab\033[2Ec\033[Fd\033[9A\033[9De"), "eb|d|c");
	EXPECT_STR(alone("a\033[s\nb\033[uc\0337\n\0338d"), "acd|b");
}

TEST(ANSI_erases_take_the_cursor_cell_too)
{
	EXPECT_STR(alone("abc\ndef\nghi\033[2;2H\033[K"), "abc|d|ghi");
	EXPECT_STR(alone("abc\ndef\nghi\033[2;2H\033[1K"), "abc|  f|ghi");
	EXPECT_STR(alone("abc\ndef\nghi\033[2;2H\033[2Kx"), "abc| x|ghi");
	EXPECT_STR(alone("abc\ndef\nghi\033[2;2H\033[J"), "abc|d");
	EXPECT_STR(alone("abc\ndef\nghi\033[2;2H\033[1J"), "|  f|ghi");
	EXPECT_STR(alone("abc\ndef\033[3Jx"), "abc|defx");
}

TEST(unknown_sequences_vanish_and_the_text_after_them_stays)
{
	static const char *const sequences[] = {
		"\033[1;31m", "\033[38;5;196m", "\033[38:2::1:2:3m", "\033[?1049h", "\033[>0c",
		"\033[2 q", "\033(B", "\033=", "\033]0;title\a", "\033]8;;link\033\\", "\033[Lz",
		"\033[3L", "\033[Lx;", "\033[1;2;3;4;5;6;7;8;9;1;2;3;4;5;6;7;8;9;1;2H",
		"\033[\033[m",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(sequences); i++) {
		alone("a");
		after(sequences[i]);
		EXPECT_STR(after("b"), "ab");
	}
	EXPECT_STR(alone("a\033[12\nb\033ä"), "a|bä");
}

TEST(an_endless_sequence_ends)
{
	start();
	after("\033]");
	for (int i = 0; i < 1024; i++)
		after("x");
	EXPECT_STR(after("ok"), "ok");
	EXPECT_STR(alone("\033[Lx111111111111111111111ok"), "ok");
	EXPECT_STR(alone("\033[99999999999999999999999Cx"), "       x");
}

TEST(colours_are_not_taken_for_styles)
{
	alone("\033[38;5;7ma\033[48;2;5;7;8mb\033[1;7mc\033[5md\033[27;8me\033[mf");
	EXPECT(!memcmp(terminal.page.styles[0], (u8[]){ 0, 0, 1, 3, 6, 0 }, 6));
}

TEST(CRLF_shows_as_LF_does)
{
	EXPECT_STR(alone("longer\nlonger\033[Hab\r\ncd\r\r\ne"), "ab|cd|e");
	EXPECT_STR(alone("10%\r100%\r\n"), "100%");
}

TEST(wrap_waits_for_the_character_that_does_not_fit)
{
	start();
	monolcd_screen_set(&terminal.screen, MONOLCD_WRAP, true);
	EXPECT_STR(after("1234567e\xcc\x81\n123456789"), "1234567é|12345678|9");
}

TEST(scroll_keeps_the_newest_line_on_the_last_row)
{
	start();
	monolcd_screen_set(&terminal.screen, MONOLCD_SCROLL, true);
	EXPECT_STR(after("1\n2\n3\n4\n"), "1|2|3|4");
	EXPECT_STR(after("\033[0m5\r\n"), "2|3|4|5");
	EXPECT_STR(after("\n7\n"), "4|5||7");
	EXPECT_STR(after("\033[Hx"), "x|5||7");
}

TEST(bytes_that_are_no_UTF8_are_ROM_codes)
{
	alone("1\337");
	EXPECT_EQ(code(1, 0), 0xdf);
	after("C\xe2\x82x\xb1");
	EXPECT(!memcmp(terminal.page.codes[0], "1\337C\xe2\x82x\xb1 ", 8));
}

TEST(an_unfinished_character_leaves_the_cells_ahead_as_they_were)
{
	alone("abcd\r\xe2\x86");
	EXPECT_STR(after("\x92"), "→bcd");
}

TEST(marks_merge_and_invisible_characters_take_no_cell)
{
	EXPECT_STR(alone("\ufeffa\xcc\x88\u200b“x”\u00a0–"), "ä\"x\" -");
	EXPECT_EQ(code(0, 0), 0xe1);
	EXPECT_STR(alone("12345678a\xcc\x88"), "12345678");
}

TEST(a_ninth_drawn_character_falls_back_until_a_slot_is_free)
{
	alone("ąćęłńśźż\nčą😀");
	EXPECT_EQ(code(0, 1), 'c');
	EXPECT_EQ(code(1, 1), code(0, 0));
	EXPECT_EQ(code(2, 1), '?');
	after("\033[H\033[Kř");
	EXPECT(code(0, 0) < 8);
	EXPECT(code(0, 1) < 8);
	EXPECT(code(2, 1) < 8);
}

TEST(slots_are_free_for_text_that_replaces_their_last_use)
{
	alone("ąćęłńśźż");
	after("\rčďěňřšťž");
	for (int x = 0; x < 8; x++)
		EXPECT(code(x, 0) < 8);
}

TEST(a_drawn_glyph_moves_out_of_a_slot_that_the_user_defines)
{
	alone("ń");
	EXPECT_EQ(code(0, 0), 7);
	after("\033[LG71f1f;\a");
	EXPECT_EQ(code(0, 0), 6);
	EXPECT(!memcmp(terminal.page.glyphs[7], "\x1f\x1f\0\0\0\0\0", 8));
}

TEST(an_undefined_glyph_is_blank_and_the_letter_in_its_slot_moves)
{
	static const u8 blank[MONOLCD_GLYPH_ROWS];

	alone("ń\a");
	EXPECT_EQ(code(0, 0), 6);
	EXPECT_EQ(code(1, 0), 7);
	EXPECT(!memcmp(terminal.page.glyphs[7], blank, sizeof(blank)));
	after("\006");
	EXPECT_EQ(code(0, 0), 5);
	EXPECT(!memcmp(terminal.page.glyphs[6], blank, sizeof(blank)));
	after("\033[LG61f;");
	EXPECT_EQ(terminal.page.glyphs[6][0], 0x1f);
	after("\033c\006");
	EXPECT(!memcmp(terminal.page.glyphs[6], blank, sizeof(blank)));
}

static size_t random_text(char *text)
{
	static const char *const pieces[] = {
		"a", "e", " ", "\\", "ą", "ć", "ę", "ł", "Ж", "ю", "ї",
		"€", "▁", "▅", "▍", "😀",
		"\xcc\x81", "ガ", "\337", "\xe2\x82", "\n", "\r", "\b", "\033[2;3H", "\033[K",
		"\033[LL", "\033[LR", "\033[LG11f00;", "\001", "\033[7m", "\033[LC",
	};
	char *end = text;

	for (unsigned int count = 1 + unit_random(12); count; count--)
		end = stpcpy(end, !unit_random(100) ? "\f" :
				  pieces[unit_random(ARRAY_SIZE(pieces))]);
	return end - text;
}

static void start_like(const struct rig_module *module, struct terminal *which, unsigned int seed)
{
	terminal_init(which, &module->geometry, monolcd_models[module->model]->rom);
	monolcd_screen_set(&which->screen, MONOLCD_WRAP, seed & 1);
	monolcd_screen_set(&which->screen, MONOLCD_SCROLL, seed >> 1 & 1);
}

static void random_writes_arrive(const struct rig_module *module, unsigned int seed)
{
	unit_seed(seed);
	rig_start(module, "");
	start_like(module, &terminal, seed);
	for (int i = 0; i < 60; i++) {
		char text[256];

		EXPECT_STR(terminal_write(&terminal, text, random_text(text)), "");
		rig.picture.page = terminal.page;
		rig_update();
		rig_expect_codes();
	}
}

TEST(random_writes_keep_every_promise_on_every_module)
{
	for (unsigned int seed = 0; seed < 8; seed++) {
		for_every_module()
			if (module->geometry.columns)
				random_writes_arrive(module, seed);
	}
}

TEST(how_a_stream_is_cut_into_writes_does_not_matter)
{
	static struct terminal whole;
	static char expected[MONOLCD_MAX_READ + 1];

	for (unsigned int seed = 0; seed < 300; seed++) {
		char text[4096];
		size_t size = 0;

		unit_seed(seed);
		for (int i = 0; i < 10; i++)
			size += random_text(text + size);
		start_like(&rig_character_modules[seed % 3], &whole, seed / 3);
		start_like(&rig_character_modules[seed % 3], &terminal, seed / 3);
		EXPECT_STR(terminal_write(&whole, text, size), "");
		for (size_t i = 0; i < size; i++)
			EXPECT_STR(terminal_write(&terminal, text + i, 1), "");
		snprintf(expected, sizeof(expected), "%s", terminal_read(&whole));
		EXPECT_STR(terminal_read(&terminal), expected);
	}
}

TEST(the_first_row_keeps_its_dots_whatever_the_second_gets)
{
	static const char *const letters[] = {
		"č", "ď", "ě", "ň", "ř", "š", "ť", "ž", "ą", "€",
	};
	const struct rig_module *module = &rig_character_modules[2];
	char before[8][101] = { }, now[101] = { };

	rig_start(module, "");
	start_like(module, &terminal, 0);
	after("ąłЖ♫\n");
	for (int round = 0; round < 300; round++) {
		char text[128], *end = stpcpy(text, "\r\033[K");

		for (unsigned int count = unit_random(20); count; count--)
			end = stpcpy(end, letters[unit_random(ARRAY_SIZE(letters))]);
		after(text);
		rig.picture.page = terminal.page;
		rig_update();
		for (int y = 0; y < 8; y++) {
			sim_panel_dots(&rig.panel, y, round ? now : before[y]);
			if (round)
				EXPECT_STR(now, before[y]);
		}
	}
}
