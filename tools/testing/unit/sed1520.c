// SPDX-License-Identifier: GPL-2.0
/* The SED1520's driver, judged on the virtual glass. */
#include <linux/kernel.h>
#include <string.h>

#include "rig.h"
#include "unit.h"

#define SHOWN_BYTES	(122 * 4)

static const struct rig_module module = { MONOLCD_ANY_SED1520, { 122, 32 }, "model=sed1520" };

static void toggle(unsigned int x, unsigned int y)
{
	rig.picture.frame.rows[y][x / 8] ^= 0x80 >> x % 8;
}

static void frames_arrive(const char *options)
{
	rig_start(&module, options);
	EXPECT(!rig.panel.config.reads || rig.answered);
	for (unsigned int round = 0; round < 24; round++) {
		rig_randomise_frame(1 << round % 12);
		rig_show();
	}
	rig_heal();
}

TEST(any_frame_arrives_from_any_power_on_state)
{
	for (unsigned int seed = 0; seed < 20; seed++) {
		unit_seed(seed);
		frames_arrive("");
		frames_arrive("reads");
	}
}

TEST(the_defaults_keep_every_rule_of_the_worst_wiring_on_every_host)
{
	for (rig_host = sim_hosts; rig_host < sim_hosts + SIM_HOSTS; rig_host++) {
		frames_arrive("worst");
		frames_arrive("worst reads");
	}
	rig_host = NULL;
	frames_arrive("worst");
	frames_arrive("worst reads");
}

TEST(the_defaults_leave_room_for_a_chip_that_is_slower_than_its_sheet)
{
	frames_arrive("exec-us=3");
	frames_arrive("reads exec-us=3");
}

TEST(what_RAM_held_at_power_on_never_shows)
{
	for (unsigned int seed = 0; seed < 20; seed++) {
		unit_seed(seed);
		rig_start(&module, "");
		/* Each chip is switched on, and nothing else changes the glass. */
		EXPECT_EQ(rig_stats().changes, 2);
	}
}

TEST(a_dot_costs_one_byte_and_at_most_its_address)
{
	rig_start_with_noise(&module, "");
	EXPECT_EQ(rig_show(), 0);
	for (unsigned int x = 0; x < 122; x++) {
		toggle(x, x * 7 % 32);
		EXPECT(rig_show() <= 3);
		EXPECT_EQ(rig_stats().data_writes, 1);
	}
}

TEST(a_whole_frame_costs_its_bytes_and_an_address_for_each_page_of_each_chip)
{
	rig_start_with_noise(&module, "");
	for (unsigned int dot = 0; dot < 122 * 32; dot++)
		toggle(dot % 122, dot / 122);
	EXPECT(rig_show() <= SHOWN_BYTES + 2 * 4 * 2);
	EXPECT_EQ(rig_stats().data_writes, SHOWN_BYTES);
}

TEST(the_bits_past_the_last_column_cost_nothing)
{
	rig_start_with_noise(&module, "");
	for (unsigned int x = 122; x < 128; x++)
		toggle(x, x % 32);
	EXPECT_EQ(rig_show(), 0);
}

TEST(a_picture_that_moves_up_or_down_arrives)
{
	rig_start_with_noise(&module, "");
	for (unsigned int lines = 1; lines < 32; lines++) {
		struct monolcd_frame before = rig.picture.frame;

		for (unsigned int y = 0; y < 32; y++)
			memcpy(rig.picture.frame.rows[y], before.rows[(y + lines) % 32],
			       sizeof(before.rows[0]));
		rig_randomise_frame(3);
		rig_show();
	}
	rig_heal();
}

TEST(a_repair_leaves_healthy_glass_alone)
{
	for (int reads = 0; reads < 2; reads++) {
		rig_start_with_noise(&module, reads ? "reads" : "");
		rig_heal();
		EXPECT_EQ(rig_stats().changes, 0);
		EXPECT_EQ(rig_stats().blank_ns, 0);
	}
}

TEST(a_repair_that_reads_rewrites_only_what_differs)
{
	rig_start_with_noise(&module, "reads");
	rig_heal();
	EXPECT(rig_stats().reads >= SHOWN_BYTES);
	EXPECT_EQ(rig_stats().data_writes, 0);
	for (unsigned int place = 0; place < 50; place++) {
		rig_inject(SIM_FLIP_BIT, place);
		rig_heal();
		EXPECT_EQ(rig_stats().data_writes, 1);
	}
}

TEST(a_repair_undoes_every_stray_command)
{
	for (int reads = 0; reads < 2; reads++) {
		rig_start_with_noise(&module, reads ? "reads" : "");
		for (unsigned int code = 0; code < 256; code++) {
			rig_inject(SIM_STRAY_COMMAND, code);
			rig_heal();
			rig_randomise_frame(5);
			rig_show();
		}
	}
}

TEST(a_repair_heals_any_scramble)
{
	static const enum sim_fault faults[] = {
		SIM_STRAY_COMMAND, SIM_STRAY_COMMAND, SIM_STRAY_DATA, SIM_FLIP_BIT, SIM_STRAY_PULSE,
	};

	for (unsigned int seed = 0; seed < unit_rounds(60, 2000); seed++) {
		unit_seed(seed);
		rig_start_with_noise(&module, seed % 2 ? "reads" : "");
		if (seed % 3 == 0)
			rig_inject(SIM_POWER_CUT, 0);
		for (unsigned int count = 0; count < 200; count++)
			rig_inject(faults[unit_random(ARRAY_SIZE(faults))], unit_random(256));
		rig_heal();
		rig_randomise_frame(50);
		rig_show();
	}
}
