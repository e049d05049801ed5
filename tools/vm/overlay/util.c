// SPDX-License-Identifier: GPL-2.0
/* Writing a file, and reading a number */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "overlay.h"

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
