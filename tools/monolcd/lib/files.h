/* SPDX-License-Identifier: GPL-2.0 */
/* Small files. A command is brief, so what these return lasts until its end. */
#ifndef FILES_H
#define FILES_H

#include <linux/types.h>

[[gnu::format(printf, 1, 2)]] char *compose(const char *format, ...);
bool starts_with(const char *text, const char *prefix);

bool file_exists(const char *path);
/* Returns the content with a NUL after it, or NULL and sets errno. @size may be NULL. */
char *file_load(const char *path, size_t *size);
/* The same for what is left of an open file */
char *file_drain(int fd, size_t *size);
/* Writes to a file that exists, such as a setting in sysfs. A failure sets errno. */
bool file_store(const char *path, const char *text);
/* Returns the paths in order, and then NULL. */
char **files_matching(const char *pattern);

#endif
