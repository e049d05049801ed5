// SPDX-License-Identifier: GPL-2.0
/*
 * Names a bad data line. Such a line garbles commands too, so the tests here
 * send none: they set the Pi's weak pulls against whatever drives the wires.
 */
#include <stdio.h>

#include "check.h"

#define ROUNDS 2

/* Only one line is ever driven, so that a short makes no fight. */
bool data_lines_are_apart(struct monolcd_bus *bus, const struct setup *setup)
{
	u32 data = MONOLCD_DATA_LINES & bus->wired, stuck_off, named = 0;
	struct monolcd_pins *pins = bus->pins;

	pins_pull(pins, true);
	monolcd_pins_turn(pins, data, true, 0);
	bus->listening = true;
	pins_settle(pins);
	stuck_off = data & ~monolcd_pins_get(pins, data);

	for (unsigned int line = 0; line < MONOLCD_RS; line++) {
		u32 off;

		if (!(data & ~named & BIT(line)))
			continue;
		monolcd_pins_turn(pins, BIT(line), false, 0);
		pins_settle(pins);
		off = data & ~monolcd_pins_get(pins, data);
		monolcd_pins_turn(pins, BIT(line), true, 0);

		/* A buffer's input may outweigh a pull, but not a driver. */
		if (stuck_off & BIT(line)) {
			monolcd_pins_turn(pins, BIT(line), false, BIT(line));
			pins_settle(pins);
			named |= BIT(line) & ~monolcd_pins_get(pins, BIT(line));
			monolcd_pins_turn(pins, BIT(line), true, 0);
		}
		named |= BIT(line) & ~off;
		if (named & BIT(line)) {
			printf("FAULT: %s is stuck %s.\n", line_label(setup, line),
			       level_name(setup, line, ~off));
			continue;
		}

		for (unsigned int other = line + 1; other < MONOLCD_RS; other++) {
			if (!(off & ~stuck_off & BIT(other)))
				continue;
			printf("FAULT: %s is shorted to %s.\n", line_label(setup, line),
			       line_label(setup, other));
			named |= BIT(other);
		}
	}
	/* After a fault, driving the lines again would only feed it. */
	if (!named)
		monolcd_bus_idle(bus);
	return !named;
}

/* Reading the status changes nothing in the chip, so it gives the same answer each time. */
static u8 pulled_status(struct monolcd_bus *bus, const struct setup *setup, unsigned int chip,
			bool pull)
{
	bool rs = setup->controller->status_rs;

	pins_pull(bus->pins, pull);
	monolcd_bus_listen(bus, chip, rs);
	monolcd_pins_turn(bus->pins, MONOLCD_DATA_LINES & bus->wired, true, 0);
	pins_settle(bus->pins);
	return monolcd_bus_sample(bus, chip, rs, MONOLCD_DATA_LINES);
}

/* A line that follows the pull while the module is talking does not reach it. */
bool data_lines_arrive(struct monolcd_bus *bus, const struct setup *setup)
{
	u32 data = MONOLCD_DATA_LINES & bus->wired, open = 0;
	bool good = true;

	monolcd_bus_power_on(bus);
	for (unsigned int chip = 0; chip < monolcd_bus_chips(bus); chip++) {
		u32 loose = data;

		for (unsigned int round = 0; round < ROUNDS; round++) {
			loose &= ~pulled_status(bus, setup, chip, false);
			loose &= pulled_status(bus, setup, chip, true);
		}
		if (loose != data) {
			open |= loose;
			continue;
		}
		printf("FAULT: chip %u of %u does not answer: check power and control lines%s.\n",
		       chip + 1, monolcd_bus_chips(bus),
		       setup_has_decoder(setup) ? ", and cs_coding" : "");
		good = false;
	}
	monolcd_bus_idle(bus);

	for (unsigned int line = 0; line < MONOLCD_RS; line++)
		if (open & BIT(line))
			printf("FAULT: %s is open: it does not reach the module.\n",
			       line_label(setup, line));
	return good && !open;
}
