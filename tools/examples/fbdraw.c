// SPDX-License-Identifier: GPL-2.0
/*
 * usage: fbdraw [/dev/fbN]
 *
 * Draws a chart through mmap, at whatever size and depth the framebuffer has.
 * Build it with: cc fbdraw.c -lm -o fbdraw
 */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

static struct fb_var_screeninfo var;
static struct fb_fix_screeninfo fix;
static uint8_t *pixels;

/* A white pixel turns its dot on. */
static void plot(unsigned int x, unsigned int y)
{
	uint8_t *row = pixels + y * fix.line_length;
	unsigned int bytes = var.bits_per_pixel / 8;

	if (x >= var.xres || y >= var.yres)
		return;
	if (var.bits_per_pixel > 1)
		memset(row + x * bytes, 0xff, bytes);
	else if (var.nonstd & FB_NONSTD_REV_PIX_IN_B)
		row[x / 8] |= 0x80 >> x % 8;
	else
		row[x / 8] |= 1 << x % 8;
}

static void draw_chart(void)
{
	for (unsigned int x = 0; x < var.xres; x++) {
		double wave = sin(x / 11.0) * 0.7 + sin(x / 4.3) * 0.3;
		unsigned int top = var.yres * (0.6 - 0.3 * wave);

		for (unsigned int y = 0; y < var.yres; y++) {
			bool border = !x || !y || x == var.xres - 1 || y == var.yres - 1;
			bool area = y >= top && (y < top + 3 || (x + y) % 2);

			if (border || area)
				plot(x, y);
		}
	}
}

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/fb0";
	int fd = open(path, O_RDWR);

	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &var) || ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		err(1, "%s", path);
	pixels = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixels == MAP_FAILED)
		err(1, "mmap");

	memset(pixels, 0, fix.line_length * var.yres);
	draw_chart();

	/* Optional: the frame would show by itself. This returns once it is on the glass. */
	if (fsync(fd))
		err(1, "fsync");
	return 0;
}
