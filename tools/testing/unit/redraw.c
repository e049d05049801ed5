// SPDX-License-Identifier: GPL-2.0
/* Redraws in pieces, `replace` and the marquee, to the millisecond, on a virtual 20x2. */
#include <linux/kernel.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rig.h"
#include "terminal.h"
#include "unit.h"

#define TITLE "Bohemian Rhapsody - Queen - A Night at Opera!"

static struct terminal terminal;
static u32 now_ms;
static long long ram_writes;

static void send(const char *bytes, size_t count)
{
	EXPECT_STR(terminal_write_at(&terminal, now_ms, bytes, count), "");
	rig.picture.page = terminal.page;
	rig_update();
	ram_writes += rig_stats().data_writes;
}

static void say(const char *text)
{
	send(text, strlen(text));
}

/* Comes back only when the screen asks for it, as the driver does. */
static void pause_ms(u32 ms)
{
	u32 wait_ms;

	while ((wait_ms = monolcd_screen_wait_ms(&terminal.screen, &terminal.page)) &&
	       wait_ms <= ms) {
		now_ms += wait_ms;
		ms -= wait_ms;
		say("");
	}
	now_ms += ms;
	terminal.screen.now_ms = now_ms;
}

static void start(const char *text)
{
	const struct rig_module *module = &rig_character_modules[2];

	rig_start(module, "");
	terminal_init(&terminal, &module->geometry, MONOLCD_ROM_A00);
	now_ms = -500;
	say(text);
	pause_ms(200);
}

/* As a shell's `>` does it */
static void say_and_close(const char *text)
{
	say(text);
	terminal_reopen(&terminal);
	say("");
}

static void set(enum monolcd_text_setting which)
{
	monolcd_screen_set(&terminal.screen, which, true);
	say("");
}

/* Sends @text in random pieces over 100 ms, and returns the bytes that reached the RAM. */
static long long writes_in_pieces(const char *text)
{
	long long writes = 0;
	u32 left_ms = 100;

	for (size_t count; *text; text += count) {
		u32 gap_ms = unit_random(left_ms / 2 + 1);

		count = 1 + unit_random(strlen(text) < 6 ? strlen(text) : 6);
		send(text, count);
		writes += rig_stats().data_writes;
		pause_ms(gap_ms);
		left_ms -= gap_ms;
	}
	return writes;
}

TEST(the_same_screen_in_any_pieces_writes_nothing)
{
	static const char *const redraws[] = {
		"\fLine one\nZażółć 21°C",
		"\033[H\033[KLine one\033[2H\033[KZażółć 21°C",
		"\033[2H\033[K\033[H\033[2KLine one\r\nZażółć 21°C\n",
		"\033[H            \r\n            \033[HLine one\nZażółć 21°C",
	};

	start(redraws[0]);
	for (unsigned int seed = 0; seed < unit_rounds(200, 20000); seed++) {
		unit_seed(seed);
		EXPECT_EQ(writes_in_pieces(redraws[seed % ARRAY_SIZE(redraws)]), 0);
		pause_ms(unit_random(150));
	}
}

TEST(a_change_that_blanks_nothing_shows_at_once)
{
	start("Load 0.41\nup");
	say("\fLoad 0.42\nup 1");
	rig_expect_rows("Load 0.42", "up 1");
	say("\f a sliding text\nup 1");
	rig_expect_rows(" a sliding text", "up 1");
}

TEST(a_shorter_text_arrives_whole_and_at_once)
{
	start("100%");
	say("\f99%");
	rig_expect_rows("99%", "");
	EXPECT_EQ(monolcd_screen_wait_ms(&terminal.screen, &terminal.page), 0);
}

TEST(a_screen_that_comes_a_line_to_a_write_shows_with_its_last_line)
{
	start("\fVolume 100\nPlaying");
	for (int round = 0; round < 3; round++) {
		say("\fVolume 99\n");
		rig_expect_rows("Volume 100", "Playing");
		say("Mute");
		rig_expect_rows("Volume 99", "Mute");
		pause_ms(30);
		say("\fVolume 100\n");
		say("Playing");
	}
}

