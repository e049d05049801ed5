// SPDX-License-Identifier: GPL-2.0
/*
 * The ST7920 on 128x64 glass, after Sitronix's sheet V4.0, with the sleep mode of V3.0.
 * Its fonts are left out: any character but a space is a solid block.
 */
#include "controllers.h"

#define WIDTH_DOTS	128
#define HEIGHT_DOTS	64
#define COMMONS		32	/* the lower half is on the same ones, and further segments */
#define LINE_BYTES	32	/* of either RAM */
#define GDRAM_LINES	64
#define TEXT_LINE_DOTS	16

/* Where each RAM is in the panel's */
#define DDRAM		(GDRAM_LINES * LINE_BYTES)
#define DDRAM_BYTES	128
#define CGRAM		(DDRAM + DDRAM_BYTES)
#define CGRAM_BYTES	128

/* The start sequence waits longer than its instructions take. */
#define START_WAIT_NS		100000
#define START_CLEAR_WAIT_NS	10000000

struct sim_st7920 {
	bool extended, graphics, increment, scroll_selected, standby;
	uint8_t display, cursor, asleep, reversed, shift, scroll;
	uint16_t ram;			/* where the text, glyphs or line of dots in use start */
	uint8_t word, line;
	bool has_line;			/* and awaits the word of a graphic address */
	bool low_byte, fetched;
	bool started;			/* its entry mode was set, which ends the start sequence */
	long long start_step_ns;	/* when the last step of that ended, */
	unsigned int start_wait_ns;	/* and the wait after it */
};

#define st7920(p) ((struct sim_st7920 *)sim_registers(p))
static_assert(sizeof(struct sim_st7920) <= SIM_REGISTER_BYTES);

static const struct sim_timing st7920_2v7 = {
	.address_setup_ns = 10, .address_hold_ns = 20,
	.data_setup_ns = 40, .data_hold_ns = 20,
	.pulse_ns = 160, .read_pulse_ns = 320, .cycle_ns = 1800,
	.access_ns = 260, .output_hold_ns = 20,
};

static const struct sim_timing serial_2v7 = {
	.address_setup_ns = 60, .address_hold_ns = 60,
	.data_setup_ns = 40, .data_hold_ns = 40,
	.pulse_ns = 300, .low_ns = 300, .cycle_ns = 600,
};

static const char *st7920_option(struct sim_config *config, struct sim_span word)
{
	if (!sim_is(word, "serial"))
		return sim_is(sim_cut(&word, "="), "state") ? sim_parse_state(config, word) :
							      SIM_NO_OPTION;
	config->serial = true;
	config->timing = serial_2v7;
	return NULL;
}

static const char *st7920_configure(struct sim_config *config)
{
	config->chips = 1;
	/* u8g2 rests E high, and changes RS meanwhile. So a real chip heeds only its fall. */
	config->heeds_only_the_end = !config->worst;
	if (config->width != WIDTH_DOTS || config->height != HEIGHT_DOTS)
		return "an ST7920 module has 128x64 dots";
	if (!config->serial)
		return config->wired & SIM_DATA_PINS ? NULL : "an ST7920 needs data= or serial";
	if (config->wired & SIM_DATA_PINS || !(config->wired & SIM_BIT(SIM_RW)) || config->reads)
		return "serial needs rw=, and takes neither data= nor reads";
	return NULL;
}

static void st7920_reset(struct sim_panel *p, unsigned int chip)
{
	*st7920(p) = (struct sim_st7920){ .increment = true, .ram = DDRAM };
	p->chips[0].nibbles = false;
	p->chips[0].second_nibble = false;
	p->serial = (struct sim_serial){ };
}

/* A warm chip is as a graphics program left it. */
static void st7920_power_on(struct sim_panel *p, unsigned int chip)
{
	struct sim_st7920 *st = st7920(p);

	st7920_reset(p, chip);
	if (p->power_on_ns != SIM_NEVER_NS)
		return;
	st->started = true;
	st->display = true;
	st->extended = true;
	st->graphics = true;
}

static void point(struct sim_st7920 *st, unsigned int ram, unsigned int word)
{
	st->ram = ram;
	st->word = word;
	st->low_byte = false;
	st->fetched = false;
}

static uint8_t *next_byte(struct sim_panel *p)
{
	struct sim_st7920 *st = st7920(p);
	unsigned int words = (st->ram < DDRAM ? LINE_BYTES : DDRAM_BYTES) / 2;
	uint8_t *byte = &p->ram[st->ram + 2 * st->word + st->low_byte];

	if (st->low_byte)
		st->word = (st->word + (st->increment ? 1 : words - 1)) % words;
	st->low_byte = !st->low_byte;
	return byte;
}

