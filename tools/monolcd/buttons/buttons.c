// SPDX-License-Identifier: GPL-2.0
/* monolcd buttons */
#include <err.h>
#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "displays/sysfs.h"
#include "lib/clock.h"
#include "lib/command.h"
#include "plate.h"

/* Noise may spoil a few transfers, and a script should outlive that. */
#define PATIENCE_MS 2000

static const char *wanted_display;
static bool once;

static const struct command_option options[] = {
	{ "display", 'd', .text = &wanted_display },
	{ "once", .flag = &once },
	{ }
};

static const char *find(struct plate *plate)
{
	const char *named = wanted_display ? display_pick(wanted_display, NULL, "") : NULL;

	for (char **name = displays(); *name; name++)
		if ((!named || !strcmp(*name, named)) && plate_find(plate, *name))
			return *name;
	errx(STATUS_NO_DEVICE, "%s has no buttons; the overlay monolcd-hd44780-mcp23017 gives them",
	     named ?: "this Pi's display");
}

static void claim(struct plate *plate)
{
	int ret = plate_open(plate, "monolcd-buttons");

	if (ret == -EBUSY)
		errx(STATUS_TAKEN, "the buttons are taken by %s%s", plate->holder,
		     strcmp(plate->holder, "LCDd") ? "" :
		     ".\nFix: put Buttons=no under [monolcd] in /etc/LCDd.conf, and restart it");
	if (ret)
		errx(STATUS_SYSTEM, "cannot read the buttons on %s: %s%s", plate->chip_path,
		     strerror(-ret), ret != -EACCES ? "" :
		     ".\nFix: sudo usermod -aG " PLATE_GROUP " $USER, and log in again");
}

/* Returns false if the script has closed its pipe. The next one must find the buttons free. */
static bool pause_for_reader(void)
{
	return poll(&(struct pollfd){ .fd = STDOUT_FILENO }, 1, PLATE_POLL_MS) <= 0;
}

static enum status buttons(char **arguments)
{
	struct plate plate = { };
	const char *display = find(&plate);
	u64 worked_ms;

	claim(&plate);
	worked_ms = now_ms();
	while (pause_for_reader()) {
		int button;

		while ((button = plate_next_press(&plate)) >= 0)
			if (puts(button_name(button)) < 0 || once)
				goto done;
		if (button == -ENODEV)
			errx(STATUS_NO_DEVICE, "%s has gone", display);
		if (button == -EAGAIN)
			worked_ms = now_ms();
		else if (now_ms() - worked_ms > PATIENCE_MS)
			errx(STATUS_FAULT, "the plate does not answer: %s", strerror(-button));
	}
done:
	plate_close(&plate);
	return STATUS_OK;
}

const struct command buttons_command = {
	.name = "buttons",
	.usage = " [--display N] [--once]",
	.summary = "print the name of each button that is pressed on an LCD plate",
	.help = "Example:\n"
		"    monolcd buttons | while read -r name; do monolcd print \"$name\"; done\n\n"
		"This command prints select, up, down, left or right each time that you press a\n"
		"button on an MCP23017 LCD plate. It runs until you stop it. Your user must be in\n"
		"the group " PLATE_GROUP ".\n\n"
		"  -d, --display N   Use this display, given as a number or a device file.\n"
		"                    The default is the first display that has buttons.\n"
		"  --once            Wait for one press, print the button's name, and exit.\n",
	.options = options,
	.run = buttons,
};
