// SPDX-License-Identifier: GPL-2.0
/*
 * The driver as LCDd sees it. LCDd clears, draws and flushes eight times a second, and counts
 * places from 1. It beats the heart itself, with our two icons.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "frame.h"
#include "lcdd.h"
#include "driver.h"

/* At boot, LCDd may start before the display has bound. */
#define START_WAIT_MS 10000
#define START_POLL_MS 100

LCDD_ENTRY const char *api_version = "0.5";
LCDD_ENTRY const char *symbol_prefix = "monolcd_";
LCDD_ENTRY int stay_in_foreground;
LCDD_ENTRY int supports_multiple;

/* A driver's own data would hang from the opaque structure, so there is one display. */
static struct device device = { .fd = -1 };
static struct charset charset;
static struct frame frame;
static struct keys keys;
static struct levels levels;
static int reported_error;

static const char *reason(int error)
{
	return error == -ENOTTY ? "not a monolcd text device, such as /dev/monolcd0" :
				  strerror(-error);
}

static int await_device(void)
{
	int ret = device_open(&device);

	for (int ms = 0; ret && ms < START_WAIT_MS; ms += START_POLL_MS) {
		usleep(START_POLL_MS * 1000);
		ret = device_open(&device);
	}
	return ret;
}

LCDD_ENTRY int monolcd_init(struct lcdd_driver *driver)
{
	int ret;

	if (device.fd >= 0) {
		report(REPORT_ERROR, "monolcd: each display needs an LCDd of its own");
		return -1;
	}
	if (!levels_configure(&levels) || !keys_configure(&keys) || !charset_configure(&charset))
		return -1;
	snprintf(device.path, sizeof(device.path), "%s",
		 config_get_string("monolcd", "Device", 0, "/dev/monolcd0"));
	device_keep_access("monolcd", "a display that goes away");
	ret = await_device();
	if (ret) {
		report(REPORT_ERROR, "monolcd: %.200s: %s%s", device.path, reason(ret),
		       ret == -ENOTTY ? "" : ". Try: monolcd doctor");
		return -1;
	}
	levels_adopt(&levels, &device);
	charset_adopt(&charset, &device);
	keys_adopt(&keys, &device);
	frame.size = device.size;
	frame_clear(&frame);
	return 0;
}

LCDD_ENTRY void monolcd_close(struct lcdd_driver *driver)
{
	device_close(&device);
	keys_release(&keys);
	charset_release(&charset);
}

static void lose(int error)
{
	if (error != reported_error)
		report(REPORT_WARNING, "monolcd: waiting for %.200s: %s", device.path,
		       reason(error));
	reported_error = error;
	device_close(&device);
	keys_release(&keys);
	levels_forget(&levels);
}

static int reopen(void)
{
	int ret = device_open(&device);

	if (ret)
		return ret;
	reported_error = 0;
	report(REPORT_WARNING, "monolcd: %.200s is back", device.path);
	if (device.size.columns != frame.size.columns || device.size.rows != frame.size.rows)
		report(REPORT_WARNING, "monolcd: it is now %dx%d; restart LCDd to use that size",
		       device.size.columns, device.size.rows);
	frame.size.cell_width_dots = device.size.cell_width_dots;
	charset_adopt(&charset, &device);
	keys_adopt(&keys, &device);
	return 0;
}

/* In one write, which the kernel never shows in part */
static int send_frame(void)
{
	char *bytes = NULL;
	size_t count;
	FILE *out = open_memstream(&bytes, &count);
	int ret;

	if (!out)
		return -errno;
	frame_encode(&frame, &device.size, out);
	levels_apply(&levels, &device, out);
	ret = fclose(out) || write(device.fd, bytes, count) < 0 ? -errno : 0;
	free(bytes);
	return ret;
}

LCDD_ENTRY void monolcd_flush(struct lcdd_driver *driver)
{
	int ret = device.fd < 0 ? reopen() : 0;

	if (!ret)
		ret = send_frame();
	if (ret)
		lose(ret);
}

LCDD_ENTRY const char *monolcd_get_key(struct lcdd_driver *driver)
{
	return keys_next(&keys);
}

LCDD_ENTRY const char *monolcd_get_info(struct lcdd_driver *driver)
{
	return "monolcd: a parallel LCD module on the kernel's driver";
}

LCDD_ENTRY int monolcd_width(struct lcdd_driver *driver)
{
	return frame.size.columns;
}

LCDD_ENTRY int monolcd_height(struct lcdd_driver *driver)
{
	return frame.size.rows;
}

LCDD_ENTRY int monolcd_cellwidth(struct lcdd_driver *driver)
{
	return frame.size.cell_width_dots;
}

LCDD_ENTRY int monolcd_cellheight(struct lcdd_driver *driver)
{
	return CELL_HEIGHT_DOTS;
}

LCDD_ENTRY void monolcd_clear(struct lcdd_driver *driver)
{
	frame_clear(&frame);
}

LCDD_ENTRY void monolcd_string(struct lcdd_driver *driver, int x, int y, const char *text)
{
	charset_draw(&charset, &frame, x - 1, y - 1, text);
}

LCDD_ENTRY void monolcd_chr(struct lcdd_driver *driver, int x, int y, char byte)
{
	charset_draw(&charset, &frame, x - 1, y - 1, (char[]){ byte, '\0' });
}

LCDD_ENTRY void monolcd_hbar(struct lcdd_driver *driver, int x, int y, int cells, int permille,
			     int pattern)
{
	frame_hbar(&frame, x - 1, y - 1, cells, permille);
}

LCDD_ENTRY void monolcd_vbar(struct lcdd_driver *driver, int x, int y, int cells, int permille,
			     int pattern)
{
	frame_vbar(&frame, x - 1, y - 1, cells, permille);
}

LCDD_ENTRY void monolcd_num(struct lcdd_driver *driver, int x, int digit)
{
	frame_big_digit(&frame, x - 1, digit);
}

LCDD_ENTRY int monolcd_icon(struct lcdd_driver *driver, int x, int y, int icon)
{
	return frame_icon(&frame, x - 1, y - 1, icon) ? 0 : -1;
}

LCDD_ENTRY void monolcd_cursor(struct lcdd_driver *driver, int x, int y, int style)
{
	frame.cursor_x = x - 1;
	frame.cursor_y = y - 1;
	frame.cursor = style;
}

LCDD_ENTRY void monolcd_backlight(struct lcdd_driver *driver, int on)
{
	levels.lit = on;
}

LCDD_ENTRY int monolcd_get_contrast(struct lcdd_driver *driver)
{
	return MAX(levels.contrast, 0);
}

LCDD_ENTRY void monolcd_set_contrast(struct lcdd_driver *driver, int permille)
{
	levels.contrast = permille;
}

LCDD_ENTRY int monolcd_get_brightness(struct lcdd_driver *driver, int on)
{
	return on ? MAX(levels.brightness, 0) : levels.off_brightness;
}

LCDD_ENTRY void monolcd_set_brightness(struct lcdd_driver *driver, int on, int permille)
{
	if (on)
		levels.brightness = permille;
	else
		levels.off_brightness = permille;
}
