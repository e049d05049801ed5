// SPDX-License-Identifier: GPL-2.0
/* Whole files, and numbers */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "overlay.h"

/* Returns the contents and a NUL, or NULL with errno set. */
char *file_read(const char *path, size_t *len)
{
	struct prop contents = { .data = zalloc(1) };
	int fd = open(path, O_RDONLY);
	char chunk[16384];
	ssize_t got;

	if (fd < 0)
		return NULL;
	while ((got = read(fd, chunk, sizeof(chunk))) > 0)
		prop_append(&contents, chunk, got);
	if (got < 0)
		err(1, "%s", path);
	close(fd);

	*len = contents.len;
	return contents.data;
}

void file_write(const char *path, const void *data, size_t len)
{
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0644);

	if (fd < 0 || write(fd, data, len) != (ssize_t)len || close(fd))
		err(1, "%s", path);
}

uint32_t parse_u32(const char *what, const char *text)
{
	unsigned long long value;
	char *end;

	errno = 0;
	value = strtoull(text, &end, 0);
	if (!isdigit((unsigned char)*text) || *end || errno || value > UINT32_MAX)
		errx(1, "%s: \"%s\" is not a 32-bit number", what, text);
	return value;
}
