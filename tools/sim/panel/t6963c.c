// SPDX-License-Identifier: GPL-2.0
/* The T6963C, after sections 11 to 13 of the FECG24064B sheet. */
#include "controllers.h"
#include "t6963c.h"

#define MAX_HEIGHT_DOTS		128
#define FRAME_RATE_HZ		60
#define CLOCKS_PER_COLUMN	16
#define BLINK_PHASE_NS		SIM_BIT(29)

#define STA_COMMAND_AND_DATA	0x03
#define STA_AUTO_READ		0x04
#define STA_AUTO_WRITE		0x08
#define STA_OPERATING		0x20
#define STA_ERROR		0x40
#define STA_BLINK_LIT		0x80

#define AUTO_WRITE		0xb0
#define AUTO_READ		0xb1
#define AUTO_RESET		0xb2

static const char *t6963c_option(struct sim_config *config, struct sim_span word)
{
	struct sim_span value = word, key = sim_cut(&value, "=");
	unsigned int *bytes = &config->chip_ram_bytes;

	if (sim_is(key, "font-width")) {
		if (!sim_is(value, "6") && !sim_is(value, "8"))
			return "font-width= takes 6 or 8";
		config->font_width = *value.text - '0';
	} else if (sim_is(key, "ram-size")) {
		if (!sim_number(value, 10, SIM_MIN_RAM_BYTES, SIM_MAX_RAM_BYTES, bytes) ||
		    *bytes & (*bytes - 1))
			return "ram-size= takes a power of two from 2048 to 32768";
	} else if (sim_is(word, "strict-status")) {
		config->strict_status = true;
	} else {
		return SIM_NO_OPTION;
	}
	return NULL;
}

static const char *t6963c_configure(struct sim_config *config)
{
	config->chips = 1;
	if (config->height > MAX_HEIGHT_DOTS || config->height % SIM_CELL_HEIGHT_DOTS)
		return "a T6963C module has up to 128 rows, in steps of 8";
	return NULL;
}

/*
 * The crystal gives 60 frames a second. Pins set the scan to 32 or 40 columns and a
 * multiple of 16 lines. Up to 240 dots, the columns fill the glass in the narrow font too.
 */
static unsigned int t6963c_clock_khz(const struct sim_config *config)
{
	unsigned int column_dots = config->width <= 240 ? 6 : 8;
	unsigned int scan_columns = config->width <= 32 * column_dots ? 32 : 40;
	unsigned int scan_lines = (config->height + 15) / 16 * 16;

	return (FRAME_RATE_HZ * scan_lines * scan_columns * CLOCKS_PER_COLUMN + 500) / 1000;
}

static unsigned int text_bytes(const struct sim_panel *p)
{
	return (text_rows(p) - 1) * t6963c(p)->text_area + columns(p);
}

static unsigned int graphic_bytes(const struct sim_panel *p)
{
	unsigned int rows = attributes(t6963c(p)) ? text_rows(p) : p->config.height;

	return (rows - 1) * t6963c(p)->graphic_area + columns(p);
}

static void check_cgram_range(struct sim_panel *p)
{
	const struct sim_t6963c *t = t6963c(p);
	unsigned int i;

	if (!(t->display & SHOW_TEXT) || t->offset < ram_bytes(p) / CGRAM_BYTES)
		return;
	for (i = 0; i < text_rows(p) * columns(p); i++) {
		if (from_cgram(t, code_at(p, i % columns(p), i / columns(p)))) {
			sim_violate(p, SIM_RULE_RAM_RANGE, "CG RAM at offset %u shown", t->offset);
			return;
		}
	}
}

static void check_display_range(struct sim_panel *p)
{
	const struct sim_t6963c *t = t6963c(p);

	if (t->display & SHOW_TEXT && t->text_home + text_bytes(p) > ram_bytes(p))
		sim_violate(p, SIM_RULE_RAM_RANGE, "text shown up to %#x",
			    t->text_home + text_bytes(p) - 1);
	if (t->display & SHOW_GRAPHIC && t->graphic_home + graphic_bytes(p) > ram_bytes(p))
		sim_violate(p, SIM_RULE_RAM_RANGE, "graphics shown up to %#x",
			    t->graphic_home + graphic_bytes(p) - 1);
	check_cgram_range(p);
}

