// SPDX-License-Identifier: GPL-2.0
/* Injected faults, the supply pin and faulty wires. */
#include "sim_rig.h"

#define HD	"model=hd44780 size=4x1 reads" DATA8 CHARACTER
#define KS	"model=fdcd0131h reads" KS0108
#define T6963	"model=t6963c size=48x16 reads" T6963C
#define VDD	20

static void initialise(void)
{
	command(0x0c);
	command(0x01);
}

static void start(const char *options)
{
	plug(options);
	initialise();
}

TEST(a_lost_strobe_is_a_byte_or_a_nibble)
{
	start(HD);
	inject(SIM_LOSE_STROBE, 1);
	read_status();
	print("abcd");
	EXPECT_STR(text(), "acd |");

	command(0x20);
	inject(SIM_LOSE_STROBE, 0);
	print("ab");
	EXPECT_EQ(state("half_sent"), 1);
	EXPECT_STR(broken(), "");
}

TEST(one_strobe_is_garbled)
{
	start(HD);
	inject(SIM_GARBLE, 0x20);
	print("ab");
	EXPECT_STR(text(), "Ab  |");
}

TEST(strays_and_flips_reach_every_chip)
{
	static uint8_t before[1024];
	int hits[2] = {};

	plug(KS);
	for (int i = 0; i < 16; i++)
		inject(SIM_STRAY_COMMAND, 0x3f);
	EXPECT_EQ(state("display") + state("chip1_display"), 2);
	for (int seed = 0; seed < 256; seed++) {
		memcpy(before, panel.ram, sizeof(before));
		inject(SIM_FLIP_BIT, seed);
		for (int i = 0; i < 1024; i++)
			hits[i / 512] += __builtin_popcount(before[i] ^ panel.ram[i]);
	}
	EXPECT_EQ(hits[0] + hits[1], 256);
	EXPECT(hits[0] > 64 && hits[1] > 64);
}

/* How many of the 256 flips change a view. Each is undone by a second one. */
static int flips_seen_in(enum sim_view which)
{
	static char before[SIM_VIEW_BYTES];
	int seen = 0;

	snprintf(before, sizeof(before), "%s", view(which));
	for (int seed = 0; seed < 256; seed++) {
		inject(SIM_FLIP_BIT, seed);
		seen += !!strcmp(before, view(which));
		inject(SIM_FLIP_BIT, seed);
	}
	return seen;
}

TEST(a_flip_is_on_the_glass_or_in_a_glyph)
{
	start(HD);
	command(0x18);
	EXPECT(flips_seen_in(SIM_VIEW_STATE) > 0);
	EXPECT_EQ(flips_seen_in(SIM_VIEW_CODES) + flips_seen_in(SIM_VIEW_STATE), 256);

	plug(T6963 "font-width=6");
	command(0x80);
	command(0x98);
	EXPECT_EQ(flips_seen_in(SIM_VIEW_GLASS), 256);
	command(0x94);
	EXPECT(flips_seen_in(SIM_VIEW_CODES) > 128);
	EXPECT(flips_seen_in(SIM_VIEW_GLASS) > flips_seen_in(SIM_VIEW_CODES));
}

TEST(a_power_cut_is_a_cold_start_that_keeps_the_records)
{
	start(HD);
	write_cycle(false, 0x0c);
	command(0x28);
	inject(SIM_POWER_CUT, 0);
	EXPECT_EQ(state("display"), 0);
	EXPECT_EQ(state("bus_width"), 8);
	EXPECT(memcmp(panel.ram, "    ", 4));
	EXPECT_EQ(stats().transfers, 4);
	write_cycle(false, 0x30);
	command(0x30);
	now_ns += 100000;
	write_cycle(false, 0x30);
	EXPECT_STR(broken(), "power-on init-wait busy");

	plug(T6963);
	command(0x98);
	command(0xb0);
	inject(SIM_POWER_CUT, 0);
	EXPECT_EQ(state("display") + state("auto_write"), 0);
}

