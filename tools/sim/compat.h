/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the kernels that the simulator builds on. */
#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#include <linux/device.h>
#include <linux/err.h>
#include <linux/pwm.h>

#ifdef HAVE_PWMCHIP_ALLOC
#define PWM_OPS_OWNER
#else
#define PWM_OPS_OWNER	.owner = THIS_MODULE,

static inline struct pwm_chip *devm_pwmchip_alloc(struct device *parent, unsigned int npwm,
						  size_t sizeof_priv)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip) + sizeof_priv, GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = parent;
	chip->npwm = npwm;
	return chip;
}
#endif

#endif