/* DL, G and RE cannot change at once, and the sheet wants RE last. The others are lost. */
static void function_set(struct sim_panel *p, uint8_t value)
{
	struct sim_st7920 *st = st7920(p);
	bool nibbles = !(value & 0x10), extended = value & 0x04, graphics = value & 0x02;

	if (p->chips[0].nibbles != nibbles && !p->config.serial) {
		p->chips[0].nibbles = nibbles;
	} else if (st->extended && st->graphics != graphics) {
		st->graphics = graphics;
		p->stats.changes += st->display;
	} else {
		st->extended = extended;
	}
}

static void set(struct sim_panel *p, uint8_t *visible, uint8_t value)
{
	p->stats.changes += *visible != value;
	*visible = value;
}

static void clear(struct sim_panel *p)
{
	unsigned int i;

	for (i = 0; i < DDRAM_BYTES; i++)
		set(p, &p->ram[DDRAM + i], ' ');
	point(st7920(p), DDRAM, 0);
	st7920(p)->increment = true;
	p->stats.clears++;
}

static void basic_instruction(struct sim_panel *p, uint8_t value)
{
	struct sim_st7920 *st = st7920(p);

	if (value & 0xc0) {
		point(st, value & 0x80 ? DDRAM : CGRAM, value & 0x3f);
	} else if (value & 0x10) {
		if (value & 0x08)
			set(p, &st->shift, (st->shift + (value & 0x04 ? 15 : 1)) % 16);
		else
			st->word = (st->word + (value & 0x04 ? 1 : 15)) % 16;
	} else if (value & 0x08) {
		set(p, &st->display, !!(value & 0x04));
		set(p, &st->cursor, value & 0x03);
	} else if (value & 0x04) {
		st->increment = value & 0x02;
		st->started = true;
	} else if (value & 0x02) {
		point(st, DDRAM, 0);
		set(p, &st->shift, 0);
	} else if (value) {
		clear(p);
	}
}

static void extended_instruction(struct sim_panel *p, uint8_t value, bool has_line)
{
	struct sim_st7920 *st = st7920(p);

	if (value & 0x80) {
		if (value & (has_line ? 0x70 : 0x40))
			sim_violate(p, SIM_RULE_RAM_RANGE, "graphic address 0x%02x", value);
		if (has_line)
			point(st, st->line * LINE_BYTES, value & 0x0f);
		else
			st->line = value & 0x3f;
		st->has_line = !has_line;
	} else if (value & 0x40) {
		if (st->scroll_selected)
			set(p, &st->scroll, value & 0x3f);
	} else if (value & 0x10) {
		sim_violate(p, SIM_RULE_INSTRUCTION, "0x%02x is no extended instruction", value);
	} else if (value & 0x08) {
		set(p, &st->asleep, !(value & 0x04));
		/* Marlin switches the display on from here, and real chips obey. */
		if (value & 0x04 && !p->config.worst)
			set(p, &st->display, true);
	} else if (value & 0x04) {
		set(p, &st->reversed, st->reversed ^ SIM_BIT(value & 0x03));
	} else if (value & 0x02) {
		st->scroll_selected = value & 0x01;
	} else if (value) {
		st->standby = true;
	}
}

static void write_data(struct sim_panel *p, uint8_t value)
{
	struct sim_st7920 *st = st7920(p);
	uint8_t *byte = next_byte(p);

	p->stats.changes += st->display && (st->graphics || st->ram >= DDRAM) && *byte != value;
	p->stats.data_writes++;
	*byte = value;
	st->fetched = false;
}

static void check_start(struct sim_panel *p, bool data, uint8_t value)
{
	struct sim_st7920 *st = st7920(p);

	sim_check_time(p, SIM_RULE_INIT_WAIT, p->chips[0].begin_ns - st->start_step_ns,
		       st->start_wait_ns);
	st->start_step_ns = p->chips[0].write_end_ns;
	if (!data && value == 0x01)
		st->start_wait_ns = START_CLEAR_WAIT_NS;
	else if (!data && ((value & 0xe0) == 0x20 || (value & 0xf8) == 0x08))
		st->start_wait_ns = START_WAIT_NS;
	else
		st->start_wait_ns = 0;
}

