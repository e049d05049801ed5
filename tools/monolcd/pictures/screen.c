// SPDX-License-Identifier: GPL-2.0
/* Writes frames to the framebuffer in whatever mode it has, and animates by flipping pages. */
#include <err.h>
#include <linux/fb.h>
#include <linux/minmax.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "displays/sysfs.h"
#include "lib/clock.h"
#include "lib/files.h"
#include "output.h"

static struct {
	const char *display;
	int fd;
	bool msb_first, invert;
	struct fb_var_screeninfo mode;	/* as it was found */
	size_t row_bytes, page_bytes;
	u8 *page;
} screen;

static bool is_graphic(const char *display)
{
	return !display_is(display, "framebuffer", "");
}

struct surface screen_open(const char *wanted)
{
	const char *display = display_pick(wanted, is_graphic, "pictures");
	struct fb_fix_screeninfo fix;

	screen.display = display;
	screen.fd = device_open(compose("/dev/%s", display_get(display, "framebuffer").text));
	screen.msb_first = display_is(display, "msb_first", "1");
	screen.invert = display_is(display, "invert", "1");
	if (ioctl(screen.fd, FBIOGET_VSCREENINFO, &screen.mode) ||
	    ioctl(screen.fd, FBIOGET_FSCREENINFO, &fix))
		err(STATUS_SYSTEM, "cannot read the mode of %s", display);
	screen.row_bytes = fix.line_length;
	screen.page_bytes = screen.row_bytes * screen.mode.yres;
	screen.page = allocate(screen.page_bytes);

	if (display_is(display, "text_mode", "attribute"))
		warnx("%s hides pictures while its text_mode is \"attribute\"", display);
	if (display_has_console(display))
		warnx("the console is on %s, and will draw over the picture.\n"
		      "  Fix: add console=off to its dtoverlay line. Until the next boot:\n"
		      "  echo off | sudo tee /sys/class/monolcd/%s/console", display, display);
	return (struct surface){
		screen.mode.xres, screen.mode.yres, display_is(display, "glass", "negative"),
	};
}

static void draw(const struct animation *animation, unsigned int frame)
{
	unsigned int depth = screen.mode.bits_per_pixel;

	memset(screen.page, 0, screen.page_bytes);
	for (unsigned int y = 0; y < screen.mode.yres; y++) {
		for (unsigned int x = 0; x < screen.mode.xres; x++) {
			u8 *pixel = screen.page + y * screen.row_bytes + x * depth / 8;

			if (animation_dot(animation, frame, x, y) == screen.invert)
				continue;
			if (depth == 1)
				*pixel |= screen.msb_first ? 0x80 >> x % 8 : 1 << x % 8;
			else
				memset(pixel, 0xff, depth / 8);
		}
	}
}

/* Puts what was drawn last on the page that was visible at the start, and waits for the glass. */
static void leave_on_glass(void)
{
	if (lseek(screen.fd, screen.mode.yoffset * screen.row_bytes, SEEK_SET) < 0)
		err(STATUS_SYSTEM, "cannot reach the visible page of %s", screen.display);
	device_write(screen.fd, screen.page, screen.page_bytes);
	/* fsync() would wait too, but reports a bus error only the next time. */
	if (ioctl(screen.fd, FBIO_WAITFORVSYNC, &(u32){ 0 }))
		err(STATUS_SYSTEM, "cannot update the glass");
}

/* It does not wait for the glass: the driver skips what the bus has no time for. */
static bool flip(struct fb_var_screeninfo *mode)
{
	ssize_t written;

	mode->yoffset = mode->yoffset ? 0 : mode->yres;
	written = pwrite(screen.fd, screen.page, screen.page_bytes,
			 mode->yoffset * screen.row_bytes);
	return written >= 0 && !ioctl(screen.fd, FBIOPAN_DISPLAY, mode);
}

static void block_endings(sigset_t *endings)
{
	struct sigaction hangup;

	sigemptyset(endings);
	sigaddset(endings, SIGINT);
	sigaddset(endings, SIGQUIT);
	sigaddset(endings, SIGTERM);
	/* A blocked signal arrives even if it is ignored, which would defeat nohup. */
	if (!sigaction(SIGHUP, NULL, &hangup) && hangup.sa_handler != SIG_IGN)
		sigaddset(endings, SIGHUP);
	sigprocmask(SIG_BLOCK, endings, NULL);
}

/* Moves @due_ms on and waits for it, but never hurries to catch up. Returns a signal, or 0. */
static int hold(u64 *due_ms, unsigned int delay_ms, const sigset_t *endings)
{
	u64 now = now_ms();
	struct timespec rest;

	*due_ms = max(*due_ms + delay_ms, now);
	rest = (struct timespec){ (*due_ms - now) / 1000, (*due_ms - now) % 1000 * 1000000 };
	return max(sigtimedwait(endings, NULL, &rest), 0);
}

static enum status flip_through(const struct animation *animation, struct fb_var_screeninfo *mode,
				const sigset_t *endings)
{
	u64 due_ms = now_ms();

	for (unsigned int play = 0; !animation->plays || play < animation->plays; play++) {
		for (unsigned int frame = 0; frame < animation->count; frame++) {
			int ending;

			draw(animation, frame);
			if (!flip(mode))
				err(STATUS_SYSTEM, "cannot flip the pages of %s", screen.display);
			ending = hold(&due_ms, animation->frames[frame].delay_ms, endings);
			if (ending)
				return STATUS_SIGNAL + ending;
		}
	}
	return STATUS_OK;
}

static enum status animate(const struct animation *animation)
{
	struct fb_var_screeninfo mode = screen.mode;
	enum status status;
	sigset_t endings;

	block_endings(&endings);
	mode.yres_virtual = 2 * mode.yres;
	if (ioctl(screen.fd, FBIOPUT_VSCREENINFO, &mode))
		err(STATUS_SYSTEM, "cannot have two pages on %s", screen.display);
	status = flip_through(animation, &mode, &endings);
	/* With the same frame on both pages, going back to the first shows no other. */
	if (!flip(&mode) || ioctl(screen.fd, FBIOPUT_VSCREENINFO, &screen.mode))
		err(STATUS_SYSTEM, "cannot restore the mode of %s", screen.display);
	return status;
}

enum status screen_play(const struct animation *animation)
{
	enum status status = STATUS_OK;

	if (animation->count > 1)
		status = animate(animation);
	else
		draw(animation, 0);
	leave_on_glass();
	close(screen.fd);
	free(screen.page);
	return status;
}
