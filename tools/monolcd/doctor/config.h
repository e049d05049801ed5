/* SPDX-License-Identifier: GPL-2.0 */
/* config.txt, as the firmware reads it. */
#ifndef DOCTOR_CONFIG_H
#define DOCTOR_CONFIG_H

#include "board.h"

enum statement_kind {
	STATEMENT_OTHER,	/* comments too */
	STATEMENT_OVERLAY,
	STATEMENT_PARAMETERS,
};

struct statement {
	struct statement *next;
	enum statement_kind kind;
	const char *place;	/* as in "/boot/config.txt, line 3" */
	const char *text;	/* whole, though the firmware cuts it */
	const char *value;	/* what follows the first "=" */
	size_t length;		/* with its indent */
	enum verdict verdict;
	const char *filter;	/* the one that gave the verdict, unless it applies */
	const char *doubt;	/* why the firmware may yet pass it over, or NULL */
};

struct config {
	const char *folder, *path;
	struct statement *statements;	/* those of included files in their place */
	const char *unreadable;		/* a file that we may not read */
	const char *missing;		/* one that is included, and does not exist */
	const char *utf16;		/* one that the firmware can make nothing of */
	const char *broken;		/* one that goes on after a NUL byte */
};

/* Returns NULL if there is none. */
struct config *config_find(void);
struct config *config_read(const char *folder);
/* Returns what the firmware puts in front of an overlay's name, from our root. */
const char *config_overlay_prefix(const struct config *config);

#endif
