/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_LINUX_TYPES_H
#define TOOLS_LINUX_TYPES_H

/* This folder stands in for the kernel's headers where driver code is built for user space. */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include_next <linux/types.h>

#define u8 uint8_t
#define u16 uint16_t
#define u32 uint32_t
#define u64 uint64_t

#endif
