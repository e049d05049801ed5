/* SPDX-License-Identifier: GPL-2.0 */
/* Where an animation goes: to a display, or to standard output. */
#ifndef PICTURES_OUTPUT_H
#define PICTURES_OUTPUT_H

#include "animation.h"

/* screen.c: the graphic module that an animation is shown on. */

/* @wanted is the user's name for it, or NULL for the first. */
struct surface screen_open(const char *wanted);
/* Returns with the last frame on the glass; after a signal, with the one that it had reached. */
enum status screen_play(const struct animation *animation);

/* preview.c: standard output in the place of a display. */

/* A terminal plays the animation @terminal_plays times. Anything else gets a PBM of each frame. */
void preview_play(const struct animation *animation, unsigned int terminal_plays);

#endif
