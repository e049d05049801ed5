// SPDX-License-Identifier: GPL-2.0
/* The ST7920 on each of its three buses, judged on the virtual glass. */
#include <stdio.h>
#include <string.h>

#include "rig.h"
#include "unit.h"

static const struct rig_module modules[] = {
	{ MONOLCD_ANY_ST7920, { 128, 64 }, "model=st7920 serial", .serial = true },
	{ MONOLCD_ANY_ST7920, { 128, 64 }, "model=st7920", .four_lines = true },
	{ MONOLCD_ANY_ST7920, { 128, 64 }, "model=st7920" },
	{ }
};

static const struct rig_module *const parallel = &modules[1];

TEST(any_frame_arrives_on_the_slowest_oscillator)
{
	for_each_module(modules) {
		rig_start(module, "osc-khz=470");
		for (unsigned int round = 0; round < 24; round++) {
			rig_randomise_frame(1 << round % 12);
			rig_show();
		}
	}
}

TEST(only_changed_words_are_sent)
{
	for_each_module(modules) {
		rig_start_with_noise(module, "");
		EXPECT_EQ(rig_update(), 0);
		rig.picture.frame.rows[40][5] ^= 1;
		EXPECT_EQ(rig_update(), 2 + 2);
		/* These are neighbours in RAM. */
		rig.picture.frame.rows[3][15] ^= 1;
		rig.picture.frame.rows[35][0] ^= 1;
		EXPECT_EQ(rig_update(), 2 + 4);
		rig_expect_frame();
	}
}

TEST(it_starts_from_every_half_sent_state)
{
	char state[32];

	for_each_module(parallel) {
		rig_start_with_noise(module, "state=8bit");
		rig_start_with_noise(module, "state=4bit");
		for (unsigned int nibble = 0; nibble < 16; nibble++) {
			/* No ending makes an extended instruction of these. */
			bool spoilt = nibble == 1 || nibble >= 0xc;

			sprintf(state, "state=half:%x%s", nibble, spoilt ? " quiet" : "");
			rig_start_with_noise(module, state);
		}
	}
}

TEST(what_RAM_held_at_power_on_never_shows)
{
	for_each_module(modules) {
		rig_start(module, "");
		EXPECT(rig_stats().blank_ns >= rig_stats().last_ns - 1000);
	}
}

TEST(a_repair_leaves_healthy_glass_alone)
{
	for_each_module(modules) {
		rig_start_with_noise(module, "");
		rig_heal();
		EXPECT_EQ(rig_stats().changes, 0);
		EXPECT_EQ(rig_stats().blank_ns, 0);
	}
}

static bool is_reverse(unsigned int command)
{
	return (command & 0xfc) == 0x04;
}

TEST(a_repair_undoes_any_stray_command_in_either_set)
{
	for_each_module(modules) {
		rig_start_with_noise(module, "");
		/* All addresses are alike. */
		for (unsigned int command = 0; command <= 0x81; command += command < 0x42 ? 1 : 7) {
			rig_inject(SIM_STRAY_COMMAND, module->four_lines ? 0x22 : 0x32);
			rig_inject(SIM_STRAY_COMMAND, command);
			rig_inject(SIM_STRAY_DATA, 'A');
			rig_heal();
			rig_inject(SIM_STRAY_COMMAND, 0x03);
			if (!is_reverse(command))
				rig_inject(SIM_STRAY_COMMAND, command);
			rig_heal();
		}
	}
}

TEST(a_repair_follows_a_power_cut_or_a_lost_strobe)
{
	for_each_module(modules) {
		rig_start_with_noise(module, "quiet");
		rig_inject(SIM_POWER_CUT, 0);
		rig_heal();
		for (unsigned int strobe = 0; strobe < 24; strobe++) {
			rig_inject(SIM_LOSE_STROBE, strobe);
			memset(rig.picture.frame.rows[9], strobe % 2 ? 0xff : 0x88, 16);
			memset(rig.picture.frame.rows[10], strobe % 2 ? 0xff : 0x88, 16);
			rig_update();
			rig_heal();
		}
	}
}

TEST(blanking_keeps_the_picture)
{
	for_each_module(modules) {
		rig_start_with_noise(module, "");
		rig.picture.blanked = true;
		EXPECT_EQ(rig_update(), 1);
		EXPECT(!strchr(rig_view(SIM_VIEW_GLASS), '#'));
		rig.picture.blanked = false;
		EXPECT_EQ(rig_update(), 1);
		rig_expect_frame();
	}
}

TEST(reads_keep_up_with_a_slow_chip_and_find_the_one_wrong_word)
{
	for_each_module(parallel) {
		rig_start_with_noise(module, "reads");
		rig_inject(SIM_FLIP_BIT, 1);
		rig_heal();
		EXPECT_EQ(rig_stats().data_writes, 2);
		rig_start_with_noise(module, "reads exec-us=84");
		EXPECT(rig.answered);
	}
}

TEST(the_panel_refuses_a_hasty_or_malformed_serial_transfer)
{
	struct monolcd_bus *bus;

	rig_start(&modules[0], "quiet");
	bus = &rig.ctl->bus;
	EXPECT_EQ(rig_stats().violations, 0);
	monolcd_bus_shift(bus, 0xf88001, 24, 100);
	EXPECT_EQ(rig_violations(SIM_RULE_INSTRUCTION), 1);
	monolcd_bus_shift(bus, 0xfc0000, 24, 100);
	EXPECT_EQ(rig_violations(SIM_RULE_READ), 1);
	monolcd_bus_shift(bus, 0xf88000, 24, 65);
	monolcd_bus_shift(bus, 0xf88000, 24, 100);
	EXPECT_EQ(rig_violations(SIM_RULE_BUSY), 1);
	bus->timing = (struct monolcd_timing){ };
	monolcd_bus_shift(bus, 0xf88000, 24, 100);
	EXPECT(rig_violations(SIM_RULE_PULSE) && rig_violations(SIM_RULE_LOW_WIDTH) &&
	       rig_violations(SIM_RULE_CYCLE));
	EXPECT(rig_violations(SIM_RULE_DATA_SETUP) && rig_violations(SIM_RULE_DATA_HOLD));
}

TEST(the_panel_refuses_a_hasty_start_or_read)
{
	struct monolcd_bus *bus;

	rig_start(&modules[2], "quiet reads");
	bus = &rig.ctl->bus;
	rig_inject(SIM_POWER_CUT, 0);
	monolcd_bus_write(bus, 0, false, 0x30, 90);
	monolcd_bus_write(bus, 0, false, 0x01, 9000);
	EXPECT_EQ(rig_violations(SIM_RULE_INIT_WAIT), 1);
	monolcd_bus_write(bus, 0, false, 0x06, 90);
	monolcd_bus_write(bus, 0, false, 0x30, 90);
	monolcd_bus_write(bus, 0, false, 0x30, 90);
	EXPECT_EQ(rig_violations(SIM_RULE_INIT_WAIT), 2);

	bus->timing.pulse_width_ns = 270;
	bus->timing.data_delay_ns = 260;
	monolcd_bus_write(bus, 0, false, 0x30, 90);
	EXPECT_EQ(rig_violations(SIM_RULE_PULSE), 0);
	monolcd_bus_read(bus, 0, false, 0);
	EXPECT_EQ(rig_violations(SIM_RULE_PULSE), 1);
}
