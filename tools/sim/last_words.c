// SPDX-License-Identifier: GPL-2.0
/* Logs the glass after every device has shut down, when no program is left to read it. */
#define pr_fmt(fmt) "lcdsim: " fmt

#include <linux/printk.h>
#include <linux/sizes.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "lcdsim.h"

void lcdsim_print_last_words(void)
{
	/* The largest text view is 40x16 cells of 3 bytes. */
	static char text[SZ_2K];
	struct lcdsim_panel *panel;

	guard(lcdsim)();
	lcdsim_gpio_drain();
	list_for_each_entry(panel, &lcdsim.panels, node) {
		char *rest = text;

		if (!panel->sim.config.last_words)
			continue;
		sim_panel_show(&panel->sim, SIM_VIEW_TEXT, ktime_get_ns(), text, sizeof(text));
		while (rest && *rest)
			pr_emerg("%s at power-off: %s\n", panel->name, strsep(&rest, "\n"));
	}
}
