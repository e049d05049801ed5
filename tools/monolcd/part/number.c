// SPDX-License-Identifier: GPL-2.0
/* The "code system" page of Fordata's datasheets. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/files.h"
#include "lib/tool.h"
#include "part.h"

#define EXAMPLE "FDCC2002D-FSWFBW-51LE"
#define DIGITS "0123456789"
/* Of a character module */
#define WIDTHS "\x08\x0a\x0c\x10\x14\x18\x28"
#define HEIGHTS "\1\2\4"

/* Each entry is a code, a space and its meaning. */
static const struct {
	const char *name;
	const char *entries[12];
} fields[FIELDS] = {
	[POLARISER] = { "glass", {
		"R positive, reflective", "F positive, transflective", "M positive, transmissive",
		"N negative, transmissive", "E negative, transflective",
		"B negative, with dual optical compensation" } },
	[LIGHT] = { "backlight", {
		"N none", "S edge LED", "L LED array", "F EL with inverter",
		"E EL without inverter", "T CCFL with inverter", "C CCFL without inverter",
		"H a kind that the datasheets do not list; taken for an LED" } },
	[LIGHT_COLOUR] = { "backlight colour", {
		"N none", "Y yellow-green", "W white", "R red", "A amber", "C blue-green", "B blue",
		"G green" } },
	[PANEL] = { "panel", {
		"T TN", "H HTN", "Y yellow-green STN", "G grey STN", "B blue STN", "F FSTN" } },
	[ANGLE] = { "viewing angle", {
		"B bottom (6:00)", "T top (12:00)", "R right (3:00)", "L left (9:00)" } },
	[TEMPERATURE] = { "temperature", {
		"S 0 to 50 C, single supply", "D 0 to 50 C, dual supply",
		"W -20 to 70 C, single supply", "H -20 to 70 C, dual supply",
		"T -30 to 80 C, single supply", "E -30 to 80 C, dual supply" } },
	[SUPPLY] = { "supply", {
		"1 3.0 V; any LED at its own voltage, via A and K", "2 3.6 V; LED at 5.0 V",
		"3 3.6 V; LED at its own voltage", "4 5.0 V; LED at its own voltage",
		"5 5.0 V; LED at 5.0 V", "6 5.0 V; any LED at its own voltage, via A and K",
		"7 3.6 V; any LED at its own voltage, via A and K", "8 3.0 V; LED at 5.0 V",
		"9 3.0 V; LED at its own voltage" } },
	[LIGHT_PINS] = { "backlight pins", {
		"0 1 is LED-, 2 is LED+", "1 15 (or 17, 19) is LED+, 16 (or 18, 20) is LED-",
		"2 15 (or 17, 19) is LED-, 16 (or 18, 20) is LED+",
		"3 15 (or 17, 19) is LED+, 16 (or 18, 20) is unused",
		"4 15 (or 17, 19) is unused, 16 (or 18, 20) is LED+", "5 A is LED+, K is LED-",
		"6 no LED" } },
	/* B is not in the table, but the FDCD0131H's sheet uses it. */
	[MAKER] = { "controller", {
		"X Samsung", "L Sunplus", "S Sitronix", "T Toshiba", "E Epson", "H Holtek",
		"Q Aslic", "N Cimtek", "P Princeton", "B NT7108", "* not stated" } },
	[FONT] = { "ROM", {
		"R English-Russian", "E English-Japanese", "U English-European", "H English-Hebrew",
		"K English-European", "N no font set" } },
};

const char *part_field_name(enum field field)
{
	return fields[field].name;
}

const char *part_meaning(const struct part *part, enum field field)
{
	for (const char *const *entry = fields[field].entries; *entry; entry++)
		if (**entry == part->codes[field])
			return *entry + 2;
	return NULL;
}

bool part_has(const struct part *part, enum field field, const char *codes)
{
	return part->codes[field] && strchr(codes, part->codes[field]);
}

static noreturn void reject(const char *what, const char *code, int length, const char *known)
{
	if (!*code || !length)
		errx(STATUS_BAD_INPUT, "the %s code is missing; a whole number looks like " EXAMPLE,
		     what);
	errx(STATUS_BAD_INPUT, "unknown %s code \"%.*s\"; expected %s", what, length, code, known);
}

