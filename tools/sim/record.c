// SPDX-License-Identifier: GPL-2.0
/* Records a panel's pins, and shows them as a Value Change Dump (IEEE 1364). */
#include <linux/bits.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/timekeeping.h>
#include <linux/vmalloc.h>

#include "lcdsim.h"

#define MAX_EVENTS	1000000
/* A viewer draws a level only up to the next time in the file. */
#define TAIL_NS		1000

/* Events are only ever appended, so a reader needs the lock for @count alone. */
struct lcdsim_recording {
	unsigned int count;
	struct event {
		s64 ns;
		struct sim_probe pins;
	} events[MAX_EVENTS];
};

/* An open file ends where the recording stood when it was opened. */
struct reader {
	const struct lcdsim_panel *panel;
	unsigned int count;
};

static u32 changed_pins(const struct sim_probe *a, const struct sim_probe *b)
{
	return (a->levels ^ b->levels) | (a->floating ^ b->floating);
}

void lcdsim_record(struct lcdsim_panel *panel, s64 now_ns)
{
	struct lcdsim_recording *recording = panel->recording;
	struct event *next = &recording->events[recording->count];

	if (recording->count == MAX_EVENTS)
		return;
	next->ns = now_ns;
	next->pins = sim_panel_probe(&panel->sim);
	if (!recording->count || changed_pins(&next->pins, &next[-1].pins))
		recording->count++;
}

static char identifier(unsigned int pin)
{
	return 'A' + pin;
}

static void show_header(struct seq_file *m, const struct reader *reader)
{
	const struct sim_config *config = &reader->panel->sim.config;

	seq_printf(m, "$version lcdsim $end\n$comment model=%s $end\n", config->model);
	if (reader->count == MAX_EVENTS)
		seq_puts(m, "$comment The recording is full: later changes are missing. $end\n");
	seq_printf(m, "$timescale 1 ns $end\n$scope module %s $end\n", reader->panel->name);
	for (unsigned int pin = 0; pin < SIM_PINS; pin++)
		if (config->wired & BIT(pin))
			seq_printf(m, "$var wire 1 %c %s $end\n", identifier(pin),
				   sim_pin_name(pin));
	seq_puts(m, "$upscope $end\n$enddefinitions $end\n");
}

/* Data comes last, since a module's answer follows the strobe that asks for it. */
static void show_pins(struct seq_file *m, const struct sim_probe *probe, u32 pins)
{
	for (int pin = SIM_PINS - 1; pin >= 0; pin--) {
		char level = probe->levels & BIT(pin) ? '1' : '0';

		if (pins & BIT(pin))
			seq_printf(m, "%c%c\n", probe->floating & BIT(pin) ? 'z' : level,
				   identifier(pin));
	}
}

static int vcd_show(struct seq_file *m, void *item)
{
	const struct reader *reader = m->private;
	const struct event *first = reader->panel->recording->events, *event = item;

	if (event == first) {
		show_header(m, reader);
		seq_puts(m, "#0\n");
		show_pins(m, &event->pins, reader->panel->sim.config.wired);
	} else {
		if (event->ns != event[-1].ns)
			seq_printf(m, "#%lld\n", event->ns - first->ns);
		show_pins(m, &event->pins, changed_pins(&event->pins, &event[-1].pins));
	}
	if (event == first + reader->count - 1)
		seq_printf(m, "#%lld\n", event->ns - first->ns + TAIL_NS);
	return 0;
}

static void *vcd_start(struct seq_file *m, loff_t *pos)
{
	const struct reader *reader = m->private;

	return *pos < reader->count ? &reader->panel->recording->events[*pos] : NULL;
}

static void *vcd_next(struct seq_file *m, void *item, loff_t *pos)
{
	++*pos;
	return vcd_start(m, pos);
}

static void vcd_stop(struct seq_file *m, void *item)
{
}

static const struct seq_operations vcd_ops = {
	.start = vcd_start,
	.next = vcd_next,
	.stop = vcd_stop,
	.show = vcd_show,
};

static int vcd_open(struct inode *inode, struct file *file)
{
	struct reader *reader = __seq_open_private(file, &vcd_ops, sizeof(*reader));

	if (!reader)
		return -ENOMEM;
	reader->panel = inode->i_private;

	guard(lcdsim)();
	lcdsim_gpio_drain();
	reader->count = reader->panel->recording->count;
	return 0;
}

static const struct file_operations vcd_fops = {
	.owner = THIS_MODULE,
	.open = vcd_open,
	.read = seq_read,
	.llseek = seq_lseek,
	.release = seq_release_private,
};

const char *lcdsim_start_recording(struct lcdsim_panel *panel)
{
	struct lcdsim_recording *recording;

	if (panel->recording)
		return "it is being recorded already";
	recording = vmalloc(sizeof(*recording));
	if (!recording)
		return "out of memory";
	recording->count = 0;

	scoped_guard(lcdsim) {
		lcdsim_gpio_drain();
		panel->recording = recording;
		lcdsim_record(panel, ktime_get_ns());
	}
	debugfs_create_file("vcd", 0444, panel->directory, panel, &vcd_fops);
	return NULL;
}
