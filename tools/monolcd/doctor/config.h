/* SPDX-License-Identifier: GPL-2.0 */
/* config.txt, and what of it applies to this Pi. */
#ifndef DOCTOR_CONFIG_H
#define DOCTOR_CONFIG_H

#include <linux/types.h>

/* board.c: which Pi this is, and so which sections of config.txt it reads. */

/* From best to worst, so that the greatest of several is their joint verdict */
enum verdict {
	APPLIES,
	MAY_APPLY,
	DOES_NOT_APPLY,
};

/* A filter replaces the one of its own kind, and adds to the others. */
enum filter_kind {
	FILTER_NONE,
	FILTER_MODEL,
	FILTER_SERIAL,
	FILTER_TRYBOOT,
	FILTER_EDID,
	FILTER_GPIO,
	FILTER_OTHER,
	FILTER_KINDS
};

const char *board_name(void);
bool board_has_headphones(void);
/* @filter is what stands between the brackets. */
enum verdict board_judge(const char *filter, enum filter_kind *kind);

/* config.c: config.txt, as the firmware reads it. */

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

/*
 * scope.c: whose parameter a dtparam is: first the overlay's above it, and otherwise the base
 * tree's.
 */

/* Returns the name of the overlay that is first offered the parameters of @s, or NULL. */
const char *scope_overlay(const struct config *config, const struct statement *s);
/* Returns a compiled overlay's parameters, and then NULL; or just NULL if it is damaged. */
const char **dtbo_parameters(const void *blob, size_t size);
/* The same for the overlay of @s, which gives NULL too if there is none that can be read */
const char **scope_parameters(const struct config *config, const struct statement *s);
bool scope_lists(const char *const *names, const char *name);
/* Whether the live tree says which parameters it has */
bool scope_base_is_known(void);
bool scope_base_has(const char *name);

/* Returns the statement that turns on a switch of the base tree, or NULL if it is off. */
const struct statement *scope_switch(const struct config *config, const char *name);
/* Returns the first statement after @s whose parameter @name an overlay takes, or NULL. */
const struct statement *scope_diverted(const struct config *config, const struct statement *s,
				       const char *name);

#endif
