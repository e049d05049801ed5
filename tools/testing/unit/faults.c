// SPDX-License-Identifier: GPL-2.0
/* Seeded faults, each followed by one repair and judged on the whole virtual glass. */
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

#include "rig.h"
#include "unit.h"

#define FAULTS unit_rounds(250, 4000)
#define STATE_BYTES 100000
/* A repair comes at the earliest this long after the fault: a module needs 40 ms to power up. */
#define DELAY_NS 50000000

static void randomise_picture(void)
{
	const struct monolcd_geometry *geometry = &rig.ctl->geometry;
	struct monolcd_page *page = &rig.picture.page;

	if (geometry->width)
		rig_randomise_frame(300);
	if (!geometry->columns)
		return;

	for (int i = 0; i < 20; i++) {
		u8 *row = page->codes[unit_random(geometry->rows)];

		row[unit_random(geometry->columns)] = unit_random(unit_random(2) ? 8 : 256);
		page->glyphs[unit_random(8)][unit_random(8)] = unit_random(32);
	}
	page->switches[MONOLCD_SHOW_TEXT] = true;
	page->switches[MONOLCD_SHOW_CURSOR] = unit_random(2);
	page->cursor_in_view = true;
	page->cursor_x = unit_random(geometry->columns);
	page->cursor_y = unit_random(geometry->rows);
	page->cursor_height = 1;
}

/* Returns whether the fault showed on the glass. */
static bool one_fault_heals(void)
{
	static const enum sim_fault faults[] = {
		SIM_STRAY_PULSE, SIM_LOSE_STROBE, SIM_FLIP_BIT, SIM_GARBLE, SIM_STRAY_COMMAND,
		SIM_STRAY_DATA, SIM_POWER_CUT, SIM_STUCK_BUSY,
	};
	enum sim_fault fault = faults[unit_random(ARRAY_SIZE(faults))];
	u8 value = unit_random(fault == SIM_LOSE_STROBE ? 16 : 256);
	static char expected[SIM_VIEW_BYTES], state[STATE_BYTES];
	static struct rig healthy;
	bool showed;

	/* The same update on a copy that meets no fault says what the glass should show. */
	randomise_picture();
	healthy = rig;
	memcpy(state, rig.ctl, rig.ctl->ops->size);
	rig_update();
	snprintf(expected, sizeof(expected), "%s", rig_view(SIM_VIEW_GLASS));
	rig = healthy;
	memcpy(rig.ctl, state, rig.ctl->ops->size);

	/* A chip that has been led astray sees broken rules that are not the driver's doing. */
	rig.panel.config.quiet = true;
	rig.now_ns += DELAY_NS;
	sim_panel_inject(&rig.panel, fault, fault == SIM_STUCK_BUSY ? 1 : value, rig.now_ns);
	rig.now_ns += unit_random(2) * DELAY_NS;
	rig_update();
	showed = strcmp(rig_view(SIM_VIEW_GLASS), expected);

	rig.now_ns += DELAY_NS;
	rig_repair();
	EXPECT_STR(rig_view(SIM_VIEW_GLASS), expected);
	sim_panel_inject(&rig.panel, SIM_STUCK_BUSY, 0, rig.now_ns);
	return showed;
}

static void faults_heal(const struct rig_module *module, const char *options)
{
	unsigned int showed = 0;

	rig_start(module, options);
	EXPECT(rig.ctl->ops->size <= STATE_BYTES);
	for (unsigned int seed = 0; seed < FAULTS; seed++) {
		unit_seed(seed);
		showed += one_fault_heals();
	}
	printf("# %s %s: %u faults showed, and all %u were healed\n", module->panel, options,
	       showed, FAULTS);
	EXPECT(showed > FAULTS / 4);
}

TEST(one_repair_heals_each_fault_on_an_HD44780)
{
	for (int module = 0; module < 2; module++) {
		faults_heal(&rig_character_modules[module], "");
		faults_heal(&rig_character_modules[module], "reads");
	}
}

TEST(one_repair_heals_each_fault_on_a_T6963C)
{
	faults_heal(&rig_graphic_modules[0], "");
	faults_heal(&rig_graphic_modules[0], "reads");
}

TEST(one_repair_heals_each_fault_on_a_KS0108)
{
	faults_heal(&rig_graphic_modules[2], "");
	faults_heal(&rig_graphic_modules[2], "reads");
}

TEST(a_healthy_screen_is_never_blanked_and_with_reads_never_rewritten)
{
	for (int reads = 0; reads < 2; reads++) {
		for_every_module() {
			rig_start(module, reads ? "reads" : "");
			EXPECT_EQ(rig.answered, reads);
			randomise_picture();
			rig_update();
			rig_repair();
			EXPECT_EQ(rig_stats().blank_ns, 0);
			EXPECT_EQ(rig_stats().clears, 0);
			EXPECT_EQ(rig_stats().data_writes == 0, reads);
		}
	}
}
