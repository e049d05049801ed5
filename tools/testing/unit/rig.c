// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "internal.h"
#include "rig.h"
#include "unit.h"

const struct rig_module rig_character_modules[] = {
	{ MONOLCD_FDCC1604A, { CELLS(16, 4), .folded = true }, "model=fdcc1604a" },
	{ MONOLCD_FECC1602B, { CELLS(16, 2) }, "model=fecc1602b", .eight_lines = true },
	{ MONOLCD_FDCC2002D, { CELLS(20, 2) }, "model=fdcc2002d" },
	{ MONOLCD_ANY_SPLC780, { CELLS(40, 4) }, "model=hd44780 size=40x4" },
	{ MONOLCD_ANY_SPLC780, { CELLS(20, 4), .folded = true }, "model=hd44780 size=20x4" },
	{ MONOLCD_ANY_SPLC780, { CELLS(16, 1), .split = true }, "model=hd44780 size=16x1 split" },
	{ MONOLCD_ANY_SPLC780, { CELLS(8, 1) }, "model=hd44780 size=8x1" },
	{ }
};

/* Width, height, and the columns, rows and font width of any text */
const struct rig_module rig_graphic_modules[] = {
	{ MONOLCD_FECG24064B, { 240, 64, 30, 8, 8 }, "model=fecg24064b" },
	{ MONOLCD_FECG24064B, { 240, 64, 40, 8, 6 }, "model=fecg24064b font-width=6" },
	{ MONOLCD_FDCD0131H, { 128, 64 }, "model=fdcd0131h" },
	{ MONOLCD_ANY_KS0108, { 192, 64 }, "model=ks0108 size=192x64" },
	{ MONOLCD_ANY_T6963C, { 128, 64, 16, 8, 8 }, "model=t6963c size=128x64" },
	{ MONOLCD_ANY_T6963C, { 128, 128, 21, 16, 6, .ram_bytes = 8192 },
	  "model=t6963c size=128x128 font-width=6" },
	{ MONOLCD_ANY_T6963C, { 160, 128, 20, 16, 8 }, "model=t6963c size=160x128" },
	{ MONOLCD_ANY_T6963C, { 160, 128, 26, 16, 6 }, "model=t6963c size=160x128 font-width=6" },
	{ MONOLCD_ANY_T6963C, { 240, 128, 40, 16, 6 }, "model=t6963c size=240x128 font-width=6" },
	{ MONOLCD_ANY_T6963C, { 320, 128, 53, 16, 6, .ram_bytes = 32768 },
	  "model=t6963c size=320x128 font-width=6 ram-size=32768" },
	{ }
};

const struct rig_module *rig_next_module(const struct rig_module *module)
{
	return module[1].panel || module->geometry.width ? module + 1 : rig_graphic_modules;
}

struct rig rig;
const struct sim_host *rig_host;
static u32 active_low;
static bool written;

static void pay(enum sim_access access)
{
	if (rig_host)
		rig.now_ns += sim_host_cost_ns(rig_host, access, &written);
}

u64 monolcd_now_ns(void)
{
	return rig_host ? rig.now_ns - rig.now_ns % rig_host->clock_step_ns : rig.now_ns;
}

void monolcd_wait_until(u64 deadline_ns)
{
	if (rig_host && deadline_ns % rig_host->clock_step_ns)
		deadline_ns += rig_host->clock_step_ns - deadline_ns % rig_host->clock_step_ns;
	if ((long long)deadline_ns > rig.now_ns)
		rig.now_ns = deadline_ns;
}

/* A line of the bus is the GPIO of the same number. */
static void drive(u32 lines, u32 levels, bool input, enum sim_access access)
{
	for (unsigned int line = 0; line < MONOLCD_LINES; line++) {
		enum sim_drive level = (levels ^ active_low) & BIT(line) ? SIM_HIGH : SIM_LOW;

		if (!(lines & BIT(line)))
			continue;
		pay(access);
		sim_panel_set(&rig.panel, line, input ? SIM_INPUT : level, rig.now_ns);
	}
}

int monolcd_pins_set(struct monolcd_pins *pins, u32 lines, u32 levels)
{
	drive(lines, levels, false, SIM_WRITE_LINE);
	return 0;
}

