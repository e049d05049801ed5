// SPDX-License-Identifier: GPL-2.0
/* The HD44780 class, after sections 10 to 14 of Fordata's character module sheets. */
#include "controllers.h"
#include "hd44780.h"

#define SECOND_LINE		0x40
#define CGRAM_CODES		16
#define TALL_CELL_DOTS		11
#define ROW_DOTS		0x1f

/* Initialisation by instruction: the waits after the first two function sets. */
static const unsigned int init_waits_ns[] = { 4100000, 100000 };
/* duinoWitchery's library has met chips that need these. */
static const unsigned int worst_init_waits_ns[] = { 5000000, 1000000 };
#define INIT_DONE		(SIM_COUNT(init_waits_ns) + 1)

/* Where a cell of the glass hangs on the controllers. */
struct place {
	unsigned int chip, line, position;
};

static bool two_line_glass(const struct sim_config *config)
{
	return config->rows > 1 || config->split;
}

/* How many positions of each controller line have glass. */
static unsigned int glass_positions(const struct sim_config *config)
{
	if (config->split)
		return config->columns / 2;
	return config->rows == 4 && config->chips == 1 ? 2 * config->columns : config->columns;
}

static struct place place_of(const struct sim_config *config, unsigned int x, unsigned int y)
{
	unsigned int half = config->columns / 2;

	if (config->split)
		return (struct place){ 0, x / half, x % half };
	if (config->chips == 2)
		return (struct place){ y / 2, y % 2, x };
	return (struct place){ 0, y % 2, y / 2 * config->columns + x };
}

static unsigned int line_bytes(const struct sim_hd44780 *hd)
{
	return hd->two_lines ? LINE_BYTES : DDRAM_BYTES;
}

static bool tall_font(const struct sim_hd44780 *hd)
{
	return hd->tall && !hd->two_lines;
}

/* The DD RAM byte that the address counter selects, or -1 in the holes of the map. */
static int addressed_index(const struct sim_hd44780 *hd)
{
	unsigned int position = hd->address % SECOND_LINE;

	if (!hd->two_lines)
		return hd->address < DDRAM_BYTES ? hd->address : -1;
	if (position >= LINE_BYTES)
		return -1;
	return hd->address / SECOND_LINE * LINE_BYTES + position;
}

/* The DD RAM byte that a place shows, or -1 if its line is not scanned. */
static int shown_index(const struct sim_hd44780 *hd, struct place place)
{
	if (place.line && !hd->two_lines)
		return -1;
	return place.line * LINE_BYTES + (place.position + hd->shift) % line_bytes(hd);
}

static bool on_glass(const struct sim_panel *p, const struct sim_hd44780 *hd, unsigned int index)
{
	if (!hd->display || (hd->two_lines && index >= LINE_BYTES && !two_line_glass(&p->config)))
		return false;
	return (index + DDRAM_BYTES - hd->shift) % line_bytes(hd) < glass_positions(&p->config);
}

/* The tall font has four patterns of 16 bytes, and ignores bit 0 of the code. */
static unsigned int pattern_address(const struct sim_hd44780 *hd, uint8_t code)
{
	return (code & (tall_font(hd) ? 6 : 7)) * SIM_CELL_HEIGHT_DOTS;
}

static bool cgram_row_on_glass(const struct sim_panel *p, unsigned int chip)
{
	const struct sim_hd44780 *hd = &hd44780(p)[chip];
	unsigned int rows = tall_font(hd) ? TALL_CELL_DOTS : SIM_CELL_HEIGHT_DOTS;
	const uint8_t *ddram = &p->ram[chip * DDRAM_BYTES];
	unsigned int i;

	for (i = 0; i < DDRAM_BYTES; i++)
		if (ddram[i] < CGRAM_CODES && hd->address - pattern_address(hd, ddram[i]) < rows &&
		    on_glass(p, hd, i))
			return true;
	return false;
}

static void step_address(struct sim_hd44780 *hd, bool up)
{
	uint8_t last = hd->two_lines ? SECOND_LINE + LINE_BYTES - 1 : DDRAM_BYTES - 1;

	if (hd->in_cgram)
		hd->address = (hd->address + (up ? 1 : -1)) & 0x3f;
	else if (hd->address == (up ? last : 0))
		hd->address = up ? 0 : last;
	else if (hd->two_lines && hd->address == (up ? LINE_BYTES - 1 : SECOND_LINE))
		hd->address = up ? SECOND_LINE : LINE_BYTES - 1;
	else
		hd->address = (hd->address + (up ? 1 : -1)) & 0x7f;
}

static void shift_display(struct sim_hd44780 *hd, bool left)
{
	hd->shift = (hd->shift + (left ? 1 : DDRAM_BYTES - 1)) % DDRAM_BYTES;
}

