// SPDX-License-Identifier: GPL-2.0
/* Copies its input to its output in one write, under a signal every 50 us. */
#include <err.h>
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

static void ignore(int signal)
{
}

int main(void)
{
	const struct itimerval often = { .it_interval.tv_usec = 50, .it_value.tv_usec = 1 };
	char text[4096];
	ssize_t size = read(0, text, sizeof(text));

	signal(SIGALRM, ignore);
	setitimer(ITIMER_REAL, &often, NULL);
	if (size <= 0 || write(1, text, size) != size)
		err(1, "copy");
	usleep(1000);
	return 0;
}
