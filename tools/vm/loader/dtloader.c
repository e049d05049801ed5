// SPDX-License-Identifier: GPL-2.0
/*
 * Applies and removes device-tree overlays, which mainline kernels give user
 * space no way to do. In debugfs, under dtloader/:
 *
 *   add     write a whole overlay at once, then read its id from the same file
 *   remove  write an id, or 0 for all
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/list.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

struct dtloader_overlay {
	struct list_head link;
	int id;
};

/*
 * Newest first. of_overlay_remove_all() is no substitute: it zeroes each id
 * too early, and so leaves freed overlays on the OF core's own list.
 */
static LIST_HEAD(dtloader_overlays);
static DEFINE_MUTEX(dtloader_lock);
static struct dentry *dtloader_dir;

static int dtloader_apply(const void *blob, u32 size, int *id)
{
#ifdef HAVE_OVERLAY_BASE
	return of_overlay_fdt_apply(blob, size, id, NULL);
#else
	return of_overlay_fdt_apply(blob, size, id);
#endif
}

/* Returns the overlay's id, or an error. */
static int dtloader_add(const void *blob, u32 size)
{
	struct dtloader_overlay *overlay;
	int ret;

	overlay = kzalloc(sizeof(*overlay), GFP_KERNEL);
	if (!overlay)
		return -ENOMEM;

	guard(mutex)(&dtloader_lock);
	ret = dtloader_apply(blob, size, &overlay->id);
	if (ret) {
		/* The caller must clean up after an overlay that failed halfway. */
		if (overlay->id)
			of_overlay_remove(&overlay->id);
		kfree(overlay);
		return ret;
	}
	/* A display whose PWM or expander comes later in the overlay is probed by a worker. */
	wait_for_device_probe();

	list_add(&overlay->link, &dtloader_overlays);
	return overlay->id;
}

static int dtloader_remove(void *unused, u64 id)
{
	struct dtloader_overlay *overlay, *next;
	int ret;

	guard(mutex)(&dtloader_lock);
	list_for_each_entry_safe(overlay, next, &dtloader_overlays, link) {
		if (id && id != overlay->id)
			continue;

		/* The id is zeroed once the overlay is gone, even if a notifier failed. */
		ret = of_overlay_remove(&overlay->id);
		if (!overlay->id) {
			list_del(&overlay->link);
			kfree(overlay);
		}
		if (ret || id)
			return ret;
	}
	return id ? -ENOENT : 0;
}

static ssize_t dtloader_add_write(struct file *file, const char __user *buf, size_t size,
				  loff_t *pos)
{
	void *blob;
	int id;

	if (size > SZ_1M)
		return -EFBIG;

	blob = memdup_user(buf, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	id = dtloader_add(blob, size);
	kfree(blob);
	if (id < 0)
		return id;

	file->private_data = (void *)(long)id;
	return size;
}

static ssize_t dtloader_add_read(struct file *file, char __user *buf, size_t size, loff_t *pos)
{
	char text[24];
	int len;

	if (!file->private_data)
		return -ENODATA;

	len = scnprintf(text, sizeof(text), "%ld\n", (long)file->private_data);
	return simple_read_from_buffer(buf, size, pos, text, len);
}

static const struct file_operations dtloader_add_fops = {
	.owner = THIS_MODULE,
	.write = dtloader_add_write,
	.read = dtloader_add_read,
};

DEFINE_DEBUGFS_ATTRIBUTE(dtloader_remove_fops, NULL, dtloader_remove, "%llu\n");

static int __init dtloader_init(void)
{
	dtloader_dir = debugfs_create_dir("dtloader", NULL);
	debugfs_create_file("add", 0600, dtloader_dir, NULL, &dtloader_add_fops);
	debugfs_create_file("remove", 0200, dtloader_dir, NULL, &dtloader_remove_fops);
	return 0;
}
module_init(dtloader_init);

static void __exit dtloader_exit(void)
{
	debugfs_remove(dtloader_dir);
	dtloader_remove(NULL, 0);
}
module_exit(dtloader_exit);

MODULE_DESCRIPTION("Device-tree overlay loader for the test guest");
MODULE_LICENSE("GPL");
