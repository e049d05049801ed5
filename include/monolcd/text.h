/* SPDX-License-Identifier: GPL-2.0 */
/* A display's text screen, as its device files share it. */
#ifndef MONOLCD_TEXT_H
#define MONOLCD_TEXT_H

#include <linux/mutex.h>
#include <linux/types.h>

#include <monolcd/screen.h>

struct monolcd_backlight;
struct monolcd_display;

struct monolcd_text {
	struct monolcd_display *display;
	struct monolcd_backlight *backlight;

	struct mutex lock;	/* guards all below, and is held for the calls that follow */
	struct monolcd_screen screen;
	struct monolcd_page page;
};

void monolcd_text_init(struct monolcd_text *text, const struct monolcd_geometry *geometry,
		       struct monolcd_display *display, struct monolcd_backlight *backlight);
void monolcd_text_run(struct monolcd_text *text, const struct monolcd_command *command);
void monolcd_text_publish(struct monolcd_text *text);

#endif