static bool is_one_of(char code, const char *codes)
{
	return code && strchr(codes, code);
}

bool part_is_character_size(unsigned int width, unsigned int height)
{
	return width <= 40 && is_one_of(width, WIDTHS) && height <= 4 && is_one_of(height, HEIGHTS);
}

void part_decode_size(struct part *part, const char *digits, int length)
{
	int width_digits = length > 4 ? 3 : 2;

	if (length < 4 || length > (part->graphic ? 6 : 4) || (part->graphic && *digits == '0'))
		reject("size", digits, length, part->graphic ? "one like 12864" : "one like 1602");
	part->width = atoi(compose("%.*s", width_digits, digits));
	part->height = atoi(compose("%.*s", length - width_digits, digits + width_digits));
	if (part->graphic)
		return;
	if (!is_one_of(part->width, WIDTHS))
		reject("width", digits, 2, "08, 10, 12, 16, 20, 24 or 40");
	if (!is_one_of(part->height, HEIGHTS))
		reject("height", digits + 2, 2, "01, 02 or 04");
}

static void decode_fields(struct part *part, const char *codes)
{
	for (enum field field = 0; field < FIELDS; field++) {
		char known[64] = "one of";

		part->codes[field] = codes[field];
		if (part_meaning(part, field))
			continue;
		for (const char *const *entry = fields[field].entries; *entry; entry++)
			sprintf(known + strlen(known), " %c", **entry);
		reject(fields[field].name, codes + field, 1, known);
	}
	if (codes[FIELDS])
		errx(STATUS_BAD_INPUT, "unknown code \"%s\" after the ROM's", codes + FIELDS);
	part->negative = part_has(part, POLARISER, "NEB");
	part->cyrillic = part_has(part, FONT, "R");
	part->high_voltage_light = part_has(part, LIGHT, "FETC");
}

/* Returns where the size starts. */
static int decode_prefix(struct part *part, const char *number)
{
	if (!strncmp(number, "FC", 2)) {
		part->short_prefix = true;
		part->packing = 'C';
		return 2;
	}
	if (strncmp(number, "FD", 2) && strncmp(number, "FE", 2))
		reject("maker", number, 2,
		       "a number like WH1602B, a size like 16x2, or a controller like hd44780");
	if (!is_one_of(number[2], "CGTN"))
		reject("packing", number + 2, 1, "C, G or T");
	if (!is_one_of(number[3], "CGDB"))
		reject("type", number + 3, 1, "C (character), G (graphic), or D or B (custom)");
	part->packing = number[2];
	part->graphic = number[3] == 'G';
	part->custom = is_one_of(number[3], "DB");
	return 4;
}

/* Returns the length of the series' name, such as FDCC2002D or FC1602B01. */
static int decode(struct part *part, const char *number)
{
	int size = decode_prefix(part, number);
	int digits = strspn(number + size, DIGITS);
	int series = size + digits + 1;

	if (!part->custom)
		part_decode_size(part, number + size, digits);
	else if (digits != 4)
		reject("serial", number + size, digits, "four digits");
	if (!number[series - 1])
		reject("series", "", 0, NULL);
	if (part->short_prefix)
		series += strspn(number + series, DIGITS);

	if (number[series] && part->custom)
		errx(STATUS_BAD_INPUT, "unknown code \"%s\" after the version", number + series);
	if (number[series])
		decode_fields(part, number + series);
	return series;
}

struct part part_decode(const char *number)
{
	struct part part = { };
	int series = decode(&part, number);

	if (*part.codes)
		snprintf(part.name, sizeof(part.name), "%.*s-%.6s-%s", series, number, part.codes,
			 part.codes + SUPPLY);
	else
		snprintf(part.name, sizeof(part.name), "%s", number);

	for (size_t i = 0; i < DATASHEETS; i++)
		if (!strncmp(number, datasheets[i].name, series) && !datasheets[i].name[series])
			part.datasheet = &datasheets[i];
	if (part.datasheet && !*part.codes) {
		part.assumed = !part.custom;
		decode(&part, part.datasheet->number);
	}
	return part;
}
