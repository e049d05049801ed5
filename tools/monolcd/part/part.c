// SPDX-License-Identifier: GPL-2.0
/* monolcd part */
#include <limits.h>
#include <stdio.h>

#include "lib/command.h"
#include "circuit.h"

static bool as_svg;

static const struct command_option options[] = {
	{ "svg", .flag = &as_svg },
	{ }
};

static void print_outline(const struct part *part)
{
	printf("  %-18s%ux%u %s\n", "size", part->width, part->height,
	       part->graphic ? "dots" : "characters");
	if (part->maker)
		printf("  %-18s%s\n", "maker", part->maker);
	if (part->supplies && !*part->codes)
		printf("  %-18s%s\n", "supply", rail_name(part_supply(part)));
	if (part->generic || part->short_prefix)
		return;
	printf("  %-18s%s\n", "packing", part->packing == 'C' ? "chip on board" :
	       part->packing == 'G' ? "chip on glass" : part->packing == 'T' ? "TAB" : "no chip");
}

static void print_fields(const struct part *part)
{
	printf("%s%s%s\n", part->name, part->expander ? " with " : "",
	       part->expander ? part_expander_name(part) : "");
	if (!part->custom)
		print_outline(part);
	for (enum field field = 0; *part->codes && field < FIELDS; field++)
		printf("  %-18s%s\n", part_field_name(field), part_meaning(part, field));
}

static enum status part(char **arguments)
{
	struct dtoverlay words = { };
	const char *snippet, *doubts;
	struct circuit circuit;
	struct setup setup;
	struct part part;

	while (*arguments)
		dtoverlay_add_words(&words, *arguments++);
	part = part_identify(&words);
	/* What a number says is worth having even if no driver fits. */
	if (!as_svg && !part.generic)
		print_fields(&part);
	snippet = part_configure(&setup, &part, &words);
	circuit_design(&circuit, &part, &setup);
	if (as_svg) {
		part_draw(&circuit, snippet);
		return STATUS_OK;
	}

	if (part.generic)
		print_fields(&part);
	doubts = part_doubts(&circuit);
	if (*doubts)
		printf("\nNot certain:\n%s", doubts);
	printf("\nAdd to config.txt:\n%s", snippet);
	part_print_wiring(&circuit);
	return STATUS_OK;
}

const struct command part_command = {
	.name = "part",
	.usage = " NUMBER [PARAMETER...] [--svg]",
	.summary = "print a module's line for config.txt, and its wiring",
	.help = "Examples:\n"
		"    monolcd part \"IIC/I2C 2004 20x4 LCD module 5V\"\n"
		"    monolcd part 1602A pin_bl=18 --svg >wiring.svg\n\n"
		"This command prints a module's line for config.txt, its wiring, the parts to buy\n"
		"and any warnings. NUMBER is the name on the board or on the shop's page. It may\n"
		"be several words, and it can take any of these forms:\n\n"
		"  a shop's title    LCD1602 3.3V blue backlight, 1602 I2C 0x3F\n"
		"  a maker's number  FDCC2002D-FSWFBW-51LE, WH1602B, NHD-0216K1Z, RG240128\n"
		"  a size            1602A, 2004, 16x2, 2x16, 12864\n"
		"  a controller      hd44780, ks0108, sed1520, st7920, t6963c, ws0010 (an OLED)\n"
		"  chip and size     t6963c 160x128, ws0010 20x4\n\n"
		"If the module has a backpack, add \"i2c\" for a PCF8574, or add \"mcp23008\" or\n"
		"\"mcp23017\". You can also add parameters of the overlay, such as pin_bl=18, and\n"
		"the wiring changes to match. If monolcd has no driver for the display, the\n"
		"command says what the display probably is, and exits with status 7.\n\n"
		"  --svg   Write the wiring as a picture, which you can open in a browser.\n",
	.options = options,
	.min_arguments = 1,
	.max_arguments = INT_MAX,
	.run = part,
};
