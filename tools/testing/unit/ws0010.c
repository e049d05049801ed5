// SPDX-License-Identifier: GPL-2.0
/* The WS0010's driver, and the HD44780's, on a virtual WS0010. */
#include <stdio.h>
#include <string.h>

#include <monolcd/charset.h>
#include <monolcd/utf8.h>

#include "rig.h"
#include "unit.h"

static const struct rig_module oleds[] = {
	{ MONOLCD_ANY_WS0010, { CELLS(16, 2) }, "model=ws0010" },
	{ MONOLCD_ANY_WS0010, { CELLS(16, 2) }, "model=ws0010", .eight_lines = true },
	{ MONOLCD_ANY_WS0010, { CELLS(20, 4), .folded = true }, "model=ws0010 size=20x4" },
	{ MONOLCD_ANY_WS0010, { CELLS(40, 2) }, "model=ws0010 size=40x2" },
	{ }
};

/* The four font tables, in their order */
static const enum monolcd_rom tables[] = {
	MONOLCD_ROM_A00, MONOLCD_ROM_WESTERN1, MONOLCD_ROM_CYRILLIC, MONOLCD_ROM_WESTERN2,
};

static void write_page(void)
{
	for (unsigned int y = 0; y < rig.ctl->geometry.rows; y++)
		for (unsigned int x = 0; x < rig.ctl->geometry.columns; x++)
			rig.picture.page.codes[y][x] = '!' + unit_random(90);
}

static bool glass_is_right(void)
{
	const char *codes = rig_view(SIM_VIEW_CODES);
	char wanted[4 * 40 * 3 + 1], *end = wanted;

	for (unsigned int y = 0; y < rig.ctl->geometry.rows; y++)
		for (unsigned int x = 0; x < rig.ctl->geometry.columns; x++)
			end += sprintf(end, "%02x%c", rig.picture.page.codes[y][x],
				       x + 1 < rig.ctl->geometry.columns ? ' ' : '\n');
	return !strcmp(codes, wanted);
}

static void stray(u8 command)
{
	sim_panel_inject(&rig.panel, SIM_STRAY_COMMAND, command, rig.now_ns);
}

static void send_half(unsigned int nibble)
{
	monolcd_bus_write_strobe(&rig.ctl->bus, 0, false, nibble << 4, 0);
}

static void starts_from(const struct rig_module *module, const char *state)
{
	static const char *const accesses[] = { "", "reads" };
	char options[64];

	for (unsigned int i = 0; i < 2; i++) {
		snprintf(options, sizeof(options), "%s %s", state, accesses[i]);
		rig_start(module, options);
		EXPECT_EQ(rig.answered, i);
		write_page();
		rig_show();
	}
}

TEST(it_starts_cold_and_from_every_half_sent_state)
{
	char state[16];

	for_each_module(oleds) {
		starts_from(module, "");
		starts_from(module, "state=8bit");
		starts_from(module, "state=4bit");
		for (unsigned int nibble = 0; nibble < 16; nibble++) {
			snprintf(state, sizeof(state), "state=half:%x", nibble);
			starts_from(module, state);
		}
	}
}

TEST(it_starts_from_graphic_mode_and_with_its_converter_off)
{
	static const u8 modes[] = { 0x13, 0x1b, 0x1f };

	for_each_module(oleds) {
		for (unsigned int i = 0; i < sizeof(modes) * 16; i++) {
			rig_start(module, "");
			write_page();
			rig_update();
			stray(modes[i / 16]);
			EXPECT(!glass_is_right());
			if (module->eight_lines)
				stray(0x28);
			send_half(i % 16);
			write_page();
			monolcd_controller_start(rig.ctl, &rig.picture);
			rig_expect_codes();
		}
	}
}

/* With the WS0010's own times, and its converter on, so that only the sequence is at fault. */
static bool usual_sequence_recovers(int half_sent)
{
	rig_start(&oleds[0], "");
	rig.panel.report = NULL;
	if (half_sent >= 0)
		send_half(half_sent);
	write_page();
	rig.ctl->ops = monolcd_splc780.ops;
	monolcd_controller_start(rig.ctl, &rig.picture);
	return glass_is_right();
}

TEST(the_usual_sequence_does_not_bring_it_back_into_step)
{
	EXPECT(usual_sequence_recovers(-1));
	for (int nibble = 0; nibble < 16; nibble++)
		EXPECT(!usual_sequence_recovers(nibble));
}

TEST(a_repair_undoes_any_stray_command_or_nibble)
{
	for_each_module(oleds) {
		rig_start(module, module->geometry.rows == 4 ? "reads" : "");
		rig.picture.page.rom = MONOLCD_ROM_CYRILLIC;
		write_page();
		rig.picture.page.codes[0][0] = 0xb1;
		rig_update();
		for (unsigned int fault = 0; fault < 256 + 16; fault++) {
			if (fault < 256)
				stray(fault);
			else if (!module->eight_lines)
				send_half(fault % 16);
			rig_heal();
			EXPECT(!strncmp(rig_view(SIM_VIEW_TEXT), "Я", strlen("Я")));
		}
	}
}

TEST(a_repair_of_a_healthy_module_does_not_show)
{
	for_each_module(oleds) {
		rig_start(module, "");
		rig.picture.page.rom = MONOLCD_ROM_CYRILLIC;
		write_page();
		rig_update();
		EXPECT(rig_repair() > 0);
		EXPECT_EQ(rig_stats().changes, 0);
		EXPECT_EQ(rig_stats().blank_ns, 0);
		EXPECT_EQ(rig_update(), 0);
	}
}

static unsigned int complaints_after(u8 command)
{
	monolcd_bus_write(&rig.ctl->bus, 0, false, command, 100);
	return rig_violations(SIM_RULE_INSTRUCTION);
}

TEST(the_panel_refuses_a_new_function_while_it_shows_and_odd_tables_on_four_lines)
{
	rig_start(&oleds[0], "quiet");
	EXPECT_EQ(complaints_after(0x28), 0);
	EXPECT_EQ(complaints_after(0x2a), 1);
	EXPECT_EQ(complaints_after(0x08), 1);
	EXPECT_EQ(complaints_after(0x28), 1);
	EXPECT_EQ(complaints_after(0x29), 2);
}

TEST(every_code_that_the_driver_knows_shows_its_character)
{
	rig_start(&oleds[1], "");
	for (unsigned int i = 0; i < sizeof(tables) / sizeof(*tables); i++) {
		rig.picture.page.rom = tables[i];
		for (unsigned int code = 0; code < 256; code++) {
			u32 character = monolcd_rom_code_point(tables[i], code);
			char shown[5] = "", wanted[5] = "";

			/* Kana and Greek have several code points a glyph. */
			if (character == MONOLCD_REPLACEMENT || (!i && code > 0xa0))
				continue;
			rig.picture.page.codes[0][0] = code;
			rig_update();
			monolcd_utf8_encode(character, wanted);
			memcpy(shown, rig_view(SIM_VIEW_TEXT), strlen(wanted));
			EXPECT_STR(shown, wanted);
		}
	}
}