/* The one address at which RAM wraps may be read, as nothing else tells a host the size. */
static uint8_t load(struct sim_panel *p)
{
	if (t6963c(p)->pointer > ram_bytes(p))
		sim_violate(p, SIM_RULE_RAM_RANGE, "access at %#x", t6963c(p)->pointer);
	return ram(p, t6963c(p)->pointer);
}

/* Errs towards yes: gaps between rows and unused CG RAM count too. */
static bool may_show(const struct sim_panel *p, unsigned int address)
{
	const struct sim_t6963c *t = t6963c(p);

	if (t->display & SHOW_GRAPHIC && address - t->graphic_home < graphic_bytes(p))
		return true;
	return t->display & SHOW_TEXT &&
	       (address - t->text_home < text_bytes(p) ||
		(address / CGRAM_BYTES == t->offset && from_cgram(t, address / 8 % 256)));
}

static void store(struct sim_panel *p, uint8_t value)
{
	unsigned int address = t6963c(p)->pointer % ram_bytes(p);

	if (address != t6963c(p)->pointer)
		sim_violate(p, SIM_RULE_RAM_RANGE, "access at %#x", t6963c(p)->pointer);
	p->stats.data_writes++;
	if (p->ram[address] == value)
		return;
	p->ram[address] = value;
	p->stats.changes += may_show(p, address);
	if (value >= FIRST_CGRAM_CODE)
		check_cgram_range(p);
}

/* Finds the pointer in the graphic area, for screen peek and screen copy. */
static bool locate_pointer(struct sim_panel *p, unsigned int *column, unsigned int *y)
{
	struct sim_t6963c *t = t6963c(p);
	unsigned int offset = t->pointer - t->graphic_home;

	t->error = attributes(t) || offset >= p->config.height * t->graphic_area;
	if (t->error)
		return false;
	*column = offset % t->graphic_area;
	*y = offset / t->graphic_area;
	return true;
}

static void screen_peek(struct sim_panel *p)
{
	unsigned int column, y;

	if (locate_pointer(p, &column, &y))
		t6963c(p)->output = sim_t6963c_byte(p, column, y, true);
}

static void screen_copy(struct sim_panel *p)
{
	unsigned int column, y;

	if (!locate_pointer(p, &column, &y))
		return;
	for (; column < t6963c(p)->graphic_area; column++, t6963c(p)->pointer++)
		store(p, sim_t6963c_byte(p, column, y, true));
}

/* The registers that bear on the glass. Returns false if @code sets none of them. */
static bool set_display_register(struct sim_t6963c *t, uint8_t code)
{
	uint8_t low = t->arguments[0], high = t->arguments[1];

	switch (code) {
	case 0x21:
		t->cursor_x = low & 0x7f;
		t->cursor_y = high & 0x1f;
		return true;
	case 0x22:
		t->offset = low & 0x1f;
		return true;
	case 0x40:
		t->text_home = high << 8 | low;
		return true;
	case 0x41:
		t->text_area = low;
		return true;
	case 0x42:
		t->graphic_home = high << 8 | low;
		return true;
	case 0x43:
		t->graphic_area = low;
		return true;
	case 0x80 ... 0x8f:
		if ((code & MODE_COMBINE) == 2 || (code & MODE_COMBINE) > MODE_ATTRIBUTE)
			return false;
		t->mode = code & 0x0f;
		return true;
	case 0x90 ... 0x9f:
		t->display = code & 0x0f;
		return true;
	case 0xa0 ... 0xa7:
		t->cursor_lines = (code & 7) + 1;
		return true;
	}
	return false;
}

static bool t6963c_blank(const struct sim_panel *p)
{
	return !(t6963c(p)->display & (SHOW_TEXT | SHOW_GRAPHIC));
}

static void run_display_command(struct sim_panel *p, uint8_t code)
{
	bool was_blank = t6963c_blank(p);
	struct sim_t6963c before;

	memcpy(&before, t6963c(p), sizeof(before));
	if (!set_display_register(t6963c(p), code)) {
		sim_violate(p, SIM_RULE_INSTRUCTION, "0x%02x is no instruction", code);
	} else if (memcmp(&before, t6963c(p), sizeof(before))) {
		p->stats.changes += !was_blank || !t6963c_blank(p);
		check_display_range(p);
	}
}