TEST(an_emptied_row_waits_for_the_close_or_else_110_ms)
{
	start("\fMenu\n> Settings");
	say_and_close("\fOff\n");
	rig_expect_rows("Off", "");
	pause_ms(200);
	say("\fMenu\n> Settings");
	say("\fOff\n");
	pause_ms(100);
	rig_expect_rows("Menu", "> Settings");
	pause_ms(20);
	rig_expect_rows("Off", "");
}

TEST(a_writer_of_single_writes_need_not_close)
{
	start("\fHello");
	say("\fMenu\n> Settings");
	pause_ms(200);
	say("\fOff");
	rig_expect_rows("Off", "");
}

TEST(a_screen_in_any_pieces_through_one_file_shows_at_the_close)
{
	start("");
	for (int round = 0; round < 3; round++) {
		say("\fVolume ");
		say_and_close("100");
		pause_ms(200);
		say("\fVolume ");
		say("99");
		rig_expect_rows("Volume 100", "");
		say_and_close("");
		rig_expect_rows("Volume 99", "");
	}
}

static void label_and_fill(void)
{
	static const char *const pieces[] = { "\fTemp:\nLoad:", "\033[1;7H21", "\033[2;7H0.4" };

	for (unsigned int i = 0; i < ARRAY_SIZE(pieces); i++) {
		say_and_close(pieces[i]);
		pause_ms(30);
	}
}

TEST(labels_that_other_processes_fill_in_do_not_flicker)
{
	start("");
	label_and_fill();
	for (int round = 0; round < 40; round++) {
		ram_writes = 0;
		pause_ms(round * 7);
		label_and_fill();
		EXPECT_EQ(ram_writes, 0);
	}
}

TEST(a_change_of_habit_is_followed_from_its_second_screen)
{
	start("");
	label_and_fill();
	say_and_close("\fVolume 100\nOn");
	pause_ms(200);
	say_and_close("\fVolume 99\nOn");
	rig_expect_rows("Volume 99", "On");

	pause_ms(200);
	label_and_fill();
	ram_writes = 0;
	label_and_fill();
	EXPECT_EQ(ram_writes, 0);
}

TEST(a_row_from_each_process_does_not_flicker)
{
	start("");
	for (int round = 0; round < 5; round++) {
		ram_writes = 0;
		say_and_close("\fone\n");
		pause_ms(20);
		say_and_close("two\n");
		pause_ms(500);
		EXPECT(!round || !ram_writes);
	}
}

TEST(every_frame_of_a_meter_shows)
{
	start("");
	for (int frame = 0; frame < 200; frame++) {
		char bar[21] = { }, count[16], text[64];

		memset(bar, '#', unit_random(21));
		snprintf(count, sizeof(count), "%d", 200 - frame);
		snprintf(text, sizeof(text), "\033[H%-20s\n%-20s", bar, count);
		say(text);
		rig_expect_rows(bar, count);
		pause_ms(50);
	}
}

TEST(every_step_of_a_sprite_shows_however_it_is_drawn)
{
	char row[32], text[64];

	start("");
	for (int step = 0; step < 76; step++) {
		int x = abs(19 - step % 38);

		snprintf(row, sizeof(row), "%*so", x, "");
		if (step < 38) {
			snprintf(text, sizeof(text), "\r%-20s", row);
		} else {
			snprintf(text, sizeof(text), "\033[Lx%d; ", abs(19 - (step - 1) % 38));
			say(text);
			snprintf(text, sizeof(text), "\033[Lx%d;o", x);
		}
		say(text);
		rig_expect_rows(row, "");
		pause_ms(100);
	}
}

TEST(while_one_row_waits_the_other_does_not)
{
	start("erased\n100");
	say("\033[H\033[K");
	pause_ms(20);
	say("\033[2H99\033[K");
	rig_expect_rows("erased", "99");
}

