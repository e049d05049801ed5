// SPDX-License-Identifier: GPL-2.0
/* Virtual LCD modules on a virtual board: see Documentation/simulator.rst. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "compat.h"
#include "lcdsim.h"

static struct platform_driver * const drivers[] = {
	&lcdsim_gpio_driver,
	&lcdsim_pwm_driver,
	&lcdsim_i2c_driver,
};

static struct dentry *root;

DEFINE_SYSCORE_SHUTDOWN(last_words, lcdsim_print_last_words);

static int __init lcdsim_init(void)
{
	int ret = platform_register_drivers(drivers, ARRAY_SIZE(drivers));

	if (ret)
		return ret;

	root = debugfs_create_dir("lcdsim", NULL);
	lcdsim_board_files_create(root);
	lcdsim_control_create(root);
	register_syscore(&last_words);
	return 0;
}
module_init(lcdsim_init);

static void __exit lcdsim_exit(void)
{
	unregister_syscore(&last_words);
	lcdsim_remove_panels();
	debugfs_remove(root);
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
}
module_exit(lcdsim_exit);

MODULE_DESCRIPTION("Pin-level simulator of parallel monochrome LCD modules");
MODULE_LICENSE("GPL");