/* Section 12. The command still runs, on whatever the argument latches hold. */
static void spend_arguments(struct sim_panel *p, uint8_t code)
{
	bool one_byte_register = code == 0x22 || code == 0x41 || code == 0x43;
	struct sim_t6963c *t = t6963c(p);
	unsigned int needed = 0;

	if (code == 0x21 || code == 0x22 || code == 0x24 || (code & 0xfc) == 0x40)
		needed = 2;
	else if (code == 0xc0 || code == 0xc2 || code == 0xc4)
		needed = 1;

	if (t->argument_count < needed)
		sim_violate(p, SIM_RULE_INSTRUCTION, "0x%02x with %u of its %u arguments", code,
			    t->argument_count, needed);
	else if (one_byte_register && t->arguments[1])
		sim_violate(p, SIM_RULE_INSTRUCTION, "0x%02x with a second argument not 0", code);
	t->argument_count = 0;
}

static void run_command(struct sim_panel *p, uint8_t code)
{
	static const int steps[] = { 1, -1, 0 };
	struct sim_t6963c *t = t6963c(p);
	uint8_t byte;

	if (t->auto_mode && code != AUTO_RESET) {
		sim_violate(p, SIM_RULE_AUTO_MODE, "command 0x%02x in auto mode", code);
		return;
	}

	spend_arguments(p, code);
	switch (code) {
	case 0x24:
		t->pointer = t->arguments[1] << 8 | t->arguments[0];
		break;
	case AUTO_WRITE:
	case AUTO_READ:
		t->auto_mode = code;
		break;
	case AUTO_RESET:
		t->auto_mode = 0;
		break;
	case 0xc0 ... 0xc5:
		if (code & 1)
			t->output = load(p);
		else
			store(p, t->arguments[1]);
		t->pointer += steps[code >> 1 & 3];
		break;
	case 0xe0:
		screen_peek(p);
		break;
	case 0xe8:
		screen_copy(p);
		break;
	case 0xf0 ... 0xff:
		byte = ram(p, t->pointer) & ~SIM_BIT(code & 7);
		store(p, byte | (code >> 3 & 1) << (code & 7));
		break;
	default:
		run_display_command(p, code);
	}
}

/* Note 1 of section 11: every transfer follows a status check. */
static void spend_status_check(struct sim_panel *p)
{
	if (p->config.strict_status && !t6963c(p)->checked)
		sim_violate(p, SIM_RULE_STATUS_CHECK, "no ready status read before a transfer");
	t6963c(p)->checked = false;
}

static long long t6963c_write(struct sim_panel *p, unsigned int chip, bool data, uint8_t value)
{
	struct sim_t6963c *t = t6963c(p);

	spend_status_check(p);
	if (!data) {
		run_command(p, value);
	} else if (t->auto_mode == AUTO_WRITE) {
		store(p, value);
		t->pointer++;
	} else if (t->auto_mode) {
		sim_violate(p, SIM_RULE_AUTO_MODE, "write in auto read mode");
	} else {
		/* A command takes the last one or two bytes, however many were sent. */
		t->arguments[0] = t->arguments[1];
		t->arguments[1] = value;
		t->argument_count += t->argument_count < SIM_COUNT(t->arguments);
	}
	return p->config.exec_ns;
}

static uint8_t t6963c_output(const struct sim_panel *p, unsigned int chip, bool data,
			     long long now_ns)
{
	const struct sim_t6963c *t = t6963c(p);
	uint8_t status = STA_OPERATING;

	if (data)
		return t->auto_mode == AUTO_READ ? ram(p, t->pointer) : t->output;
	if (!sim_level(p, SIM_RST))
		return 0;

	if (t->error)
		status |= STA_ERROR;
	if (!(now_ns & BLINK_PHASE_NS))
		status |= STA_BLINK_LIT;
	if (sim_says_busy(p, chip, now_ns))
		return status;
	/* The flags of the other modes are invalid: reading 0 exposes whoever waits on them. */
	if (!t->auto_mode)
		return status | STA_COMMAND_AND_DATA;
	return status | (t->auto_mode == AUTO_READ ? STA_AUTO_READ : STA_AUTO_WRITE);
}

static void t6963c_read(struct sim_panel *p, unsigned int chip, bool data)
{
	struct sim_t6963c *t = t6963c(p);

	if (!data) {
		t->checked = p->chips[chip].latch &
			     (STA_COMMAND_AND_DATA | STA_AUTO_READ | STA_AUTO_WRITE);
		return;
	}

	spend_status_check(p);
	if (t->auto_mode == AUTO_READ) {
		t->output = load(p);
		t->pointer++;
	} else if (t->auto_mode) {
		sim_violate(p, SIM_RULE_AUTO_MODE, "read in auto write mode");
	}
}