TEST(a_stuck_status_hides_a_working_chip)
{
	static const struct {
		const char *options;
		uint8_t on, mask, busy;
	} chips[] = {
		{ HD, 0x0c, 0x80, 0x80 }, { KS, 0x3f, 0x80, 0x80 }, { T6963, 0x98, 0x0f, 0x00 },
	};

	for (size_t i = 0; i < SIM_COUNT(chips); i++) {
		plug(chips[i].options);
		inject(SIM_STUCK_BUSY, 1);
		command(chips[i].on);
		EXPECT_EQ(state("display"), 1);
		EXPECT_EQ(read_status() & chips[i].mask, chips[i].busy);
		inject(SIM_STUCK_BUSY, 0);
		EXPECT((read_status() & chips[i].mask) != chips[i].busy);
	}
}

TEST(an_unplugged_module_is_deaf_and_dumb)
{
	for (int down = 0; down < 2; down++) {
		start(down ? HD "pull=down" : HD);
		inject(SIM_UNPLUG, 0);
		EXPECT_EQ(state("display"), 1);
		inject(SIM_UNPLUG, 1);
		command(0x0c);
		EXPECT_EQ(state("display"), 0);
		EXPECT_EQ(read_status(), down ? 0x00 : 0xff);
		EXPECT_STR(broken(), "");
		inject(SIM_UNPLUG, 0);
		write_cycle(false, 0x0c);
		EXPECT_STR(broken(), "power-on");
		initialise();
		print("a");
		EXPECT_STR(text(), "a   |");
	}
}

TEST(the_supply_pin_powers_the_module)
{
	plug(HD "vdd=20");
	set(VDD, 1);
	initialise();
	print("a");
	EXPECT_STR(text(), "a   |");
	set(VDD, 0);
	EXPECT_STR(text(), "    |");
	EXPECT_STR(broken(), "");
	command(0x0c);
	EXPECT_EQ(state("display"), 0);
	EXPECT_STR(broken(), "unpowered");
	set(VDD, 1);
	write_cycle(false, 0x0c);
	EXPECT_STR(broken(), "power-on unpowered");
}

TEST(faulty_wires_spoil_writes_and_reads)
{
	static const struct {
		const char *options;
		uint8_t sent, stored, planted, read;
	} wires[] = {
		{ KS "stuck=7:0", 0xff, 0x7f, 0xff, 0x7f },
		{ KS "stuck=0:1", 0x00, 0x01, 0x00, 0x01 },
		{ KS "open=1", 0x00, 0x02, 0xff, 0xfd },
		{ KS "short=2,3", 0xf7, 0xf3, 0xfb, 0xf3 },
		{ KS "short=2,3", 0x0c, 0x0c, 0x0c, 0x0c },
	};

	for (size_t i = 0; i < SIM_COUNT(wires); i++) {
		int at;

		plug(wires[i].options);
		at = state("page") * 64 + state("address");
		data(wires[i].sent);
		EXPECT_EQ(panel.ram[at], wires[i].stored);
		memset(panel.ram, wires[i].planted, 512);
		read_data();
		EXPECT_EQ(read_data(), wires[i].read);
		EXPECT_STR(broken(), "");
	}
}

TEST(the_host_sees_faults_on_its_own_pins)
{
	plug(HD "stuck=0:1 short=2,3 open=4");
	set_bus(0x04);
	EXPECT_EQ(get(0), 1);
	EXPECT_EQ(get(2), 0);
	EXPECT_EQ(get(4), 0);
	set(3, 1);
	EXPECT_EQ(get(2), 1);

	release_bus();
	EXPECT_EQ(get(5), 1);
	EXPECT_EQ(get(4), 0);
	sim_panel_set_bias(&panel, 4, true);
	EXPECT_EQ(get(4), 1);

	plug(KS);
	release_bus();
	EXPECT_EQ(get(5), 0);
}
