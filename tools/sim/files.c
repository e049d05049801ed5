// SPDX-License-Identifier: GPL-2.0
/* The debugfs files that show the board and each panel. */
#include <linux/cpumask.h>
#include <linux/debugfs.h>
#include <linux/kernel_stat.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/tick.h>
#include <linux/timekeeping.h>

#include "lcdsim.h"
#include "panel/controllers.h"

static u64 idle_at_zeroing_ns;

static u64 idle_ns(void)
{
	unsigned int cpu;
	u64 sum_us = 0;

	for_each_online_cpu(cpu)
		sum_us += get_cpu_idle_time_us(cpu, NULL);
	return sum_us * NSEC_PER_USEC;
}

static int board_stats_show(struct seq_file *m, void *unused)
{
	struct lcdsim_counters c;
	u64 idle;

	scoped_guard(lcdsim) {
		c = lcdsim.counters;
		idle = idle_ns() - idle_at_zeroing_ns;
	}

	seq_printf(m, "gpio_sets %llu\ngpio_gets %llu\ngpio_directions %llu\ni2c_transfers %llu\n",
		   c.gpio_sets, c.gpio_gets, c.gpio_directions, c.i2c_transfers);
	seq_printf(m, "i2c_writes %llu\n", c.i2c_writes);
	seq_printf(m, "now_ns %llu\nidle_ns %llu\nsim_call_ns %lld\n", ktime_get_ns(), idle,
		   c.timed_sets ? div64_s64(c.timed_ns, c.timed_sets) : 0);
	return 0;
}

static int board_stats_open(struct inode *inode, struct file *file)
{
	return single_open(file, board_stats_show, NULL);
}

static ssize_t board_stats_write(struct file *file, const char __user *from, size_t count,
				 loff_t *pos)
{
	guard(lcdsim)();
	memset(&lcdsim.counters, 0, sizeof(lcdsim.counters));
	idle_at_zeroing_ns = idle_ns();
	return count;
}

static const struct file_operations board_stats_fops = {
	.owner = THIS_MODULE,
	.open = board_stats_open,
	.read = seq_read,
	.write = board_stats_write,
	.llseek = seq_lseek,
	.release = single_release,
};

DEFINE_SHOW_ATTRIBUTE(lcdsim_lines);

static int models_show(struct seq_file *m, void *unused)
{
	const struct sim_controller *controller;
	const struct sim_model *model;

	for (unsigned int i = 0; (model = sim_nth_model(i, &controller)); i++)
		seq_printf(m, "%s %s\n", model->name, controller->usual_wiring);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(models);

void lcdsim_board_files_create(struct dentry *root)
{
	debugfs_create_file("stats", 0644, root, NULL, &board_stats_fops);
	debugfs_create_file("lines", 0444, root, NULL, &lcdsim_lines_fops);
	debugfs_create_file("models", 0444, root, NULL, &models_fops);
}

/* Draws from a copy, so that a look does not hold up the driver under test. */
static int view_show(struct seq_file *m, void *unused)
{
	const struct lcdsim_file *view = m->private;
	struct sim_panel *copy = kvmalloc(sizeof(*copy), GFP_KERNEL);
	size_t size, length;
	s64 now_ns;
	char *buf;

	if (!copy)
		return -ENOMEM;

	scoped_guard(lcdsim) {
		/* Posted writes do arrive in the end, even if nothing reads a line. */
		lcdsim_gpio_drain();
		*copy = view->panel->sim;
		now_ns = ktime_get_ns();
	}

	size = seq_get_buf(m, &buf);
	length = sim_panel_show(copy, view->view, now_ns, buf, size);
	seq_commit(m, length < size ? (int)length : -1);
	kvfree(copy);
	return 0;
}

static int view_open(struct inode *inode, struct file *file)
{
	struct lcdsim_file *view = inode->i_private;

	/* seq_file would draw the glass again for each doubling of its buffer. */
	return single_open_size(file, view_show, view,
				view->view == SIM_VIEW_GLASS ? SZ_32K : SZ_4K);
}

static ssize_t view_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	struct lcdsim_file *view = file_inode(file)->i_private;

	if (view->view != SIM_VIEW_STATS)
		return -EINVAL;

	guard(lcdsim)();
	sim_panel_zero_stats(&view->panel->sim, ktime_get_ns());
	return count;
}

static const struct file_operations view_fops = {
	.owner = THIS_MODULE,
	.open = view_open,
	.read = seq_read,
	.write = view_write,
	.llseek = seq_lseek,
	.release = single_release,
};

void lcdsim_panel_files_create(struct lcdsim_panel *panel, struct dentry *root)
{
	unsigned int view;

	panel->directory = debugfs_create_dir(panel->name, root);
	panel->asleep_file.data = panel->asleep;
	debugfs_create_blob("asleep", 0444, panel->directory, &panel->asleep_file);
	for (view = 0; view < SIM_VIEWS; view++) {
		panel->files[view].panel = panel;
		panel->files[view].view = view;
		debugfs_create_file(sim_view_names[view], view == SIM_VIEW_STATS ? 0644 : 0444,
				    panel->directory, &panel->files[view], &view_fops);
	}
}
