// SPDX-License-Identifier: GPL-2.0
/* monolcd status */
#include <err.h>
#include <string.h>
#include <unistd.h>

#include "status.h"
#include "lib/command.h"
#include "text/output.h"

static const char *wanted_display;
static double interval_s = 5;

static void take_interval(const char *text)
{
	interval_s = option_number("interval", text, 0.5, 3600, "seconds");
}

static const struct command_option options[] = {
	{ "display", 'd', .text = &wanted_display },
	{ "interval", .take = take_interval },
	{ "disk", .text = &choice.disk_path },
	{ "interface", .take = choice_add_interfaces, .yields = true },
	{ "fields", .take = choice_add_fields },
	{ "fahrenheit", .flag = &choice.fahrenheit },
	{ }
};

/* Returns the page that it showed: @page, or else the first. */
static unsigned int update(struct terminal *terminal, unsigned int page)
{
	static struct readings before;
	struct readings now;
	struct grid grid;

	readings_take(&now);
	/* Somebody may be waiting for just this. */
	if (memcmp(now.addresses, before.addresses, sizeof(now.addresses))) {
		page = 0;
		events_start_ticks(interval_s);
	}
	before = now;

	grid = layout_readings(&now, terminal->size);
	if (page >= layout_pages(&grid, terminal->size))
		page = 0;
	terminal_show(terminal, &grid, page * terminal->size.rows);
	grid_clear(&grid);
	return page;
}

static enum status status(char **arguments)
{
	unsigned int page = 0;
	struct terminal terminal;
	enum event event;

	if (access(choice.disk_path, F_OK))
		err(STATUS_SYSTEM, "--disk: %s", choice.disk_path);
	terminal = terminal_open(wanted_display);
	events_open();
	for (;;) {
		page = update(&terminal, page);
		event = events_wait();
		if (event == EVENT_STOP)
			break;
		page += event == EVENT_TICK;
	}

	/* A stopped clock and an old address would mislead. */
	if (!terminal_is_gone(&terminal))
		terminal_show(&terminal, &(struct grid){ terminal.size.columns }, 0);
	return STATUS_OK;
}

const struct command status_command = {
	.name = "status",
	.usage = " [OPTION...]",
	.summary = "show the host name, addresses, time, load, temperature and disk",
	.help = "Example:\n"
		"    monolcd status --interface wlan0 --fields address,temperature --fahrenheit\n\n"
		"This command shows the Pi's host name, network addresses, time, load,\n"
		"temperature and disk use until you stop it. A small display shows them in pages.\n"
		"The addresses of container bridges, and addresses that start with 169.254, are\n"
		"shown only if the Pi has no other address.\n\n"
		"  -d, --display N      Use this display, given as a number or a device file.\n"
		"                       The default is the first display.\n"
		"  --interface NAMES    Show the addresses of only these network interfaces,\n"
		"                       such as eth0,wlan0.\n"
		"  --fields NAMES       Show only these fields, in the order that you give.\n"
		"                       Choose from host,time,address,load,temperature,disk.\n"
		"  --fahrenheit         Show the temperature in °F.\n"
		"  --interval SECONDS   Take new readings and turn the page this often.\n"
		"                       The default is 5 seconds.\n"
		"  --disk PATH          Report on the file system that holds PATH, instead of /.\n\n"
		"To start the command at each boot, enable its service:\n"
		"    sudo systemctl enable --now monolcd-status\n"
		"The service takes its options from /etc/default/monolcd-status.\n",
	.options = options,
	.run = status,
};
