/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_LINUX_CONTAINER_OF_H
#define TOOLS_LINUX_CONTAINER_OF_H

#include <stddef.h>

#define container_of(pointer, type, member) \
	((type *)((char *)(pointer) - offsetof(type, member)))

#endif
