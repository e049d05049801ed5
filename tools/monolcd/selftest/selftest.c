// SPDX-License-Identifier: GPL-2.0
/* monolcd selftest */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "board/tree.h"
#include "lib/command.h"
#include "lib/files.h"
#include "lib/prompt.h"
#include "selftest.h"

/* Long enough to tell a flicker from the change of pattern */
#define BEFORE_REPAIR_MS 500

static const char *wanted_display;

static const struct command_option options[] = {
	{ "display", 'd', .text = &wanted_display },
	{ "wait", 'w', .take = prompt_set_wait },
	{ }
};

static void remark(struct result *result, const char *finding)
{
	if (result->findings)
		finding = compose("%s; %s", result->findings, finding);
	result->findings = finding;
}

static void judge(struct result *result, bool right, const char *finding)
{
	result->checked = true;
	result->failed |= !right;
	remark(result, finding);
}

/* Returns NULL if it can be. */
static const char *why_not_read(const struct canvas *canvas)
{
	if (!tree_has(canvas->node, "read-enable"))
		return "read_enable is not set";
	return counters_read(canvas->display).unknown;
}

/* A repair reads the module's RAM, and stores only where that differs from the pattern. */
static void read_back(const struct canvas *canvas, const struct counters *shown,
		      struct result *result)
{
	struct counters now;
	u32 rewritten;

	canvas_repair();
	now = counters_read(canvas->display);
	rewritten = now.stored_bytes - shown->stored_bytes;
	if (canvas->error)
		return;
	if (!now.reads)
		judge(result, false, "the module does not answer reads");
	else if (rewritten)
		judge(result, false, compose("read back wrong, and %u byte%s had to be rewritten",
					     rewritten, rewritten == 1 ? "" : "s"));
	else
		judge(result, true, "read back right");
}

/* Returns false if the owner would rather quit. */
static bool try_pattern(struct canvas *canvas, const struct pattern *pattern, struct result *result)
{
	struct counters before = counters_read(canvas->display), shown;
	const char *measured = NULL;
	char answer;

	canvas->error = 0;
	do {
		if (pattern->cell)
			canvas_print(pattern->cell, 0);
		else if (pattern->dot)
			canvas_draw(pattern->dot, 0);
		else
			measured = pattern->animate(canvas);
		shown = counters_read(canvas->display);
		for (unsigned int i = 0; i < pattern->repairs; i++) {
			prompt_pause(BEFORE_REPAIR_MS);
			canvas_repair();
		}
		/* The question comes first, since reading back heals what it finds. */
		answer = prompt_choice("   Is that what you see? [y]es, [n]o, [a]gain, [q]uit:",
				       "ynaq");
	} while (answer == 'a');

	if (answer == 'y' || answer == 'n')
		judge(result, answer == 'y', answer == 'y' ? "looks right" : "looks wrong");
	else
		remark(result, "nobody looked");
	if (!why_not_read(canvas) && !canvas->error) {
		/* Or a blanked display, whose RAM is left alone, would read back right. */
		if (shown.stored_bytes == before.stored_bytes)
			remark(result, "nothing was sent to read back: is the display blanked?");
		else
			read_back(canvas, &shown, result);
	}
	if (canvas->error)
		judge(result, false, canvas->error == EIO ? "the lines cannot be driven" :
		      compose("cannot update the glass: %s", strerror(canvas->error)));
	else if (measured)
		remark(result, measured);
	return answer != 'q';
}

static enum status selftest(char **arguments)
{
	struct canvas *canvas = canvas_borrow(wanted_display);
	const char *unread = why_not_read(canvas);
	bool going_on = true, failed = false, restored;
	const struct pattern *pattern;
	struct result *results, *result;
	unsigned int count = 0;

	for (pattern = patterns; pattern->name; pattern++)
		count += pattern_suits(pattern, canvas);
	results = allocate(count * sizeof(*results));

	fprintf(stderr, "Watch %s for %u patterns. Its screen comes back at the end.\n",
		canvas->display, count);
	if (unread)
		fprintf(stderr, "They will not be read back: %s.\n", unread);
	for (pattern = patterns, result = results; pattern->name; pattern++) {
		if (!pattern_suits(pattern, canvas))
			continue;
		result->name = pattern->name;
		if (going_on) {
			fprintf(stderr, "\n%td. %s\n", result - results + 1, pattern->sentence);
			going_on = try_pattern(canvas, pattern, result);
		} else {
			remark(result, "not shown");
		}
		failed |= result->failed;
		result++;
	}
	restored = canvas_return();

	fputs("\nPlease paste what follows into a bug report, even if it passed.\n\n", stderr);
	report_print(canvas, unread ? compose("no, %s", unread) : "yes", results, count);
	return failed ? STATUS_FAULT : restored ? STATUS_OK : STATUS_SYSTEM;
}

const struct command selftest_command = {
	.name = "selftest",
	.usage = " [--display N] [--wait SECONDS]",
	.summary = "test a display with patterns, and print a report",
	.help = "Example:\n"
		"    sudo monolcd selftest >report.txt\n\n"
		"This command shows numbered test patterns. It describes each pattern, and asks\n"
		"you whether the screen matches. The patterns test dots, text, scrolling, repair\n"
		"and speed. If the display has the parameter read_enable and you use sudo, the\n"
		"command also reads each pattern back from the module. The screen and its\n"
		"settings are restored at the end, or when you press Ctrl-C.\n\n"
		"The report goes to standard output. It contains no host name, network address or\n"
		"serial number, so you can share it. The exit status is 6 if a pattern failed.\n\n"
		"  -d, --display N      Use this display, given as a number or a device file.\n"
		"                       The default is the first display.\n"
		"  -w, --wait SECONDS   Show each pattern for this time, and ask no questions.\n",
	.options = options,
	.run = selftest,
};
