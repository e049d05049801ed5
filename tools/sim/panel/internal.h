/* SPDX-License-Identifier: GPL-2.0 */
/* Between the parts of a panel: bus.c -> transfer.c -> a controller. */
#ifndef LCDSIM_INTERNAL_H
#define LCDSIM_INTERNAL_H

#include "panel.h"

/* So long ago that every minimum time has passed. */
#define SIM_NEVER_NS		(-(1LL << 60))

#define SIM_DATA_PINS		0xffU
#define SIM_CS_PINS		(7U << SIM_CS1)
#define SIM_E_PINS		(3U << SIM_E1)
#define SIM_COLOUR_PINS		(SIM_BIT(SIM_RED) | SIM_BIT(SIM_GREEN) | SIM_BIT(SIM_BLUE))
#define SIM_ANALOG_PINS		(SIM_BIT(SIM_BACKLIGHT) | SIM_COLOUR_PINS | SIM_BIT(SIM_CONTRAST))

#define SIM_USUAL_DATA4		"data=6,13,19,26"
#define SIM_USUAL_DATA8		"data=17,27,22,5,6,13,19,26"

#define SIM_CELL_WIDTH_DOTS	5
#define SIM_CELL_HEIGHT_DOTS	8

struct sim_out {
	char *buf;
	size_t size, length;
	char prefix[8];		/* of the names of registers: "", or such as "chip1_" */
};

struct sim_cell {
	uint8_t code;
	bool from_ram;
};

/* Part of the option string */
struct sim_span {
	const char *text;
	size_t length;
};

struct sim_model {
	const char *name;
	const struct sim_timing *timing;
	unsigned int width, height;	/* in cells or dots, as size= has them */
	enum sim_rom rom;
};

/* All that is known of a controller. controllers.h lists them. */
struct sim_controller {
	struct sim_model models[5];	/* up to one with no name */
	const char *usual_wiring;	/* the pin options that suit its overlay's defaults */
	uint32_t required_pins, optional_pins;
	unsigned int osc_khz, exec_ns, clear_ns;	/* nominal */
	unsigned int worst_exec_ns, worst_clear_ns;	/* if a slower chip was reported */
	unsigned int power_on_ns, reset_ns;
	unsigned int chip_ram_bytes;
	bool pull_ups;		/* on the data pins */

	/* Optional: takes an option of its own. Returns what is wrong, such as SIM_NO_OPTION. */
	const char *(*option)(struct sim_config *config, struct sim_span word);
	/* Checks the size against the wiring, and derives the rest of the geometry. */
	const char *(*configure)(struct sim_config *config);
	/* Where the clock is chosen to suit the glass. Else it is @osc_khz. */
	unsigned int (*clock_khz)(const struct sim_config *config);
	void (*power_on)(struct sim_panel *p, unsigned int chip);
	void (*reset)(struct sim_panel *p, unsigned int chip);
	/* Optional: sees each write strobe, before nibbles are paired. */
	void (*strobe)(struct sim_panel *p, unsigned int chip, bool data, uint8_t value);
	/* Returns how long the chip is busy, in ns. */
	long long (*write)(struct sim_panel *p, unsigned int chip, bool data, uint8_t value);
	/* A read has two halves: what the chip puts out, and what it does afterwards. */
	uint8_t (*output)(const struct sim_panel *p, unsigned int chip, bool data,
			  long long now_ns);
	void (*read)(struct sim_panel *p, unsigned int chip, bool data);
	/* Flips a bit behind the dot at @x, @y, or in a glyph. @choice is random. */
	void (*flip)(struct sim_panel *p, unsigned int x, unsigned int y, uint32_t choice);
	bool (*blank)(const struct sim_panel *p);
	void (*dots)(const struct sim_panel *p, unsigned int y, char *dots);
	/* Returns false outside the text grid. */
	bool (*cell)(const struct sim_panel *p, unsigned int x, unsigned int y,
		     struct sim_cell *cell);
	void (*state)(const struct sim_panel *p, unsigned int chip, struct sim_out *out);
};

