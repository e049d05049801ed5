// SPDX-License-Identifier: GPL-2.0
/* The SED1520 model's commands and times, and what its glass shows. */
#include "sim_rig.h"

#define SED1520 "model=sed1520 rs=8 rw=9 e=10,11 rst=15" DATA8

static void go_to(int page, int column)
{
	command(0xb8 | page);
	command(column);
}

/* Leaves both chips clear and on, and the left one at its first byte. */
static void start(const char *options)
{
	plug(options);
	reset_pulse(SLOW_NS);
	for (int chip = 1; chip >= 0; chip--) {
		strobe_line = E + chip;
		for (int page = 0; page < 4; page++) {
			go_to(page, 0);
			for (int column = 0; column < 80; column++)
				data(0);
		}
		command(0xaf);
		go_to(0, 0);
	}
}

/* The first dot of a row that is on, or 122 */
static int first_lit(int y)
{
	return strcspn(dots(0, y, 122), "#");
}

TEST(each_E_has_61_columns_with_bit_0_at_the_top_of_a_page)
{
	start(SED1520);
	go_to(1, 60);
	data(0x01);
	data(0xff);
	strobe_line = E2;
	data(0x02);
	go_to(3, 60);
	data(0x80);
	EXPECT_STR(dots(59, 8, 4), ".#..");
	EXPECT_EQ(first_lit(9), 122);
	EXPECT_EQ(first_lit(1), 61);
	EXPECT_EQ(first_lit(31), 121);
	EXPECT_STR(broken(), "");
}

TEST(both_chips_take_a_byte_that_both_enables_strobe)
{
	start(SED1520);
	now_ns += SLOW_NS;
	address(true, false);
	now_ns += SLOW_NS;
	set(E2, SIM_HIGH);
	data(0x01);
	set(E2, SIM_LOW);
	EXPECT_STR(dots(0, 0, 2), "#.");
	EXPECT_STR(dots(60, 0, 3), ".#.");
	EXPECT_STR(broken(), "");
}

TEST(the_column_counter_stops_at_its_end_and_the_page_stays)
{
	start(SED1520);
	go_to(1, 79);
	data(0x11);
	EXPECT_STR(broken(), "");
	data(0x22);
	EXPECT_STR(broken(), "ram-range");
	EXPECT_EQ(state("address"), 80);
	EXPECT_EQ(state("page"), 1);
	EXPECT_EQ(panel.ram[80 + 79], 0x11);
	EXPECT(!memchr(panel.ram, 0x22, 640));
}

TEST(reversed_ADC_shows_column_79_first)
{
	start(SED1520);
	go_to(0, 79);
	data(0x01);
	go_to(0, 19);
	data(0x02);
	command(0xa1);
	EXPECT_EQ(first_lit(0), 0);
	EXPECT_EQ(first_lit(1), 60);
	command(0xa0);
	EXPECT_EQ(first_lit(0), 122);
	EXPECT_EQ(first_lit(1), 19);
}

TEST(the_start_line_is_at_the_top_and_the_lines_wrap_at_32)
{
	start(SED1520);
	data(0x21);
	command(0xc5);
	EXPECT_EQ(first_lit(0), 0);
	EXPECT_EQ(first_lit(5), 122);
	EXPECT_EQ(first_lit(27), 0);
}

TEST(half_duty_repeats_the_upper_half)
{
	start(SED1520);
	data(0x01);
	command(0xa8);
	EXPECT_EQ(first_lit(16), 0);
	command(0xa9);
	EXPECT_EQ(first_lit(16), 122);
}

TEST(static_drive_lights_a_chip_unless_it_is_off_and_keeps_RAM)
{
	start(SED1520);
	data(0x01);
	command(0xa5);
	EXPECT_EQ(strspn(dots(0, 20, 122), "#"), 61);
	command(0xae);
	EXPECT_EQ(first_lit(0), 122);
	command(0xa4);
	command(0xaf);
	EXPECT_STR(dots(0, 0, 3), "#..");
}

