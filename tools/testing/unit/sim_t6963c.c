// SPDX-License-Identifier: GPL-2.0
/* The T6963C model's instruction set, and what its glass shows. */
#include "sim_rig.h"

#define MODULE		"model=t6963c size=48x16 reads" T6963C
#define GRAPHIC_HOME	0x100
#define AREA		8
#define STA_BLINK	0x80

static void command16(uint8_t code, uint16_t argument)
{
	data(argument & 0xff);
	data(argument >> 8);
	command(code);
}

static void poke(uint16_t at, uint8_t value)
{
	command16(0x24, at);
	data(value);
	command(0xc4);
}

static void start(const char *options)
{
	plug(options);
	command16(0x40, 0);
	command16(0x41, AREA);
	command16(0x42, GRAPHIC_HOME);
	command16(0x43, AREA);
	command16(0x22, 2);
	command(0x80);
	command16(0x24, 0);
	command(0xb0);
	for (int i = 0; i < 2 * GRAPHIC_HOME; i++)
		data(0);
	command(0xb2);
	command(0x9c);
}

TEST(font_select_sets_the_dots_in_a_byte)
{
	start(MODULE "font-width=6");
	poke(GRAPHIC_HOME + 1, 0xe0);
	EXPECT_STR(dots(0, 0, 10), "......#...");
	start(MODULE "fs-pin=16");
	poke(GRAPHIC_HOME, 0x02);
	EXPECT_STR(dots(0, 0, 10), "......#...");
	set(FS, 1);
	EXPECT_STR(dots(0, 0, 10), "....#.....");
}

TEST(text_combines_with_graphics)
{
	static const struct {
		uint8_t command;
		const char *dots;
	} steps[] = {
		{ 0x80, "#######." }, { 0x81, "##..###." }, { 0x83, "..##...." },
		{ 0x94, "..#####." }, { 0x98, "####...." }, { 0x90, "........" },
	};

	start(MODULE);
	poke(0, 'T' - 0x20);
	poke(AREA + 1, 0x61);
	poke(GRAPHIC_HOME, 0xf0);
	EXPECT_STR(text(), "T     | ü    |");
	for (size_t i = 0; i < SIM_COUNT(steps); i++) {
		command(steps[i].command);
		EXPECT_STR(dots(0, 0, 8), steps[i].dots);
	}
	EXPECT_STR(text(), "      |      |");
}

TEST(attributes)
{
	static const char * const looks[16] = {
		[0x0] = "....#...", [0x5] = "####.###", [0x3] = "........",
		[0x8] = "....*...", [0xd] = "####*###", [0xb] = "........",
	};

	start(MODULE);
	command(0x84);
	poke(AREA, 'T' - 0x20);
	for (int i = 0; i < 16; i++) {
		poke(GRAPHIC_HOME + AREA, i);
		if (looks[i])
			EXPECT_STR(dots(0, 9, 8), looks[i]);
	}
}

TEST(cg_ram_and_the_cursor)
{
	start(MODULE);
	poke(0x1401, 0x1f);
	poke(0x1001, 0x81);
	poke(0, 0x80);
	EXPECT_STR(dots(0, 1, 16), "...#####........");
	EXPECT_STR(text(), "▒     |      |");
	command(0x88);
	EXPECT_STR(dots(0, 1, 16), "...######......#");

	command(0x80);
	command16(0x21, 0x0101);
	command(0xa1);
	command(0x96);
	EXPECT_STR(dots(7, 13, 10), "..........");
	EXPECT_STR(dots(7, 14, 10), ".########.");
	command(0x97);
	EXPECT_STR(dots(7, 15, 10), ".********.");
}

TEST(single_and_auto_transfers_move_the_pointer)
{
	start(MODULE);
	command16(0x24, 0x800);
	command16(0xc0, 'a' << 8);
	command16(0xc2, 'b' << 8);
	command(0xc1);
	EXPECT_EQ(read_data(), 'a');
	command(0xc5);
	EXPECT_EQ(read_data(), 'b');
	command(0xc3);
	command(0xf8 | 2);
	command(0xf0 | 0);
	command(0xb1);
	EXPECT_EQ(read_data(), 'd');
	EXPECT_EQ(read_data(), 'b');
	EXPECT_EQ(state("address"), 0x802);
	EXPECT_STR(broken(), "");
}

