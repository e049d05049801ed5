// SPDX-License-Identifier: GPL-2.0
/* The HD44780 model's instruction set, and what its glass shows. */
#include "sim_rig.h"

#define MODULE(size)	"model=hd44780 reads size=" size DATA8 CHARACTER

static void initialise(void)
{
	command(0x38);
	command(0x0c);
	command(0x01);
}

static void start(const char *options)
{
	plug(options);
	initialise();
	sim_panel_zero_stats(&panel, now_ns);
}

static void nibbles(bool is_data, uint8_t value)
{
	now_ns += IDLE_NS;
	write_cycle(is_data, value);
	write_cycle(is_data, value << 4);
}

TEST(rows_start_where_the_sheets_say)
{
	start("model=fdcc1604a" DATA8 CHARACTER);
	for (int row = 0; row < 4; row++) {
		command(0x80 | "\x00\x40\x10\x50"[row]);
		data('1' + row);
	}
	EXPECT_STR(text(), "1               |2               |3               |4               |");

	start(MODULE("20x4"));
	command(0xd4);
	EXPECT_EQ(state("cursor_x"), 0);
	EXPECT_EQ(state("cursor_y"), 3);

	start(MODULE("16x1") "split");
	command(0xc0);
	print("x");
	EXPECT_STR(text(), "        x       |");
}

TEST(a_40x4_has_two_controllers)
{
	start("model=hd44780 size=40x4 rs=8 e=10,11" DATA8);
	strobe_line = E2;
	initialise();
	print("x");
	EXPECT_EQ(strcspn(text(), "x"), 2 * 41);
	EXPECT_EQ(state("chip1_cursor_y"), 2);
	EXPECT_STR(broken(), "");
}

TEST(initialisation_works_from_every_state)
{
	for (int i = 0; i < 18; i++) {
		char options[128];
		int n = sprintf(options, "model=hd44780 size=8x1 rs=8 e=10 seed=%d" DATA4, i);

		sprintf(options + n, i < 16 ? "state=half:%x" : "state=%dbit",
			i < 16 ? i : (i - 15) * 4);
		plug(options);
		EXPECT_EQ(state("half_sent"), i < 16);
		for (int step = 0; step < 4; step++)
			command(step < 3 ? 0x30 : 0x20);
		for (const char *c = "\x20\x0c\x06\x01"; *c; c++)
			nibbles(false, *c);
		nibbles(true, 'O');
		nibbles(true, 'K');
		EXPECT_STR(text(), "OK      |");
		EXPECT_STR(broken(), "");
	}
}

TEST(unwired_data_lines_read_as_ones)
{
	plug("model=hd44780" DATA4 CHARACTER);
	command(0x00);
	EXPECT_EQ(state("display") + state("cursor") + state("blink"), 3);
}

TEST(the_address_wraps_between_lines)
{
	static const uint8_t steps[][3] = {
		{ 0x38, 0x27, 0x40 }, { 0x38, 0x67, 0x00 },
		{ 0x30, 0x27, 0x28 }, { 0x30, 0x4f, 0x00 },
	};

	start(MODULE("8x2"));
	for (size_t i = 0; i < SIM_COUNT(steps); i++) {
		command(steps[i][0]);
		command(0x80 | steps[i][1]);
		command(0x14);
		EXPECT_EQ(read_status(), steps[i][2]);
		command(0x10);
		EXPECT_EQ(read_status(), steps[i][1]);
	}
}

TEST(shifts_and_entry_modes)
{
	start(MODULE("8x1"));
	print("abc");
	command(0x18);
	EXPECT_STR(text(), "bc      |");
	command(0x1c);
	command(0x1c);
	EXPECT_STR(text(), " abc    |");
	command(0x02);
	command(0x85);
	command(0x04);
	print("yx");
	EXPECT_STR(text(), "abc xy  |");
	command(0x07);
	print("d");
	EXPECT_STR(text(), "bcdxy   |");
	command(0x04);
	command(0x01);
	print("12");
	EXPECT_STR(text(), "12      |");
}

TEST(cursor_blink_and_display_off)
{
	start(MODULE("8x2"));
	print("T");
	command(0x80);
	command(0x0e);
	EXPECT_STR(dots(0, 7, 6), "#####.");
	command(0x0d);
	EXPECT_STR(dots(0, 1, 6), "**#**.");
	command(0x0b);
	EXPECT_STR(dots(0, 0, 6), "......");
	EXPECT_STR(text(), "        |        |");
}

