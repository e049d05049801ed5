// SPDX-License-Identifier: GPL-2.0
/*
 * Moves one line at a time. Reading an output leaves it an output, and is safe
 * with any wiring. One that reads wrong is fighting, and is put back at once.
 */
#include <stdio.h>

#include "lib/prompt.h"
#include "check.h"

#define READ_LINES (BIT(MONOLCD_RW) | BIT(MONOLCD_RD))
#define QUIET_LINES (MONOLCD_DATA_LINES | BIT(MONOLCD_RS) | MONOLCD_CS_LINES)

/* Returns those of @lines that are not at @levels. */
static u32 astray(struct monolcd_bus *bus, u32 lines, u32 levels)
{
	pins_settle(bus->pins);
	return (monolcd_pins_get(bus->pins, lines) ^ levels) & lines;
}

bool outputs_rest(struct monolcd_bus *bus, const struct setup *setup, u32 lines)
{
	u32 wrong = astray(bus, lines & bus->wired, setup->resting);

	for (unsigned int line = 0; line < LINES; line++)
		if (wrong & BIT(line))
			printf("FAULT: %s is stuck %s, or shorted to a line that is.\n",
			       line_label(setup, line),
			       level_name(setup, line, ~setup->resting));
	return !wrong;
}

/* Takes @line from its resting level. It stays there only if no line is fighting. */
static bool move(struct monolcd_bus *bus, const struct setup *setup, unsigned int line)
{
	u32 outputs = bus->wired & ~(bus->listening ? MONOLCD_DATA_LINES : 0);
	u32 levels = setup->resting ^ BIT(line), wrong;

	monolcd_pins_set(bus->pins, BIT(line), levels);
	wrong = astray(bus, outputs, levels);
	if (!wrong)
		return true;
	monolcd_pins_set(bus->pins, BIT(line), setup->resting);

	if (wrong & BIT(line))
		printf("FAULT: %s does not go %s: it is stuck, or shorted to another line.\n",
		       line_label(setup, line), level_name(setup, line, levels));
	for (unsigned int other = 0; other < LINES; other++)
		if (other != line && wrong & BIT(other))
			printf("FAULT: %s is shorted to %s.\n", line_label(setup, line),
			       line_label(setup, other));
	return false;
}

static void move_back(struct monolcd_bus *bus, const struct setup *setup, unsigned int line)
{
	monolcd_pins_set(bus->pins, BIT(line), setup->resting);
	pins_settle(bus->pins);
}

/* Tries the lines that a module ignores between strobes. */
bool outputs_move(struct monolcd_bus *bus, const struct setup *setup)
{
	bool good = true;

	for (unsigned int line = 0; line < LINES; line++) {
		if (!(bus->wired & QUIET_LINES & BIT(line)))
			continue;
		good &= move(bus, setup, line);
		move_back(bus, setup, line);
	}
	return good;
}

/* Lets go of the data lines, before R/W or /RD has the module or a level shifter drive them. */
static void leave_bus(struct monolcd_bus *bus)
{
	monolcd_pins_turn(bus->pins, MONOLCD_DATA_LINES & bus->wired, true, 0);
	bus->listening = true;
	pins_settle(bus->pins);
}

bool outputs_step(struct monolcd_bus *bus, const struct setup *setup)
{
	u32 read_lines = setup->config.serial ? 0 : READ_LINES;
	bool more = true;

	printf("\nMeasure at the module, against ground. High is %s.\n"
	       "One line moves at a time; no other pin should change.\n",
	       setup->backpack ? "the backpack's supply" : "3.3 V, or 5 V after a buffer");
	monolcd_bus_power_on(bus);
	for (unsigned int line = 0; line < LINES && more; line++) {
		if (!(setup->wired & BIT(line)))
			continue;
		if (read_lines & BIT(line) && !setup->config.read_enable) {
			printf("%s stays %s, since reads are not declared safe.\n",
			       line_label(setup, line), level_name(setup, line, 0));
		} else {
			if (read_lines & BIT(line))
				leave_bus(bus);
			if (!move(bus, setup, line))
				return false;
			printf("%s is now %s.\n", line_label(setup, line),
			       level_name(setup, line, ~setup->resting));
		}
		more = prompt("next line; q Enter: skip the rest");
		move_back(bus, setup, line);
		monolcd_bus_idle(bus);
		/* The module took a strobe as a transfer. */
		monolcd_bus_pause(bus->timing.long_execution_us);
	}
	return true;
}