/* A read returns this register, which only Set Address, a DD RAM cursor shift and reads refill. */
static void fetch(struct sim_panel *p, unsigned int chip)
{
	struct sim_hd44780 *hd = &hd44780(p)[chip];
	int index = addressed_index(hd);

	if (hd->in_cgram)
		hd->data_register = hd->cgram[hd->address];
	else
		hd->data_register = index < 0 ? 0xff : p->ram[chip * DDRAM_BYTES + index];
}

/* Returns whether a dot changed. */
static bool write_data(struct sim_panel *p, unsigned int chip, uint8_t value)
{
	struct sim_hd44780 *hd = &hd44780(p)[chip];
	uint8_t *ddram = &p->ram[chip * DDRAM_BYTES];
	int index = addressed_index(hd);
	bool changed = false;

	if (hd->in_cgram) {
		changed = (hd->cgram[hd->address] ^ value) & ROW_DOTS &&
			  cgram_row_on_glass(p, chip);
		p->stats.glyph_morphs += changed;
		hd->cgram[hd->address] = value;
	} else {
		if (index >= 0) {
			changed = ddram[index] != value && on_glass(p, hd, index);
			ddram[index] = value;
		} else {
			sim_violate(p, SIM_RULE_RAM_RANGE, "write at DD RAM %#x", hd->address);
		}
		if (hd->auto_shift)
			shift_display(hd, hd->increment);
		p->cleared = false;
	}
	hd->data_register = value;
	step_address(hd, hd->increment);
	p->stats.data_writes++;
	return changed;
}

static void set_address(struct sim_panel *p, unsigned int chip, bool in_cgram, uint8_t address)
{
	/* A real module showed text for the address after its first line on its second. */
	if (!in_cgram && address == LINE_BYTES && hd44780(p)[chip].two_lines && !p->config.worst)
		address = SECOND_LINE;
	hd44780(p)[chip].in_cgram = in_cgram;
	hd44780(p)[chip].address = address;
	fetch(p, chip);
}

static void run_instruction(struct sim_panel *p, unsigned int chip, uint8_t code)
{
	struct sim_hd44780 *hd = &hd44780(p)[chip];

	if (code & 0x80) {
		set_address(p, chip, false, code & 0x7f);
	} else if (code & 0x40) {
		set_address(p, chip, true, code & 0x3f);
	} else if (code & 0x20) {
		p->chips[chip].nibbles = !(code & 0x10);
		hd->two_lines = code & 0x08;
		hd->tall = code & 0x04;
	} else if ((code & 0x18) == 0x18) {
		shift_display(hd, !(code & 0x04));
	} else if (code & 0x10) {
		step_address(hd, code & 0x04);
		if (!hd->in_cgram)
			fetch(p, chip);
	} else if (code & 0x08) {
		hd->display = code & 0x04;
		hd->cursor = code & 0x02;
		hd->blink = code & 0x01;
	} else if (code & 0x04) {
		hd->increment = code & 0x02;
		hd->auto_shift = code & 0x01;
	} else if (code) {
		if (code == 0x01) {
			memset(&p->ram[chip * DDRAM_BYTES], ' ', DDRAM_BYTES);
			hd->increment = true;
			p->cleared = true;
			p->stats.clears++;
		}
		hd->shift = 0;
		hd->in_cgram = false;
		hd->address = 0;
	}
}

static void check_init(struct sim_panel *p, unsigned int chip, bool function_set_8bit)
{
	const struct sim_chip *bus = &p->chips[chip];
	unsigned int *step = &hd44780(p)[chip].init_step;

	if (*step)
		sim_check_time(p, SIM_RULE_INIT_WAIT,
			       bus->begin_ns - (bus->busy_until_ns - p->config.exec_ns),
			       (p->config.worst ? worst_init_waits_ns : init_waits_ns)[*step - 1]);
	*step = function_set_8bit ? *step + 1 : INIT_DONE;
}

/* The registers that bear on the glass, in one word. */
static uint32_t look(const struct sim_hd44780 *hd)
{
	if (!hd->display)
		return 0;
	return 1 | hd->cursor << 1 | hd->blink << 2 | hd->two_lines << 3 | tall_font(hd) << 4 |
	       hd->shift << 8 | (hd->cursor || hd->blink ? hd->address << 16 : 0);
}

static long long hd44780_write(struct sim_panel *p, unsigned int chip, bool data, uint8_t value)
{
	struct sim_hd44780 *hd = &hd44780(p)[chip];
	bool changed = !data && value == 0x01 && hd->display;
	uint32_t before = look(hd);

	if (hd->init_step < INIT_DONE && !p->muted)
		check_init(p, chip, !data && (value & 0xf0) == 0x30);

	if (data)
		changed = write_data(p, chip, value);
	else
		run_instruction(p, chip, value);
	p->stats.changes += changed || look(hd) != before;

	return !data && value && value <= 0x03 ? p->config.clear_ns : p->config.exec_ns;
}

