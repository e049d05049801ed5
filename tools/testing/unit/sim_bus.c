// SPDX-License-Identifier: GPL-2.0
/* Each rule of the bus is silent at its limit, and is the only one to fire 1 ns short of it. */
#include "sim_rig.h"

#define HD_3V	"model=fdcc1604a reads" DATA8 CHARACTER
#define HD_5V	"model=fdcc2002d reads" DATA8 CHARACTER
#define KS	"model=fdcd0131h reads" KS0108
#define T6963	"model=fecg24064b reads" T6963C

/* In ns, from the datasheets; 0 where a sheet has no such rule. */
static const struct sheet {
	const char *options;
	int address_setup, address_hold, data_setup, data_hold, pulse, low, cycle;
	int access, output_hold, exec, power_on, reset;
} sheets[] = {
	{ HD_3V, 60, 20, 195, 10, 450, 0, 1000, 360, 5, 38000, 40000000, 0 },
	{ HD_5V, 40, 10, 80, 10, 230, 0, 500, 120, 5, 38000, 40000000, 0 },
	{ "model=fecc1602b reads osc-khz=190" DATA8 CHARACTER,
	  40, 10, 80, 10, 230, 0, 500, 120, 5, 54000, 40000000, 0 },
	{ KS, 140, 10, 200, 10, 450, 450, 1000, 320, 20, 12000, 1000, 1000 },
	{ KS "stretch=3 exec-us=28",
	  420, 30, 600, 30, 1350, 1350, 3000, 960, 60, 28000, 1000, 1000 },
	{ T6963, 100, 10, 80, 40, 80, 0, 0, 150, 50, 13000, 2000, 2000 },
};

static const struct sheet *sheet;

#define EACH_SHEET(limit_ns, scenario, rule)					\
	for (sheet = sheets; sheet < sheets + SIM_COUNT(sheets); sheet++)	\
		at_limit(sheet->options, limit_ns, scenario, rule)

static void at_limit(const char *options, int limit_ns, void (*scenario)(int ns), const char *rule)
{
	for (int early = 0; limit_ns && early < 2; early++) {
		plug(options);
		scenario(limit_ns - early);
		EXPECT_STR(broken(), early ? rule : "");
	}
}

static void prepare_write(void)
{
	address(true, false);
	now_ns += SLOW_NS;
}

static void address_setup(int ns)
{
	prepare_read(is_8080);
	address(!is_8080, true);
	now_ns += ns;
	read_strobe(true);
}

static void address_hold(int ns)
{
	data(0);
	now_ns += ns;
	address(false, false);
}

static void select_setup(int ns)
{
	set(CS1, 0);
	set(CS2, 1);
	now_ns += ns;
	strobe(true);
}

static void data_setup(int ns)
{
	prepare_write();
	strobe(true);
	now_ns += SLOW_NS;
	set(7, 1);
	now_ns += ns;
	strobe(false);
}

static void data_hold(int ns)
{
	data(0);
	now_ns += ns;
	set(0, 1);
}

static void write_pulse(int ns)
{
	prepare_write();
	pulse(ns);
}

static void chip_enable_pulse(int ns)
{
	set(CE, 1);
	prepare_write();
	strobe(true);
	set(CE, 0);
	now_ns += ns;
	set(CE, 1);
}

static void low_width(int ns)
{
	read_status();
	now_ns += ns;
	read_strobe(true);
}

static void cycle(int ns)
{
	prepare_read(false);
	pulse(sheet->pulse);
	now_ns += ns - sheet->pulse;
	strobe(true);
}

static void access_time(int ns)
{
	prepare_read(false);
	read_strobe(true);
	now_ns += ns;
	/* Bit 3 of every idle status is 0. */
	EXPECT_EQ(get(3), ns < sheet->access);
}

static void output_hold(int ns)
{
	read_status();
	now_ns += ns;
	set(0, 0);
}

static void busy(int ns)
{
	data(0);
	now_ns += ns - SLOW_NS;
	write_cycle(true, 0);
	EXPECT_EQ(stats().dropped, ns < sheet->exec);
	EXPECT_EQ(stats().min_gap_ns, ns);
}

static void busy_read(int ns)
{
	data(0);
	now_ns += ns - SLOW_NS;
	read_cycle(true);
}

static void first_strobe(int ns)
{
	plug_cold(sheet->options);
	sim_panel_preset(&panel, RS, !is_8080);
	now_ns += ns;
	pulse(SLOW_NS);
}

static void after_reset(int ns)
{
	reset_pulse(SLOW_NS);
	now_ns += ns - SLOW_NS;
	write_cycle(true, 0);
}

static void after(uint8_t code, int ns)
{
	command(code);
	now_ns += ns - SLOW_NS;
	write_cycle(false, 0x30);
}

static void after_clear(int ns)
{
	after(0x01, ns);
}

static void after_home(int ns)
{
	after(0x03, ns);
}

static void first_init_wait(int ns)
{
	after(0x30, ns);
}

static void second_init_wait(int ns)
{
	command(0x30);
	after(0x30, ns);
}

TEST(setup_times)
{
	EACH_SHEET(sheet->address_setup, address_setup, "address-setup");
	EACH_SHEET(sheet->data_setup, data_setup, "data-setup");
	at_limit(KS, 140, select_setup, "address-setup");
}

TEST(hold_times)
{
	EACH_SHEET(sheet->address_hold, address_hold, "address-hold");
	EACH_SHEET(sheet->data_hold, data_hold, "data-hold");
}

