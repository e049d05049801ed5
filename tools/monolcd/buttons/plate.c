// SPDX-License-Identifier: GPL-2.0
/*
 * The plate does not wire its expander's interrupt, so the buttons are polled. That goes
 * through the expander's kernel driver, which keeps it apart from the display's transfers.
 */
#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <linux/bits.h>
#include <stdio.h>
#include <string.h>

#include <monolcd/defaults.h>

#include "board/gpio.h"
#include "lib/clock.h"
#include "plate.h"

#define ALL_BUTTONS GENMASK(BUTTONS - 1, 0)

static const unsigned int pins[BUTTONS] = {
	[BUTTON_SELECT] = PLATE_SELECT, [BUTTON_RIGHT] = PLATE_RIGHT, [BUTTON_DOWN] = PLATE_DOWN,
	[BUTTON_UP] = PLATE_UP, [BUTTON_LEFT] = PLATE_LEFT,
};

const char *button_name(enum button button)
{
	static const char *const names[BUTTONS] = {
		[BUTTON_SELECT] = "select", [BUTTON_RIGHT] = "right", [BUTTON_DOWN] = "down",
		[BUTTON_UP] = "up", [BUTTON_LEFT] = "left",
	};

	return names[button];
}

/* Returns how many bytes it has read from the node of the device in @folder. */
static size_t read_property(const char *folder, const char *name, void *value, size_t size)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/of_node/%s", folder, name);
	file = fopen(path, "re");
	if (!file)
		return 0;
	size = fread(value, 1, size, file);
	fclose(file);
	return size;
}

/* Only the overlay can do that: the expander's driver ignores a bias that libgpiod asks for. */
static bool pulls_buttons_up(const char *chip)
{
	char list[128], name[16];
	size_t size = read_property(chip, "pinmux/pins", list, sizeof(list));

	for (int button = 0; button < BUTTONS; button++)
		if (!memmem(list, size, name, sprintf(name, "gpio%u", pins[button]) + 1))
			return false;
	return true;
}

/* The buttons are on the chip that has the display's E. */
bool plate_find(struct plate *plate, const char *display)
{
	char device[PATH_MAX / 2];
	u32 wanted, phandle;
	bool found = false;
	glob_t chips;

	snprintf(device, sizeof(device), "/sys/class/monolcd/%s/device", display);
	if (read_property(device, "enable-gpios", &wanted, sizeof(wanted)) != sizeof(wanted) ||
	    glob("/sys/bus/gpio/devices/*", 0, NULL, &chips))
		return false;
	for (char **chip = chips.gl_pathv; *chip && !found; chip++) {
		found = read_property(*chip, "phandle", &phandle, sizeof(phandle)) &&
			phandle == wanted && pulls_buttons_up(*chip);
		if (found)
			snprintf(plate->chip_path, sizeof(plate->chip_path), "/dev/%s",
				 basename(*chip));
	}
	globfree(&chips);
	return found;
}

static int sample(struct plate *plate)
{
	unsigned int held;
	int levels;

	plate->read_ms = now_ms();
	levels = gpio_get(plate->inputs);
	if (levels < 0)
		return -errno;
	held = ~levels & ALL_BUTTONS;
	/* An older kernel's driver gives 0 for a transfer that has failed. */
	if (held != ALL_BUTTONS)
		plate->unreported |= held & ~plate->held;
	plate->held = held;
	return 0;
}

static void name_holder(struct plate *plate)
{
	for (int button = 0; button < BUTTONS; button++)
		if (gpio_is_taken(plate->chip, pins[button], plate->holder,
				  sizeof(plate->holder)) > 0 && *plate->holder)
			return;
	snprintf(plate->holder, sizeof(plate->holder), "another program");
}

int plate_open(struct plate *plate, const char *consumer)
{
	struct gpio_mode mode = { .input = true, .keeps_pull = true };
	int ret;

	plate->chip = gpiod_chip_open(plate->chip_path);
	if (!plate->chip)
		return -errno;
	plate->inputs = gpio_request(plate->chip, pins, BUTTONS, mode, consumer);
	ret = plate->inputs ? sample(plate) : -errno;
	plate->unreported = 0;
	if (ret == -EBUSY)
		name_holder(plate);
	if (ret)
		plate_close(plate);
	return ret;
}

void plate_close(struct plate *plate)
{
	if (plate->inputs)
		gpio_release(plate->inputs);
	if (plate->chip)
		gpiod_chip_close(plate->chip);
	plate->inputs = NULL;
	plate->chip = NULL;
}

int plate_next_press(struct plate *plate)
{
	int ret = now_ms() - plate->read_ms >= PLATE_POLL_MS ? sample(plate) : 0;
	int button = ffs(plate->unreported) - 1;

	if (button < 0)
		return ret ?: -EAGAIN;
	plate->unreported &= ~BIT(button);
	return button;
}
