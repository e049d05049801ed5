/* SPDX-License-Identifier: GPL-2.0 */
/* A dtoverlay line of config.txt, with the dtparam lines that continue it. */
#ifndef DTOVERLAY_H
#define DTOVERLAY_H

#include <stddef.h>

/* The firmware ignores the rest of a longer line. */
#define CONFIG_LINE_LIMIT 98

struct dtparam {
	const char *name;
	const char *value;	/* NULL for a bare name */
};

struct dtoverlay {
	const char *name;	/* without "monolcd-" */
	struct dtparam *parameters;	/* in their order */
	size_t count;
};

/* Splits @text at commas and spaces. Its first word is the name, unless there is one already. */
void dtoverlay_add_words(struct dtoverlay *dtoverlay, const char *text);
/* Keeps both pointers. */
void dtoverlay_add(struct dtoverlay *dtoverlay, const char *name, const char *value);
/* Returns the value that counts, which is the last and "on" for a bare name, or else NULL. */
const char *dtoverlay_get(const struct dtoverlay *dtoverlay, const char *name);

#endif
