// SPDX-License-Identifier: GPL-2.0
/* Finds the GPIO chip, and who has its lines. */
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "check.h"
#include "tool.h"

#define DEVICE_TREE "/sys/firmware/devicetree/base"

static struct gpiod_chip *open_path(const char *path)
{
	struct gpiod_chip *chip = gpio_chip_open(path);

	if (!chip && errno == ENOTTY)
		errx(STATUS_NO_DEVICE, "%s is not a GPIO chip", path);
	if (!chip)
		err(errno == ENOENT ? STATUS_NO_DEVICE : STATUS_SYSTEM, "cannot open %s", path);
	return chip;
}

/* Overlays take their pins from the node labelled "gpio". Its chip number varies on a Pi 5. */
static bool serves_overlays(const char *name)
{
	FILE *symbol = fopen(DEVICE_TREE "/__symbols__/gpio", "r");
	char node[256], path[PATH_MAX];
	struct stat labelled, own;
	bool found;

	if (!symbol)
		return false;
	found = fgets(node, sizeof(node), symbol);
	fclose(symbol);
	if (!found)
		return false;
	snprintf(path, sizeof(path), DEVICE_TREE "%s", node);
	if (stat(path, &labelled))
		return false;
	snprintf(path, sizeof(path), "/sys/bus/gpio/devices/%s/of_node", name);
	return !stat(path, &own) && own.st_ino == labelled.st_ino;
}

struct gpiod_chip *chip_open(const char *wanted)
{
	struct gpiod_chip *chip = NULL;
	char path[PATH_MAX];
	glob_t found;

	if (wanted) {
		snprintf(path, sizeof(path), "%s%s", strchr(wanted, '/') ? "" :
			 isdigit((unsigned char)*wanted) ? "/dev/gpiochip" : "/dev/", wanted);
		return open_path(path);
	}

	if (glob("/dev/gpiochip*", 0, NULL, &found))
		errx(STATUS_NO_DEVICE, "this machine has no /dev/gpiochipN");
	for (size_t i = 0; i < found.gl_pathc && !chip; i++)
		if (serves_overlays(basename(found.gl_pathv[i])))
			chip = open_path(found.gl_pathv[i]);
	globfree(&found);
	if (!chip)
		errx(STATUS_NO_DEVICE, "no GPIO chip is a Pi's; name one with --chip (see gpiodetect)");
	return chip;
}

bool chip_report(struct gpiod_chip *chip, const struct setup *setup)
{
	char label[64], consumer[64];
	bool all_free = true;
	unsigned int count;

	gpio_chip_describe(chip, label, sizeof(label), &count);
	printf("Lines of %s:\n", label);
	for (unsigned int line = 0; line < LINES; line++) {
		int taken;

		if (!(setup->wired & BIT(line)))
			continue;
		if (setup->gpios[line] >= count)
			errx(STATUS_USAGE, "%s: %s has only lines 0 to %u",
			     line_label(setup, line).text, label, count - 1);
		taken = gpio_is_taken(chip, setup->gpios[line], consumer, sizeof(consumer));
		if (taken < 0)
			err(STATUS_SYSTEM, "%s", line_label(setup, line).text);
		printf("  %-13s %-23s %s%s\n", setup->names[line], gpio_label(setup, line).text,
		       taken ? "TAKEN by " : "free", !taken ? "" : *consumer ? consumer : "the kernel");
		all_free &= !taken;
	}
	return all_free;
}
