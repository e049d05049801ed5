// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <fcntl.h>
#include <linux/minmax.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "lib/clock.h"
#include "lib/tool.h"
#include "input.h"

/* Counted from the start, or a log that gets a line a second would never be remarked on */
#define PATIENCE_MS 1500

struct source source_open(const char *path)
{
	struct source source = { "standard input", STDIN_FILENO, .opened_ms = now_ms() };

	if (strcmp(path, "-")) {
		source.name = path;
		/* A named pipe that has no writer yet is waited for as any silent pipe is. */
		source.fd = open(path, O_RDONLY | O_NONBLOCK);
	}
	/* If standard input is closed, the next file to be opened would pass for it. */
	if (source.fd < 0 || fcntl(source.fd, F_GETFD) < 0)
		err(STATUS_SYSTEM, "%s", source.name);
	return source;
}

bool source_wait(const struct source *source, int timeout_ms)
{
	return poll(&(struct pollfd){ source->fd, POLLIN }, 1, timeout_ms) > 0;
}

size_t source_read(struct source *source, char *bytes, size_t room)
{
	ssize_t got;

	if (source->advice &&
	    !source_wait(source, max(source->opened_ms + PATIENCE_MS - (long long)now_ms(), 0LL))) {
		warnx("waiting for the end of %s. %s", source->name, source->advice);
		source->advice = NULL;
	}
	source_wait(source, -1);
	got = read(source->fd, bytes, room);
	if (got < 0)
		err(STATUS_SYSTEM, "%s", source->name);
	source->has_ended = !got;
	return got;
}
