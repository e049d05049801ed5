/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_LINUX_MATH_H
#define TOOLS_LINUX_MATH_H

#include <stdlib.h>

#define DIV_ROUND_UP(n, d) ({ typeof(d) __d = (d); ((n) + __d - 1) / __d; })

#endif