static uint8_t hd44780_output(const struct sim_panel *p, unsigned int chip, bool data,
			      long long now_ns)
{
	const struct sim_hd44780 *hd = &hd44780(p)[chip];

	return data ? hd->data_register : sim_says_busy(p, chip, now_ns) << 7 | hd->address;
}

static void hd44780_read(struct sim_panel *p, unsigned int chip, bool data)
{
	if (!data)
		return;
	step_address(&hd44780(p)[chip], hd44780(p)[chip].increment);
	fetch(p, chip);
}

/* As some earlier program might have left it. */
static void leave_in_use(struct sim_panel *p, unsigned int chip)
{
	struct sim_hd44780 *hd = &hd44780(p)[chip];

	run_instruction(p, chip, 0x20 | (sim_random(p) & 0x0c));
	run_instruction(p, chip, 0x08 | (sim_random(p) & 0x07));
	run_instruction(p, chip, 0x04 | (sim_random(p) & 0x03));
	run_instruction(p, chip, 0x40 + sim_random(p) % 0xc0);
	hd->shift = sim_random(p) % DDRAM_BYTES;
	hd->init_step = INIT_DONE;
}

static void hd44780_power_on(struct sim_panel *p, unsigned int chip)
{
	struct sim_hd44780 *hd = &hd44780(p)[chip];

	memset(hd, 0, sizeof(*hd));
	for (unsigned int i = 0; i < sizeof(hd->cgram); i++)
		hd->cgram[i] = sim_random(p);
	hd->data_register = sim_random(p);
	hd->increment = true;
	if (p->power_on_ns == SIM_NEVER_NS)
		leave_in_use(p, chip);
}

static void hd44780_flip(struct sim_panel *p, unsigned int x, unsigned int y, uint32_t choice)
{
	struct place place = place_of(&p->config, x / SIM_CELL_WIDTH_DOTS,
				      y / SIM_CELL_HEIGHT_DOTS);
	struct sim_hd44780 *hd = &hd44780(p)[place.chip];
	int index = shown_index(hd, place);

	if (index >= 0 && choice % 4)
		p->ram[place.chip * DDRAM_BYTES + index] ^= SIM_BIT(choice / 4 % 8);
	else
		hd->cgram[choice / 4 % sizeof(hd->cgram)] ^= SIM_BIT(x % SIM_CELL_WIDTH_DOTS);
}

static bool hd44780_blank(const struct sim_panel *p)
{
	unsigned int chip;

	for (chip = 0; chip < p->config.chips; chip++)
		if (!hd44780(p)[chip].display ||
		    (!hd44780(p)[chip].two_lines && two_line_glass(&p->config)))
			return true;
	return p->cleared;
}

static void draw_cell_row(const struct sim_panel *p, struct place place, unsigned int row,
			  char *dots)
{
	const struct sim_hd44780 *hd = &hd44780(p)[place.chip];
	unsigned int rows = tall_font(hd) ? TALL_CELL_DOTS : SIM_CELL_HEIGHT_DOTS;
	bool at_cursor = false;
	uint8_t pattern = 0;
	int index, x;

	/* Commons 9 to 11 carry the foot of a tall cell, and are the top of the second line. */
	if (tall_font(hd) && place.line) {
		place.line = 0;
		row += SIM_CELL_HEIGHT_DOTS;
	}

	index = shown_index(hd, place);
	if (hd->display && index >= 0 && row < rows) {
		uint8_t code = p->ram[place.chip * DDRAM_BYTES + index];

		if (code < CGRAM_CODES)
			pattern = hd->cgram[pattern_address(hd, code) + row];
		else if (row < SIM_CELL_HEIGHT_DOTS)
			pattern = p->font[code][row];
		/* The cursor follows the address counter even while that points into CG RAM. */
		at_cursor = index == addressed_index(hd);
	}
	if (at_cursor && hd->cursor && row == rows - 1)
		pattern = ROW_DOTS;

	for (x = 0; x < SIM_CELL_WIDTH_DOTS; x++) {
		bool on = pattern & 0x10 >> x;

		dots[x] = sim_dot(on, on || (at_cursor && hd->blink));
	}
}

static void hd44780_dots(const struct sim_panel *p, unsigned int y, char *dots)
{
	unsigned int x;

	for (x = 0; x < p->config.columns; x++)
		draw_cell_row(p, place_of(&p->config, x, y / SIM_CELL_HEIGHT_DOTS),
			      y % SIM_CELL_HEIGHT_DOTS, &dots[x * SIM_CELL_WIDTH_DOTS]);
}

