// SPDX-License-Identifier: GPL-2.0
/* The KS0108 class, after sections 12 to 14 of the FDCD0131H sheet. */
#include "controllers.h"

#define CHIP_DOTS	64	/* each way */
#define PAGES		8
#define CHIP_BYTES	(PAGES * CHIP_DOTS)

#define STATUS_BUSY	0x80
#define STATUS_OFF	0x20
#define STATUS_RESET	0x10

struct sim_ks0108 {
	bool display;
	uint8_t page, y, start_line, output;
};

#define ks0108(p) ((struct sim_ks0108 *)sim_registers(p))
static_assert(SIM_MAX_CHIPS * sizeof(struct sim_ks0108) <= SIM_REGISTER_BYTES);

static const char *ks0108_option(struct sim_config *config, struct sim_span value)
{
	static const char error[] = "cs-coding= takes three different pairs of levels, as 00-01-10";
	unsigned int chip, cs1_cs2;

	if (!sim_is(sim_cut(&value, "="), "cs-coding"))
		return SIM_NO_OPTION;
	config->decoded = true;
	for (chip = 0; chip < 3; chip++) {
		struct sim_span pair = sim_cut(&value, chip < 2 ? "-" : "");
		uint8_t *output;

		if (pair.length != 2 || !sim_number(pair, 2, 0, 3, &cs1_cs2))
			return error;
		output = &config->chips_of[cs1_cs2 >> 1 | (cs1_cs2 & 1) << 1];
		if (*output)
			return error;
		*output = SIM_BIT(chip);
	}
	return NULL;
}

static const char *ks0108_configure(struct sim_config *config)
{
	uint32_t selects = (config->wired & SIM_CS_PINS) >> SIM_CS1;

	config->chips = (config->width + CHIP_DOTS - 1) / CHIP_DOTS;
	if (config->chips > SIM_MAX_CHIPS || config->height > CHIP_DOTS)
		return "a KS0108 module has up to 192x64 dots";
	if (config->decoded)
		return config->chips == 3 && selects == 3 ? NULL :
		       "cs-coding= needs three chips and two cs= pins";
	/* A lone chip may have its select strapped. */
	if ((selects | 1) != SIM_BIT(config->chips) - 1)
		return "cs= needs one pin for each 64 columns";
	return NULL;
}

/* The sheet promises a start line only after a reset. */
static void ks0108_power_on(struct sim_panel *p, unsigned int chip)
{
	struct sim_ks0108 *ks = &ks0108(p)[chip];

	ks->display = false;
	ks->page = sim_random(p) % PAGES;
	ks->y = sim_random(p) % CHIP_DOTS;
	ks->start_line = sim_random(p) % CHIP_DOTS;
	ks->output = sim_random(p);
}

static void ks0108_reset(struct sim_panel *p, unsigned int chip)
{
	ks0108(p)[chip].display = false;
	ks0108(p)[chip].start_line = 0;
}

static uint8_t *next_byte(struct sim_panel *p, unsigned int chip)
{
	struct sim_ks0108 *ks = &ks0108(p)[chip];
	uint8_t *byte = &p->ram[chip * CHIP_BYTES + ks->page * CHIP_DOTS + ks->y];

	if (!p->config.worst || ks->y + 1 < CHIP_DOTS)
		ks->y = (ks->y + 1) % CHIP_DOTS;
	return byte;
}

static long long ks0108_write(struct sim_panel *p, unsigned int chip, bool data, uint8_t value)
{
	struct sim_ks0108 *ks = &ks0108(p)[chip];

	if (data) {
		uint8_t *byte = next_byte(p, chip);

		p->stats.changes += ks->display && *byte != value;
		p->stats.data_writes++;
		*byte = value;
	} else if ((value & 0xfe) == 0x3e) {
		p->stats.changes += ks->display != (value & 1);
		ks->display = value & 1;
	} else if ((value & 0xc0) == 0x40) {
		ks->y = value & 0x3f;
	} else if ((value & 0xf8) == 0xb8) {
		ks->page = value & 0x07;
	} else if ((value & 0xc0) == 0xc0) {
		p->stats.changes += ks->display && ks->start_line != (value & 0x3f);
		ks->start_line = value & 0x3f;
	} else {
		sim_violate(p, SIM_RULE_INSTRUCTION, "0x%02x is no instruction", value);
	}
	return p->config.exec_ns;
}

