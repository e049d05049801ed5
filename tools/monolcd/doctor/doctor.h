/* SPDX-License-Identifier: GPL-2.0 */
/* What the checks of "monolcd doctor" share. */
#ifndef DOCTOR_H
#define DOCTOR_H

#include <stdio.h>

#include "board/tree.h"
#include "lib/files.h"
#include "lib/tool.h"
#include "setup/setup.h"
#include "config.h"

#define MODULES "/lib/modules"

/* A display that config.txt asks for */
struct request {
	struct request *next;
	const struct statement *statement;
	const char *node_name;
	struct setup setup;
};

/* A display in the live tree */
struct panel {
	struct panel *next;
	const char *node, *name;
	const struct monolcd_model *model;
	struct setup setup;		/* its lines alone */
	const char *providers[LINES];	/* the node that each line comes from */
	const char *colour;		/* the node of a coloured backlight, or NULL */
	const char *device;		/* its folder in /sys, or NULL */
	const char *display;		/* as in "monolcd0", or NULL if it is not bound */
};

/* The checks, in the order in which a Pi comes to depend on them */
struct request *check_config(const struct config *config, bool tree_has_panels);
struct panel *panels_find(void);
void check_tree(const struct request *requests, const struct panel *panels);
void check_module(void);
void check_stale(void);
void check_backpack(const struct panel *panel);
void check_colour(const struct panel *panel);
void check_pins(const struct panel *panel, const struct panel *panels);
void check_bound(const struct panel *panel);
void check_permissions(const struct panel *panel);
void check_backlight(const struct panel *panel);
void check_contrast(const struct panel *panel);
void check_rivals(const struct panel *panel);
void check_audio(const struct panel *panel, const struct config *config);
void check_console(const struct panel *panel);

/* report.c: what the checks print. */

#define passed(...) report("ok", compose(__VA_ARGS__))
#define remark(...) report("note", compose(__VA_ARGS__))

void report(const char *tag, const char *text);
/* Says that @what could not be looked at, and what would let it be. */
void unchecked(const char *what, const char *remedy);
/* Ends the program: later findings would mostly follow from this one. */
noreturn void problem(const char *finding, const char *fix);
void report_nothing_to_fix(void);

#endif
