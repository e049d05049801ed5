// SPDX-License-Identifier: GPL-2.0
/* What each open file keeps for itself, on a virtual 20x2. */
#include <string.h>

#include "rig.h"
#include "terminal.h"
#include "unit.h"

static struct terminal terminal;

static void start(void)
{
	const struct rig_module *module = &rig_character_modules[2];

	rig_start(module, "");
	terminal_init(&terminal, &module->geometry, MONOLCD_ROM_A00);
}

static void say(unsigned int file, const char *text)
{
	terminal.file = file;
	EXPECT_STR(terminal_write(&terminal, text, strlen(text)), "");
	rig.picture.page = terminal.page;
	rig_update();
}

/* As a shell's `>` does it */
static void say_alone(const char *text)
{
	terminal.file = 1;
	terminal_reopen(&terminal);
	say(1, text);
	terminal_reopen(&terminal);
}

TEST(each_file_writes_at_its_own_place_in_any_number_of_writes)
{
	start();
	say(0, "\033[1;3H");
	say(1, "\033[Lx5y1;");
	for (int round = 0; round < 2; round++) {
		say(0, "ab");
		say(1, "12");
	}
	rig_expect_rows("  abab", "     1212");
}

TEST(a_place_passes_from_one_open_to_the_next)
{
	start();
	say_alone("\033[2;4H");
	say_alone("a");
	say(0, "\033[Hb");
	say_alone("\033[1;9H");
	say(0, "c");
	say_alone("d");
	say(0, "e");
	rig_expect_rows("b       cde", "   a");
}

TEST(a_file_follows_the_clear_of_another_unless_it_has_yet_to_use_its_place)
{
	start();
	say(0, "\033[2;4Ha");
	say_alone("\fb");
	say(0, "c\033[2;9H");
	rig_expect_rows("bc", "");
	say_alone("\fd");
	say(0, "e");
	rig_expect_rows("d", "        e");
}

static void start_replacing(void)
{
	start();
	monolcd_screen_set(&terminal.screen, MONOLCD_REPLACE, true);
	say_alone("Stopped\nat 5");
}

TEST(with_replace_escapes_erase_only_what_they_ask_for)
{
	static const char *const harmless[] = {
		"\033[L-", "\033[Lc\033[LG0ff;", "\033[2;2H", "\033[m\017", "\033]0;title\a",
	};

	start_replacing();
	for (unsigned int i = 0; i < sizeof(harmless) / sizeof(*harmless); i++) {
		say_alone(harmless[i]);
		rig_expect_rows("Stopped", "at 5");
	}
	say_alone("\033[2H\033[K");
	rig_expect_rows("Stopped", "");
	say_alone("\033[2J");
	rig_expect_rows("", "");
}

TEST(with_replace_text_after_escapes_starts_a_new_screen_where_they_say)
{
	start_replacing();
	say(1, "\033[L+\033[B\033[2C");
	say(1, "x");
	rig_expect_rows("", "  x");
	say_alone("\033[LR\033[LRy");
	rig_expect_rows("  y", "");
}

TEST(a_newline_erases_nothing_for_a_full_screen_program_alone)
{
	start();
	say(0, "one\ntwo\033[?1h\033[H\nT");
	rig_expect_rows("one", "Two");
	say(1, "\033[H\n");
	rig_expect_rows("", "Two");
	say(0, "\033[?1l\033[2H\n");
	rig_expect_rows("", "");
}
