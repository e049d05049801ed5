// SPDX-License-Identifier: GPL-2.0
/* The views of a panel, as text. */
#include "internal.h"

#define FULL_PERMILLE	1000

const char * const sim_view_names[SIM_VIEWS] = {
	[SIM_VIEW_GLASS] = "glass",
	[SIM_VIEW_TEXT] = "text",
	[SIM_VIEW_CODES] = "codes",
	[SIM_VIEW_RAM] = "ram",
	[SIM_VIEW_STATE] = "state",
	[SIM_VIEW_STATS] = "stats",
	[SIM_VIEW_VIOLATIONS] = "violations",
};

static void put(struct sim_out *out, const void *bytes, size_t length)
{
	if (out->length < out->size) {
		size_t room = out->size - out->length;

		memcpy(out->buf + out->length, bytes, length < room ? length : room);
	}
	out->length += length;
}

void sim_print(struct sim_out *out, const char *format, ...)
{
	size_t used = out->length < out->size ? out->length : out->size;
	va_list args;

	va_start(args, format);
	out->length += vsnprintf(out->buf + used, out->size - used, format, args);
	va_end(args);
}

void sim_print_register(struct sim_out *out, const char *name, int value)
{
	sim_print(out, "%s%s %d\n", out->prefix, name, value);
}

void sim_panel_dots(const struct sim_panel *p, unsigned int y, char *dots)
{
	p->config.controller->dots(p, y, dots);
}

static int duty_permille(const struct sim_panel *p, enum sim_pin pin, int pwm)
{
	if (pwm < 0)
		return sim_level(p, pin) ? FULL_PERMILLE : 0;
	return p->config.inverted & SIM_BIT(pin) ? FULL_PERMILLE - pwm : pwm;
}

static void show_glass(const struct sim_panel *p, struct sim_out *out)
{
	const struct sim_config *config = &p->config;
	char dots[SIM_MAX_WIDTH_DOTS + 1];
	int backlight = FULL_PERMILLE;
	unsigned int y;

	if (config->wired & SIM_BIT(SIM_BACKLIGHT))
		backlight = duty_permille(p, SIM_BACKLIGHT, p->backlight_pwm);
	else if (config->wired & SIM_COLOUR_PINS && !(p->bus.levels & SIM_COLOUR_PINS))
		backlight = 0;

	sim_print(out, "model %s\nsize %u %u\n", config->model, config->width, config->height);
	sim_print(out, "cell %u %u\n", config->columns ? SIM_CELL_WIDTH_DOTS : 0,
		  config->columns ? SIM_CELL_HEIGHT_DOTS : 0);
	sim_print(out, "backlight %d\n", backlight);
	if (config->wired & SIM_BIT(SIM_CONTRAST))
		sim_print(out, "contrast %d\n\n", duty_permille(p, SIM_CONTRAST, p->contrast_pwm));
	else
		sim_print(out, "contrast none\n\n");

	dots[config->width] = '\n';
	for (y = 0; y < config->height; y++) {
		sim_panel_dots(p, y, dots);
		put(out, dots, config->width + 1);
	}
}

static void show_cells(const struct sim_panel *p, bool as_codes, struct sim_out *out)
{
	const struct sim_controller *controller = p->config.controller;
	struct sim_cell cell;
	unsigned int x, y;
	const char *utf8;
	size_t length;

	for (y = 0; controller->cell && controller->cell(p, 0, y, &cell); y++) {
		for (x = 0; controller->cell(p, x, y, &cell); x++) {
			if (as_codes) {
				sim_print(out, "%s%02x", x ? " " : "", cell.code);
			} else if (cell.from_ram) {
				sim_print(out, "▒");
			} else {
				length = sim_rom_character(p->config.rom, cell.code, &utf8);
				put(out, utf8, length);
			}
		}
		put(out, "\n", 1);
	}
}

static void show_stats(const struct sim_panel *p, long long now_ns, struct sim_out *out)
{
	struct sim_stats s = sim_panel_stats(p, now_ns);

	sim_print(out, "transfers %lld\ndata_writes %lld\nreads %lld\ndropped %lld\n",
		  s.transfers, s.data_writes, s.reads, s.dropped);
	sim_print(out, "clears %lld\nviolations %lld\n", s.clears, s.violations);
	sim_print(out, "first_ns %lld\nlast_ns %lld\nmin_gap_ns %lld\n",
		  s.first_ns, s.last_ns, s.min_gap_ns);
	sim_print(out, "bursts %lld\nchanges %lld\nblank_ns %lld\nglyph_morphs %lld\n",
		  s.bursts, s.changes, s.blank_ns, s.glyph_morphs);
	sim_print(out, "last_change_ns %lld\n", s.last_change_ns);
}

static void show_violations(const struct sim_panel *p, struct sim_out *out)
{
	unsigned int rule;

	for (rule = 0; rule < SIM_RULES; rule++)
		if (p->violations[rule].count)
			sim_print(out, "%s %u %s\n", sim_rule_name(rule),
				  p->violations[rule].count, p->violations[rule].example);
}

size_t sim_panel_show(const struct sim_panel *p, enum sim_view view, long long now_ns,
		      char *buf, size_t size)
{
	const struct sim_controller *controller = p->config.controller;
	struct sim_out out = { buf, size, 0 };

	switch (view) {
	case SIM_VIEW_GLASS:
		show_glass(p, &out);
		break;
	case SIM_VIEW_TEXT:
	case SIM_VIEW_CODES:
		show_cells(p, view == SIM_VIEW_CODES, &out);
		break;
	case SIM_VIEW_RAM:
		put(&out, p->ram, p->config.chips * p->config.chip_ram_bytes);
		break;
	case SIM_VIEW_STATE:
		for (unsigned int chip = 0; chip < p->config.chips; chip++) {
			if (chip)
				snprintf(out.prefix, sizeof(out.prefix), "chip%c_", '0' + chip);
			controller->state(p, chip, &out);
		}
		if (p->config.reads && p->config.wired & SIM_BIT(SIM_RW))
			sim_print(&out, "rw %d\n", sim_level(p, SIM_RW));
		if (p->config.wired & SIM_COLOUR_PINS)
			sim_print(&out, "colour %d %d %d\n", sim_level(p, SIM_RED),
				  sim_level(p, SIM_GREEN), sim_level(p, SIM_BLUE));
		break;
	case SIM_VIEW_STATS:
		show_stats(p, now_ns, &out);
		break;
	default:
		show_violations(p, &out);
	}
	if (size)
		buf[out.length < size ? out.length : size - 1] = '\0';
	return out.length;
}
