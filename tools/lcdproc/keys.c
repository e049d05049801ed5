// SPDX-License-Identifier: GPL-2.0
/* LCDd asks for keys 32 times a second. Trouble with the buttons never stops the display. */
#include <errno.h>
#include <linux/bits.h>
#include <string.h>

#include "driver.h"
#include "lcdd.h"
#include "lib/clock.h"

#define RETRY_MS 1000
#define REPEAT_AFTER_MS 500
#define REPEAT_EVERY_MS 125

/* LCDd's stock menu opens and goes back with Escape, and has no use for Left. */
static const char *const default_names[BUTTONS] = {
	[BUTTON_SELECT] = "Enter", [BUTTON_RIGHT] = "Right", [BUTTON_DOWN] = "Down",
	[BUTTON_UP] = "Up", [BUTTON_LEFT] = "Escape",
};

bool keys_configure(struct keys *keys)
{
	const char *text = config_get_string("monolcd", "Buttons", 0, NULL);
	int wanted = text ? config_get_bool("monolcd", "Buttons", 0, -1) : true;

	if (wanted < 0) {
		report(REPORT_ERROR, "monolcd: Buttons=%.40s is neither yes nor no", text);
		return false;
	}
	*keys = (struct keys){ .wanted = wanted, .repeating = -1 };
	for (int button = 0; button < BUTTONS; button++) {
		char setting[16];

		/* LCDd ignores the case of a setting's name. */
		snprintf(setting, sizeof(setting), "%sButton", button_name(button));
		snprintf(keys->names[button], sizeof(keys->names[button]), "%s",
			 config_get_string("monolcd", setting, 0, default_names[button]));
	}
	return true;
}

static void lose(struct keys *keys, int error)
{
	if (error == -EBUSY && error != keys->reported_error)
		report(REPORT_WARNING, "monolcd: waiting for the buttons, which %s has",
		       keys->plate.holder);
	else if (error != keys->reported_error)
		report(REPORT_WARNING, "monolcd: waiting for the buttons on %s: %s",
		       keys->plate.chip_path, strerror(-error));
	keys->reported_error = error;
	keys->retry_ms = now_ms() + RETRY_MS;
	keys->repeating = -1;
	plate_close(&keys->plate);
}

static void claim(struct keys *keys)
{
	int ret = plate_open(&keys->plate, "LCDd");

	if (ret)
		lose(keys, ret);
	else
		keys->reported_error = 0;
}

void keys_adopt(struct keys *keys, const struct device *device)
{
	keys->found = keys->wanted && plate_find(&keys->plate, device->name);
	if (!keys->found)
		return;
	/* That group has every pin of the Pi, so LCDd joins it only for a display with buttons. */
	device_keep_access(PLATE_GROUP, "buttons that go away");
	claim(keys);
}

void keys_release(struct keys *keys)
{
	plate_close(&keys->plate);
	keys->found = false;
	keys->repeating = -1;
}

/* A slider has forty steps, so Up and Down repeat while they are held. */
static const char *repeat(struct keys *keys)
{
	if (keys->repeating >= 0 && !(keys->plate.held & BIT(keys->repeating)))
		keys->repeating = -1;
	if (keys->repeating < 0 || now_ms() < keys->repeat_ms)
		return NULL;
	keys->repeat_ms = now_ms() + REPEAT_EVERY_MS;
	return keys->names[keys->repeating];
}

const char *keys_next(struct keys *keys)
{
	int button;

	if (keys->found && !keys->plate.chip && now_ms() >= keys->retry_ms)
		claim(keys);
	if (!keys->plate.chip)
		return NULL;

	button = plate_next_press(&keys->plate);
	if (button == -EAGAIN)
		return repeat(keys);
	if (button < 0) {
		lose(keys, button);
		return NULL;
	}
	keys->repeating = button == BUTTON_UP || button == BUTTON_DOWN ? button : -1;
	keys->repeat_ms = now_ms() + REPEAT_AFTER_MS;
	return keys->names[button];
}
