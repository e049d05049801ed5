// SPDX-License-Identifier: GPL-2.0
/* monolcd part */
#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "part.h"
#include "tool.h"

/* The firmware ignores the rest of a longer line. */
#define MAX_CONFIG_LINE 98

static void print_fields(const struct part *part)
{
	printf("%s\n", part->name);
	if (part->custom)
		return;
	printf("  %-18s%ux%u %s\n", "size", part->width, part->height,
	       part->graphic ? "dots" : "characters");
	printf("  %-18s%s\n", "packing", part->packing == 'C' ? "chip on board" :
	       part->packing == 'G' ? "chip on glass" : part->packing == 'T' ? "TAB" : "no chip");
	for (enum field field = 0; *part->codes && field < FIELDS; field++)
		printf("  %-18s%s\n", part_field_name(field), part_meaning(part, field));
}

static enum monolcd_family pick_family(const struct part *part)
{
	if (part->custom)
		errx(STATUS_NO_DRIVER, "a custom number does not tell its controller; see its datasheet");
	if (part->packing == 'N')
		errx(STATUS_NO_DRIVER, "no driver fits glass without a controller");
	if (!part->graphic)
		return MONOLCD_HD44780;
	if (!*part->codes)
		errx(STATUS_NO_DRIVER, "the controller is in the rest of the number; give all of it");

	if (part_has(part, MAKER, "T")) {
		if (part->width > MONOLCD_MAX_WIDTH || part->height > MONOLCD_MAX_HEIGHT ||
		    part->width % 8 || part->height % 8 || !part->height)
			errx(STATUS_NO_DRIVER, "no driver fits: the T6963C's takes up to %dx%d dots, in steps of 8",
			     MONOLCD_MAX_WIDTH, MONOLCD_MAX_HEIGHT);
		return MONOLCD_T6963C;
	}
	if (!part_has(part, MAKER, "XB"))
		errx(STATUS_NO_DRIVER, "no driver is known to fit a graphic controller by %s; there are only T6963C and KS0108",
		     part_meaning(part, MAKER));
	if (part->height != 64 || part->width % 64 || part->width > 64 * MONOLCD_MAX_CHIPS)
		errx(STATUS_NO_DRIVER, "no driver fits: the KS0108's takes 64, 128 or 192 by 64 dots");
	return MONOLCD_KS0108;
}

/* A module's own overlay implies its glass, and the bus times of its supply. */
static const struct monolcd_model *own_model(const struct part *part, enum monolcd_family family)
{
	const struct monolcd_model *model;
	struct part documented;

	if (!part->sheet)
		return NULL;
	model = &monolcd_models[part->sheet->model];
	documented = part_decode(part->sheet->name);
	if (model->family != family || model->negative_glass != part_is_negative(part) ||
	    part_is_3v(part) != part_is_3v(&documented) || part_is_3v6(part))
		return NULL;
	return model;
}

static void write_generic(FILE *line, const struct part *part, enum monolcd_family family)
{
	switch (family) {
	case MONOLCD_HD44780:
		fprintf(line, "hd44780,display_width=%u,display_height=%u%s", part->width,
			part->height, part->height == 4 && part->width > 20 ? ",pin_en2=16" : "");
		break;
	case MONOLCD_KS0108:
		fprintf(line, "ks0108%s", part->width == 64 ? ",width=64" :
			part->width == 192 ? ",pin_cs3=25" : "");
		break;
	case MONOLCD_T6963C:
		fprintf(line, "t6963c,width=%u,height=%u", part->width, part->height);
		break;
	}
	if (part_is_negative(part))
		fputs(",negative", line);
}

static void write_rom(FILE *line, const struct part *part, enum monolcd_rom implied)
{
	if (part_has(part, FONT, "UK"))
		fputs(",rom=a02", line);
	else if (part_has(part, FONT, "R") != (implied == MONOLCD_ROM_CYRILLIC))
		fputs(part_has(part, FONT, "R") ? ",rom=cyrillic" : ",rom=a00", line);
}

static void print_doubts(const struct part *part, enum monolcd_family family)
{
	if (part->assumed)
		puts("Only the series was given: the rest is from the one datasheet that is known.");
	else if (!*part->codes)
		puts("Only the series was given: 5 V, positive glass and the Japanese ROM are assumed.");
	if (!part->sheet || family != monolcd_models[part->sheet->model].family)
		puts("The number names only the controller's maker: confirm the chip in its datasheet.");
	if (part->packing != 'C')
		puts("Chip-on-glass and TAB modules often have a serial bus, which no driver here fits.");
	if (family != MONOLCD_HD44780)
		return;
	if (part_has(part, FONT, "UK"))
		puts("European ROMs differ: \"monolcd rom\" shows whether this one is a02.");
	if (part_has(part, FONT, "HN"))
		puts("The driver has no table for this ROM: rely on ASCII at most.");
	if (part->height == 1 && part->width >= 16)
		puts("If only the left half shows, add \",split\" to the line below.");
}

static enum status part(const struct options *options, char **arguments)
{
	char number[128] = "", text[MAX_CONFIG_LINE + 1];
	const struct monolcd_model *model;
	enum monolcd_family family;
	struct setup setup;
	struct part part;
	FILE *line;

	/* Labels often have spaces where the datasheet has dashes. */
	for (; *arguments; arguments++)
		strncat(number, *arguments, sizeof(number) - strlen(number) - 1);
	part = part_decode(number);
	print_fields(&part);
	family = pick_family(&part);
	model = own_model(&part, family);

	line = fmemopen(text, sizeof(text), "w");
	if (!line)
		errx(STATUS_SYSTEM, "out of memory");
	fputs("dtoverlay=monolcd-", line);
	if (model)
		fputs(model->name, line);
	else
		write_generic(line, &part, family);
	if (family == MONOLCD_HD44780)
		write_rom(line, &part, model ? model->rom : MONOLCD_ROM_A00);
	fclose(line);

	print_doubts(&part, family);
	printf("\nAdd to config.txt:\n%s\n", text);
	setup = setup_parse((char *[]){ text, NULL });
	part_print_wiring(&part, &setup);
	return STATUS_OK;
}

const struct command part_command = {
	.name = "part",
	.usage = " NUMBER",
	.summary = "decode a Fordata part number into a config.txt line and wiring",
	.help = "Decodes a Fordata part number, such as FDCC2002D-FSWFBW-51LE or FDCD0131H, and\n"
		"prints its config.txt line, its wiring and the voltage warnings that apply.\n",
	.options = "",
	.min_arguments = 1,
	.max_arguments = INT_MAX,
	.run = part,
};
