/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The real bus and controller code, wired to a virtual panel. Only waits move
 * the clock, as if GPIO calls were free, so no missing wait can hide.
 */
#ifndef RIG_H
#define RIG_H

#include <monolcd/model.h>

#include "hosts.h"
#include "panel.h"

struct rig_module {
	enum monolcd_model_id model;
	struct monolcd_geometry geometry;
	const char *panel;	/* its options, but for the pins */
	bool eight_lines;	/* of a character module */
	const char *cs_coding;	/* that the driver is told of */
	bool four_lines, serial;	/* of a graphic module */
};

/* The geometry of a character module */
#define CELLS(c, r) .columns = (c), .rows = (r), .font_width = 5

extern const struct rig_module rig_character_modules[], rig_graphic_modules[];

/* Walks `module` over one of those lists, which end in an empty entry. */
#define for_each_module(list) \
	for (const struct rig_module *module = (list); module->panel; module++)

/* The same over both lists */
#define for_every_module() \
	for (const struct rig_module *module = rig_character_modules; module->panel; \
	     module = rig_next_module(module))

const struct rig_module *rig_next_module(const struct rig_module *module);

struct rig {
	struct sim_panel panel;
	struct monolcd_controller *ctl;
	struct monolcd_picture picture;
	long long now_ns;
	bool answered;
};

extern struct rig rig;
/* If set, GPIO calls cost what they do there, and the clock has its step. */
extern const struct sim_host *rig_host;

/* Powers a module up and shows an empty picture. A broken rule ends the case. */
void rig_start(const struct rig_module *module, const char *more_options);
/* The same on a graphic module, which then shows noise. */
void rig_start_with_noise(const struct rig_module *module, const char *more_options);
/* Each returns the number of transfers that the panel saw. */
long long rig_update(void);
long long rig_repair(void);
/* The same, and then the glass must show the frame, or on a character module the codes. */
long long rig_show(void);
long long rig_heal(void);

struct sim_stats rig_stats(void);
unsigned int rig_violations(enum sim_rule rule);
/* The fault comes in a pause between updates. */
void rig_inject(enum sim_fault fault, u8 value);
const char *rig_view(enum sim_view view);
void rig_randomise_frame(unsigned int bytes);
/* Moves the frame up by @rows, or down if negative. The new rows are noise, or blank. */
void rig_scroll(int rows, bool noise);
void rig_expect_frame(void);
void rig_expect_codes(void);
/* Of a 20x2. Each row is cut or padded to that width. */
void rig_expect_rows(const char *first, const char *second);

#endif
