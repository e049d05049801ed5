/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Whenever interrupts go on or off, a kernel with lockdep unwinds the stack for
 * a tracepoint's argument, though the tracepoint is off. lockdep has no use for it.
 */
#include <linux/ftrace.h>

#undef CALLER_ADDR1
#define CALLER_ADDR1 0UL
