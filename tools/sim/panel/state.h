/* SPDX-License-Identifier: GPL-2.0 */
/* What a panel consists of. Users read config, violations and ram, and may set report. */
#ifndef LCDSIM_STATE_H
#define LCDSIM_STATE_H

#include "port.h"

/* The host's lines: those of the GPIO chip, then those of each kind of expander. */
#define SIM_GPIO_LINES		64
#define SIM_EXPANDERS		16
#define SIM_EXPANDER_LINE(index, bit)	(SIM_GPIO_LINES + 8 * (index) + (bit))
#define SIM_MCPS		8
#define SIM_MCP23008_LINE(index, bit)	SIM_EXPANDER_LINE(SIM_EXPANDERS + (index), bit)
#define SIM_MCP23017_LINE(index, bit)	SIM_MCP23008_LINE(SIM_MCPS + 2 * (index), bit)
#define SIM_HC595_LINE(bit)	SIM_MCP23017_LINE(SIM_MCPS, bit)
#define SIM_LINES		SIM_HC595_LINE(8)

/* Eight PCF8574, and then eight PCF8574A */
static inline unsigned int sim_expander_address(unsigned int index)
{
	return index < 8 ? 0x20 + index : 0x38 + index - 8;
}

#define SIM_MAX_CHIPS		3
#define SIM_MAX_WIDTH_DOTS	320
#define SIM_MIN_RAM_BYTES	2048
#define SIM_MAX_RAM_BYTES	32768
#define SIM_REGISTER_BYTES	384
#define SIM_EXAMPLE_BYTES	96

/* The module's pins. DB0-DB7 come first, so the low byte of a pin mask is the bus. */
enum sim_pin {
	SIM_DB0,
	SIM_DB4 = 4,
	SIM_RS = 8,
	SIM_RW,
	SIM_CD,
	SIM_CS1,
	SIM_CS2,
	SIM_CS3,
	SIM_E1,
	SIM_E2,
	SIM_WR,
	SIM_RD,
	SIM_CE,
	SIM_RST,
	SIM_FS,
	SIM_BACKLIGHT,
	SIM_RED,
	SIM_GREEN,
	SIM_BLUE,
	SIM_CONTRAST,
	SIM_VDD,
	SIM_PINS
};

enum sim_rule {
	SIM_RULE_ADDRESS_SETUP,
	SIM_RULE_ADDRESS_HOLD,
	SIM_RULE_DATA_SETUP,
	SIM_RULE_DATA_HOLD,
	SIM_RULE_PULSE,
	SIM_RULE_LOW_WIDTH,
	SIM_RULE_CYCLE,
	SIM_RULE_ACCESS,
	SIM_RULE_RESET_PULSE,
	SIM_RULE_IN_RESET,
	SIM_RULE_POWER_ON,
	SIM_RULE_INIT_WAIT,
	SIM_RULE_BUSY,
	SIM_RULE_READ,
	SIM_RULE_INPUT,
	SIM_RULE_FIGHT,
	SIM_RULE_UNDRIVEN,
	SIM_RULE_SELECT,
	SIM_RULE_RAM_RANGE,
	SIM_RULE_AUTO_MODE,
	SIM_RULE_INSTRUCTION,
	SIM_RULE_STATUS_CHECK,
	SIM_RULE_UNPOWERED,
	SIM_RULES
};

enum sim_rom {
	SIM_ROM_A00,
	SIM_ROM_A02,
	SIM_ROM_CYRILLIC,
	SIM_ROM_WESTERN1,
	SIM_ROM_WESTERN2,
	SIM_ROM_T6963C,
	SIM_ROM_NONE,
};

enum sim_start { SIM_START_COLD, SIM_START_8BIT, SIM_START_4BIT, SIM_START_HALF };

struct sim_timing {
	unsigned int address_setup_ns, address_hold_ns;
	unsigned int data_setup_ns, data_hold_ns;
	unsigned int pulse_ns, low_ns, cycle_ns;
	unsigned int read_pulse_ns;	/* where a read needs a longer one */
	unsigned int access_ns;
	unsigned int output_hold_ns;	/* the panel still drives the bus after a read */
};

