// SPDX-License-Identifier: GPL-2.0
/* Prints what a replay has left on a panel. */
#include "replay.h"

static char text[SIM_VIEW_BYTES];

/* Fills @text, and returns its length. */
static size_t take_view(const struct replay *replay, enum sim_view view)
{
	return sim_panel_show(&replay->panel, view, panel_time_ns(replay), text, sizeof(text));
}

void print_view(const struct replay *replay, enum sim_view view)
{
	fwrite(text, 1, take_view(replay, view), stdout);
}

static void print_cells(const struct replay *replay)
{
	take_view(replay, SIM_VIEW_TEXT);
	for (char *row = strtok(text, "\n"); row; row = strtok(NULL, "\n"))
		printf("|%s|\n", row);
}

/* Two rows to a line, so that dots are about square. */
static void print_dots(const struct sim_panel *panel)
{
	static const char * const blocks[2][2] = { { " ", "▄" }, { "▀", "█" } };
	char upper[SIM_MAX_WIDTH_DOTS], lower[SIM_MAX_WIDTH_DOTS];

	for (unsigned int y = 0; y < panel->config.height; y += 2) {
		sim_panel_dots(panel, y, upper);
		memset(lower, '.', sizeof(lower));
		if (y + 1 < panel->config.height)
			sim_panel_dots(panel, y + 1, lower);
		putchar('|');
		for (unsigned int x = 0; x < panel->config.width; x++)
			fputs(blocks[upper[x] != '.'][lower[x] != '.'], stdout);
		puts("|");
	}
}

void print_glass(const struct replay *replay)
{
	if (replay->panel.config.columns)
		print_cells(replay);
	else
		print_dots(&replay->panel);
}

/* Returns how many rules are broken. */
unsigned int print_rules(const struct replay *replay, FILE *out)
{
	unsigned int broken = 0;

	for (unsigned int rule = 0; rule < SIM_RULES; rule++) {
		const struct sim_violation *violation = &replay->panel.violations[rule];
		long long ns = replay->first_ns[rule];

		if (!violation->count)
			continue;
		fprintf(out, "Broken: %s, %u time%s, first at %lld.%09lld s: %s\n",
			sim_rule_name(rule), violation->count, violation->count > 1 ? "s" : "",
			ns / NS_PER_S, ns % NS_PER_S, violation->example);
		broken++;
	}
	if (!broken)
		fputs("The capture shows no broken rule.\n", out);
	return broken;
}
