// SPDX-License-Identifier: GPL-2.0
/* monolcd list */
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

#include "lib/command.h"
#include "sysfs.h"

static bool as_json;

static const struct command_option options[] = {
	{ "json", .flag = &as_json },
	{ }
};

static const char *const facts[] = {
	"model", "glass", "columns", "rows", "width", "height", "ram_size", "contrast",
	"max_contrast", "backlight_timed_out",
};

static const char *const settings[] = {
	"rom", "raw", "wrap", "scroll", "replace", "marquee", "marquee_step_ms", "text_mode",
	"cursor_height", "invert", "rotate", "dither", "msb_first", "console",
	"refresh_interval_ms", "backlight_timeout_s", "temperature", "dark_at_poweroff",
};

static void describe(const char *display)
{
	bool graphic = !display_is(display, "framebuffer", "");
	struct value brightness = backlight_get(display, "actual_brightness");

	printf("%s: %s", display, display_get(display, "model").text);
	if (graphic)
		printf(", %sx%s dots", display_get(display, "width").text,
		       display_get(display, "height").text);
	printf(", %sx%s characters, %s glass\n", display_get(display, "columns").text,
	       display_get(display, "rows").text, display_get(display, "glass").text);

	printf("  devices   /dev/%s", display);
	if (display_is(display, "charlcd", "1"))
		printf(" /dev/lcd");
	if (graphic)
		printf(" /dev/%s", display_get(display, "framebuffer").text);

	printf("\n  settings ");
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (!display_is(display, settings[i], ""))
			printf(" %s=%s", settings[i], display_get(display, settings[i]).text);
	putchar('\n');

	if (*brightness.text)
		printf("  backlight %s of %s%s\n", brightness.text,
		       backlight_get(display, "max_brightness").text,
		       display_is(display, "backlight_timed_out", "1") ? ", timed out" : "");
	if (!display_is(display, "contrast", ""))
		printf("  contrast  %s of %s\n", display_get(display, "contrast").text,
		       display_get(display, "max_contrast").text);
}

/* The driver's values are numbers or plain words, which need no escapes. */
static void print_member(const char *name, struct value value)
{
	const char *quote = value.text[strspn(value.text, "-0123456789")] ? "\"" : "";

	if (*value.text)
		printf(",\n    \"%s\": %s%s%s", name, quote, value.text, quote);
}

static void describe_as_json(const char *display)
{
	struct value framebuffer = display_get(display, "framebuffer");

	printf("  {\n    \"name\": \"%s\",\n    \"device\": \"/dev/%s\"", display, display);
	if (display_is(display, "charlcd", "1"))
		printf(",\n    \"charlcd\": \"/dev/lcd\"");
	if (*framebuffer.text)
		printf(",\n    \"framebuffer\": \"/dev/%s\"", framebuffer.text);
	for (size_t i = 0; i < ARRAY_SIZE(facts); i++)
		print_member(facts[i], display_get(display, facts[i]));
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		print_member(settings[i], display_get(display, settings[i]));
	print_member("brightness", backlight_get(display, "actual_brightness"));
	print_member("max_brightness", backlight_get(display, "max_brightness"));
	printf("\n  }");
}

static enum status list(char **arguments)
{
	char **names = displays();

	for (char **name = names; *name; name++) {
		if (!as_json) {
			describe(*name);
			continue;
		}
		puts(name == names ? "[" : ",");
		describe_as_json(*name);
	}
	if (as_json)
		puts("\n]");
	return STATUS_OK;
}

const struct command list_command = {
	.name = "list",
	.usage = " [--json]",
	.summary = "list the displays, with their device files and settings",
	.help = "Example:\n"
		"    monolcd list\n\n"
		"This command lists the displays that the driver has set up, with their sizes,\n"
		"device files and settings. Each setting of display N is a file in the folder\n"
		"/sys/class/monolcd/monolcdN.\n\n"
		"  --json   Print a JSON array with one object for each display, for scripts.\n",
	.options = options,
	.run = list,
};
