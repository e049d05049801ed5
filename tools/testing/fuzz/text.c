// SPDX-License-Identifier: GPL-2.0
/* libFuzzer target. Three bytes choose the display and its settings; the rest is written to it. */
#include <linux/minmax.h>
#include <stdio.h>
#include <stdlib.h>

#include "../unit/terminal.h"

/* The build gives this libFuzzer's name for it, which is not in the kernel's style. */
int fuzz_one(const u8 *data, size_t size)
{
	static struct terminal terminal;
	struct monolcd_geometry geometry = { .font_width = 5 };
	enum monolcd_rom rom;
	size_t step;

	if (size < 3)
		return 0;
	rom = data[0] & 3;
	geometry.columns = 1 + data[1] % MONOLCD_MAX_COLUMNS;
	geometry.rows = 1 << (data[2] & 3) % 3;
	geometry.folded = geometry.rows == 4 && geometry.columns <= 20;
	if (rom == MONOLCD_ROM_T6963C) {
		geometry.rows = 1 + data[2] % MONOLCD_MAX_ROWS;
		geometry.font_width = data[0] & 4 ? 6 : 8;
		geometry.folded = false;
	}
	terminal_init(&terminal, &geometry, rom);
	monolcd_screen_set(&terminal.screen, MONOLCD_RAW, data[0] >> 3 & 1);
	monolcd_screen_set(&terminal.screen, MONOLCD_WRAP, data[0] >> 4 & 1);
	monolcd_screen_set(&terminal.screen, MONOLCD_SCROLL, data[0] >> 5 & 1);
	step = 1 << 2 * (data[0] >> 6);

	for (size_t at = 3; at < size; at += step) {
		const char *broken = terminal_write(&terminal, data + at, min(step, size - at));

		if (*broken) {
			fprintf(stderr, "broken: %s\n", broken);
			abort();
		}
	}
	terminal_read(&terminal);
	return 0;
}
