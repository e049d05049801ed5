// SPDX-License-Identifier: GPL-2.0
/*
 * usage: pestered DEVICE
 *
 * Copies its input to a device in one write, under a signal every millisecond.
 */
#include <err.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

static void ignore(int signal)
{
}

int main(int argc, char **argv)
{
	const struct itimerval often = { .it_interval.tv_usec = 1000, .it_value.tv_usec = 1 };
	int fd = argc == 2 ? open(argv[1], O_WRONLY) : -1;
	char text[4096];
	ssize_t size = read(0, text, sizeof(text));

	if (fd < 0)
		err(1, "open");
	signal(SIGALRM, ignore);
	setitimer(ITIMER_REAL, &often, NULL);
	if (size <= 0 || write(fd, text, size) != size)
		err(1, "copy");
	usleep(1000);
	return 0;
}