TEST(strobe_widths)
{
	EACH_SHEET(sheet->pulse, write_pulse, "pulse");
	EACH_SHEET(sheet->low, low_width, "low-width");
	EACH_SHEET(sheet->cycle, cycle, "cycle");
	at_limit(T6963 "ce=17", 80, chip_enable_pulse, "pulse");
}

TEST(read_times)
{
	EACH_SHEET(sheet->access, access_time, "access");
	EACH_SHEET(sheet->output_hold, output_hold, "fight");
}

TEST(execution_times)
{
	EACH_SHEET(sheet->exec, busy, "busy");
	EACH_SHEET(sheet->exec, busy_read, "busy");
	at_limit(HD_5V, 1520000, after_clear, "busy");
	at_limit(HD_5V "osc-khz=190", 2160000, after_home, "busy");
	at_limit(HD_5V "clear-us=2400", 2400000, after_clear, "busy");
}

TEST(power_on_and_reset_times)
{
	EACH_SHEET(sheet->power_on, first_strobe, "power-on");
	EACH_SHEET(sheet->reset, reset_pulse, "reset-pulse");
	at_limit(KS, 12000, after_reset, "busy");
	at_limit(HD_3V, 4100000, first_init_wait, "init-wait");
	at_limit(HD_3V, 100000, second_init_wait, "init-wait");
}

TEST(an_address_may_not_change_during_a_strobe)
{
	plug(HD_3V);
	strobe(true);
	now_ns += SLOW_NS;
	set(RS, 1);
	EXPECT_STR(broken(), "address-hold");
}

TEST(a_write_during_reset_is_dropped)
{
	plug(KS);
	set(RST, 0);
	command(0x3f);
	EXPECT_STR(broken(), "in-reset");
	EXPECT_EQ(state("display"), 0);
}

TEST(reads_and_inputs_need_the_wiring)
{
	plug("model=fdcc2002d" DATA8 CHARACTER);
	set(RW, 1);
	now_ns += SLOW_NS;
	strobe(true);
	EXPECT_STR(broken(), "read");

	plug("model=fdcc2002d" DATA8 CHARACTER);
	set(1, SIM_FREED);
	set(1, SIM_INPUT);
	EXPECT_STR(broken(), "");
	set(0, SIM_INPUT);
	EXPECT_STR(broken(), "input");
}

TEST(bus_fights)
{
	plug(T6963);
	read_strobe(true);
	EXPECT_STR(broken(), "fight");

	plug(KS);
	prepare_read(false);
	read_strobe(true);
	set(0, SIM_WEAK_HIGH);
	EXPECT_STR(broken(), "");
	set(0, SIM_LOW);
	EXPECT_STR(broken(), "fight");

	plug("model=hd44780 size=40x4 reads rs=8 rw=9 e=10,11" DATA8);
	prepare_read(false);
	set(E, 1);
	EXPECT_STR(broken(), "");
	set(E2, 1);
	EXPECT_STR(broken(), "fight");
}

TEST(a_strobe_needs_every_line_driven)
{
	static const int lines[] = { 0, 7, RS, RW, CS2, RST };

	for (size_t i = 0; i < SIM_COUNT(lines); i++) {
		plug(KS);
		prepare_write();
		set(lines[i], SIM_FREED);
		pulse(SLOW_NS);
		EXPECT_STR(broken(), "undriven");
	}
}

TEST(taking_undriven_lines_to_rest_is_no_strobe)
{
	power_on("model=t6963c cd=8 wr=~10 rd=9 rst=15" DATA8);
	set(WR, 0);
	set(RD, 1);
	set(RST, 1);
	EXPECT_STR(broken(), "");
	EXPECT_EQ(stats().first_ns, 0);
}

TEST(one_thing_is_selected_at_a_time)
{
	plug(KS);
	set(CS2, 1);
	EXPECT_STR(broken(), "");
	data(0);
	EXPECT_STR(broken(), "select");

	plug(T6963);
	strobe(true);
	read_strobe(true);
	EXPECT_STR(broken(), "select");
}

TEST(an_expander_is_forgiven_its_first_falling_edge_only)
{
	const unsigned int port = SIM_EXPANDER_LINE(7, 0);

	power_on("model=hd44780 state=4bit rs=x27.0 rw=x27.1 e=x27.2 data=x27.4,x27.5,x27.6,x27.7");
	for (int bit = 0; bit < 8; bit++)
		sim_panel_preset(&panel, port + bit, SIM_WEAK_HIGH);
	for (int bit = 0; bit < 8; bit++)
		set(port + bit, SIM_LOW);
	EXPECT_STR(broken(), "");
	EXPECT_EQ(state("half_sent"), 1);

	now_ns += SLOW_NS;
	set(port + 2, SIM_WEAK_HIGH);
	set(port + 2, SIM_LOW);
	EXPECT_STR(broken(), "pulse");
}

static int reports;

static void count_report(struct sim_panel *p, enum sim_rule rule, const char *example)
{
	reports++;
}

TEST(violations_are_listed_and_reported_unless_quiet)
{
	for (int quiet = 0; quiet < 2; quiet++) {
		plug(quiet ? HD_3V "quiet" : HD_3V);
		panel.report = count_report;
		pulse(449);
		now_ns += IDLE_NS;
		pulse(1);
		sim_panel_zero_stats(&panel, now_ns);
		EXPECT_STR(view(SIM_VIEW_VIOLATIONS), "pulse 2 449 ns, needs 450 ns\n");
		EXPECT_EQ(stats().violations, 2);
		EXPECT_EQ(reports, 2);
	}
}
