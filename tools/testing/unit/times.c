// SPDX-License-Identifier: GPL-2.0
/*
 * Each of the bus's times by itself. In a datasheet's proportions one wait covers for
 * another, so here a chip needs just one time to be very long, and the driver is told so.
 */
#include <linux/time64.h>
#include <stddef.h>

#include "rig.h"
#include "unit.h"

/* Longer than an instruction, which would hide it too */
#define LONG_NS 300000

static const struct rig_module *const four_lines = &rig_character_modules[2];

/* Without and with reads, on the header and on an expander. @given is an offset. */
static void keeps(size_t given, unsigned int *needed_ns)
{
	for (unsigned int wiring = 0; wiring < 4; wiring++) {
		rig_start(four_lines, wiring & 1 ? "reads" : "");
		rig.ctl->bus.on_expander = wiring & 2;
		/* The strobes so far have had the usual times. */
		rig.now_ns += NSEC_PER_MSEC;
		*(u32 *)((char *)&rig.ctl->bus.timing + given) = LONG_NS;
		*needed_ns = LONG_NS;

		rig.picture.page.codes[0][0] = 'Z';
		rig.picture.page.codes[1][7] = 'a';
		rig_update();
		rig_heal();
	}
}

/* The first is the driver's name for it, and the second the panel's. */
#define KEEPS(given, needed) \
	keeps(offsetof(struct monolcd_timing, given), &rig.panel.config.timing.needed)

TEST(both_setup_times_are_kept)
{
	KEEPS(address_setup_ns, address_setup_ns);
	KEEPS(data_setup_ns, data_setup_ns);
}

TEST(both_hold_times_are_kept)
{
	KEEPS(address_hold_ns, address_hold_ns);
	KEEPS(data_hold_ns, data_hold_ns);
}

TEST(the_width_gap_and_cycle_of_the_strobe_are_kept)
{
	KEEPS(pulse_width_ns, pulse_ns);
	KEEPS(pulse_gap_ns, low_ns);
	KEEPS(cycle_time_ns, cycle_ns);
}

TEST(a_chip_gets_the_data_delay_to_drive_the_bus_and_again_to_leave_it)
{
	KEEPS(data_delay_ns, access_ns);
	KEEPS(data_delay_ns, output_hold_ns);
}

/* No sheet gives a time for this, so no panel can ask for it. */
TEST(a_reset_pulse_has_the_start_up_time_before_and_after_it)
{
	struct monolcd_bus *bus;
	long long start_ns;

	rig_start(four_lines, "");
	bus = &rig.ctl->bus;
	bus->wired |= BIT(MONOLCD_RESET);
	bus->timing.power_on_ms = 50;
	bus->timing.reset_us = 1000;
	start_ns = rig.now_ns;
	monolcd_bus_power_on(bus);
	EXPECT_EQ((rig.now_ns - start_ns) / NSEC_PER_MSEC, 50 + 1 + 50);
}
