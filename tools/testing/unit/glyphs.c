// SPDX-License-Identifier: GPL-2.0
/* How slots are shared out among the characters of a whole screen. */
#include <linux/kernel.h>
#include <string.h>
#include <wchar.h>

#include <monolcd/charset.h>
#include <monolcd/glyphs.h>

#include "unit.h"

#define CELLS (MONOLCD_MAX_ROWS * MONOLCD_MAX_COLUMNS)

static struct monolcd_glyphs glyphs = { .rom = MONOLCD_ROM_A00, .width = 5 };
static struct monolcd_cell cells[CELLS];

static void start(enum monolcd_rom rom)
{
	glyphs = (struct monolcd_glyphs){ .rom = rom, .width = 5 };
}

/* Tells from the dots alone which character of @text a slot shows. */
static u32 drawn_in(unsigned int slot, const wchar_t *text)
{
	u8 rows[MONOLCD_GLYPH_ROWS];

	for (; *text; text++)
		if (monolcd_font_draw(*text, 5, rows) &&
		    !memcmp(rows, glyphs.rows[slot], sizeof(rows)))
			return *text;
	return MONOLCD_REPLACEMENT;
}

static void assign(const wchar_t *text, bool may_draw)
{
	static struct monolcd_cell *in_view[CELLS];
	unsigned int count = wcslen(text);

	for (unsigned int i = 0; i < count; i++) {
		cells[i] = (struct monolcd_cell){ .character = text[i] };
		in_view[i] = &cells[i];
	}
	monolcd_glyphs_assign(&glyphs, in_view, count, may_draw);
}

static void expect_glass(const wchar_t *text, const wchar_t *expected)
{
	assign(text, true);
	for (unsigned int i = 0; text[i]; i++) {
		u8 code = cells[i].code;

		EXPECT_EQ(code < MONOLCD_HD44780_GLYPHS ? drawn_in(code, text) :
			  monolcd_rom_code_point(glyphs.rom, code), expected[i]);
	}
}

TEST(russian_gives_up_the_letters_that_the_rom_has_capitals_for)
{
	expect_glass(L"Привет, мир! Температура для жизни",
		     L"пpиBeт, Mиp! TeMпepaтypa для жизHи");
}

TEST(the_slots_do_not_go_to_whoever_came_first)
{
	expect_glass(L"вкмнтьбч", L"вкмнтьбч");
	expect_glass(L"вкмнтьбч джилфыюя", L"BkMHTb64 джилфыюя");
	expect_glass(L"вкмнтьбч", L"вкмнтьбч");
}

TEST(one_slot_serves_both_cases_and_the_plainer_letter)
{
	expect_glass(L"йИДЖЛ джиилфыюя", L"ииджл джиилфыюя");
}

TEST(all_of_russian_at_once_shows_no_sound_alike)
{
	expect_glass(L"абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
		     L"a6Brдeeж3ииkлMHoπpcTyфxu4wwbыbヨюя");
}

TEST(a_letter_takes_the_slot_of_the_replacement_mark)
{
	expect_glass(L"語ąćęłńśź", L"\ufffdąćęłńśź");
	expect_glass(L"語ąćęłńśźż", L"?ąćęłńśźż");
}

TEST(among_equals_the_frequent_come_first_and_the_drawn_stay)
{
	expect_glass(L"ąćęłńśźżčč", L"ąćęłńśźzčč");
	expect_glass(L"ąćęłńśźżżżč", L"ąćęłńśźzzzč");
	expect_glass(L"aćęłńśźżżżč", L"aćęłńśźżżżč");
}

TEST(vietnamese_loses_its_tone_before_its_vowel)
{
	expect_glass(L"êơưăâôđà ệờ", L"êơưăâôđà êơ");
}

TEST(without_slots_every_cell_is_from_the_rom)
{
	assign(L"ńв語\\", true);
	assign(L"ńв語\\", false);
	for (int i = 0; i < 4; i++)
		EXPECT_EQ(cells[i].code, "nB?/"[i]);
}

static void expect_steady(const wchar_t *text)
{
	static struct monolcd_glyphs before;
	static struct monolcd_cell first[CELLS];
	static wchar_t changed[CELLS + 1];

	assign(text, true);
	before = glyphs;
	memcpy(first, cells, sizeof(first));
	wcscpy(changed, text);
	for (int digit = 0; digit < 2; digit++) {
		changed[0] = '0' + digit;
		assign(changed, true);
		EXPECT(!memcmp(before.rows, glyphs.rows, sizeof(glyphs.rows)));
		for (unsigned int i = 1; text[i]; i++)
			EXPECT_EQ(cells[i].code, first[i].code);
	}
}

TEST(the_same_screen_or_another_digit_changes_no_slot)
{
	static const u32 firsts[] = { U'À', U'Ā', U'Ά', U'Ѐ', U'А', U'Ạ', U'─', U'一' };

	for (unsigned int seed = 0; seed < unit_rounds(100 * MONOLCD_ROMS, 4000); seed++) {
		enum monolcd_rom rom = seed / 100 % MONOLCD_ROMS;
		wchar_t text[CELLS + 1] = L"0";
		unsigned int count, script;

		unit_seed(seed);
		if (rom != glyphs.rom || !seed)
			start(rom);
		count = rom == MONOLCD_ROM_T6963C && seed % 10 == 0 ? CELLS : 1 + unit_random(80);
		script = unit_random(ARRAY_SIZE(firsts));
		for (unsigned int i = 1; i < count; i++) {
			if (!unit_random(20))
				script = unit_random(ARRAY_SIZE(firsts));
			text[i] = firsts[script] + unit_random(96);
		}
		expect_steady(text);
	}
}

TEST(a_full_screen_of_different_characters_fills_every_slot)
{
	wchar_t text[CELLS + 1] = { };
	bool used[MONOLCD_MAX_GLYPHS] = { };

	start(MONOLCD_ROM_T6963C);
	for (int i = 0; i < CELLS; i++)
		text[i] = monolcd_unicode_compose('a' + i % 26, 0x350 + i / 26);
	assign(text, true);
	for (int i = 0; i < CELLS; i++)
		if (cells[i].kind == MONOLCD_CELL_DRAWN)
			used[cells[i].code % MONOLCD_MAX_GLYPHS] = true;
	EXPECT(!memchr(used, false, sizeof(used)));
}
