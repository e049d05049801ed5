// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <linux/rtnetlink.h>
#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "status.h"
#include "lib/tool.h"

#define MINUTE_S 60

static struct pollfd sources[EVENTS];

static void add_source(enum event event, int fd, const char *what)
{
	if (fd < 0)
		err(STATUS_SYSTEM, "cannot wait for %s", what);
	sources[event] = (struct pollfd){ fd, POLLIN };
}

static int open_signals(void)
{
	static const int numbers[] = { SIGTERM, SIGINT, SIGHUP, 0 };
	struct sigaction action;
	sigset_t signals;

	sigemptyset(&signals);
	/* A blocked signal arrives even if it is ignored, as nohup has SIGHUP. */
	for (const int *number = numbers; *number; number++)
		if (!sigaction(*number, NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&signals, *number);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	return signalfd(-1, &signals, SFD_NONBLOCK);
}

static int open_netlink(void)
{
	struct sockaddr_nl groups = {
		.nl_family = AF_NETLINK,
		.nl_groups = RTMGRP_LINK | RTMGRP_IPV4_IFADDR | RTMGRP_IPV6_IFADDR,
	};
	int fd = socket(AF_NETLINK, SOCK_RAW | SOCK_NONBLOCK, NETLINK_ROUTE);

	return fd < 0 || bind(fd, (struct sockaddr *)&groups, sizeof(groups)) ? -1 : fd;
}

/* A Pi has no clock of its own: the time jumps once the network is up, which ends this wait. */
static void await_next_minute(void)
{
	struct itimerspec next = { };
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	next.it_value.tv_sec = (now.tv_sec / MINUTE_S + 1) * MINUTE_S;
	timerfd_settime(sources[EVENT_MINUTE].fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET,
			&next, NULL);
}

void events_open(void)
{
	add_source(EVENT_STOP, open_signals(), "signals");
	add_source(EVENT_NETWORK, open_netlink(), "addresses");
	add_source(EVENT_TICK, timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK), "ticks");
	add_source(EVENT_MINUTE, timerfd_create(CLOCK_REALTIME, TFD_NONBLOCK), "the clock");
	await_next_minute();
}

void events_start_ticks(double interval_s)
{
	struct timespec interval = { interval_s, (interval_s - (long)interval_s) * 1e9 };
	struct itimerspec ticks = { interval, interval };

	timerfd_settime(sources[EVENT_TICK].fd, 0, &ticks, NULL);
}

/* What a message says is not needed, so one that netlink had no room for is no loss. */
static void drain(int fd)
{
	struct signalfd_siginfo largest;

	while (read(fd, &largest, sizeof(largest)) > 0 || errno == ENOBUFS)
		;
}

enum event events_wait(void)
{
	enum event event = 0;

	while (poll(sources, EVENTS, -1) < 0)
		if (errno != EINTR)
			err(STATUS_SYSTEM, "cannot wait");
	while (!sources[event].revents)
		event++;
	drain(sources[event].fd);
	if (event == EVENT_MINUTE)
		await_next_minute();
	return event;
}
