// SPDX-License-Identifier: GPL-2.0
/*
 * Writers change the wanted picture and return at once. One worker copies it
 * and has the controller send the difference, so changes that come faster than
 * the bus merge. To repair a display, the controller forgets what it holds.
 */
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include <monolcd/controller.h>
#include <monolcd/display.h>

/* Call with the lock held, after changing what is wanted. */
static void kick(struct monolcd_display *display)
{
	display->wanted_serial++;
	if (display->running)
		queue_work(display->queue, &display->work);
}

static void send(struct monolcd_display *display, enum monolcd_care care)
{
	struct monolcd_controller *ctl = display->controller;

	if (care >= MONOLCD_CARE_RESYNC) {
		monolcd_bus_idle(&ctl->bus);
		if (care == MONOLCD_CARE_POWER_ON)
			monolcd_bus_power_on(&ctl->bus);
		ctl->ops->resync(ctl, &display->sending);
	}
	ctl->ops->update(ctl, &display->sending);
}

static void flush(struct work_struct *work)
{
	struct monolcd_display *display = container_of(work, struct monolcd_display, work);
	s64 early_us = ktime_us_delta(display->next_flush, ktime_get());
	struct monolcd_bus *bus = &display->controller->bus;
	enum monolcd_care care;
	unsigned long serial;

	/* A change that came during the last wait has queued us again, but went out then. */
	if (READ_ONCE(display->wanted_serial) == display->shown_serial)
		return;
	if (early_us > 0)
		usleep_range_state(early_us + 1, early_us + 100, TASK_IDLE);

	scoped_guard(mutex, &display->lock) {
		display->sending = display->wanted;
		serial = display->wanted_serial;
		care = display->care;
		display->care = MONOLCD_CARE_NONE;
	}

	display->next_flush = ktime_add_us(ktime_get(), display->period_us);
	send(display, care);
	if (bus->error)
		dev_err_ratelimited(display->dev, "cannot drive the lines: %pe\n",
				    ERR_PTR(bus->error));
	if (bus->timed_out && !display->timeout_logged) {
		dev_warn(display->dev, "the module stays busy; using timed writes\n");
		display->timeout_logged = true;
	}

	scoped_guard(mutex, &display->lock) {
		display->shown_serial = serial;
		display->error = bus->error ? -EIO : 0;
		if (bus->error)
			display->care = max(display->care, MONOLCD_CARE_RESYNC);
	}
	wake_up_all(&display->flushed);
}

void monolcd_display_set_frame(struct monolcd_display *display, const struct monolcd_frame *frame)
{
	guard(mutex)(&display->lock);
	display->wanted.frame = *frame;
	kick(display);
}

void monolcd_display_set_page(struct monolcd_display *display, const struct monolcd_page *page)
{
	guard(mutex)(&display->lock);
	display->wanted.page = *page;
	kick(display);
}

void monolcd_display_set_blanked(struct monolcd_display *display, bool blanked)
{
	guard(mutex)(&display->lock);
	display->wanted.blanked = blanked;
	kick(display);
}

void monolcd_display_repair(struct monolcd_display *display)
{
	guard(mutex)(&display->lock);
	display->care = max(display->care, MONOLCD_CARE_RESYNC);
	kick(display);
}

static bool has_shown(struct monolcd_display *display, unsigned long serial)
{
	return (long)(READ_ONCE(display->shown_serial) - serial) >= 0;
}

/* Waits until the glass shows all that was wanted before the call. */
int monolcd_display_sync(struct monolcd_display *display)
{
	unsigned long serial;

	scoped_guard(mutex, &display->lock) {
		if (!display->running)
			return -ENODEV;
		serial = display->wanted_serial;
	}
	return wait_event_killable(display->flushed, has_shown(display, serial)) ?:
	       READ_ONCE(display->error);
}

static void stop(void *data)
{
	struct monolcd_display *display = data;

	scoped_guard(mutex, &display->lock)
		display->running = false;
	/* This runs what is queued, so the last picture is sent and every waiter woken. */
	destroy_workqueue(display->queue);
}

/* The module is initialised along with the first change to the picture. */
int devm_monolcd_display_start(struct device *dev, struct monolcd_display *display,
			       struct monolcd_controller *controller, u32 frame_rate_hz)
{
	display->queue = alloc_ordered_workqueue("monolcd", 0);
	if (!display->queue)
		return -ENOMEM;

	display->dev = dev;
	display->controller = controller;
	display->period_us = DIV_ROUND_UP(USEC_PER_SEC, frame_rate_hz);
	display->care = MONOLCD_CARE_POWER_ON;
	display->running = true;
	mutex_init(&display->lock);
	init_waitqueue_head(&display->flushed);
	INIT_WORK(&display->work, flush);
	return devm_add_action_or_reset(dev, stop, display);
}