static bool hd44780_cell(const struct sim_panel *p, unsigned int x, unsigned int y,
			 struct sim_cell *cell)
{
	struct place place;
	int index;

	if (x >= p->config.columns || y >= p->config.rows)
		return false;

	place = place_of(&p->config, x, y);
	index = shown_index(&hd44780(p)[place.chip], place);
	if (index < 0 || !hd44780(p)[place.chip].display)
		cell->code = ' ';
	else
		cell->code = p->ram[place.chip * DDRAM_BYTES + index];
	cell->from_ram = cell->code < CGRAM_CODES;
	return true;
}

static void print_cursor(const struct sim_panel *p, unsigned int chip, struct sim_out *out)
{
	const struct sim_hd44780 *hd = &hd44780(p)[chip];
	int index = addressed_index(hd), cursor_x = -1, cursor_y = -1;
	unsigned int x, y;

	for (y = 0; y < p->config.rows && index >= 0; y++) {
		for (x = 0; x < p->config.columns; x++) {
			struct place place = place_of(&p->config, x, y);

			if (place.chip == chip && shown_index(hd, place) == index) {
				cursor_x = x;
				cursor_y = y;
			}
		}
	}
	sim_print_register(out, "cursor_x", cursor_x);
	sim_print_register(out, "cursor_y", cursor_y);
}

static void hd44780_state(const struct sim_panel *p, unsigned int chip, struct sim_out *out)
{
	const struct sim_hd44780 *hd = &hd44780(p)[chip];

	sim_print_register(out, "display", hd->display);
	sim_print_register(out, "cursor", hd->cursor);
	sim_print_register(out, "blink", hd->blink);
	print_cursor(p, chip, out);
	sim_print_register(out, "lines", hd->two_lines ? 2 : 1);
	sim_print_register(out, "font", hd->tall ? TALL_CELL_DOTS : 8);
	sim_print_register(out, "shift", hd->shift % line_bytes(hd));
	sim_print_register(out, "increment", hd->increment);
	sim_print_register(out, "auto_shift", hd->auto_shift);
	sim_print_register(out, "address", hd->address);
	sim_print_register(out, "in_cgram", hd->in_cgram);
	sim_print_register(out, "bus_width", p->chips[chip].nibbles ? 4 : 8);
	sim_print_register(out, "half_sent", p->chips[chip].second_nibble);
	for (unsigned int i = 0; i < sizeof(hd->cgram); i++) {
		if (i % 8 == 0)
			sim_print(out, "%sglyph%u ", out->prefix, i / 8);
		sim_print(out, "%02x%s", hd->cgram[i] & ROW_DOTS, i % 8 == 7 ? "\n" : "");
	}
}

static const struct sim_timing hd44780_3v = {
	.address_setup_ns = 60, .address_hold_ns = 20,
	.data_setup_ns = 195, .data_hold_ns = 10,
	.pulse_ns = 450, .cycle_ns = 1000,
	.access_ns = 360, .output_hold_ns = 5,
};

static const struct sim_timing hd44780_5v = {
	.address_setup_ns = 40, .address_hold_ns = 10,
	.data_setup_ns = 80, .data_hold_ns = 10,
	.pulse_ns = 230, .cycle_ns = 500,
	.access_ns = 120, .output_hold_ns = 5,
};

const struct sim_controller sim_hd44780 = {
	.models = {
		{ "fdcc1604a", &hd44780_3v, 16, 4, SIM_ROM_A00 },
		{ "fecc1602b", &hd44780_5v, 16, 2, SIM_ROM_CYRILLIC },
		{ "fdcc2002d", &hd44780_5v, 20, 2, SIM_ROM_A00 },
		{ "hd44780", &hd44780_3v, 16, 2, SIM_ROM_A00 },
	},
	.usual_wiring = SIM_USUAL_DATA4 " rs=20 e=21",
	.required_pins = 0xf0 | SIM_BIT(SIM_RS) | SIM_BIT(SIM_E1),
	.optional_pins = 0x0f | SIM_BIT(SIM_RW) | SIM_BIT(SIM_E2),
	.osc_khz = 270,
	.exec_ns = 38000,
	.clear_ns = 1520000,
	.worst_exec_ns = 61000,		/* an ST7066 at 190 kHz */
	.worst_clear_ns = 2400000,	/* as measured */
	.power_on_ns = 40000000,
	.chip_ram_bytes = DDRAM_BYTES,
	.pull_ups = true,
	.option = sim_hd44780_option,
	.configure = sim_hd44780_configure,
	.power_on = hd44780_power_on,
	.write = hd44780_write,
	.output = hd44780_output,
	.read = hd44780_read,
	.flip = hd44780_flip,
	.blank = hd44780_blank,
	.dots = hd44780_dots,
	.cell = hd44780_cell,
	.state = hd44780_state,
};