int monolcd_pins_turn(struct monolcd_pins *pins, u32 lines, bool input, u32 levels)
{
	drive(lines, levels, input, SIM_TURN_LINE);
	return 0;
}

int monolcd_pins_get(struct monolcd_pins *pins, u32 lines)
{
	int levels = 0;

	for (unsigned int line = 0; line < MONOLCD_LINES; line++) {
		if (!(lines & BIT(line)))
			continue;
		pay(SIM_READ_LINE);
		levels |= sim_panel_get(&rig.panel, line, rig.now_ns) << line;
	}
	return levels;
}

void monolcd_pins_drain(struct monolcd_pins *pins)
{
	if (written)
		pay(SIM_READ_LINE);
}

static void report(struct sim_panel *panel, enum sim_rule rule, const char *example)
{
	printf("# %s broke %s: %s\n", panel->config.model, sim_rule_name(rule), example);
	EXPECT(false);
}

static void wire(FILE *options, const char *name, unsigned int first, unsigned int count)
{
	fprintf(options, " %s", name);
	for (unsigned int line = first; line < first + count; line++) {
		fprintf(options, "%c%u", line == first ? '=' : ',', line);
		rig.ctl->bus.wired |= BIT(line);
	}
}

static void wire_module(FILE *options, const struct rig_module *module)
{
	const struct monolcd_geometry *geometry = &module->geometry;
	bool wide = module->eight_lines || (geometry->width && !module->four_lines);
	const struct monolcd_traits *traits = monolcd_models[module->model]->traits;
	bool two_strobes = geometry->rows == 4 && !geometry->width && !geometry->folded;
	struct sim_config config = { };

	/* Without its pins this fails, but not before it has found the controller. */
	sim_parse_options(&config, module->panel);
	two_strobes |= config.controller->required_pins & SIM_BIT(SIM_E2);
	if (module->serial)
		rig.ctl->bus.timing = *traits->serial_timing;
	else
		wire(options, "data", wide ? MONOLCD_DB0 : MONOLCD_DB4, wide ? 8 : 4);
	active_low = 0;
	if (config.controller->required_pins & SIM_BIT(SIM_WR)) {
		wire(options, "cd", MONOLCD_RS, 1);
		wire(options, "wr", MONOLCD_STROBE, 1);
		wire(options, "rd", MONOLCD_RD, 1);
		active_low = BIT(MONOLCD_STROBE) | BIT(MONOLCD_RD);
		return;
	}
	wire(options, "rs", MONOLCD_RS, 1);
	wire(options, "rw", MONOLCD_RW, 1);
	wire(options, "e", MONOLCD_STROBE, two_strobes ? 2 : 1);
	if (module->cs_coding)
		EXPECT(monolcd_coding_parse(module->cs_coding, rig.ctl->bus.select_codes));
	if (config.controller->optional_pins & SIM_CS_PINS)
		wire(options, "cs", MONOLCD_CS, module->cs_coding ? 2 : geometry->width / 64);
}

void rig_start(const struct rig_module *module, const char *more_options)
{
	const struct monolcd_model *model = monolcd_models[module->model];
	char text[256];
	FILE *options = fmemopen(text, sizeof(text), "w");

	free(rig.ctl);
	memset(&rig, 0, sizeof(rig));
	rig.ctl = calloc(1, model->ops->size);
	rig.ctl->ops = model->ops;
	rig.ctl->geometry = module->geometry;
	rig.ctl->bus.timing = *model->timing;
	monolcd_model_fit(model, &rig.ctl->geometry, &rig.ctl->bus.timing);

	fprintf(options, "%s seed=%u %s", module->panel, unit_random(1000000), more_options);
	wire_module(options, module);
	fclose(options);
	EXPECT_STR(sim_panel_init(&rig.panel, text, 0) ?: "", "");
	rig.panel.report = report;
	rig.ctl->bus.clock_step_ns = rig_host ? rig_host->clock_step_ns : 0;
	rig.ctl->bus.reads_allowed = rig.panel.config.reads;
	rig.ctl->bus.learns_pace = !rig.panel.config.strict_status;

	if (!module->geometry.width) {
		memset(rig.picture.page.codes, ' ', sizeof(rig.picture.page.codes));
		rig.picture.page.switches[MONOLCD_SHOW_TEXT] = true;
	}
	rig.answered = monolcd_controller_start(rig.ctl, &rig.picture);
}

