// SPDX-License-Identifier: GPL-2.0
/* Logs the glass after every device has shut down, when no program is left to read it. */
#define pr_fmt(fmt) "lcdsim: " fmt

#include <linux/printk.h>
#include <linux/string.h>
#include <linux/ktime.h>

#include "lcdsim.h"

void lcdsim_print_last_words(void)
{
	static char text[SIM_VIEW_BYTES];
	struct lcdsim_panel *panel;

	guard(lcdsim)();
	lcdsim_gpio_drain();
	list_for_each_entry(panel, &lcdsim.panels, node) {
		unsigned int dots = 0;
		char *rest = text;

		if (!panel->sim.config.last_words)
			continue;
		sim_panel_show(&panel->sim, SIM_VIEW_TEXT, ktime_get_ns(), text, sizeof(text));
		while (rest && *rest)
			pr_emerg("%s at power-off: %s\n", panel->name, strsep(&rest, "\n"));
		sim_panel_show(&panel->sim, SIM_VIEW_GLASS, ktime_get_ns(), text, sizeof(text));
		for (const char *dot = text; *dot; dot++)
			dots += *dot == '#';
		pr_emerg("%s at power-off: %u dots\n", panel->name, dots);
		rest = strstr(text, "backlight");
		pr_emerg("%s at power-off: %s.\n", panel->name, strsep(&rest, "\n"));
	}
}
