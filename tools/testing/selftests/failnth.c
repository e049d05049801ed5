// SPDX-License-Identifier: GPL-2.0
/*
 * usage: failnth DEVICE
 *
 * Binds a display again and again, with the first allocation failing, then the
 * second, and so on until none is left. Prints how many there were. Probe may get
 * by without what failed; either way, nothing may stay once it is unbound.
 */
#include <err.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define DRIVER "/sys/bus/platform/drivers/monolcd/"

static int open_or_die(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

static bool put(int fd, const char *text)
{
	return write(fd, text, strlen(text)) > 0;
}

static void expect_nothing_stays(int nth)
{
	static const char *const files[] = {
		"/sys/class/monolcd/monolcd0", "/sys/class/backlight/monolcd0", "/dev/monolcd0",
		"/dev/fb0", NULL
	};
	int lines = open_or_die("/sys/kernel/debug/lcdsim/lines", O_RDONLY);
	char byte;

	if (read(lines, &byte, 1))
		errx(1, "allocation %d: a line is still held", nth);
	close(lines);
	for (const char *const *file = files; *file; file++)
		if (!access(*file, F_OK))
			errx(1, "allocation %d: %s stays", nth, *file);
}

int main(int argc, char **argv)
{
	int counter = open_or_die("/proc/self/fail-nth", O_RDWR);
	int bind = open_or_die(DRIVER "bind", O_WRONLY);
	int unbind = open_or_die(DRIVER "unbind", O_WRONLY);

	if (argc != 2)
		errx(2, "usage: failnth DEVICE");
	for (int nth = 1;; nth++) {
		char number[16], left[16] = "";
		bool bound;

		snprintf(number, sizeof(number), "%d", nth);
		put(counter, number);
		bound = put(bind, argv[1]);
		if (pread(counter, left, sizeof(left) - 1, 0) <= 0 || !put(counter, "0"))
			err(1, "fail-nth");
		if (left[0] != '0') {
			printf("%d\n", nth - 1);
			return !bound;
		}
		if (bound && !put(unbind, argv[1]))
			err(1, "unbind");
		expect_nothing_stays(nth);
	}
}
