// SPDX-License-Identifier: GPL-2.0
/* Ties a text screen to its display and backlight. */
#include <linux/cleanup.h>
#include <linux/lockdep.h>

#include <monolcd/display.h>
#include <monolcd/light.h>
#include <monolcd/text.h>

/* Nothing shows until monolcd_text_publish(). */
void monolcd_text_run(struct monolcd_text *text, const struct monolcd_command *command)
{
	lockdep_assert_held(&text->lock);

	monolcd_screen_run(&text->screen, command);
	if (command->verb == MONOLCD_BACKLIGHT)
		monolcd_backlight_switch(text->backlight, command->on);
	else if (command->verb == MONOLCD_INIT)
		monolcd_display_repair(text->display);
}

void monolcd_text_publish(struct monolcd_text *text)
{
	lockdep_assert_held(&text->lock);

	monolcd_screen_render(&text->screen, &text->page);
	monolcd_display_set_page(text->display, &text->page);
}

void monolcd_text_init(struct monolcd_text *text, const struct monolcd_geometry *geometry,
		       struct monolcd_display *display, struct monolcd_backlight *backlight)
{
	text->display = display;
	text->backlight = backlight;
	mutex_init(&text->lock);
	monolcd_screen_init(&text->screen, geometry);

	guard(mutex)(&text->lock);
	monolcd_text_publish(text);
}
