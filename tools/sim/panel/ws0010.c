// SPDX-License-Identifier: GPL-2.0
/*
 * Where Winstar's WS0010 differs from the HD44780 class, after revision A of its sheet.
 *
 * Its sheet gives the way back into step, but not why the usual one fails. Users report that
 * an odd number of strobes before 4-bit mode leaves it a nibble out. So here the count of
 * nibbles runs on in 8-bit mode, and only the five zeros set it.
 */
#include "controllers.h"
#include "hd44780.h"

#define SYNC_ZEROS		5
#define MODE_SET_NS		500000
#define PAGE_HEIGHT_DOTS	8

struct sim_ws0010 {
	struct sim_hd44780 hd44780;	/* first, where hd44780.c looks */
	bool graphic, converter;
	bool odd;			/* the count of strobes in 8-bit mode */
	uint8_t zeros;			/* instruction nibbles in a row */
	uint8_t function;		/* the host's last function set, or 0 after any other */
	uint8_t table, page, x;
	uint8_t columns[2][128];
};

#define ws0010(p) ((struct sim_ws0010 *)sim_registers(p))
static_assert(sizeof(struct sim_ws0010) <= SIM_REGISTER_BYTES);

static const enum sim_rom font_tables[] = {
	SIM_ROM_A00, SIM_ROM_WESTERN1, SIM_ROM_CYRILLIC, SIM_ROM_WESTERN2,
};

static const char *ws0010_configure(struct sim_config *config)
{
	if (config->rom != SIM_ROM_A00)
		return "a WS0010 takes no rom=, since the host picks its font table";
	return sim_hd44780_configure(config);
}

static void pick_table(struct sim_panel *p, unsigned int table)
{
	ws0010(p)->table = table;
	if (p->config.rom == font_tables[table])
		return;
	p->config.rom = font_tables[table];
	sim_rom_load(p->config.rom, p->font);
	p->stats.changes += hd44780(p)->display;
}

static void ws0010_power_on(struct sim_panel *p, unsigned int chip)
{
	struct sim_ws0010 *ws = ws0010(p);
	bool warm = p->power_on_ns == SIM_NEVER_NS;
	unsigned int x;

	memset(ws, 0, sizeof(*ws));
	sim_hd44780.power_on(p, chip);
	/* It has no initialisation by instruction, whose waits could be checked. */
	hd44780(p)->init_step = ~0U;

	if (!warm)
		hd44780(p)->increment = false;

	for (x = 0; x < SIM_COUNT(ws->columns[0]); x++) {
		ws->columns[0][x] = sim_random(p);
		ws->columns[1][x] = sim_random(p);
	}
	ws->graphic = warm && sim_random(p) & 1;
	/* Adafruit's library never starts the converter, and works on modules that are cold. */
	ws->converter = warm ? sim_random(p) & 1 : !p->config.worst;
	pick_table(p, warm ? sim_random(p) % SIM_COUNT(font_tables) : 0);
}

static void ws0010_strobe(struct sim_panel *p, unsigned int chip, bool data, uint8_t value)
{
	struct sim_ws0010 *ws = ws0010(p);

	if (data || value >> 4)
		ws->zeros = 0;
	else if (ws->zeros < SYNC_ZEROS)
		ws->zeros++;

	/* From the fifth on, a zero is a high nibble. */
	if (ws->zeros == SYNC_ZEROS) {
		p->chips[chip].second_nibble = false;
		ws->odd = false;
	}
	ws->odd = !p->chips[chip].nibbles && !ws->odd;
}

/* Returns whether graphic mode gives the byte a meaning of its own. */
static bool write_graphic(struct sim_panel *p, bool data, uint8_t value)
{
	struct sim_ws0010 *ws = ws0010(p);

	if (data) {
		ws->columns[ws->page][ws->x] = value;
		ws->x = (ws->x + 1) % SIM_COUNT(ws->columns[0]);
		p->stats.data_writes++;
		p->stats.changes++;
	} else if (value & 0x80) {
		ws->x = value & 0x7f;
	} else if (value & 0x40) {
		ws->page = value & 1;
	}
	return data || value >= 0x40;
}

/* Those by which the host finds a chip that is out of step cannot be held to the rules. */
static void check_function_set(struct sim_panel *p, bool wide, uint8_t value)
{
	bool eight_lines = p->config.wired & SIM_BIT(SIM_DB0);
	struct sim_ws0010 *ws = ws0010(p);

	if (p->muted || ws->zeros || wide != eight_lines) {
		ws->function = 0;
		return;
	}
	if (!(value & 0x10) && value & 0x01)
		sim_violate(p, SIM_RULE_INSTRUCTION, "font table %u in 4-bit mode", value & 0x03);
	if (ws->function && (ws->function ^ value) & 0x0f && hd44780(p)->display)
		sim_violate(p, SIM_RULE_INSTRUCTION, "function set 0x%02x while it shows", value);
	ws->function = value;
}

