/* SPDX-License-Identifier: GPL-2.0 */
/* Backlight and contrast. Both are optional, and both bypass the bus. */
#ifndef MONOLCD_LIGHT_H
#define MONOLCD_LIGHT_H

#include <linux/mutex.h>
#include <linux/types.h>

#define MONOLCD_MAX_BRIGHTNESS 255
#define MONOLCD_MAX_CONTRAST 255

struct backlight_device;
struct device;
struct gpio_desc;
struct pwm_device;

/* Safe to use without a backlight, and after the device is unbound. */
struct monolcd_backlight {
	struct mutex lock;	/* guards @device against unbinding */
	struct backlight_device *device;
	struct gpio_desc *gpio;
	struct pwm_device *pwm;
};

struct monolcd_contrast {
	struct pwm_device *pwm;
	u32 duty_percent[2];	/* at the lightest and at the darkest */
	struct mutex lock;	/* keeps @level and the PWM in step */
	u32 level;
};

int devm_monolcd_backlight_add(struct device *dev, struct monolcd_backlight *backlight,
			       const char *name, u32 brightness);
/* Returns whether it was switched on before. */
bool monolcd_backlight_switch(struct monolcd_backlight *backlight, bool on);

int devm_monolcd_contrast_add(struct device *dev, struct monolcd_contrast *contrast,
			      const u32 duty_percent[2], u32 level);
int monolcd_contrast_set(struct monolcd_contrast *contrast, u32 level);
int monolcd_contrast_suspend(struct monolcd_contrast *contrast, bool suspended);

#endif
