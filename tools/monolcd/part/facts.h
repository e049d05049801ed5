/* SPDX-License-Identifier: GPL-2.0 */
/* The electrical facts. The tool's text, its pictures and the manual all come from these. */
#ifndef PART_FACTS_H
#define PART_FACTS_H

#include "setup/setup.h"

#define PI_MV		3300
#define HEADER_MV	5000
#define HIGHEST_MV(mv)	((mv) * 105 / 100)	/* of a supply */
#define ODD_SUPPLY_MV	3600	/* of some Fordata modules; the header has none */
#define JUNCTION_MV	700	/* from a transistor's base to its emitter */

#define NPN		"BC337"
#define PNP		"BC327"
#define BASE_OHMS	1000
/* Keeps R/W below 0.6 V against the module's pull-up of 100 uA, and the Pi's own. */
#define PULL_OHMS	2200
#define EMITTER_OHMS	4700
#define COLLECTOR_OHMS	10000
#define COLLECTOR_UF	10
#define FILTER_OHMS	470
#define FILTER_UF	47
/*
 * While the GPIO is an input, this holds V0 down against the module's bias ladder. 40 % duty
 * still gives over 1 V, and the datasheets ask for 0.8 V at most at 25 C.
 */
#define BLEED_OHMS	2200

#define ONE_WIRE_GPIO	4
#define FIRST_I2S_GPIO	18
#define LAST_I2S_GPIO	21
/* Of Vdd, on SDA and SCL: more than a Pi gives to one that runs on 5 V */
#define MCP230XX_HIGH_PERCENT 80
#define DECOUPLING_NF	100
#define SDA_GPIO	2
#define SCL_GPIO	3
#define I2C_PULL_OHMS	1800	/* on the Pi's board, from each of those two */

enum rail {
	RAIL_GROUND,
	RAIL_LED,
	RAIL_3V3,
	RAIL_5V,
	RAIL_ODD,
	RAILS,
	RAIL_VDD = RAILS,	/* whichever of them supplies the module */
};

struct rail_facts {
	unsigned int mv;
	unsigned int header_pin;	/* 0 if it is not from the Pi */
};

struct led {
	unsigned int min_mv, max_mv;
	unsigned int typical_ma, max_ma;
	unsigned int pin_mv;	/* what the pin table gives for LED+ */
};

/* A module whose datasheet we have. Its number tells its supply, and any resistor on its LED. */
struct datasheet {
	const char *name, *number;
	enum monolcd_model_id model;
	struct led led;
};

#define CHIP_CHANNELS 8

/* What may sit in the lines between the Pi and the module */
struct chip_type {
	const char *name, *role;
	const char *pi_pins[CHIP_CHANNELS], *module_pins[CHIP_CHANNELS];
	const char *direction_pin;	/* which R/W or /RD steers, or NULL */
	struct tie {
		const char *pins;
		enum rail rail;
	} ties[5];
};

#define DATASHEETS 5

extern const struct datasheet datasheets[DATASHEETS];
extern const struct led unknown_led;
extern const struct rail_facts rails[RAILS];
extern const struct chip_type buffer, rd_shifter, rw_shifter, low_rw_shifter, i2c_shifter;

/* Returns the pin of the 28-pin DIP that has @bit. Port B comes first. */
static inline unsigned int mcp23017_pin(unsigned int bit)
{
	return bit < PORT_BITS ? 21 + bit : 1 + bit - PORT_BITS;
}

/* Returns the resistor that @led needs from a supply of @supply_mv. */
unsigned int led_ohms(const struct led *led, unsigned int supply_mv);
/* Returns the power rating of that resistor, or NULL if the smallest will do. */
const char *led_resistor_rating(const struct led *led, unsigned int supply_mv);

const char *volts(unsigned int mv);
const char *ohms(unsigned int value);

#endif