TEST(the_status_has_busy_ADC_off_and_reset)
{
	start(SED1520 "reads exec-us=100");
	EXPECT_EQ(read_status(), 0x40);
	command(0xa1);
	EXPECT_EQ(read_cycle(false), 0x80);
	command(0xae);
	EXPECT_EQ(read_status(), 0x20);
	set(RST, SIM_LOW);
	EXPECT_EQ(read_status(), 0xf0);
	EXPECT_STR(broken(), "");
}

TEST(the_first_read_after_an_address_is_a_dummy)
{
	start(SED1520 "reads");
	go_to(2, 78);
	print("ab");
	go_to(2, 78);
	EXPECT(read_data() != 'a');
	EXPECT_EQ(read_data(), 'a');
	EXPECT_EQ(read_data(), 'b');
	EXPECT_EQ(state("address"), 80);
	EXPECT_STR(broken(), "");
}

TEST(in_read_modify_write_only_writes_advance_and_its_end_goes_back)
{
	start(SED1520 "reads");
	go_to(0, 7);
	print("ab");
	go_to(0, 7);
	command(0xe0);
	for (int i = 0; i < 2; i++) {
		read_data();
		data(read_data() ^ 0x20);
	}
	EXPECT(!memcmp(&panel.ram[7], "AB", 2));
	EXPECT_STR(broken(), "");
	command(30);
	EXPECT_STR(broken(), "instruction");
	EXPECT_EQ(state("address"), 9);
	command(0xee);
	EXPECT_EQ(state("address"), 7);
	EXPECT_EQ(state("read_modify_write"), 0);
}

TEST(the_reset_command_does_less_than_RES_and_neither_clears_RAM)
{
	start(SED1520);
	data('a');
	for (const char *code = "\xa1\xa5\xa8\xc9\xe0\xe2"; *code; code++)
		command(*code);
	EXPECT(strstr(view(SIM_VIEW_STATE), "display 1\nstart_line 0\npage 3\naddress 1\n"
		      "reversed 1\nstatic_drive 1\nduty 16\nread_modify_write 1\n"));
	command(0xc9);
	reset_pulse(SLOW_NS);
	EXPECT(strstr(view(SIM_VIEW_STATE), "display 0\nstart_line 0\npage 3\naddress 0\n"
		      "reversed 0\nstatic_drive 0\nduty 32\nread_modify_write 0\n"));
	EXPECT_EQ(state("chip1_display"), 0);
	EXPECT_EQ(panel.ram[0], 'a');
}

TEST(with_RES_low_it_does_not_take_the_68_family_bus)
{
	start(SED1520);
	set(RST, SIM_LOW);
	command(0xaf);
	EXPECT_EQ(state("display"), 0);
	EXPECT_STR(broken(), "in-reset");
}

TEST(only_the_commands_of_the_sheet_are_taken)
{
	int taken = 0;

	for (int code = 0; code < 256; code++) {
		plug(SED1520);
		reset_pulse(SLOW_NS);
		command(code);
		taken += !*broken();
	}
	/* Columns, pages, start lines, four switches, and three with no operand */
	EXPECT_EQ(taken, 80 + 4 + 32 + 4 * 2 + 3);
}

static const char *two_strobes(int pulse_ns, int cycle_ns)
{
	start(SED1520);
	now_ns += SLOW_NS;
	for (int i = 0; i < 2; i++) {
		pulse(pulse_ns);
		now_ns += cycle_ns - pulse_ns;
	}
	return broken();
}

TEST(a_host_that_keeps_the_cycle_time_never_finds_it_busy)
{
	EXPECT_STR(two_strobes(200, 2000), "");
	EXPECT_STR(two_strobes(199, 2000), "pulse");
	EXPECT_STR(two_strobes(200, 1999), "cycle");
}

TEST(it_needs_both_enables_and_has_one_size)
{
	EXPECT_STR(sim_panel_init(&panel, "model=sed1520 rs=8 e=10" DATA8, 0) ?: "",
		   "a pin that the controller needs is not wired");
	EXPECT_STR(sim_panel_init(&panel, SED1520 "size=128x32", 0) ?: "",
		   "an SED1520 module has 122x32 dots");
}
