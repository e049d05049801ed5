// SPDX-License-Identifier: GPL-2.0
/* Contrast over a filtered PWM. A higher level is darker dots, whichever way the duty runs. */
#include <linux/cleanup.h>
#include <linux/device.h>

#include <monolcd/light.h>

#include "pwm.h"

int monolcd_contrast_set(struct monolcd_contrast *contrast, u32 level)
{
	u32 duty;
	int ret;

	duty = contrast->duty_percent[0] * (MONOLCD_MAX_CONTRAST - level) +
	       contrast->duty_percent[1] * level;

	guard(mutex)(&contrast->lock);
	ret = monolcd_pwm_set(contrast->pwm, duty, 100 * MONOLCD_MAX_CONTRAST);
	if (!ret)
		WRITE_ONCE(contrast->level, level);
	return ret;
}

/* A PWM may lose its state in sleep, and the core would not apply an unchanged one again. */
int monolcd_contrast_suspend(struct monolcd_contrast *contrast, bool suspended)
{
	if (!contrast->pwm)
		return 0;
	if (!suspended)
		return monolcd_contrast_set(contrast, contrast->level);
	pwm_disable(contrast->pwm);
	return 0;
}

/* V0 must not stay driven when the module's supply goes. */
static void remove(void *pwm)
{
	pwm_disable(pwm);
}

int devm_monolcd_contrast_add(struct device *dev, struct monolcd_contrast *contrast,
			      const u32 duty_percent[2], u32 level)
{
	int ret;

	contrast->pwm = devm_monolcd_pwm_get(dev, "contrast");
	if (IS_ERR_OR_NULL(contrast->pwm))
		return PTR_ERR_OR_ZERO(contrast->pwm);

	mutex_init(&contrast->lock);
	contrast->duty_percent[0] = duty_percent[0];
	contrast->duty_percent[1] = duty_percent[1];
	ret = monolcd_contrast_set(contrast, level);
	if (ret)
		return dev_err_probe(dev, ret, "pwms: cannot set \"contrast\"\n");
	return devm_add_action_or_reset(dev, remove, contrast->pwm);
}
