// SPDX-License-Identifier: GPL-2.0
/*
 * Two SED1520 chips on 122x32 glass, after Epson's technical manual of 1998. Each has an E of
 * its own. RES rests high, which selects the 68-family interface.
 */
#include "controllers.h"

#define CHIPS		2
#define SEGMENTS	61
#define COLUMNS		80	/* in RAM, and also where the counter stops */
#define PAGES		4
#define LINES		32
#define CHIP_BYTES	(PAGES * COLUMNS)

#define STATUS_BUSY	0x80
#define STATUS_FORWARD	0x40
#define STATUS_OFF	0x20
#define STATUS_RESET	0x10

struct sim_sed1520 {
	bool display, reversed, static_drive, full_duty;
	bool modifying;		/* in read-modify-write */
	uint8_t start_line, page, column, saved_column, output;
};

#define sed1520(p) ((struct sim_sed1520 *)sim_registers(p))
static_assert(CHIPS * sizeof(struct sim_sed1520) <= SIM_REGISTER_BYTES);

static const char *sed1520_configure(struct sim_config *config)
{
	config->chips = CHIPS;
	if (config->width != CHIPS * SEGMENTS || config->height != LINES)
		return "an SED1520 module has 122x32 dots";
	return NULL;
}

/* Only RES gives the registers a value. */
static void sed1520_power_on(struct sim_panel *p, unsigned int chip)
{
	struct sim_sed1520 *sed = &sed1520(p)[chip];

	sed->display = false;
	sed->reversed = sim_random(p) & 1;
	sed->static_drive = sim_random(p) & 1;
	sed->full_duty = sim_random(p) & 1;
	sed->modifying = sim_random(p) & 1;
	sed->start_line = sim_random(p) % LINES;
	sed->page = sim_random(p) % PAGES;
	sed->column = sim_random(p) % COLUMNS;
	sed->saved_column = sim_random(p) % COLUMNS;
	sed->output = sim_random(p);
}

static void sed1520_reset(struct sim_panel *p, unsigned int chip)
{
	sed1520(p)[chip] = (struct sim_sed1520){ .full_duty = true, .page = PAGES - 1 };
}

static uint8_t *addressed_byte(struct sim_panel *p, unsigned int chip)
{
	const struct sim_sed1520 *sed = &sed1520(p)[chip];

	return &p->ram[chip * CHIP_BYTES + sed->page * COLUMNS + sed->column];
}

/* Turns a segment into the column that it shows, and a column into its segment. */
static unsigned int through_adc(const struct sim_sed1520 *sed, unsigned int n)
{
	return sed->reversed ? COLUMNS - 1 - n : n;
}

static void write_data(struct sim_panel *p, unsigned int chip, uint8_t value)
{
	struct sim_sed1520 *sed = &sed1520(p)[chip];

	if (sed->column == COLUMNS) {
		sim_violate(p, SIM_RULE_RAM_RANGE, "write past the last column of chip %u", chip);
		return;
	}
	p->stats.changes += sed->display && *addressed_byte(p, chip) != value &&
			    through_adc(sed, sed->column) < SEGMENTS;
	p->stats.data_writes++;
	*addressed_byte(p, chip) = value;
	sed->column++;
}

static void set_column(struct sim_panel *p, struct sim_sed1520 *sed, uint8_t column)
{
	if (sed->modifying) {
		sim_violate(p, SIM_RULE_INSTRUCTION, "column %u in read-modify-write", column);
	} else if (column >= COLUMNS) {
		sim_violate(p, SIM_RULE_RAM_RANGE, "column %u", column);
		sed->column = COLUMNS;
	} else {
		sed->column = column;
	}
}

static void run_command(struct sim_panel *p, struct sim_sed1520 *sed, uint8_t code)
{
	switch (code) {
	case 0x00 ... 0x7f:
		set_column(p, sed, code);
		break;
	case 0xa0 ... 0xa1:
		sed->reversed = code & 1;
		break;
	case 0xa4 ... 0xa5:
		sed->static_drive = code & 1;
		break;
	case 0xa8 ... 0xa9:
		sed->full_duty = code & 1;
		break;
	case 0xae ... 0xaf:
		sed->display = code & 1;
		break;
	case 0xb8 ... 0xbb:
		sed->page = code % PAGES;
		break;
	case 0xc0 ... 0xdf:
		sed->start_line = code % LINES;
		break;
	case 0xe0:
		sed->modifying = true;
		sed->saved_column = sed->column;
		break;
	case 0xe2:
		sed->start_line = 0;
		sed->page = PAGES - 1;
		break;
	case 0xee:
		/* The sheet does not say that End leaves the column alone outside that mode. */
		sed->modifying = false;
		sed->column = sed->saved_column;
		break;
	default:
		sim_violate(p, SIM_RULE_INSTRUCTION, "0x%02x is no instruction", code);
	}
}

/* The registers that bear on the glass, in one word */
static unsigned int look(const struct sim_sed1520 *sed)
{
	if (!sed->display)
		return 0;
	return 1 | sed->reversed << 1 | sed->static_drive << 2 | sed->full_duty << 3 |
	       sed->start_line << 4;
}

