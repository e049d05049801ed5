// SPDX-License-Identifier: GPL-2.0
/* The Charset setting. Each kind of text becomes Unicode, and so shows on any display. */
#include <errno.h>
#include <string.h>
#include <strings.h>

#include <monolcd/parameter.h>

#include "driver.h"
#include "lcdd.h"

/* Kodi's names for the ROMs start with this. */
#define KODI_PREFIX "hd44780_"

static const struct monolcd_parameter *rom_parameter(void)
{
	return monolcd_parameter_named("rom");
}

static bool find_rom(const char *name, enum monolcd_rom *rom)
{
	const char *const *names = rom_parameter()->words;

	if (!strncasecmp(name, KODI_PREFIX, strlen(KODI_PREFIX)))
		name += strlen(KODI_PREFIX);
	for (*rom = 0; names[*rom]; ++*rom)
		if (!strcasecmp(name, names[*rom]))
			return true;
	return false;
}

/* Returns how many of @characters it has filled. */
static size_t convert(iconv_t code_page, const char *text, char32_t *characters, size_t most)
{
	size_t left = strlen(text), room = most * sizeof(*characters);
	char *in = (char *)text, *out = (char *)characters;

	iconv(code_page, NULL, NULL, NULL, NULL);
	while (left && room) {
		int error = iconv(code_page, &in, &left, &out, &room) == (size_t)-1 ? errno : 0;

		/* Some code pages hold a letter back, in case an accent follows. */
		iconv(code_page, NULL, NULL, &out, &room);
		if (!error || error == E2BIG || !left || !room)
			break;
		/* EINVAL is half a character at the end. */
		*(char32_t *)out = error == EINVAL ? ' ' : MONOLCD_REPLACEMENT;
		out += sizeof(*characters);
		room -= sizeof(*characters);
		in++;
		left = error == EINVAL ? 0 : left - 1;
	}
	return most - room / sizeof(*characters);
}

/* LCDd's protocol and its own screens are in ASCII. */
static bool includes_ascii(iconv_t code_page)
{
	static const char sample[] = "Az 9+";
	char32_t got[sizeof(sample)] = {};

	convert(code_page, sample, got, sizeof(sample));
	for (size_t i = 0; i < sizeof(sample); i++)
		if (got[i] != (u8)sample[i])
			return false;
	return true;
}

static bool open_code_page(struct charset *charset, const char *name)
{
	char roms[80];

	charset->code_page = iconv_open("WCHAR_T", name);
	if (charset->code_page == (iconv_t)-1) {
		monolcd_parameter_values(rom_parameter(), roms, sizeof(roms));
		report(REPORT_ERROR,
		       "monolcd: Charset=%.40s is neither a name from iconv -l nor a ROM (%s)",
		       name, roms);
		return false;
	}
	charset->kind = CHARSET_CODE_PAGE;
	if (includes_ascii(charset->code_page))
		return true;
	report(REPORT_ERROR, "monolcd: Charset=%.40s does not include ASCII, which LCDd needs",
	       name);
	charset_release(charset);
	return false;
}

bool charset_configure(struct charset *charset)
{
	const char *name = config_get_string("monolcd", "Charset", 0, "");

	if (!*name)
		charset->kind = CHARSET_GUESSED;
	else if (!strcasecmp(name, "UTF-8") || !strcasecmp(name, "UTF8"))
		charset->kind = CHARSET_UTF8;
	else if (find_rom(name, &charset->rom))
		charset->kind = CHARSET_ROM;
	else
		return open_code_page(charset, name);
	return true;
}

void charset_adopt(struct charset *charset, const struct device *device)
{
	charset->display_has_rom = charset->kind == CHARSET_ROM &&
				   device_is(device, "rom", rom_parameter()->words[charset->rom]);
}

void charset_release(struct charset *charset)
{
	if (charset->kind == CHARSET_CODE_PAGE)
		iconv_close(charset->code_page);
	charset->kind = CHARSET_GUESSED;
}

static char32_t from_rom(const struct charset *charset, u8 code)
{
	char32_t character = monolcd_rom_code_point(charset->rom, code);

	if (character != MONOLCD_REPLACEMENT)
		return character;
	/* The tables leave out codes on which makers differ. LCDd's own text may use these. */
	if (code < 0x80)
		return code;
	return charset->display_has_rom ? ROM_CODE | code : character;
}

static void draw_unicode(const struct charset *charset, struct frame *frame, int x, int y,
			 const char *text)
{
	struct halves halves = charset->kind == CHARSET_UTF8 ?
			       halves_of(text) : halves_guess(&frame->size, x, y, text);
	const char *end = text + strlen(text) - halves.last_bytes;

	if (halves.first_bytes)
		frame_put(frame, x++, y, ' ');
	x = frame_text(frame, x, y, text + halves.first_bytes, end);
	if (halves.last_bytes)
		frame_put(frame, x, y, ' ');
}

void charset_draw(const struct charset *charset, struct frame *frame, int x, int y,
		  const char *text)
{
	if (charset->kind == CHARSET_ROM) {
		for (; *text && x < frame->size.columns; x++)
			frame_character(frame, x, y, from_rom(charset, *text++));
	} else if (charset->kind == CHARSET_CODE_PAGE) {
		/* Text may start left of the glass. */
		char32_t characters[4 * MAX_COLUMNS];
		size_t count = convert(charset->code_page, text, characters,
				       sizeof(characters) / sizeof(*characters));

		for (size_t i = 0; i < count && x < frame->size.columns; x++)
			frame_character(frame, x, y, characters[i++]);
	} else {
		draw_unicode(charset, frame, x, y, text);
	}
}
