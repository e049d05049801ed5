// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdlib.h>

#include "tool.h"

void out_of_memory(void)
{
	errx(STATUS_SYSTEM, "out of memory");
}

void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		out_of_memory();
	return memory;
}

void *reallocate(void *array, size_t count, size_t size)
{
	array = reallocarray(array, count, size);
	if (!array)
		out_of_memory();
	return array;
}

void buffer_open(struct buffer *buffer)
{
	buffer->file = open_memstream(&buffer->text, &buffer->size);
	if (!buffer->file)
		out_of_memory();
}

char *buffer_close(struct buffer *buffer)
{
	if (fclose(buffer->file))
		out_of_memory();
	return buffer->text;
}