static long long sed1520_write(struct sim_panel *p, unsigned int chip, bool data, uint8_t value)
{
	struct sim_sed1520 *sed = &sed1520(p)[chip];
	unsigned int before = look(sed);

	if (data)
		write_data(p, chip, value);
	else
		run_command(p, sed, value);
	p->stats.changes += look(sed) != before;
	return p->config.exec_ns;
}

static uint8_t sed1520_output(const struct sim_panel *p, unsigned int chip, bool data,
			      long long now_ns)
{
	const struct sim_sed1520 *sed = &sed1520(p)[chip];

	if (data)
		return sed->output;
	return (sim_says_busy(p, chip, now_ns) ? STATUS_BUSY : 0) |
	       (sed->reversed ? 0 : STATUS_FORWARD) | (sed->display ? 0 : STATUS_OFF) |
	       (sim_level(p, SIM_RST) ? 0 : STATUS_BUSY | STATUS_RESET);
}

/* A read fetches the byte for the next one, so the first after an address is a dummy. */
static void sed1520_read(struct sim_panel *p, unsigned int chip, bool data)
{
	struct sim_sed1520 *sed = &sed1520(p)[chip];

	if (!data)
		return;
	if (sed->column == COLUMNS) {
		sed->output = sim_random(p);
		return;
	}
	sed->output = *addressed_byte(p, chip);
	sed->column += !sed->modifying;
}

/* Which bit of RAM a dot shows. At 1/16 duty, both halves of the glass get the same lines. */
static unsigned int bit_behind(const struct sim_panel *p, unsigned int x, unsigned int y)
{
	unsigned int chip = x / SEGMENTS;
	const struct sim_sed1520 *sed = &sed1520(p)[chip];
	unsigned int line = (sed->start_line + (sed->full_duty ? y : y % (LINES / 2))) % LINES;
	unsigned int byte = chip * CHIP_BYTES + line / 8 * COLUMNS + through_adc(sed, x % SEGMENTS);

	return byte * 8 + line % 8;
}

static void sed1520_flip(struct sim_panel *p, unsigned int x, unsigned int y, uint32_t choice)
{
	unsigned int bit = bit_behind(p, x, y);

	p->ram[bit / 8] ^= SIM_BIT(bit % 8);
}

static bool sed1520_blank(const struct sim_panel *p)
{
	return !sed1520(p)[0].display || !sed1520(p)[1].display;
}

/* Static drive turns every dot on. With the display off, it is the power save mode. */
static void sed1520_dots(const struct sim_panel *p, unsigned int y, char *dots)
{
	unsigned int x;

	for (x = 0; x < p->config.width; x++) {
		const struct sim_sed1520 *sed = &sed1520(p)[x / SEGMENTS];
		unsigned int bit = bit_behind(p, x, y);
		bool on = sed->display && (sed->static_drive || p->ram[bit / 8] & SIM_BIT(bit % 8));

		dots[x] = sim_dot(on, on);
	}
}

static void sed1520_state(const struct sim_panel *p, unsigned int chip, struct sim_out *out)
{
	const struct sim_sed1520 *sed = &sed1520(p)[chip];

	sim_print_register(out, "display", sed->display);
	sim_print_register(out, "start_line", sed->start_line);
	sim_print_register(out, "page", sed->page);
	sim_print_register(out, "address", sed->column);
	sim_print_register(out, "reversed", sed->reversed);
	sim_print_register(out, "static_drive", sed->static_drive);
	sim_print_register(out, "duty", sed->full_duty ? LINES : LINES / 2);
	sim_print_register(out, "read_modify_write", sed->modifying);
}

/* Twice the times at 5 V, or more */
static const struct sim_timing sed1520_3v = {
	.address_setup_ns = 40, .address_hold_ns = 30,
	.data_setup_ns = 160, .data_hold_ns = 20,
	.pulse_ns = 200, .cycle_ns = 2000,
	.access_ns = 180, .output_hold_ns = 120,
};

/* It has no execution time: a host that keeps the cycle time need not check the busy flag. */
const struct sim_controller sim_sed1520 = {
	.models = { { "sed1520", &sed1520_3v, CHIPS * SEGMENTS, LINES, SIM_ROM_NONE } },
	.usual_wiring = SIM_USUAL_DATA8 " rs=20 e=21,23",
	.required_pins = SIM_DATA_PINS | SIM_BIT(SIM_RS) | SIM_E_PINS,
	.optional_pins = SIM_BIT(SIM_RW) | SIM_BIT(SIM_RST),
	.osc_khz = 18,
	.power_on_ns = 2000,
	.reset_ns = 2000,
	.chip_ram_bytes = CHIP_BYTES,
	.configure = sed1520_configure,
	.power_on = sed1520_power_on,
	.reset = sed1520_reset,
	.write = sed1520_write,
	.output = sed1520_output,
	.read = sed1520_read,
	.flip = sed1520_flip,
	.blank = sed1520_blank,
	.dots = sed1520_dots,
	.state = sed1520_state,
};
