// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <linux/fb.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board/tree.h"
#include "displays/sysfs.h"
#include "lib/clock.h"
#include "lib/files.h"
#include "lib/prompt.h"
#include "lib/tool.h"
#include "selftest.h"

#define RESET "\033c"
#define SAVE_CURSOR "\0337"
#define RESTORE_CURSOR "\0338"
/* What a cell reads as if it holds a glyph that a program has defined */
#define UNREADABLE "\uFFFD"

/* Longer than a frame period at the default rate */
#define REST_MS 100

/* A periodic repair would heal a fault before it is seen, and hold up a frame that is timed. */
static const char *const plain_settings[][2] = {
	{ "refresh_interval_ms", "0" }, { "raw", "0" }, { "text_mode", "or" },
	{ "rotate", "0" }, { "invert", "0" }, { "msb_first", "0" },
};

static struct canvas canvas;
static int text_fd, fb_fd, refresh_fd;
static struct fb_var_screeninfo mode;
static bool text_shows, dots_show;

static struct {
	bool due;
	struct override *console, *settings;
	char *text, *pixels;
	size_t pixel_bytes;
	struct fb_var_screeninfo mode;
} saved;

static char *must_load(const char *path, size_t *size)
{
	char *content = file_load(path, size);

	if (!content)
		err(STATUS_SYSTEM, "cannot read %s", path);
	return content;
}

/* Each row is addressed, so wrap, scroll, replace and marquee have nothing to act on. */
static bool send_text(const char *lines, const char *ending)
{
	const char *update = RESET;

	for (unsigned int row = 1; *lines; row++) {
		int length = strcspn(lines, "\n");

		update = compose("%s\033[%uH%.*s", update, row, length, lines);
		lines += length + !!lines[length];
	}
	update = compose("%s%s", update, ending);
	return write(text_fd, update, strlen(update)) >= 0;
}

/* fsync() would wait too, but reports a bus error only the next time. */
static bool await_dots(void)
{
	return !ioctl(fb_fd, FBIO_WAITFORVSYNC, &(u32){ 0 });
}

static void note(bool arrived)
{
	if (!arrived)
		canvas.error = errno;
}

static void send_dots(bool (*dot)(const struct canvas *canvas, int x, int y, int phase), int phase)
{
	unsigned int depth = mode.bits_per_pixel, row_bytes = DIV_ROUND_UP(mode.xres * depth, 8);
	u8 *page = allocate(row_bytes * mode.yres);
	u64 start_ns;

	for (unsigned int y = 0; dot && y < mode.yres; y++) {
		for (unsigned int x = 0; x < mode.xres; x++) {
			u8 *pixel = page + y * row_bytes + x * depth / 8;

			if (!dot(&canvas, x, y, phase))
				continue;
			if (depth == 1)
				*pixel |= 1 << x % 8;
			else
				memset(pixel, 0xff, depth / 8);
		}
	}
	start_ns = now_ns();
	note(pwrite(fb_fd, page, row_bytes * mode.yres, mode.yoffset * row_bytes) >= 0 &&
	     await_dots());
	canvas.took_ns = now_ns() - start_ns;
	dots_show = dot;
	free(page);
}

void canvas_draw(bool (*dot)(const struct canvas *canvas, int x, int y, int phase), int phase)
{
	prompt_pause(0);
	if (text_shows)
		note(send_text("", "") && !fsync(text_fd));
	text_shows = false;
	send_dots(dot, phase);
}

void canvas_print(const char *(*cell)(const struct canvas *canvas, int x, int y, int phase),
		  int phase)
{
	char *lines, *end;
	u64 start_ns;

	prompt_pause(0);
	if (dots_show)
		send_dots(NULL, 0);

	lines = allocate(canvas.rows * (canvas.columns * strlen(UNREADABLE) + 1) + 1);
	end = lines;
	for (unsigned int y = 0; y < canvas.rows; y++) {
		for (unsigned int x = 0; x < canvas.columns; x++)
			end = stpcpy(end, cell(&canvas, x, y, phase));
		*end++ = '\n';
	}
	start_ns = now_ns();
	note(send_text(lines, "") && !fsync(text_fd));
	canvas.took_ns = now_ns() - start_ns;
	text_shows = true;
	free(lines);
}

void canvas_repair(void)
{
	note(pwrite(refresh_fd, "1", 1, 0) >= 0);
}

