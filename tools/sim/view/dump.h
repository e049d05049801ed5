/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASS_DUMP_H
#define GLASS_DUMP_H

#define DOT_ON		'#'
#define DOT_OFF		'.'
#define DOT_BLINKING	'*'

#define NO_CONTRAST	(-1)

/* What a virtual panel shows */
struct dump {
	const struct module *module;
	int width, height;		/* in dots */
	int cell_width, cell_height;	/* 0 on a graphic module */
	int backlight_permille;
	int contrast_duty_permille;	/* or NO_CONTRAST */
	char *dots;			/* row after row */
};

void dump_read(struct dump *dump, const char *path);

#endif