TEST(status_bits_follow_the_mode)
{
	start(MODULE);
	EXPECT_EQ(read_cycle(false) & ~STA_BLINK, 0x20);
	EXPECT_EQ(read_status() & ~STA_BLINK, 0x23);
	command(0xb1);
	EXPECT_EQ(read_status() & ~STA_BLINK, 0x24);
	command(0xb2);
	command(0xb0);
	EXPECT_EQ(read_status() & ~STA_BLINK, 0x28);
	set(RST, 0);
	EXPECT_EQ(read_status(), 0);
	set(RST, 1);
	EXPECT_EQ(read_status() & ~STA_BLINK, 0x23);
	EXPECT_EQ(state("display"), 0);
}

TEST(screen_peek_and_copy)
{
	start(MODULE);
	poke(1, 'T' - 0x20);
	poke(GRAPHIC_HOME + 1, 0x80);
	command(0xe0);
	EXPECT_EQ(read_status() & 0x40, 0);
	EXPECT_EQ(read_data(), 0xbe);
	command16(0x24, GRAPHIC_HOME);
	command(0xe8);
	EXPECT_EQ(panel.ram[GRAPHIC_HOME + 1], 0xbe);
	EXPECT_EQ(panel.ram[GRAPHIC_HOME + AREA + 1], 0);
	command16(0x24, GRAPHIC_HOME - 1);
	command(0xe0);
	EXPECT_EQ(read_status() & 0x40, 0x40);
}

TEST(only_what_may_show_is_a_change)
{
	start(MODULE);
	sim_panel_zero_stats(&panel, now_ns);
	poke(0x800, ~panel.ram[0x800]);
	poke(0, 0);
	command(0x9c);
	EXPECT_EQ(stats().changes, 0);
	poke(0, 1);
	poke(GRAPHIC_HOME, 1);
	EXPECT_EQ(stats().changes, 2);
}

TEST(nothing_may_reach_beyond_the_ram)
{
	for (int over = 0; over < 2; over++) {
		const char *expected = over ? "ram-range" : "";

		start(MODULE);
		poke(0x1fff + over, 0);
		EXPECT_STR(broken(), expected);
		start(MODULE);
		command16(0x40, 0x2000 - AREA - 6 + over);
		EXPECT_STR(broken(), expected);
		start(MODULE);
		command16(0x42, 0x2000 - 15 * AREA - 6 + over);
		EXPECT_STR(broken(), expected);
		start(MODULE);
		command16(0x22, 3 + over);
		poke(0, 0x80);
		EXPECT_STR(broken(), expected);
	}
}

TEST(auto_mode_takes_nothing_else)
{
	start(MODULE);
	command(0xb0);
	command(0x90);
	EXPECT_EQ(state("display"), 1);
	read_data();
	command(0xb2);
	command(0xb1);
	data(0);
	EXPECT_STR(broken(), "auto-mode");
	EXPECT_EQ(stats().violations, 3);
}

TEST(undefined_commands)
{
	start(MODULE);
	command(0x82);
	command(0x23);
	EXPECT_STR(broken(), "instruction");
	EXPECT_EQ(stats().violations, 2);
}

TEST(strict_status_wants_a_ready_status_before_each_transfer)
{
	plug(MODULE "strict-status");
	read_status();
	command(0x90);
	EXPECT_STR(broken(), "");
	read_cycle(false);
	command(0x90);
	EXPECT_STR(broken(), "status-check");
}

TEST(a_command_needs_its_own_arguments)
{
	start(MODULE);
	data(0);
	command(0xc0);
	EXPECT_STR(broken(), "");
	command(0xc0);
	EXPECT_STR(broken(), "instruction");

	start(MODULE);
	data(0);
	command(0x24);
	EXPECT_STR(broken(), "instruction");

	start(MODULE);
	command16(0x41, 0x100 | AREA);
	EXPECT_STR(broken(), "instruction");
}
