// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"
#include "tool.h"

char *compose(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	if (vasprintf(&text, format, arguments) < 0)
		out_of_memory();
	va_end(arguments);
	return text;
}

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

bool file_exists(const char *path)
{
	return !access(path, F_OK);
}

char *file_drain(int fd, size_t *size)
{
	char block[4096], *content;
	struct buffer copy;
	ssize_t got;
	int error;

	buffer_open(&copy);
	while ((got = read(fd, block, sizeof(block))) > 0)
		fwrite(block, 1, got, copy.file);
	error = errno;
	content = buffer_close(&copy);
	if (got < 0) {
		free(content);
		errno = error;
		return NULL;
	}
	if (size)
		*size = copy.size;
	return content;
}

char *file_load(const char *path, size_t *size)
{
	int fd = open(path, O_RDONLY), error;
	char *content;

	if (fd < 0)
		return NULL;
	content = file_drain(fd, size);
	error = errno;
	close(fd);
	errno = error;
	return content;
}

bool file_store(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	bool done = fd >= 0 && write(fd, text, strlen(text)) >= 0;

	if (fd >= 0)
		close(fd);
	return done;
}

char **files_matching(const char *pattern)
{
	static char *none[1];
	glob_t found;

	return glob(pattern, 0, NULL, &found) ? none : found.gl_pathv;
}