static long long st7920_write(struct sim_panel *p, unsigned int chip, bool data, uint8_t value)
{
	struct sim_st7920 *st = st7920(p);
	bool has_line = st->has_line;

	if (!st->started && !p->muted)
		check_start(p, data, value);
	/* The two halves of a graphic address must be consecutive. */
	st->has_line = false;
	st->standby = false;
	if (data)
		write_data(p, value);
	else if ((value & 0xe0) == 0x20)
		function_set(p, value);
	else if (st->extended)
		extended_instruction(p, value, has_line);
	else
		basic_instruction(p, value);
	return !data && !st->extended && value == 0x01 ? p->config.clear_ns : p->config.exec_ns;
}

static uint8_t st7920_output(const struct sim_panel *p, unsigned int chip, bool data,
			     long long now_ns)
{
	const struct sim_st7920 *st = st7920(p);
	uint8_t byte = p->ram[st->ram + 2 * st->word + st->low_byte];

	if (!data)
		return (sim_says_busy(p, chip, now_ns) ? 0x80 : 0) | st->word;
	/* A dummy read must not get the right answer by luck. */
	return st->fetched ? byte : ~byte;
}

static void st7920_read(struct sim_panel *p, unsigned int chip, bool data)
{
	if (data && st7920(p)->fetched)
		next_byte(p);
	st7920(p)->fetched |= data;
}

static unsigned int line_of(const struct sim_panel *p, unsigned int y)
{
	return (y % COMMONS + st7920(p)->scroll) % GDRAM_LINES;
}

static unsigned int byte_of(unsigned int x, unsigned int y)
{
	return (x + y / COMMONS * WIDTH_DOTS) / 8;
}

static void st7920_flip(struct sim_panel *p, unsigned int x, unsigned int y, uint32_t choice)
{
	p->ram[line_of(p, y) * LINE_BYTES + byte_of(x, y)] ^= 0x80 >> x % 8;
}

static bool is_dark(const struct sim_st7920 *st)
{
	return !st->display || st->standby || st->asleep;
}

static bool st7920_blank(const struct sim_panel *p)
{
	return is_dark(st7920(p)) || !st7920(p)->graphics;
}

static void st7920_dots(const struct sim_panel *p, unsigned int y, char *dots)
{
	const struct sim_st7920 *st = st7920(p);
	unsigned int line = line_of(p, y), text_line = line / TEXT_LINE_DOTS, x;

	for (x = 0; x < WIDTH_DOTS; x++) {
		unsigned int byte = byte_of(x, y);
		unsigned int cell = text_line * LINE_BYTES + (byte + 2 * st->shift) % LINE_BYTES;
		bool text = p->ram[DDRAM + cell] != ' ' || (st->cursor && cell / 2 == st->word);
		bool on = st->graphics && p->ram[line * LINE_BYTES + byte] & 0x80 >> x % 8;

		on = !is_dark(st) && on ^ text ^ (st->reversed >> text_line & 1);
		dots[x] = sim_dot(on, on);
	}
}

static void st7920_state(const struct sim_panel *p, unsigned int chip, struct sim_out *out)
{
	const struct sim_st7920 *st = st7920(p);

	sim_print_register(out, "display", !is_dark(st));
	sim_print_register(out, "extended", st->extended);
	sim_print_register(out, "graphics", st->graphics);
	sim_print_register(out, "scroll", st->scroll);
	sim_print_register(out, "address", st->word);
}

const struct sim_controller sim_st7920 = {
	.models = { { "st7920", &st7920_2v7, 128, 64, SIM_ROM_NONE } },
	.usual_wiring = SIM_USUAL_DATA4 " rs=20 e=21",
	.required_pins = SIM_BIT(SIM_RS) | SIM_BIT(SIM_E1),
	.optional_pins = SIM_DATA_PINS | SIM_BIT(SIM_RW) | SIM_BIT(SIM_RST),
	.osc_khz = 540,
	.exec_ns = 72000,
	.clear_ns = 1600000,
	.worst_exec_ns = 83000,		/* both at 470 kHz */
	.worst_clear_ns = 1840000,
	.power_on_ns = 40000000,
	.reset_ns = 10000,
	.chip_ram_bytes = CGRAM + CGRAM_BYTES,
	.pull_ups = true,
	.option = st7920_option,
	.configure = st7920_configure,
	.power_on = st7920_power_on,
	.reset = st7920_reset,
	.write = st7920_write,
	.output = st7920_output,
	.read = st7920_read,
	.flip = st7920_flip,
	.blank = st7920_blank,
	.dots = st7920_dots,
	.state = st7920_state,
};
