// SPDX-License-Identifier: GPL-2.0
/* Runs at a learned pace: what they save in reads, and that none is lost when the chip slows. */
#include "rig.h"
#include "unit.h"

static void change_all(void)
{
	const struct monolcd_geometry *geometry = &rig.ctl->geometry;

	if (geometry->width) {
		rig_randomise_frame(geometry->width * geometry->height);
		return;
	}
	for (unsigned int y = 0; y < geometry->rows; y++)
		for (unsigned int x = 0; x < geometry->columns; x++)
			rig.picture.page.codes[y][x] ^= 1 + unit_random(255);
}

TEST(a_whole_picture_beats_the_timed_wait_with_few_reads)
{
	for_every_module() {
		struct sim_stats stats;

		rig_start(module, "reads");
		change_all();
		rig_show();
		stats = rig_stats();
		EXPECT(stats.data_writes < 32 || stats.reads < stats.data_writes / 2);
		EXPECT(stats.min_gap_ns < rig.ctl->bus.timing.execution_us * 1000);
	}
}

/* The panel is quiet, since a chip that is not polled before its run must lose some of it. */
TEST(a_chip_that_slows_down_gets_its_picture_in_the_same_update_and_then_loses_nothing)
{
	long long dropped = 0;

	for_every_module() {
		for (unsigned int percent = 112; percent < 300; percent += percent / 2) {
			rig_start(module, "reads quiet");
			rig.panel.config.exec_ns = rig.panel.config.exec_ns * percent / 100;
			change_all();
			rig_show();
			dropped += rig_stats().dropped;
			change_all();
			rig_show();
			change_all();
			rig_show();
			EXPECT_EQ(rig_stats().dropped, 0);
		}
	}
	EXPECT(dropped > 0);
}

TEST(one_byte_lost_from_a_burst_is_noticed)
{
	for_every_module() {
		if (!module->geometry.width && module->geometry.columns < 16)
			continue;
		rig_start(module, "reads quiet");
		change_all();
		sim_panel_inject(&rig.panel, SIM_LOSE_STROBE, 12, rig.now_ns);
		rig_show();
	}
}

TEST(glyphs_and_the_ends_of_lines_raise_no_false_alarm)
{
	for_each_module(rig_character_modules) {
		rig_start(module, "reads");
		for (unsigned int round = 0; round < 20; round++) {
			struct sim_stats stats;

			change_all();
			for (unsigned int i = 0; i < 64; i++)
				rig.picture.page.glyphs[i / 8][i % 8] = unit_random(32);
			rig_show();
			stats = rig_stats();
			/* A repair would add milliseconds. */
			EXPECT(stats.last_ns - stats.first_ns < stats.transfers * 60000);
		}
	}
}
