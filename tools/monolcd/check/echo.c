// SPDX-License-Identifier: GPL-2.0
/*
 * Stores bytes in the module and reads them back. This finds what the Pi's
 * pulls cannot: a fault on the far side of a level shifter.
 *
 * With garbled commands, a read may return any byte of RAM. But every byte
 * comes back over the bad line, so the evidence is what never happens in any of
 * them: a line that never moves, or two that never differ.
 */
#include <stdio.h>

#include "check.h"

/* Twice round the longest row of RAM, on four lines too */
#define SWEEP_BYTES 256

struct evidence {
	u32 lines, seen_on, seen_off;
	u32 seen_unlike[MONOLCD_RS];
};

static void note_levels(struct evidence *evidence, u8 levels)
{
	evidence->seen_on |= levels;
	evidence->seen_off |= ~levels;
	for (unsigned int line = 0; line < MONOLCD_RS; line++)
		evidence->seen_unlike[line] |= levels & BIT(line) ? ~levels : levels;
}

static u8 note(struct evidence *evidence, u8 byte)
{
	note_levels(evidence, byte);
	if (!(evidence->lines & BIT(MONOLCD_DB0)))
		note_levels(evidence, byte << 4);
	return byte;
}

/* Every single one and single zero; on four lines, in both halves of a byte */
static bool echoes(struct monolcd_controller *ctl, unsigned int chip, struct evidence *evidence)
{
	bool good = true;

	for (unsigned int i = 0; i < 16; i++) {
		u8 byte = i < 8 ? BIT(i) : ~BIT(i - 8);

		good &= note(evidence, ctl->ops->echo(ctl, chip, byte)) == byte;
	}
	return good;
}

/* Where the address wraps, the RAM can be filled and read with no command. */
static void sweep(struct monolcd_bus *bus, unsigned int chip, struct evidence *evidence)
{
	for (unsigned int i = 0; i < SWEEP_BYTES; i++)
		monolcd_bus_write(bus, chip, true, i * 37, bus->timing.execution_us);
	for (unsigned int i = 0; i < SWEEP_BYTES; i++)
		note(evidence, monolcd_bus_read(bus, chip, true, bus->timing.execution_us));
}

/* Names a line only if it is the one suspect. */
static bool accuse(const struct evidence *evidence, const struct setup *setup)
{
	u32 still = evidence->lines & ~(evidence->seen_on & evidence->seen_off);
	unsigned int suspects = 0, first = 0, second = 0;

	for (unsigned int line = 0; line < MONOLCD_RS; line++) {
		for (unsigned int other = line; other < MONOLCD_RS; other++) {
			u32 pair = BIT(line) | BIT(other);

			if (pair & ~evidence->lines || evidence->seen_unlike[line] & BIT(other) ||
			    (other == line && !(still & pair)))
				continue;
			suspects++;
			first = line;
			second = other;
		}
	}
	if (suspects != 1)
		return false;
	if (first == second)
		printf("FAULT: %s always reads %s: it is stuck, or open.\n",
		       line_label(setup, first), level_name(setup, first, evidence->seen_on));
	else
		printf("FAULT: %s is shorted to %s.\n",
		       line_label(setup, first), line_label(setup, second));
	return true;
}

bool data_comes_back(struct monolcd_controller *ctl, const struct setup *setup,
		     const struct monolcd_picture *picture)
{
	struct monolcd_bus *bus = &ctl->bus;

	ctl->ops->resync(ctl, picture);
	for (unsigned int chip = 0; chip < monolcd_bus_chips(bus); chip++) {
		struct evidence evidence = { MONOLCD_DATA_LINES & bus->wired };
		bool good = echoes(ctl, chip, &evidence);

		if (good && !bus->timed_out)
			continue;
		if (setup->controller->address_wraps)
			sweep(bus, chip, &evidence);
		if (!accuse(&evidence, setup))
			printf("FAULT: chip %u of %u %s. Measure each line with --step.\n",
			       chip + 1, monolcd_bus_chips(bus),
			       good ? "stays busy" : "does not return what it is sent");
		return false;
	}
	return true;
}
