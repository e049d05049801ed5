// SPDX-License-Identifier: GPL-2.0
/* After a change here, wiring-page.sh brings the manual up to date. */
#include <linux/kernel.h>

#include "lib/files.h"
#include "facts.h"

/* From section 4 of each datasheet, and its pin table */
const struct datasheet datasheets[DATASHEETS] = {
	{ "FDCC1604A", "FDCC1604ANSWBBW91LE", MONOLCD_FDCC1604A, { 2900, 3400, 15, 20, 3000 } },
	{ "FECC1602B", "FECC1602BMSWFBW51LR", MONOLCD_FECC1602B, { 2900, 3400, 15, 20, 5000 } },
	{ "FDCC2002D", "FDCC2002DFSWFBW51LE", MONOLCD_FDCC2002D, { 2900, 3400, 30, 40, 5000 } },
	{ "FECG24064B", "FECG24064BFSWFBW65TN", MONOLCD_FECG24064B, { 2900, 3400, 60, 80, 3000 } },
	{ "FDCD0131H", "FDCG12864BNSWBBW51BN", MONOLCD_FDCD0131H, { 2900, 3400, 45, 60, 5000 } },
};

/* The worst that is likely: a single red one */
const struct led unknown_led = { .min_mv = 1800, .typical_ma = 15, .max_ma = 20 };

const struct rail_facts rails[RAILS] = {
	[RAIL_GROUND] = { 0, 6 },
	[RAIL_LED] = { HEADER_MV, 4 },
	[RAIL_3V3] = { PI_MV, 1 },
	[RAIL_5V] = { HEADER_MV, 2 },
	[RAIL_ODD] = { ODD_SUPPLY_MV },
};

const struct chip_type buffer = {
	"74AHCT245", "buffer",
	{ "2", "3", "4", "5", "6", "7", "8", "9" },
	{ "18", "17", "16", "15", "14", "13", "12", "11" },
	.ties = { { "VCC 20", RAIL_VDD }, { "DIR 1", RAIL_VDD }, { "/OE 19", RAIL_GROUND },
		  { "GND 10", RAIL_GROUND } },
};

#define SHIFTER_A { "3", "4", "5", "6", "7", "8", "9", "10" }
#define SHIFTER_B { "21", "20", "19", "18", "17", "16", "15", "14" }

/* Both pass A to B while DIR is high. So /RD needs the Pi on side A, and R/W the module. */
const struct chip_type rd_shifter = {
	"74LVC8T245", "level shifter", SHIFTER_A, SHIFTER_B, "DIR 2",
	{ { "VCCA 1", RAIL_3V3 }, { "VCCB 23, 24", RAIL_VDD }, { "/OE 22", RAIL_GROUND },
	  { "GND 11 to 13", RAIL_GROUND } },
};

/* Unlike the other, this takes a Pi's high on DIR when side A has the higher supply. */
const struct chip_type rw_shifter = {
	"74LVC4245A", "level shifter", SHIFTER_B, SHIFTER_A, "DIR 2",
	{ { "VCCA 1", RAIL_VDD }, { "VCCB 23, 24", RAIL_3V3 }, { "/OE 22", RAIL_GROUND },
	  { "GND 11 to 13", RAIL_GROUND } },
};

/* The 74LVC4245A is specified for 5 V on side A. Up to 3.6 V there, this takes a Pi's high too. */
const struct chip_type low_rw_shifter = {
	"74LVC8T245", "level shifter", SHIFTER_B, SHIFTER_A, "DIR 2",
	{ { "VCCA 1", RAIL_VDD }, { "VCCB 23, 24", RAIL_3V3 }, { "/OE 22", RAIL_GROUND },
	  { "GND 11 to 13", RAIL_GROUND } },
};

const struct chip_type i2c_shifter = {
	"BSS138 board", "I2C level shifter", { "LV1", "LV2" }, { "HV1", "HV2" },
	.ties = { { "LV", RAIL_3V3 }, { "HV", RAIL_VDD }, { "GND", RAIL_GROUND } },
};

/* The least of the E12 series that keeps to the typical current, and on a high supply the limit */
unsigned int led_ohms(const struct led *led, unsigned int supply_mv)
{
	static const u8 e12[] = { 10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82 };

	for (unsigned int decade = 1; ; decade *= 10) {
		for (size_t i = 0; i < ARRAY_SIZE(e12); i++) {
			unsigned int value = e12[i] * decade;

			if (value * led->typical_ma >= supply_mv - led->min_mv &&
			    value * led->max_ma >= HIGHEST_MV(supply_mv) - led->min_mv)
				return value;
		}
	}
}

const char *led_resistor_rating(const struct led *led, unsigned int supply_mv)
{
	unsigned int mv = HIGHEST_MV(supply_mv) - led->min_mv;
	unsigned int mw = mv * mv / led_ohms(led, supply_mv) / 1000;

	return mw > 100 ? "1/4 W" : NULL;
}

const char *volts(unsigned int mv)
{
	return compose("%.3g V", mv / 1000.0);
}

const char *ohms(unsigned int value)
{
	return value < 1000 ? compose("%u Ω", value) : compose("%g kΩ", value / 1000.0);
}
