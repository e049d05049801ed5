/* SPDX-License-Identifier: GPL-2.0 */
/* The addresses that somebody who wants to log in is looking for. */
#ifndef ADDRESSES_H
#define ADDRESSES_H

#include "choice.h"
#include "reading.h"

#define MAX_ADDRESSES 32

/* IPv4 comes first. With none, there is one that says so. @addresses starts zeroed. */
void addresses_read(struct reading addresses[MAX_ADDRESSES]);

#endif
