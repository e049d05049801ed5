/* SPDX-License-Identifier: GPL-2.0 */
/* Exit statuses, and memory that cannot fail. */
#ifndef TOOL_H
#define TOOL_H

#include <linux/types.h>
#include <stdio.h>
#include <stdnoreturn.h>

/* Scripts rely on these: the man page lists them. */
enum status {
	STATUS_OK,
	STATUS_SYSTEM,
	STATUS_USAGE,
	STATUS_BAD_INPUT,
	STATUS_NO_DEVICE,
	STATUS_TAKEN,
	STATUS_FAULT,
	STATUS_NO_DRIVER,
	STATUS_PROBLEM,
	STATUS_SIGNAL = 128,
};

/* Collects what is written to @file. */
struct buffer {
	FILE *file;
	char *text;
	size_t size;
};

noreturn void out_of_memory(void);
void *allocate(size_t size);
void *reallocate(void *array, size_t count, size_t size);
void buffer_open(struct buffer *buffer);
/* Returns the text, with a NUL after it. The caller frees it. */
char *buffer_close(struct buffer *buffer);

#endif
