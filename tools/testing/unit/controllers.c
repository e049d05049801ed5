// SPDX-License-Identifier: GPL-2.0
/* From any held state to any wanted one, judged on the virtual glass. */
#include "rig.h"
#include "unit.h"

/* Changes about @count cells, or bytes of a frame. */
static void randomise(unsigned int count)
{
	const struct monolcd_geometry *geometry = &rig.ctl->geometry;

	if (geometry->width) {
		rig_randomise_frame(count);
		return;
	}
	while (count--) {
		u8 *row = rig.picture.page.codes[unit_random(geometry->rows)];

		row[unit_random(geometry->columns)] = unit_random(256);
	}
}

TEST(any_text_arrives)
{
	for_each_module(rig_character_modules) {
		rig_start(module, "osc-khz=190");
		for (unsigned int seed = 0; seed < 200; seed++) {
			unit_seed(seed);
			randomise(1 << unit_random(8));
			rig.picture.page.glyphs[unit_random(8)][unit_random(8)] = unit_random(256);
			rig_show();
		}
	}
}

TEST(the_last_glyph_row_does_not_spill_into_the_first_cell)
{
	rig_start(&rig_character_modules[0], "");
	rig.picture.page.glyphs[7][7] = 0x1f;
	rig.picture.page.codes[0][0] = 'A';
	rig_show();
}

TEST(a_cell_never_shows_the_old_glyph_of_a_slot_by_either_of_its_codes)
{
	for (u8 code = 0; code < 16; code++) {
		rig_start(&rig_character_modules[0], "");
		rig.picture.page.glyphs[code % 8][0] = 0x1f;
		rig.picture.page.codes[0][0] = code;
		rig_show();
		EXPECT_EQ(rig_stats().glyph_morphs, 0);
	}
}

TEST(any_frame_arrives)
{
	for_each_module(rig_graphic_modules) {
		rig_start(module, "");
		rig_expect_frame();
		for (unsigned int seed = 0; seed < 100; seed++) {
			unit_seed(seed);
			rig_randomise_frame(1 << unit_random(14));
			rig_show();
		}
	}
}

TEST(an_unchanged_picture_costs_nothing)
{
	for_every_module() {
		rig_start(module, "");
		randomise(50);
		EXPECT(rig_update() > 0);
		EXPECT_EQ(rig_update(), 0);
	}
}

static void random_pictures_arrive(const struct rig_module *module, const char *options)
{
	rig_start(module, options);
	for (unsigned int round = 0; round < 10; round++) {
		randomise(1 << round);
		rig_show();
	}
}

TEST(polling_keeps_up_with_chips_slower_than_any_default)
{
	for_each_module(rig_character_modules)
		random_pictures_arrive(module, "reads exec-us=90 clear-us=4000");
	for_each_module(rig_graphic_modules)
		random_pictures_arrive(module, "reads exec-us=28");
}

TEST(a_T6963C_has_its_status_read_before_every_byte)
{
	for_each_module(rig_graphic_modules)
		if (module->geometry.columns)
			random_pictures_arrive(module, "reads strict-status");
}

TEST(a_status_that_never_clears_times_out_however_long_the_bus_was_idle)
{
	const long long day_ns = 86400 * 1000000000LL;

	rig_start(&rig_graphic_modules[0], "reads");
	rig.now_ns = day_ns;
	sim_panel_inject(&rig.panel, SIM_STUCK_BUSY, 1, rig.now_ns);
	rig_randomise_frame(1);
	rig_show();
	EXPECT(rig.now_ns < day_ns + 20000000);
}

TEST(a_repair_finds_a_4bit_chip_after_any_stray_nibble)
{
	for (unsigned int nibble = 0; nibble < 16; nibble++) {
		rig_start(&rig_character_modules[0], "");
		randomise(50);
		rig_update();
		monolcd_bus_write_strobe(&rig.ctl->bus, 0, false, nibble << 4, 0);
		rig_heal();
	}
}
