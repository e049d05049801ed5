// SPDX-License-Identifier: GPL-2.0
/* The levels at a module's pins, whoever drives them, and the pins' names. */
#include "internal.h"

static const char * const pin_names[SIM_PINS] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
	[SIM_RS] = "RS", [SIM_RW] = "RW", [SIM_CD] = "CD",
	[SIM_CS1] = "CS1", [SIM_CS2] = "CS2", [SIM_CS3] = "CS3",
	[SIM_E1] = "E", [SIM_E2] = "E2",
	[SIM_WR] = "WR", [SIM_RD] = "RD", [SIM_CE] = "CE",
	[SIM_RST] = "RST", [SIM_FS] = "FS", [SIM_BACKLIGHT] = "BL",
	[SIM_RED] = "RED", [SIM_GREEN] = "GREEN", [SIM_BLUE] = "BLUE",
	[SIM_CONTRAST] = "CONTRAST", [SIM_VDD] = "VDD",
};

const char *sim_pin_name(enum sim_pin pin)
{
	return pin_names[pin];
}

struct sim_probe sim_panel_probe(const struct sim_panel *p)
{
	const struct sim_strobe *read = sim_bus_read_under_way(&p->bus);
	uint32_t levels = (p->bus.levels & ~SIM_DATA_PINS) | sim_wires_deliver(p);
	uint32_t driven = p->bus.driven;

	if (read && p->powered) {
		uint32_t yielded = SIM_DATA_PINS & (~driven | p->bus.weak);

		levels = (levels & ~yielded) | (read->output & yielded);
		driven |= yielded;
	}
	return (struct sim_probe){ levels & driven & p->config.wired, ~driven & p->config.wired };
}