static long long ws0010_write(struct sim_panel *p, unsigned int chip, bool data, uint8_t value)
{
	struct sim_ws0010 *ws = ws0010(p);
	struct sim_chip *bus = &p->chips[chip];
	bool was_wide = !bus->nibbles;
	long long busy_ns;

	if (!data && (value & 0xf3) == 0x13) {
		bool graphic = value & 0x08, converter = value & 0x04;

		p->stats.changes += graphic != ws->graphic || converter != ws->converter;
		ws->graphic = graphic;
		ws->converter = converter;
		return MODE_SET_NS;
	}
	if (ws->graphic && write_graphic(p, data, value))
		return p->config.exec_ns;

	busy_ns = sim_hd44780.write(p, chip, data, value);
	if (!data && (value & 0xe0) == 0x20) {
		check_function_set(p, was_wide, value);
		pick_table(p, value & 0x03);
	}
	if (was_wide && bus->nibbles) {
		bus->second_nibble = ws->odd;
		bus->latch = value;
	}
	return busy_ns;
}

static uint8_t ws0010_output(const struct sim_panel *p, unsigned int chip, bool data,
			     long long now_ns)
{
	const struct sim_ws0010 *ws = ws0010(p);

	if (data && ws->graphic)
		return ws->columns[ws->page][ws->x];
	return sim_hd44780.output(p, chip, data, now_ns);
}

static void ws0010_read(struct sim_panel *p, unsigned int chip, bool data)
{
	struct sim_ws0010 *ws = ws0010(p);

	ws->zeros = 0;
	ws->odd = !p->chips[chip].nibbles && !ws->odd;
	if (data && ws->graphic)
		ws->x = (ws->x + 1) % SIM_COUNT(ws->columns[0]);
	else
		sim_hd44780.read(p, chip, data);
}

static void ws0010_flip(struct sim_panel *p, unsigned int x, unsigned int y, uint32_t choice)
{
	sim_hd44780.flip(p, x, y, choice);
}

static bool shows_text(const struct sim_panel *p)
{
	return ws0010(p)->converter && !ws0010(p)->graphic;
}

static bool ws0010_blank(const struct sim_panel *p)
{
	return !shows_text(p) || sim_hd44780.blank(p);
}

static void ws0010_dots(const struct sim_panel *p, unsigned int y, char *dots)
{
	const struct sim_ws0010 *ws = ws0010(p);
	const uint8_t *columns = ws->columns[y / PAGE_HEIGHT_DOTS % 2];
	bool lit = ws->converter && hd44780(p)->display;
	unsigned int x;

	if (shows_text(p)) {
		sim_hd44780.dots(p, y, dots);
		return;
	}
	for (x = 0; x < p->config.width; x++) {
		bool on = lit && x < SIM_COUNT(ws->columns[0]) &&
			  columns[x] & SIM_BIT(y % PAGE_HEIGHT_DOTS);

		dots[x] = sim_dot(on, on);
	}
}

static bool ws0010_cell(const struct sim_panel *p, unsigned int x, unsigned int y,
			struct sim_cell *cell)
{
	bool inside = sim_hd44780.cell(p, x, y, cell);

	if (!shows_text(p))
		*cell = (struct sim_cell){ ' ' };
	return inside;
}

static void ws0010_state(const struct sim_panel *p, unsigned int chip, struct sim_out *out)
{
	sim_hd44780.state(p, chip, out);
	sim_print_register(out, "font_table", ws0010(p)->table);
	sim_print_register(out, "graphic", ws0010(p)->graphic);
	sim_print_register(out, "converter", ws0010(p)->converter);
}

static const struct sim_timing ws0010_3v = {
	.address_setup_ns = 20,
	.data_setup_ns = 40, .data_hold_ns = 20,
	.pulse_ns = 250, .cycle_ns = 500,
	.access_ns = 180, .output_hold_ns = 10,
};

const struct sim_controller sim_ws0010 = {
	.models = { { "ws0010", &ws0010_3v, 16, 2, SIM_ROM_A00 } },
	.usual_wiring = SIM_USUAL_DATA4 " rs=20 e=21",
	.required_pins = 0xf0 | SIM_BIT(SIM_RS) | SIM_BIT(SIM_E1),
	.optional_pins = 0x0f | SIM_BIT(SIM_RW),
	.osc_khz = 250,
	.exec_ns = 40000,
	.clear_ns = 6200000,
	.worst_exec_ns = 600000,	/* Newhaven's figure */
	.power_on_ns = 500000000,
	.chip_ram_bytes = 80,
	.pull_ups = true,
	.option = sim_hd44780_option,
	.configure = ws0010_configure,
	.power_on = ws0010_power_on,
	.strobe = ws0010_strobe,
	.write = ws0010_write,
	.output = ws0010_output,
	.read = ws0010_read,
	.flip = ws0010_flip,
	.blank = ws0010_blank,
	.dots = ws0010_dots,
	.cell = ws0010_cell,
	.state = ws0010_state,
};