/* The sheet promises no register's value, so none is a useful one. */
static void t6963c_power_on(struct sim_panel *p, unsigned int chip)
{
	static const uint8_t modes[] = { MODE_OR, MODE_XOR, MODE_AND, MODE_ATTRIBUTE };
	struct sim_t6963c *t = t6963c(p);

	memset(t, 0, sizeof(*t));
	t->pointer = sim_random(p) * 16;
	t->text_home = sim_random(p) * 8;
	t->graphic_home = sim_random(p) * 8;
	t->text_area = sim_random(p) % 32;
	t->graphic_area = sim_random(p) % 32;
	t->offset = sim_random(p) % (ram_bytes(p) / CGRAM_BYTES);
	t->cursor_x = sim_random(p) % 32;
	t->cursor_y = sim_random(p) % 8;
	t->cursor_lines = sim_random(p) % 8 + 1;
	t->mode = modes[sim_random(p) % SIM_COUNT(modes)];
	t->mode |= sim_random(p) & MODE_EXTERNAL_CG;
}

static void t6963c_reset(struct sim_panel *p, unsigned int chip)
{
	t6963c(p)->display = 0;
	t6963c(p)->auto_mode = 0;
	t6963c(p)->argument_count = 0;
	t6963c(p)->error = false;
	t6963c(p)->checked = false;
}

static void t6963c_state(const struct sim_panel *p, unsigned int chip, struct sim_out *out)
{
	const struct sim_t6963c *t = t6963c(p);

	sim_print_register(out, "display", !t6963c_blank(p));
	sim_print_register(out, "text", !!(t->display & SHOW_TEXT));
	sim_print_register(out, "graphic", !!(t->display & SHOW_GRAPHIC));
	sim_print_register(out, "cursor", !!(t->display & SHOW_CURSOR));
	sim_print_register(out, "blink", !!(t->display & SHOW_BLINK));
	sim_print_register(out, "cursor_x", t->cursor_x);
	sim_print_register(out, "cursor_y", t->cursor_y);
	sim_print_register(out, "cursor_lines", t->cursor_lines);
	sim_print_register(out, "font", font_width(p));
	sim_print_register(out, "mode", t->mode & MODE_COMBINE);
	sim_print_register(out, "external_cg", !!(t->mode & MODE_EXTERNAL_CG));
	sim_print_register(out, "text_home", t->text_home);
	sim_print_register(out, "text_area", t->text_area);
	sim_print_register(out, "graphic_home", t->graphic_home);
	sim_print_register(out, "graphic_area", t->graphic_area);
	sim_print_register(out, "offset", t->offset);
	sim_print_register(out, "address", t->pointer);
	sim_print_register(out, "auto_write", t->auto_mode == AUTO_WRITE);
	sim_print_register(out, "auto_read", t->auto_mode == AUTO_READ);
}

static const struct sim_timing t6963c_5v = {
	.address_setup_ns = 100, .address_hold_ns = 10,
	.data_setup_ns = 80, .data_hold_ns = 40,
	.pulse_ns = 80,
	.access_ns = 150, .output_hold_ns = 50,
};

const struct sim_controller sim_t6963c = {
	.models = {
		{ "fecg24064b", &t6963c_5v, 240, 64, SIM_ROM_T6963C },
		{ "t6963c", &t6963c_5v, 240, 64, SIM_ROM_T6963C },
	},
	.usual_wiring = SIM_USUAL_DATA8 " cd=20 wr=21",
	.required_pins = SIM_DATA_PINS | SIM_BIT(SIM_CD) | SIM_BIT(SIM_WR),
	.optional_pins = SIM_BIT(SIM_RD) | SIM_BIT(SIM_CE) | SIM_BIT(SIM_RST) | SIM_BIT(SIM_FS),
	.osc_khz = 2458,	/* an instruction is 32 clocks */
	.exec_ns = 13000,
	.power_on_ns = 2000,	/* the sheet's five clocks of reset, for both */
	.reset_ns = 2000,
	.chip_ram_bytes = 8192,
	.option = t6963c_option,
	.configure = t6963c_configure,
	.clock_khz = t6963c_clock_khz,
	.power_on = t6963c_power_on,
	.reset = t6963c_reset,
	.write = t6963c_write,
	.output = t6963c_output,
	.read = t6963c_read,
	.flip = sim_t6963c_flip,
	.blank = t6963c_blank,
	.dots = sim_t6963c_dots,
	.cell = sim_t6963c_cell,
	.state = t6963c_state,
};
