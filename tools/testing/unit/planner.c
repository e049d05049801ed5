// SPDX-License-Identifier: GPL-2.0
/* How many transfers an update takes, as the virtual panel counts them. */
#include <string.h>

#include "rig.h"
#include "unit.h"

/* For the first three of rig_graphic_modules[] */
static const struct {
	long long dot, frame, scroll;
} limits[] = { { 5, 1930, 260 }, { 5, 2570, 340 }, { 3, 1058, 140 } };

#define for_each_fordata_module() \
	for (unsigned int m = 0; m < 3 && (rig_start(&rig_graphic_modules[m], ""), true); m++)

static long long scroll(int up, bool noise)
{
	rig_scroll(up, noise);
	return rig_show();
}

static long long show_noise(void)
{
	return scroll(rig.ctl->geometry.height, true);
}

TEST(one_dot_takes_an_address_and_a_byte)
{
	for_each_fordata_module() {
		for (int i = 0; i < 100; i++) {
			u8 *row = rig.picture.frame.rows[unit_random(64)];

			row[unit_random(rig.ctl->geometry.width / 8)] ^= 1 << unit_random(8);
			EXPECT(rig_show() <= limits[m].dot);
		}
	}
}

TEST(a_scroll_of_eight_rows_sends_only_the_new_ones)
{
	for_each_fordata_module() {
		show_noise();
		EXPECT(scroll(8, false) <= limits[m].scroll);
		EXPECT(scroll(8, true) <= limits[m].scroll);
		EXPECT(scroll(-8, true) <= limits[m].scroll);
	}
}

TEST(a_long_scroll_averages_a_quarter_of_a_frame)
{
	for (int up = -8; up <= 8; up += 16) {
		for_each_fordata_module() {
			long long total = 0;

			show_noise();
			for (int i = 0; i < 200; i++)
				total += scroll(up, true);
			EXPECT(total / 200 <= limits[m].frame / 4);
		}
	}
}

TEST(a_new_picture_makes_scrolling_cheap_again_after_an_odd_step)
{
	rig_start(&rig_graphic_modules[2], "");
	show_noise();
	scroll(3, true);
	show_noise();
	EXPECT(scroll(8, true) <= limits[2].scroll);
}

/* Changes every so many bytes, which is what tempts a planner into too many addresses. */
static long long show_comb(void)
{
	unsigned int across = rig.ctl->geometry.width / 8, stride = 1 + unit_random(12);

	for (unsigned int i = 0; i < across * rig.ctl->geometry.height; i += stride)
		rig.picture.frame.rows[i / across][i % across] ^= 1 + unit_random(255);
	return rig_show();
}

static long long random_change(void)
{
	int height = rig.ctl->geometry.height;

	switch (unit_random(5)) {
	case 0:
		return show_noise();
	case 1:
		return show_comb();
	case 2:
		rig_randomise_frame(1 << unit_random(11));
		return rig_show();
	default:
		return scroll((int)unit_random(height) - height / 2, unit_random(2));
	}
}

TEST(no_change_costs_more_than_a_full_frame)
{
	for_each_fordata_module() {
		for (unsigned int seed = 0; seed < 1000; seed++) {
			unit_seed(seed);
			EXPECT(random_change() <= limits[m].frame);
		}
	}
}

TEST(scrolling_leaves_the_text_layer_alone_at_every_size)
{
	for_each_module(rig_graphic_modules) {
		rig_start(module, "");
		/* Blank text, and glyphs that would show if a frame ran into them */
		rig.picture.page.switches[MONOLCD_SHOW_TEXT] = module->geometry.columns;
		memset(rig.picture.page.codes, 0x80, sizeof(rig.picture.page.codes));
		for (unsigned int seed = 0; seed < 200; seed++) {
			unit_seed(seed);
			random_change();
		}
	}
}

TEST(a_short_gap_is_bridged_and_a_long_one_is_not)
{
	rig_start(&rig_graphic_modules[0], "");
	memcpy(rig.picture.frame.rows[1], "\1\1\0\0\1\1", 6);
	EXPECT_EQ(rig_show(), 3 + 1 + 6 + 1);
	memcpy(rig.picture.frame.rows[3], "\1\0\0\0\0\0\0\0\0\1", 10);
	EXPECT_EQ(rig_show(), 2 * 5);
}

TEST(a_full_16x4_takes_two_addresses)
{
	rig_start(&rig_character_modules[0], "");
	memset(rig.picture.page.codes, 'x', sizeof(rig.picture.page.codes));
	EXPECT_EQ(rig_update(), 66);
}
