// SPDX-License-Identifier: GPL-2.0
/* Text, bars and icons are all Unicode, so the kernel finds them a ROM code or a glyph slot. */
#include <linux/kernel.h>
#include <string.h>
#include <sys/param.h>

#include <monolcd/utf8.h>

#include "frame.h"
#include "lcdd.h"

void frame_clear(struct frame *frame)
{
	for (int y = 0; y < frame->size.rows; y++)
		for (int x = 0; x < frame->size.columns; x++)
			frame->cells[y][x] = ' ';
	frame->cursor = CURSOR_OFF;
}

void frame_put(struct frame *frame, int x, int y, char32_t character)
{
	if (x >= 0 && x < frame->size.columns && y >= 0 && y < frame->size.rows)
		frame->cells[y][x] = character;
}

/* The protocol is in ISO 8859-1, but many clients send UTF-8. */
static char32_t next_character(const char **text)
{
	struct monolcd_utf8 utf8 = {};
	u32 character;
	u8 byte = **text;

	for (const char *at = *text; *at && monolcd_utf8_take(&utf8, *at); at++) {
		if (monolcd_utf8_finish(&utf8, &character)) {
			*text = at + 1;
			return character;
		}
	}
	++*text;
	return byte == BLOCK_BYTE ? U'█' : byte;
}

static bool is_control(char32_t character)
{
	return character < ' ' || (character >= 0x7f && character < 0xa0);
}

void frame_character(struct frame *frame, int x, int y, char32_t character)
{
	frame_put(frame, x, y, is_control(character) ? ' ' : character);
}

/* Returns the column after the text. */
int frame_text(struct frame *frame, int x, int y, const char *text, const char *end)
{
	for (; text < end && x < frame->size.columns; x++)
		frame_character(frame, x, y, next_character(&text));
	return x;
}

/* LCDd rounded down on its way from the client's dots to thousandths. */
static long long bar_dots(int cells, int cell_dots, int permille)
{
	return ((long long)cells * cell_dots * MIN(permille, PERMILLE) + PERMILLE / 2) / PERMILLE;
}

void frame_hbar(struct frame *frame, int x, int y, int cells, int permille)
{
	int width = frame->size.cell_width_dots;
	long long dots = bar_dots(cells, width, permille);

	for (; dots > 0 && x < frame->size.columns; x++, dots -= width) {
		int eighths = (MIN(dots, width) * 8 + width / 2) / width;

		frame_put(frame, x, y, U'█' + 8 - eighths);
	}
}

void frame_vbar(struct frame *frame, int x, int y, int cells, int permille)
{
	long long dots = bar_dots(cells, CELL_HEIGHT_DOTS, permille);

	for (; dots > 0 && y >= 0; y--, dots -= CELL_HEIGHT_DOTS)
		frame_put(frame, x, y, U'▁' - 1 + MIN(dots, CELL_HEIGHT_DOTS));
}

static const char *const icons[] = {
	[ICON_BLOCK] = "█",
	[ICON_HEART_OPEN] = "♡",
	[ICON_HEART_FILLED] = "♥",
	[ICON_UP] = "↑",
	[ICON_DOWN] = "↓",
	[ICON_LEFT] = "←",
	[ICON_RIGHT] = "→",
	[ICON_CHECKBOX_OFF] = "□",
	[ICON_CHECKBOX_ON] = "✓",
	[ICON_CHECKBOX_GRAY] = "▒",
	[ICON_SELECTOR_AT_LEFT] = "▶",
	[ICON_SELECTOR_AT_RIGHT] = "◀",
	[ICON_ELLIPSIS] = "…",
	[ICON_STOP] = "■ ",
	[ICON_PAUSE] = "⏸ ",
	[ICON_PLAY] = "▶ ",
	[ICON_PLAY_BACKWARDS] = "◀ ",
	[ICON_FORWARD] = "⏩ ",
	[ICON_REWIND] = "⏪ ",
	[ICON_NEXT] = "⏭ ",
	[ICON_PREVIOUS] = "⏮ ",
	[ICON_RECORD] = "● ",
};

/* Returns whether there is such an icon. */
bool frame_icon(struct frame *frame, int x, int y, int icon)
{
	if (icon < 0 || icon >= (int)ARRAY_SIZE(icons) || !icons[icon])
		return false;
	frame_text(frame, x, y, icons[icon], strchr(icons[icon], '\0'));
	return true;
}
