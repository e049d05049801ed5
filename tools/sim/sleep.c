// SPDX-License-Identifier: GPL-2.0
/* Keeps each glass as it was in system sleep, when no program can look. */
#include <linux/pm.h>
#include <linux/ktime.h>

#include "lcdsim.h"

/* A GPIO chip is suspended after every device that uses it. */
static int remember_glass(struct device *dev)
{
	struct lcdsim_panel *panel;

	guard(lcdsim)();
	lcdsim_gpio_drain();
	list_for_each_entry(panel, &lcdsim.panels, node) {
		int length = sprintf(panel->asleep, "powered %d\n", panel->sim.powered);

		sim_panel_show(&panel->sim, SIM_VIEW_GLASS, ktime_get_ns(), panel->asleep + length,
			       sizeof(panel->asleep) - length);
		panel->asleep_file.size = strlen(panel->asleep);
	}
	return 0;
}

const struct dev_pm_ops lcdsim_pm_ops = {
	.suspend = remember_glass,
};
