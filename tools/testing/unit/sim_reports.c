// SPDX-License-Identifier: GPL-2.0
/* What other drivers get away with on real chips, and what the option `worst` refuses */
#include <stdio.h>

#include "sim_rig.h"

#define ST7920		"model=st7920" DATA8 CHARACTER
#define SERIAL		"model=st7920 serial" CHARACTER

static void plug_quietly(const char *options, bool worst)
{
	char all[128];

	snprintf(all, sizeof(all), "%s quiet %s", options, worst ? "worst" : "");
	plug(all);
	now_ns += 20LL * IDLE_NS;
}

static void shift_out(uint32_t bits, int count)
{
	while (count--) {
		set(RW, bits >> count & 1);
		now_ns += 2000;
		pulse(2000);
		now_ns += 2000;
	}
}

/* Returns how many of three bytes arrive after one sync byte. */
static long long streamed(bool worst, long long gap_ns)
{
	plug_quietly(SERIAL " state=8bit", worst);
	set(RS, SIM_HIGH);
	shift_out(0xfa, 8);
	for (int i = 0; i < 3; i++) {
		shift_out(0x4010, 16);
		now_ns += gap_ns;
	}
	return panel.stats.data_writes;
}

TEST(an_ST7920_takes_serial_bytes_20_us_apart_after_one_sync_byte)
{
	EXPECT_EQ(streamed(false, 20000), 3);
	EXPECT_STR(broken(), "");
	EXPECT(streamed(false, 5000) < 3);
	EXPECT_EQ(streamed(true, 20000), 1);
}

TEST(an_ST7920_is_switched_on_from_its_extended_mode)
{
	for (int worst = 0; worst < 2; worst++) {
		plug_quietly(ST7920, worst);
		command(0x34);
		command(0x0c);
		EXPECT_EQ(state("display"), !worst);
	}
}

TEST(an_ST7920_takes_RS_as_it_is_when_E_falls)
{
	for (int worst = 0; worst < 2; worst++) {
		plug_quietly(ST7920 " state=8bit", worst);
		strobe(true);
		now_ns += SLOW_NS;
		address(true, false);
		set_bus(0x41);
		now_ns += SLOW_NS;
		strobe(false);
		EXPECT_EQ(panel.stats.data_writes, !worst);
		EXPECT_EQ(panel.violations[SIM_RULE_ADDRESS_HOLD].count, worst);
	}
}

TEST(a_cold_WS0010_shows_without_being_told_to_start_its_converter)
{
	for (int worst = 0; worst < 2; worst++) {
		plug_quietly("model=ws0010" DATA8 CHARACTER, worst);
		command(0x38);
		command(0x0c);
		command(0x01);
		EXPECT_EQ(state("converter"), !worst);
	}
}

TEST(an_HD44780_takes_the_address_after_its_first_line_for_its_second)
{
	for (int worst = 0; worst < 2; worst++) {
		plug_quietly("model=hd44780" DATA8 CHARACTER, worst);
		command(0x38);
		command(0x01);
		command(0xa8);
		data('x');
		EXPECT_EQ(panel.ram[40], worst ? ' ' : 'x');
	}
}

TEST(the_worst_KS0108_stops_at_its_last_column)
{
	for (int worst = 0; worst < 2; worst++) {
		plug_quietly("model=ks0108" KS0108, worst);
		command(0xb8);
		command(0x7f);
		data(1);
		data(2);
		EXPECT_EQ(panel.ram[63], worst ? 2 : 1);
	}
}

TEST(the_worst_chip_needs_a_long_reset_and_wakes_late)
{
	for (int worst = 0; worst < 2; worst++) {
		plug_quietly("model=ks0108" KS0108, worst);
		reset_pulse(1000000);
		now_ns += 1000000;
		write_cycle(false, 0x3f);
		EXPECT_EQ(panel.violations[SIM_RULE_RESET_PULSE].count, worst);
		EXPECT_EQ(state("display"), !worst);
	}
}

TEST(the_worst_wires_lose_a_strobe_of_the_datasheets_width)
{
	for (int worst = 0; worst < 2; worst++) {
		plug_quietly("model=hd44780" DATA8 CHARACTER, worst);
		pulse(450);
		EXPECT_EQ(panel.violations[SIM_RULE_PULSE].count, worst);
	}
}
