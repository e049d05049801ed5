// SPDX-License-Identifier: GPL-2.0
/* /dev/monolcdN: write text, read the screen back, fsync to wait for the glass. */
#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include <monolcd/chardev.h>
#include <monolcd/lcd.h>
#include <monolcd/text.h>

/* A write up to this size is one update. Longer ones let the glass and other writers in. */
#define MAX_UPDATE_BYTES SZ_64K
#define RESCHEDULE_BYTES 256

static struct monolcd_chardev *to_chardev(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

static void run(struct monolcd_parser *parser, const struct monolcd_command *command)
{
	monolcd_text_run(container_of(parser, struct monolcd_chardev, parser)->text, command);
}

static int update(struct monolcd_chardev *chardev, const u8 *bytes, size_t count)
{
	struct monolcd_text *text = chardev->text;
	struct monolcd_cursor cursor;

	scoped_guard(mutex, &text->lock) {
		if (text->gone)
			return -ENODEV;
		for (size_t done = 0; done < count; done += RESCHEDULE_BYTES) {
			monolcd_parser_feed(&chardev->parser, bytes + done,
					    min_t(size_t, count - done, RESCHEDULE_BYTES));
			cond_resched();
		}
		monolcd_text_publish(text);
		cursor = monolcd_screen_cursor(&text->screen);
	}
	monolcd_lcd_moved(chardev->lcd, cursor);
	return 0;
}

static ssize_t chardev_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	size_t done = 0;

	while (done < count && !(done && signal_pending(current))) {
		size_t size = min_t(size_t, count - done, MAX_UPDATE_BYTES);
		/* Copied first, so that no page fault holds up the other writers. */
		u8 *bytes = vmemdup_user(buf + done, size);
		int ret;

		if (IS_ERR(bytes))
			return done ? (ssize_t)done : PTR_ERR(bytes);
		ret = update(to_chardev(file), bytes, size);
		kvfree(bytes);
		if (ret)
			return done ? (ssize_t)done : ret;
		done += size;
	}
	return done;
}

static int show(struct seq_file *seq, void *unused)
{
	struct monolcd_chardev *chardev = seq->private;
	struct monolcd_text *text = chardev->text;
	char *buf;

	guard(mutex)(&text->lock);
	if (text->gone)
		return -ENODEV;
	/* An overflow makes seq_file come back with a larger buffer. */
	if (seq_get_buf(seq, &buf) <= MONOLCD_MAX_READ)
		seq_commit(seq, -1);
	else
		seq_commit(seq, monolcd_screen_read(&text->screen, buf));
	return 0;
}

static int chardev_open(struct inode *inode, struct file *file)
{
	return single_open(file, show, container_of(inode->i_cdev, struct monolcd_chardev, cdev));
}

static int chardev_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return monolcd_text_sync(to_chardev(file)->text);
}

static const struct file_operations chardev_fops = {
	.owner = THIS_MODULE,
	.open = chardev_open,
	.release = single_release,
	.read = seq_read,
	.llseek = seq_lseek,
	.write = chardev_write,
	.fsync = chardev_fsync,
};

void monolcd_chardev_init(struct monolcd_chardev *chardev, struct monolcd_text *text,
			  struct monolcd_lcd *lcd)
{
	cdev_init(&chardev->cdev, &chardev_fops);
	chardev->cdev.owner = THIS_MODULE;
	chardev->text = text;
	chardev->lcd = lcd;
	chardev->parser.run = run;
	chardev->parser.columns = text->screen.geometry.columns;
	chardev->parser.rows = text->screen.geometry.rows;
}