/* options.c */
#define SIM_PIN_OPTIONS 15
#define SIM_NO_OPTION	"an option is unknown, or not for this controller"

struct sim_pin_option {
	const char *key;
	enum sim_pin first;
	unsigned int most;
};

extern const struct sim_pin_option sim_pin_options[SIM_PIN_OPTIONS];
const char *sim_parse_options(struct sim_config *config, const char *options);
const char *sim_parse_state(struct sim_config *config, struct sim_span value);
bool sim_is(struct sim_span s, const char *word);
/* Takes what precedes the first separator off @rest, and the separator too. */
struct sim_span sim_cut(struct sim_span *rest, const char *separators);
bool sim_number(struct sim_span s, unsigned int base, unsigned int least, unsigned int most,
		unsigned int *result);

/* panel.c */
uint32_t sim_next_random(uint32_t *state);
uint8_t sim_random(struct sim_panel *p);
void sim_cycle_power(struct sim_panel *p, long long now_ns);
void sim_track_blank(struct sim_panel *p, long long now_ns);
__printf(3, 4) void sim_violate(struct sim_panel *p, enum sim_rule rule, const char *format, ...);

/* bus.c */
void sim_bus_init(struct sim_panel *p);
void sim_bus_inherit(struct sim_panel *p);
bool sim_bus_selects_data(const struct sim_panel *p);
const struct sim_strobe *sim_bus_read_under_way(const struct sim_bus *bus);

/* serial.c */
void sim_serial_changed(struct sim_panel *p, uint32_t toggled, long long now_ns);

/* worst.c */
void sim_make_worst(struct sim_config *config);

/* wires.c */
uint8_t sim_wires_deliver(const struct sim_panel *p);

/* transfer.c */
void sim_transfer_write(struct sim_panel *p, unsigned int chip, bool data, uint8_t value,
			long long start_ns, long long end_ns);
uint8_t sim_transfer_begin_read(struct sim_panel *p, unsigned int chip, bool data,
				long long start_ns);
void sim_transfer_end_read(struct sim_panel *p, unsigned int chip, bool data, long long end_ns);

/* show.c */
__printf(2, 3) void sim_print(struct sim_out *out, const char *format, ...);
void sim_print_register(struct sim_out *out, const char *name, int value);

/* rom.c and font.c */
size_t sim_rom_character(enum sim_rom rom, uint8_t code, const char **utf8);
void sim_rom_load(enum sim_rom rom, uint8_t font[256][8]);
bool sim_font_draw(const char *utf8, size_t length, uint8_t rows[8]);

static inline void *sim_registers(const struct sim_panel *p)
{
	return (void *)p->registers;
}

static inline bool sim_level(const struct sim_panel *p, enum sim_pin pin)
{
	return p->bus.levels & SIM_BIT(pin);
}

static inline bool sim_busy(const struct sim_panel *p, unsigned int chip, long long now_ns)
{
	return now_ns < p->chips[chip].busy_until_ns;
}

static inline bool sim_says_busy(const struct sim_panel *p, unsigned int chip, long long now_ns)
{
	return p->faults.stuck_busy || sim_busy(p, chip, now_ns);
}

static inline bool sim_supplied(const struct sim_panel *p)
{
	return !p->faults.unplugged && sim_level(p, SIM_VDD);
}

static inline void sim_check_time(struct sim_panel *p, enum sim_rule rule, long long took_ns,
				  long long minimum_ns)
{
	if (took_ns < minimum_ns && took_ns + p->sample_ns < minimum_ns)
		sim_violate(p, rule, "%lld ns, needs %lld ns", took_ns, minimum_ns);
}

/* A dot, from its state in the two halves of the blink period. */
static inline char sim_dot(bool first, bool second)
{
	if (first != second)
		return '*';
	return first ? '#' : '.';
}

#endif
