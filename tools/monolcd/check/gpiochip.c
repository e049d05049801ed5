// SPDX-License-Identifier: GPL-2.0
/* Finds the GPIO chip, and who has its lines. */
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "board/claims.h"
#include "board/tree.h"
#include "lib/files.h"
#include "lib/tool.h"
#include "check.h"

#define CHIPS "/sys/bus/gpio/devices"

static struct gpiod_chip *open_path(const char *path)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);

	if (!chip && (errno == ENOTTY || errno == ENODEV))
		errx(STATUS_NO_DEVICE, "%s is not a GPIO chip", path);
	if (!chip)
		err(errno == ENOENT ? STATUS_NO_DEVICE : STATUS_SYSTEM, "cannot open %s", path);
	return chip;
}

struct gpiod_chip *gpiochip_open(const char *wanted)
{
	const char *device;

	if (wanted && strchr(wanted, '/'))
		return open_path(wanted);
	if (wanted)
		return open_path(compose(isdigit((unsigned char)*wanted) ? "/dev/gpiochip%s" :
									   "/dev/%s", wanted));

	if (!*files_matching("/dev/gpiochip*"))
		errx(STATUS_NO_DEVICE, "this machine has no /dev/gpiochipN");
	/* Overlays take their pins from the node labelled "gpio". Its number varies on a Pi 5. */
	device = tree_device(tree_labelled("gpio"), CHIPS "/*");
	if (!device)
		errx(STATUS_NO_DEVICE, "no GPIO chip is a Pi's; name one with --chip");
	return open_path(compose("/dev/%s", basename(device)));
}

/* Returns who has the line, or NULL if it is free. */
static const char *holder(struct gpiod_chip *chip, const char *node, const struct setup *setup,
			  unsigned int line)
{
	char consumer[64];
	const struct mux *mux;
	int taken = gpio_is_taken(chip, setup->gpios[line], consumer, sizeof(consumer));

	if (taken < 0)
		err(STATUS_SYSTEM, "%s", line_label(setup, line));
	if (taken && *consumer)
		return compose("%s", consumer);
	mux = mux_holder(node, setup->gpios[line], NULL);
	if (mux)
		return compose("%s, for %s", mux->device, mux->job);
	return taken ? "the kernel" : NULL;
}

bool gpiochip_report(struct gpiod_chip *chip, const struct setup *setup)
{
	struct gpio_chip_info info = gpio_chip_describe(chip);
	const char *node = tree_node_of(compose(CHIPS "/%s", info.name));
	bool all_free = true;

	printf("Lines of %s:\n", info.label);
	for (unsigned int line = 0; line < LINES; line++) {
		const char *reserved, *taken;

		if (!(setup->wired & BIT(line)))
			continue;
		if (setup->gpios[line] >= info.lines)
			errx(STATUS_USAGE, "%s: %s has only lines 0 to %u",
			     line_label(setup, line), info.label, info.lines - 1);
		reserved = reserved_as(node, setup->gpios[line]);
		if (reserved)
			errx(STATUS_TAKEN, "%s: GPIO %u is %s.\nFix: " RESERVED_FIX,
			     setup->names[line], setup->gpios[line], reserved);
		taken = holder(chip, node, setup, line);
		printf("  %-13s %-23s %s%s\n", setup->names[line], gpio_label(setup, line),
		       taken ? "TAKEN by " : "free", taken ?: "");
		all_free &= !taken;
	}
	return all_free;
}