TEST(cg_ram_glyphs_and_their_morphs)
{
	start(MODULE("8x1"));
	command(0x48);
	data(0x19);
	command(0x80);
	data(0x09);
	EXPECT_STR(dots(0, 0, 5), "##..#");
	EXPECT_STR(text(), "▒       |");
	EXPECT_STR(view(SIM_VIEW_CODES), "09 20 20 20 20 20 20 20\n");
	command(0x48);
	data(0xf9);
	EXPECT_EQ(stats().glyph_morphs, 0);
	command(0x48);
	data(0x01);
	EXPECT_EQ(stats().glyph_morphs, 1);
}

TEST(one_line_mode_and_the_tall_font)
{
	start(MODULE("8x2"));
	command(0x40 | (16 + 9));
	data(0x11);
	command(0xc1);
	print("x");
	command(0x80);
	data(0x03);
	command(0x30);
	EXPECT_STR(text(), "▒       |        |");
	EXPECT_STR(dots(0, 9, 5), ".....");
	command(0x34);
	command(0x0e);
	EXPECT_STR(dots(0, 9, 5), "#...#");
	EXPECT_STR(dots(5, 10, 5), "#####");
}

TEST(reads_follow_the_data_register)
{
	start(MODULE("8x2"));
	print("abc");
	EXPECT_EQ(read_cycle(false), 0x83);
	EXPECT_EQ(read_status(), 0x03);
	EXPECT_EQ(read_data(), 'c');
	command(0x80);
	EXPECT_EQ(read_data(), 'a');
	command(0x14);
	EXPECT_EQ(read_data(), 'c');
	command(0x45);
	data(0x15);
	command(0x45);
	EXPECT_EQ(read_data(), 0x15);

	command(0x28);
	nibbles(false, 0xc5);
	EXPECT_EQ(read_cycle(false) >> 4, 0xc);
	EXPECT_EQ(read_cycle(false) >> 4, 0x5);
	EXPECT_EQ(stats().reads, 7);
	EXPECT_STR(broken(), "");
}

TEST(each_rom_has_its_characters)
{
	start(MODULE("8x1"));
	print("\\\x7e\xb1\xdf\xe1\xff\x80\x41");
	EXPECT_STR(text(), "¥→ｱﾟä█�A|");
	EXPECT_STR(dots(25, 0, 15), "##########.###.");
	start(MODULE("8x1") "rom=a02");
	print("\\~\xe4\x98\x80");
	EXPECT_STR(text(), "\\~ä🔔Б   |");
	start("model=fecc1602b size=8x1" DATA8 CHARACTER);
	print("\xa0\xc7\\");
	EXPECT_STR(text(), "Бя�     |");
}

TEST(counters)
{
	long long began_ns;

	start(MODULE("8x2"));
	began_ns = now_ns;
	print("a ");
	EXPECT_EQ(stats().first_ns, began_ns + IDLE_NS + SLOW_NS);
	EXPECT_EQ(stats().last_ns, now_ns);
	EXPECT_EQ(stats().blank_ns, IDLE_NS + 2 * SLOW_NS);
	now_ns += 5000000 - SLOW_NS;
	write_cycle(false, 0x90);
	print("z");
	EXPECT_EQ(stats().transfers, 4);
	EXPECT_EQ(stats().data_writes, 3);
	EXPECT_EQ(stats().bursts, 3);
	EXPECT_EQ(stats().last_change_ns, began_ns + IDLE_NS + 2 * SLOW_NS);
	EXPECT_EQ(stats().changes, 1);

	for (const char *c = "\x01\x08\x30"; *c; c++) {
		initialise();
		print("a");
		sim_panel_zero_stats(&panel, now_ns);
		command(*c);
		now_ns += 77;
		EXPECT_EQ(stats().blank_ns, 77);
		EXPECT_EQ(stats().clears, *c == 0x01);
		EXPECT_EQ(stats().changes, 1);
	}
}

TEST(injected_faults_act_and_are_not_counted)
{
	start(MODULE("8x1"));
	print("a");
	inject(SIM_STRAY_DATA, 'b');
	now_ns += IDLE_NS;
	inject(SIM_STRAY_PULSE, 0);
	inject(SIM_STRAY_COMMAND, 0x1c);
	EXPECT_EQ(stats().data_writes, 1);
	inject(SIM_LOSE_COMMAND, 0x01);
	command(0x01);
	EXPECT_STR(text(), " aba    |");
	command(0x01);
	EXPECT_STR(text(), "        |");
}

TEST(home_and_a_cgram_cursor_shift_fetch_nothing)
{
	start(MODULE("8x2"));
	print("ab");
	command(0x02);
	EXPECT_EQ(read_data(), 'b');
	command(0x40);
	print("\x01\x02");
	command(0x40);
	command(0x14);
	EXPECT_EQ(read_data(), 0x01);
}

TEST(the_map_has_holes)
{
	start(MODULE("8x2"));
	command(0xa9);
	EXPECT_STR(broken(), "");
	data('a');
	EXPECT_STR(broken(), "ram-range");
}
