// SPDX-License-Identifier: GPL-2.0
/* monolcd doctor */
#include "lib/command.h"
#include "doctor.h"

static enum status doctor(char **arguments)
{
	const struct panel *panels = panels_find(), *panel;
	const struct config *config = config_find();

	check_tree(check_config(config, panels), panels);
	check_module();
	check_stale();
	for (panel = panels; panel; panel = panel->next) {
		check_backpack(panel);
		check_colour(panel);
		check_pins(panel, panels);
		check_bound(panel);
	}
	for (panel = panels; panel; panel = panel->next) {
		check_permissions(panel);
		check_backlight(panel);
		check_contrast(panel);
	}
	/* A user may choose to live with these three, so they must hide nothing else. */
	for (panel = panels; panel; panel = panel->next)
		check_rivals(panel);
	for (panel = panels; panel; panel = panel->next)
		check_audio(panel, config);
	for (panel = panels; panel; panel = panel->next)
		check_console(panel);

	report_nothing_to_fix();
	return STATUS_OK;
}

const struct command doctor_command = {
	.name = "doctor",
	.usage = "",
	.summary = "find out why a display is blank",
	.help = "Example:\n"
		"    sudo monolcd doctor\n\n"
		"Run this command if the display stays blank after a reboot. It checks the line\n"
		"in config.txt, the overlay, the device tree, the kernel module, a backpack's\n"
		"address, the pins, your permissions, the backlight, the contrast and the\n"
		"console. It stops at the first thing that you must fix, and exits with status 8.\n\n"
		"The command changes nothing. Without sudo it may have to skip some checks, and\n"
		"it marks each of them \"unchecked\".\n",
	.run = doctor,
};
