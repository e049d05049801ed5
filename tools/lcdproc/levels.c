// SPDX-License-Identifier: GPL-2.0
/* A level is written only when LCDd changes it, so that sysfs stays usable beside LCDd. */
#include <stdlib.h>
#include <sys/param.h>

#include "lcdd.h"
#include "driver.h"

struct control {
	const char *key, *class, *file, *max_file;
};

static const struct control contrast = { "Contrast", "monolcd", "contrast", "max_contrast" };
static const struct control light = { "Brightness", "backlight", "brightness", "max_brightness" };

static bool configure(const char *key, int *level, int fallback)
{
	const char *text = config_get_string("monolcd", key, 0, NULL);
	char *end;
	long value;

	*level = fallback;
	if (!text)
		return true;
	value = strtol(text, &end, 10);
	if (end == text || *end || value < 0 || value > PERMILLE) {
		report(REPORT_ERROR, "monolcd: %s=%.40s is not a number from 0 to %d", key, text,
		       PERMILLE);
		return false;
	}
	*level = value;
	return true;
}

bool levels_configure(struct levels *levels)
{
	levels->lit = true;
	levels_forget(levels);
	return configure(contrast.key, &levels->contrast, LEVEL_UNKNOWN) &&
	       configure(light.key, &levels->brightness, LEVEL_UNKNOWN) &&
	       configure("OffBrightness", &levels->off_brightness, 0);
}

static void adopt(const struct device *device, const struct control *control, int *level, int *held)
{
	int max = device_get(device, control->class, control->max_file);
	int value = device_get(device, control->class, control->file);

	if (max <= 0 || value < 0) {
		if (*level != LEVEL_UNKNOWN)
			report(REPORT_WARNING, "monolcd: %s is ignored: %s has no pin for it",
			       control->key, device->path);
		*level = LEVEL_UNKNOWN;
	} else if (*level == LEVEL_UNKNOWN) {
		*level = (value * PERMILLE + max / 2) / max;
		*held = *level;
	}
}

/* A level that is not configured stays as the display has it. */
void levels_adopt(struct levels *levels, const struct device *device)
{
	adopt(device, &contrast, &levels->contrast, &levels->held.contrast);
	adopt(device, &light, &levels->brightness, &levels->held.brightness);
	/* A light that only switches would never go out. */
	if (device_get(device, light.class, light.max_file) <= 1)
		levels->off_brightness = 0;
}

void levels_forget(struct levels *levels)
{
	levels->held.contrast = LEVEL_UNKNOWN;
	levels->held.brightness = LEVEL_UNKNOWN;
	levels->held.power = LEVEL_UNKNOWN;
}

/* What fails is tried again with the next frame: udev opens up sysfs after the device file. */
static void apply(const struct device *device, const struct control *control, int level, int *held)
{
	int max, value;

	if (level == LEVEL_UNKNOWN || level == *held)
		return;
	max = device_get(device, control->class, control->max_file);
	value = MAX((level * max + PERMILLE / 2) / PERMILLE, level > 0);
	if (max > 0 && !device_set(device, control->class, control->file, value))
		*held = level;
}

void levels_apply(struct levels *levels, const struct device *device, FILE *escapes)
{
	bool dimmed = !levels->lit && levels->off_brightness, power = levels->lit || dimmed;

	apply(device, &contrast, levels->contrast, &levels->held.contrast);
	apply(device, &light, dimmed ? levels->off_brightness : levels->brightness,
	      &levels->held.brightness);
	if (power != levels->held.power)
		fputs(power ? "\033[L+" : "\033[L-", escapes);
	levels->held.power = power;
}
