// SPDX-License-Identifier: GPL-2.0
/*
 * Applies and removes device-tree overlays, which mainline kernels give user
 * space no way to do. In debugfs, under dtloader/:
 *
 *   add     write a whole overlay at once, then read its id from the same file
 *   remove  write an id, or 0 for all
 */

#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

static struct dentry *dtloader_dir;

static int dtloader_apply(const void *blob, u32 size, int *id)
{
#ifdef HAVE_OVERLAY_BASE
	return of_overlay_fdt_apply(blob, size, id, NULL);
#else
	return of_overlay_fdt_apply(blob, size, id);
#endif
}

static ssize_t dtloader_add_write(struct file *file, const char __user *buf, size_t size,
				  loff_t *pos)
{
	void *blob;
	int id, ret;

	if (size > SZ_1M)
		return -EFBIG;

	blob = memdup_user(buf, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = dtloader_apply(blob, size, &id);
	kfree(blob);
	if (ret) {
		/* The caller must clean up after an overlay that failed halfway. */
		of_overlay_remove(&id);
		return ret;
	}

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

static ssize_t dtloader_remove_write(struct file *file, const char __user *buf, size_t size,
				     loff_t *pos)
{
	int id, ret;

	ret = kstrtoint_from_user(buf, size, 10, &id);
	if (ret)
		return ret;

	ret = id ? of_overlay_remove(&id) : of_overlay_remove_all();
	return ret ?: size;
}

static const struct file_operations dtloader_add_fops = {
	.owner = THIS_MODULE,
	.write = dtloader_add_write,
	.read = dtloader_add_read,
};

static const struct file_operations dtloader_remove_fops = {
	.owner = THIS_MODULE,
	.write = dtloader_remove_write,
};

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
}
module_exit(dtloader_exit);

MODULE_DESCRIPTION("Device-tree overlay loader for the test guest");
MODULE_LICENSE("GPL");