void rig_start_with_noise(const struct rig_module *module, const char *more_options)
{
	rig_start(module, more_options);
	rig_expect_frame();
	rig_randomise_frame(2000);
	rig_show();
}

static long long send(bool repair)
{
	sim_panel_zero_stats(&rig.panel, rig.now_ns);
	if (repair)
		monolcd_controller_repair(rig.ctl, &rig.picture);
	else
		monolcd_controller_update(rig.ctl, &rig.picture);
	return rig_stats().transfers;
}

long long rig_update(void)
{
	return send(false);
}

long long rig_repair(void)
{
	return send(true);
}

static long long judge(long long transfers)
{
	if (rig.ctl->geometry.width)
		rig_expect_frame();
	else
		rig_expect_codes();
	return transfers;
}

long long rig_show(void)
{
	return judge(rig_update());
}

long long rig_heal(void)
{
	return judge(rig_repair());
}

unsigned int rig_violations(enum sim_rule rule)
{
	return rig.panel.violations[rule].count;
}

struct sim_stats rig_stats(void)
{
	return sim_panel_stats(&rig.panel, rig.now_ns);
}

void rig_inject(enum sim_fault fault, u8 value)
{
	rig.now_ns += 50 * NSEC_PER_MSEC;
	sim_panel_inject(&rig.panel, fault, value, rig.now_ns);
	rig.now_ns += 50 * NSEC_PER_MSEC;
}

const char *rig_view(enum sim_view view)
{
	static char text[SIM_VIEW_BYTES];

	EXPECT(sim_panel_show(&rig.panel, view, rig.now_ns, text, sizeof(text)) < sizeof(text));
	return text;
}

void rig_randomise_frame(unsigned int bytes)
{
	const struct monolcd_geometry *geometry = &rig.ctl->geometry;

	while (bytes--) {
		u8 *row = rig.picture.frame.rows[unit_random(geometry->height)];

		row[unit_random((geometry->width + 7) / 8)] = unit_random(256);
	}
}

void rig_scroll(int rows, bool noise)
{
	unsigned int fresh = abs(rows), kept = rig.ctl->geometry.height - fresh;
	struct monolcd_frame *frame = &rig.picture.frame;

	memmove(frame->rows[rows < 0 ? fresh : 0], frame->rows[rows < 0 ? 0 : fresh],
		kept * sizeof(frame->rows[0]));
	for (unsigned int y = 0; y < fresh; y++)
		for (unsigned int i = 0; i < sizeof(frame->rows[0]); i++)
			frame->rows[rows < 0 ? y : kept + y][i] = noise ? unit_random(256) : 0;
}

void rig_expect_frame(void)
{
	for (unsigned int y = 0; y < rig.ctl->geometry.height; y++) {
		char shown[MONOLCD_MAX_WIDTH + 1] = "", wanted[MONOLCD_MAX_WIDTH + 1] = "";

		sim_panel_dots(&rig.panel, y, shown);
		for (unsigned int x = 0; x < rig.ctl->geometry.width; x++)
			wanted[x] = rig.picture.frame.rows[y][x / 8] & 0x80 >> x % 8 ? '#' : '.';
		EXPECT_STR(shown, wanted);
	}
}

void rig_expect_codes(void)
{
	const struct monolcd_geometry *geometry = &rig.ctl->geometry;
	char *codes = (char *)rig_view(SIM_VIEW_CODES);

	for (unsigned int y = 0; y < geometry->rows; y++) {
		for (unsigned int x = 0; x < geometry->columns; x++)
			EXPECT_EQ(strtol(codes, &codes, 16), rig.picture.page.codes[y][x]);
		codes = strchr(codes, '\n');
	}
}

void rig_expect_rows(const char *first, const char *second)
{
	char rows[128];

	snprintf(rows, sizeof(rows), "%-20.20s\n%-20.20s\n", first, second);
	EXPECT_STR(rig_view(SIM_VIEW_TEXT), rows);
}