struct sim_config {
	const char *model;
	const struct sim_controller *controller;
	unsigned int width, height;	/* in dots */
	unsigned int columns, rows;	/* in cells, on a character module */
	unsigned int chips, chip_ram_bytes;
	bool decoded;			/* CS1 and CS2 go through a decoder */
	uint8_t chips_of[4];		/* its outputs, as a mask, for each level of the two */
	unsigned int font_width;
	enum sim_rom rom;
	enum sim_start start;
	uint8_t half_nibble;
	bool split, reads, quiet, strict_status, last_words, pull_down;
	bool serial;			/* PSB is low */
	bool heeds_only_the_end;	/* of a write strobe: RS may change during it */
	bool worst;
	unsigned int seed;
	struct sim_timing timing;
	long long exec_ns, clear_ns;
	long long reset_ns;
	long long waking_ns;		/* after a reset, it is deaf but says ready */
	uint32_t wired, inverted;	/* pin masks */
	uint8_t stuck_low, stuck_high, open, shorted;	/* masks of data pins */
	uint32_t pins_of[SIM_LINES];
};

struct sim_strobe {
	bool active, read, data;
	bool inherited;			/* active since before power-on */
	unsigned int chips;		/* a mask */
	uint8_t output;
	long long start_ns, end_ns;
};

struct sim_bus {
	uint32_t levels, resting;	/* as they would be on sound wires */
	uint32_t driven;		/* by the host, weakly or not */
	uint32_t weak;
	uint32_t biased_up;		/* by the host */
	long long address_ns, data_ns, reset_ns;	/* of the last change */
	long long reset_end_ns;
	long long end_ns, write_end_ns, read_end_ns;	/* of the last strobe */
	struct sim_strobe strobes[2];
};

/* The bus interface that every controller has. */
struct sim_chip {
	bool nibbles, second_nibble;
	uint8_t latch;
	long long begin_ns;		/* of the transfer under way */
	long long write_end_ns, busy_until_ns;
};

struct sim_serial {
	uint32_t frame;
	unsigned int bits;
	uint32_t sync;			/* of the last frame, while CS has stayed high; else 0 */
	bool streamed;			/* this frame has none of its own */
	long long start_ns;
};

/* Those that last, or wait for their moment. */
struct sim_faults {
	int command_to_lose;		/* or -1 */
	unsigned int strobes_until_loss;
	uint8_t garble;
	bool stuck_busy, unplugged;
};

struct sim_stats {
	long long transfers, data_writes, reads, dropped, clears, violations;
	long long first_ns, last_ns, last_change_ns, min_gap_ns;
	long long bursts, changes, blank_ns, glyph_morphs;
};

struct sim_violation {
	unsigned int count;
	char example[SIM_EXAMPLE_BYTES];
};

struct sim_panel {
	struct sim_config config;
	/* Called for each violation, unless the panel is quiet. */
	void (*report)(struct sim_panel *p, enum sim_rule rule, const char *example);
	/* Only in a replay: a time in the capture may be short of the truth by this much. */
	long long sample_ns;
	struct sim_bus bus;
	struct sim_serial serial;
	struct sim_chip chips[SIM_MAX_CHIPS];
	union {
		uint8_t registers[SIM_REGISTER_BYTES];	/* as the controller lays them out */
		long long alignment;
	};
	long long power_on_ns, blank_since_ns, burst_end_ns;
	bool blank, cleared, strobed;
	bool muted;			/* what happens now is not the host's doing */
	bool powered;
	struct sim_faults faults;
	int backlight_pwm, contrast_pwm;
	uint32_t random;
	struct sim_stats stats;
	struct sim_violation violations[SIM_RULES];
	uint8_t font[256][8];
	uint8_t ram[SIM_MAX_RAM_BYTES];
};

#endif