static uint8_t ks0108_output(const struct sim_panel *p, unsigned int chip, bool data,
			     long long now_ns)
{
	if (data)
		return ks0108(p)[chip].output;
	return (sim_says_busy(p, chip, now_ns) ? STATUS_BUSY : 0) |
	       (ks0108(p)[chip].display ? 0 : STATUS_OFF) |
	       (sim_level(p, SIM_RST) ? 0 : STATUS_RESET);
}

/* A read fetches the byte for the next one, so the first after an address is a dummy. */
static void ks0108_read(struct sim_panel *p, unsigned int chip, bool data)
{
	if (data)
		ks0108(p)[chip].output = *next_byte(p, chip);
}

static void ks0108_flip(struct sim_panel *p, unsigned int x, unsigned int y, uint32_t choice)
{
	unsigned int chip = x / CHIP_DOTS;
	unsigned int line = (y + ks0108(p)[chip].start_line) % CHIP_DOTS;

	p->ram[chip * CHIP_BYTES + line / 8 * CHIP_DOTS + x % CHIP_DOTS] ^= SIM_BIT(line % 8);
}

static bool ks0108_blank(const struct sim_panel *p)
{
	unsigned int chip;

	for (chip = 0; chip < p->config.chips; chip++)
		if (!ks0108(p)[chip].display)
			return true;
	return false;
}

static void ks0108_dots(const struct sim_panel *p, unsigned int y, char *dots)
{
	unsigned int x;

	for (x = 0; x < p->config.width; x++) {
		unsigned int chip = x / CHIP_DOTS;
		unsigned int line = (y + ks0108(p)[chip].start_line) % CHIP_DOTS;
		uint8_t byte = p->ram[chip * CHIP_BYTES + line / 8 * CHIP_DOTS + x % CHIP_DOTS];
		bool on = ks0108(p)[chip].display && byte & SIM_BIT(line % 8);

		dots[x] = sim_dot(on, on);
	}
}

static void ks0108_state(const struct sim_panel *p, unsigned int chip, struct sim_out *out)
{
	sim_print_register(out, "display", ks0108(p)[chip].display);
	sim_print_register(out, "start_line", ks0108(p)[chip].start_line);
	sim_print_register(out, "page", ks0108(p)[chip].page);
	sim_print_register(out, "address", ks0108(p)[chip].y);
}

static const struct sim_timing ks0108_5v = {
	.address_setup_ns = 140, .address_hold_ns = 10,
	.data_setup_ns = 200, .data_hold_ns = 10,
	.pulse_ns = 450, .low_ns = 450, .cycle_ns = 1000,
	.access_ns = 320, .output_hold_ns = 20,
};

const struct sim_controller sim_ks0108 = {
	.models = {
		{ "fdcd0131h", &ks0108_5v, 128, 64, SIM_ROM_NONE },
		{ "ks0108", &ks0108_5v, 128, 64, SIM_ROM_NONE },
	},
	.usual_wiring = SIM_USUAL_DATA8 " rs=20 e=21 cs=23,24",
	.required_pins = SIM_DATA_PINS | SIM_BIT(SIM_RS) | SIM_BIT(SIM_E1),
	.optional_pins = SIM_BIT(SIM_RW) | SIM_CS_PINS | SIM_BIT(SIM_RST),
	.osc_khz = 250,
	.exec_ns = 12000,
	.worst_exec_ns = 28000,	/* one slow design */
	.power_on_ns = 1000,
	.reset_ns = 1000,
	.chip_ram_bytes = CHIP_BYTES,
	.option = ks0108_option,
	.configure = ks0108_configure,
	.power_on = ks0108_power_on,
	.reset = ks0108_reset,
	.write = ks0108_write,
	.output = ks0108_output,
	.read = ks0108_read,
	.flip = ks0108_flip,
	.blank = ks0108_blank,
	.dots = ks0108_dots,
	.state = ks0108_state,
};
