// SPDX-License-Identifier: GPL-2.0
/* The default times against the worst chips, and what reading is worth on each Raspberry Pi */
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <stdio.h>

#include "rig.h"
#include "unit.h"

static const struct rig_module modules[] = {
	{ MONOLCD_ANY_SPLC780, { CELLS(16, 2) }, "model=hd44780" },
	{ MONOLCD_ANY_SPLC780, { CELLS(16, 2) }, "model=hd44780", .eight_lines = true },
	{ MONOLCD_ANY_WS0010, { CELLS(16, 2) }, "model=ws0010" },
	{ MONOLCD_FECG24064B, { 240, 64, 30, 8, 8 }, "model=fecg24064b" },
	{ MONOLCD_FDCD0131H, { 128, 64 }, "model=fdcd0131h" },
	{ MONOLCD_ANY_ST7920, { 128, 64 }, "model=st7920" },
	{ MONOLCD_ANY_ST7920, { 128, 64 }, "model=st7920", .four_lines = true },
	{ MONOLCD_ANY_ST7920, { 128, 64 }, "model=st7920 serial", .serial = true },
	{ }
};

/* Changes about @count bytes, checks the glass, and returns how long they took to reach it. */
static long long change_ns(unsigned int count)
{
	bool graphic = rig.ctl->geometry.width;
	long long start_ns = rig.now_ns += 50000000;

	if (graphic)
		rig_randomise_frame(count);
	while (!graphic && count--)
		rig.picture.page.codes[unit_random(2)][unit_random(16)] = 'A' + unit_random(26);
	rig_show();
	return max(rig_stats().last_change_ns - start_ns, 0LL);
}

static void survive(const struct rig_module *module, const char *options)
{
	rig_start(module, options);
	for (unsigned int count = 1; count < 20000; count *= 5)
		change_ns(count);
	rig_repair();
	change_ns(0);
}

TEST(the_defaults_keep_every_rule_of_the_worst_chips_on_every_host)
{
	for (unsigned int host = 0; host <= SIM_HOSTS; host++) {
		rig_host = host < SIM_HOSTS ? &sim_hosts[host] : NULL;
		for_each_module(modules) {
			survive(module, "worst");
			if (!module->serial)
				survive(module, "worst reads");
		}
	}
}

static long long mean_ns(const struct rig_module *module, const char *options, unsigned int count)
{
	long long sum_ns = 0;

	unit_seed(count);
	rig_start(module, options);
	for (int round = 0; round < 8; round++)
		sum_ns += change_ns(count);
	return sum_ns / 8;
}

TEST(reads_are_never_slower_than_timed_writes_on_any_host)
{
	static const unsigned int counts[] = { 1, 10, 300, 20000 };
	unsigned int slower = 0;

	for (rig_host = sim_hosts; rig_host < sim_hosts + SIM_HOSTS; rig_host++) {
		for_each_module(modules) {
			for (unsigned int i = 0; i < ARRAY_SIZE(counts) && !module->serial; i++) {
				long long timed_ns = mean_ns(module, "", counts[i]);
				long long read_ns = mean_ns(module, "reads", counts[i]);

				if (read_ns <= timed_ns)
					continue;
				printf("# %s, %s, %u bytes: %lld ns with reads, %lld without\n",
				       rig_host->name, module->panel, counts[i], read_ns, timed_ns);
				slower++;
			}
		}
	}
	rig_host = NULL;
	EXPECT_EQ(slower, 0);
}