TEST(a_writer_that_is_always_halfway_still_updates_and_never_blanks)
{
	start("A long first text\nsteady");
	for (int count = 100; count < 200; count++) {
		char text[32];

		snprintf(text, sizeof(text), "%d\nsteady\f", count);
		say(count == 100 ? "\f" : text);
		pause_ms(10);
		EXPECT(strstr(rig_view(SIM_VIEW_TEXT), "\nsteady"));
	}
	EXPECT(!strstr(rig_view(SIM_VIEW_TEXT), "first"));
	EXPECT(rig_view(SIM_VIEW_TEXT)[0] == '1');
}

TEST(SO_SI_and_VT_take_no_cell_unless_raw)
{
	start("\017o\016\vk\033]R!");
	rig_expect_rows("ok!", "");
	set(MONOLCD_RAW);
	say("\016x");
	EXPECT(!strncmp(rig_view(SIM_VIEW_CODES), "6f 6b 21 0e 78", 14));
}

TEST(with_replace_blank_lines_wait_for_text)
{
	start("");
	set(MONOLCD_REPLACE);
	say("a\r\nb\r\n\r\n\n\n\n\n\n\n\n\033[L+");
	pause_ms(200);
	rig_expect_rows("a", "b");
	say("\f\n\n\nc");
	pause_ms(200);
	rig_expect_rows("", "c");
}

TEST(a_long_row_rests_at_each_end_and_passes_every_cell)
{
	const int last = strlen(TITLE) - 20;

	start(TITLE "   \r\nstill");
	EXPECT_EQ(monolcd_screen_wait_ms(&terminal.screen, &terminal.page), 0);
	set(MONOLCD_MARQUEE);
	for (int round = 0; round < 2; round++) {
		for (int step = -3; step <= last + 3; step++) {
			rig_expect_rows(&TITLE[step < 0 ? 0 : step > last ? last : step], "still");
			pause_ms(400);
		}
	}
}

TEST(only_another_text_restarts_the_marquee)
{
	start(TITLE "\nstill");
	set(MONOLCD_MARQUEE);
	pause_ms(2400);
	EXPECT_EQ(writes_in_pieces("\f" TITLE "\nstill"), 0);
	rig_expect_rows(&TITLE[3], "still");
	say("\fBohemian Rhapsody - Queen - A Night at Opera?\nother");
	rig_expect_rows(&TITLE[3], "other");
	say("\fStairway to Heaven - Led Zeppelin - Four (IV)\nother");
	rig_expect_rows("Stairway to Heaven -", "other");
	for (int i = 0; i < 10; i++) {
		say("\fStairway to Heaven - L\nother");
		pause_ms(50);
	}
	EXPECT_EQ(terminal.screen.shown[0].length, 22);
	say("\fshort");
	pause_ms(200);
	EXPECT_EQ(monolcd_screen_wait_ms(&terminal.screen, &terminal.page), 0);
}

TEST(a_marquee_reaches_its_end_while_its_figures_change_in_width)
{
	int ends = 0;

	start("");
	set(MONOLCD_MARQUEE);
	for (int step = 0; step < 140; step++) {
		say(step / 7 % 2 ? "\fCPU 12% and memory 100% of this machine end" :
				   "\fCPU 9% and memory 99% of this machine end");
		pause_ms(400);
		ends += !!strstr(rig_view(SIM_VIEW_TEXT), "end\n");
	}
	EXPECT(ends >= 4);
}

TEST(a_marquee_keeps_256_cells)
{
	char text[301] = { };

	memset(text, '-', 300);
	memcpy(text + 255, "!?", 2);
	start(text);
	set(MONOLCD_MARQUEE);
	pause_ms((3 + 236 + 3) * 400);
	rig_expect_rows("-------------------!", "");
}

TEST(a_quick_log_never_mixes_two_lines)
{
	start("");
	set(MONOLCD_SCROLL);
	for (int i = 0; i < 40; i++) {
		say(i % 3 ? "ok\n" : "Downloading file\n");
		pause_ms(30);
		EXPECT(!strstr(rig_view(SIM_VIEW_TEXT), "okw"));
	}
	pause_ms(200);
	rig_expect_rows("ok", "Downloading file");
}