void canvas_rest(void)
{
	u32 rate_hz = 0;

	tree_cell(canvas.node, "frame-rate-hz", 0, &rate_hz);
	prompt_pause(rate_hz ? 1000 / rate_hz + 1 : REST_MS);
}

/* The driver keeps a screen that the bus cannot take now, so only handing it over can fail. */
static bool handed_over(bool done, const char *what)
{
	if (!done)
		warn("cannot put the %s back on %s", what, canvas.display);
	return done;
}

bool canvas_return(void)
{
	bool whole = true;

	if (!saved.due)
		return true;
	saved.due = false;

	/* Text needs raw off, and pixels need the rotation that they were saved in. */
	if (saved.text)
		whole &= handed_over(send_text(saved.text, RESTORE_CURSOR), "text");
	whole &= settings_restore(saved.settings);
	if (saved.pixels) {
		whole &= handed_over(!ioctl(fb_fd, FBIOPUT_VSCREENINFO, &saved.mode) &&
				     pwrite(fb_fd, saved.pixels, saved.pixel_bytes, 0) >= 0,
				     "picture");
		await_dots();
	}
	whole &= settings_restore(saved.console);
	fsync(text_fd);
	return whole;
}

static void return_at_exit(void)
{
	canvas_return();
}

static void get_mode(struct fb_var_screeninfo *var)
{
	if (ioctl(fb_fd, FBIOGET_VSCREENINFO, var))
		err(STATUS_SYSTEM, "cannot read the mode of %s", canvas.display);
}

static void save_pixels(void)
{
	const char *path = compose("/dev/%s", display_get(canvas.display, "framebuffer").text);

	fb_fd = device_open(path);
	settings_override(&saved.console, display_path(canvas.display, "console"), "0");
	get_mode(&saved.mode);
	saved.pixels = must_load(path, &saved.pixel_bytes);
	dots_show = true;
}

static void blank_unreadable(char *text)
{
	char *cell;

	if (strstr(text, UNREADABLE))
		warnx("glyphs that a program has defined cannot be saved, and will be blank");
	while ((cell = strstr(text, UNREADABLE))) {
		const char *rest = cell + strlen(UNREADABLE);

		*cell = ' ';
		memmove(cell + 1, rest, strlen(rest) + 1);
	}
}

/* A first write turns the text layer on for good, and in two modes even a blank one hides dots. */
static bool text_may_be_written(const char *text)
{
	return text[strspn(text, "\n ")] || !(display_is(canvas.display, "text_mode", "and") ||
					      display_is(canvas.display, "text_mode", "attribute"));
}

static void light_up(void)
{
	const char *light = compose("/sys/class/backlight/%s", canvas.display);

	settings_override(&saved.settings, compose("%s/bl_power", light), "0");
	if (!strcmp(backlight_get(canvas.display, "brightness").text, "0"))
		settings_override(&saved.settings, compose("%s/brightness", light),
				  backlight_get(canvas.display, "max_brightness").text);
}

struct canvas *canvas_borrow(const char *wanted)
{
	const char *display = display_pick(wanted, NULL, "patterns");
	char *path = compose("/dev/%s", display), *text;

	canvas.display = display;
	canvas.node = tree_node_of(display_path(display, "device"));
	canvas.columns = display_number(display, "columns");
	canvas.rows = display_number(display, "rows");
	canvas.width = display_number(display, "width");
	canvas.height = display_number(display, "height");
	text_fd = device_open(path);
	refresh_fd = device_open(display_path(display, "refresh"));
	/* A second run would save our patterns, and put them back. */
	if (flock(refresh_fd, LOCK_EX | LOCK_NB))
		errx(STATUS_TAKEN, "another selftest is running on %s", display);
	text = must_load(path, NULL);
	canvas.has_text = text_may_be_written(text);

	prompt_defer_signals();
	saved.due = true;
	atexit(return_at_exit);
	if (canvas.width)
		save_pixels();
	for (size_t i = 0; i < ARRAY_SIZE(plain_settings); i++)
		settings_override(&saved.settings, display_path(display, plain_settings[i][0]),
				  plain_settings[i][1]);
	light_up();
	if (canvas.width)
		get_mode(&mode);
	if (canvas.has_text) {
		blank_unreadable(text);
		device_write(text_fd, SAVE_CURSOR, strlen(SAVE_CURSOR));
		saved.text = text;
		text_shows = true;
	}
	return &canvas;
}
