/* SPDX-License-Identifier: GPL-2.0 */
/* What a name leaves open, and what can go wrong. */
#ifndef PART_ADVICE_H
#define PART_ADVICE_H

#include "circuit.h"

/* Each returns paragraphs, in lines of a terminal's width. */
const char *part_doubts(const struct circuit *circuit);		/* what the name does not tell */
const char *part_warnings(const struct circuit *circuit);	/* what can do harm */
const char *part_notes(const struct circuit *circuit);		/* what else is worth knowing */

#endif
