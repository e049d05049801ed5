// SPDX-License-Identifier: GPL-2.0
/* Three KS0108s behind a decoder of two select lines. */
#include <stdio.h>

#include "rig.h"
#include "unit.h"

static void start(const char *board, const char *told, const char *options)
{
	char panel[64];
	const struct rig_module module = {
		MONOLCD_ANY_KS0108, { 192, 64 }, panel, .cs_coding = told,
	};

	snprintf(panel, sizeof(panel), "model=ks0108 size=192x64 cs-coding=%s", board);
	rig_start(&module, options);
}

TEST(every_coding_shows_noise_with_and_without_reads)
{
	static const char *const pairs[] = { "00", "01", "10", "11" };

	for (unsigned int i = 0; i < 2 * 64; i++) {
		unsigned int left = i & 3, middle = i >> 2 & 3, right = i >> 4 & 3;
		bool reads = i >= 64;
		char coding[9];

		if (left == middle || left == right || middle == right)
			continue;
		snprintf(coding, sizeof(coding), "%s-%s-%s", pairs[left], pairs[middle],
			 pairs[right]);
		start(coding, coding, reads ? "reads" : "");
		EXPECT_EQ(rig.answered, reads);
		rig_randomise_frame(2000);
		rig_show();
		sim_panel_inject(&rig.panel, SIM_FLIP_BIT, i, rig.now_ns);
		rig_heal();
	}
}

TEST(a_code_that_selects_no_chip_is_noticed_by_reads)
{
	start("00-01-10", "00-01-11", "reads quiet");
	EXPECT(!rig.answered);
}

TEST(a_malformed_coding_is_refused)
{
	static const char *const bad[] = {
		"", "on", "00", "00-01", "00-01-", "00-01-1", "00-01-100", "00-01-10-",
		"00-01-10-11", "00-01-01", "00-01-00", "00-02-10", "00,01,10", "0-1-2",
	};
	u8 codes[MONOLCD_MAX_CHIPS];

	for (size_t i = 0; i < sizeof(bad) / sizeof(*bad); i++)
		EXPECT_STR(monolcd_coding_parse(bad[i], codes) ? "accepted" : bad[i], bad[i]);
}
