// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "layout.h"
#include "displays/sysfs.h"
#include "output.h"
#include "lib/files.h"
#include "lib/tool.h"

/* Also ends a half-sent escape, a shift and a style, hides the cursor and frees all glyph slots. */
#define RESET "\033c"

struct terminal terminal_open(const char *wanted)
{
	const char *display = display_pick(wanted, NULL, "text");

	return (struct terminal){
		.display = display,
		.size.columns = display_number(display, "columns"),
		.size.rows = display_number(display, "rows"),
		.fd = device_open(compose("/dev/%s", display)),
	};
}

bool terminal_is_gone(const struct terminal *terminal)
{
	return poll(&(struct pollfd){ terminal->fd }, 1, 0) > 0;
}

/*
 * Each row is addressed and none is too long, so wrap, scroll, replace and marquee have
 * nothing to act on. The driver takes one write as one update, and sends what differs.
 */
static char *encode(const struct grid *grid, unsigned int top, unsigned int rows)
{
	bool defined[BIG_PIECES_END] = { };
	struct buffer update;

	buffer_open(&update);
	fputs(RESET, update.file);
	for (unsigned int y = 0; y < rows; y++) {
		struct line line = grid_line(grid, top + y);

		fprintf(update.file, "\033[%uH", y + 1);
		for (u32 *cell = line.cells; line.length--; cell++) {
			const struct big_glyph *piece = big_glyph_of(*cell);

			if (piece && !defined[*cell]) {
				fprintf(update.file, "\033[LG%u%s;", *cell, piece->rows);
				defined[*cell] = true;
			}
			cell_write(*cell, update.file);
		}
	}
	/* Later text starts at the top, and with `scroll` on does not move this. */
	fputs("\033[H", update.file);
	return buffer_close(&update);
}

/* Returns the file to close. Without the lock, another of us could take our 0 for the user's. */
static int lock_raw(const char *display)
{
	char *path = display_path(display, "raw");
	int fd = open(path, O_RDONLY);

	if (fd < 0 || flock(fd, LOCK_EX))
		err(STATUS_SYSTEM, "%s", path);
	free(path);
	return fd;
}

/* `raw` decides how bytes are read as they arrive, so it need be off only for the write. */
static void write_as_utf8(const struct terminal *terminal, const char *update)
{
	int lock = lock_raw(terminal->display);
	bool raw = display_is(terminal->display, "raw", "1");
	sigset_t all, before;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	if (raw && !display_set(terminal->display, "raw", "0"))
		errx(STATUS_SYSTEM, "raw is on, and has to be off for a moment");
	if (write(terminal->fd, update, strlen(update)) < 0)
		err(STATUS_SYSTEM, "cannot write to the display");
	if (raw && !display_set(terminal->display, "raw", "1"))
		exit(STATUS_SYSTEM);
	sigprocmask(SIG_SETMASK, &before, NULL);
	close(lock);
}

void terminal_show(struct terminal *terminal, const struct grid *grid, unsigned int top)
{
	char *update = encode(grid, top, terminal->size.rows);

	if (terminal_is_gone(terminal))
		errx(STATUS_NO_DEVICE, "%s has gone", terminal->display);
	if (!terminal->last_update || strcmp(update, terminal->last_update)) {
		write_as_utf8(terminal, update);
		if (fsync(terminal->fd))
			err(STATUS_SYSTEM, "cannot update the glass");
	}
	free(terminal->last_update);
	terminal->last_update = update;
}
