// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <iconv.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <stdlib.h>
#include <string.h>

#include <monolcd/charset.h>

#include "lib/tool.h"
#include "input.h"

/* Many times what the largest glass holds, and an end to endless input */
#define MAX_BYTES 65536
/* TSCII has the bytes that stand for most. */
#define MAX_CODE_POINTS_A_BYTE 4
#define LONGEST_MARK_BYTES 4
#define BYTE_ORDER_MARK 0xfeff
#define DOS_END_OF_FILE 0x1a
/* Latin, Greek and Cyrillic are below this; two letters of a code page, read as one, are not. */
#define END_OF_ALPHABETS 0x530

static const char damaged[] = "; the text is damaged, or needs another --encoding";
static const char unnamed[] =
	", and its code page would be a guess. Name it with --encoding:\n"
	"cp1252 is Western, cp1250 Central European, cp1251 Cyrillic; iconv --list has all";

struct input {
	const char *name;
	char *bytes;
	size_t size;
	bool cut;	/* perhaps within a character */
};

/* UTF-32 is first, since its mark and its letters pass for UTF-16 with NULs. */
static const struct wide_form {
	const char *name;
	unsigned int unit_bytes;
	bool big_endian;
} wide_forms[] = {
	{ "UTF-32LE", 4, false }, { "UTF-32BE", 4, true },
	{ "UTF-16LE", 2, false }, { "UTF-16BE", 2, true },
};

static u32 unit_at(const struct input *input, const struct wide_form *form, size_t index)
{
	const u8 *bytes = (u8 *)input->bytes + index * form->unit_bytes;
	u32 unit = 0;

	for (unsigned int i = 0; i < form->unit_bytes; i++)
		unit = unit << 8 | bytes[form->big_endian ? i : form->unit_bytes - 1 - i];
	return unit;
}

static const char *marked_encoding(const struct input *input)
{
	for (size_t i = 0; i < ARRAY_SIZE(wide_forms); i++)
		if (input->size >= wide_forms[i].unit_bytes &&
		    unit_at(input, &wide_forms[i], 0) == BYTE_ORDER_MARK)
			return wide_forms[i].name;
	return input->size >= 3 && !memcmp(input->bytes, "\xef\xbb\xbf", 3) ? "UTF-8" : NULL;
}

static bool is_mostly_letters(const struct input *input, const struct wide_form *form)
{
	size_t units = input->size / form->unit_bytes, letters = 0;

	for (size_t i = 0; i < units; i++) {
		u32 unit = unit_at(input, form, i);

		letters += unit && unit < END_OF_ALPHABETS;
	}
	return input->size % form->unit_bytes == 0 && 2 * letters > units;
}

static const char *unmarked_encoding(const struct input *input)
{
	for (size_t i = 0; i < ARRAY_SIZE(wide_forms); i++)
		if (is_mostly_letters(input, &wide_forms[i]))
			return wide_forms[i].name;
	return NULL;
}

bool decode_ends_line(u32 code_point)
{
	/* The others are Unicode's next line, line separator and paragraph separator. */
	return code_point == '\n' || code_point == '\r' || code_point == 0x85 ||
	       code_point == 0x2028 || code_point == 0x2029;
}

/* CR CR LF is CR LF that was converted twice. */
unsigned int decode_line_ends(struct text *text)
{
	u32 *in = text->code_points, *out = in, *end = in + text->length;
	unsigned int lines = 1;

	while (in < end) {
		u32 *after_returns = in;

		while (after_returns < end && after_returns - in < 2 && *after_returns == '\r')
			after_returns++;
		if (after_returns < end && *after_returns == '\n')
			in = after_returns;
		lines += decode_ends_line(*in);
		*out++ = decode_ends_line(*in) ? '\n' : *in;
		in++;
	}
	text->length = out - text->code_points;
	return lines;
}

static iconv_t open_converter(const char *encoding)
{
	/* WCHAR_T is UTF-32 in this machine's byte order. */
	iconv_t converter = iconv_open("WCHAR_T", encoding);

	if (converter == (iconv_t)-1)
		errx(STATUS_USAGE, "--encoding: \"%s\" is unknown; iconv --list has the names",
		     encoding);
	return converter;
}

static const char *encoding_of(const struct input *input, const char *named)
{
	return marked_encoding(input) ?: named ?: unmarked_encoding(input);
}

static void report_byte(const struct input *input, unsigned int line, u8 byte, const char *encoding)
{
	warnx("%s: line %u: byte 0x%02X is not %s%s", input->name, line, byte, encoding ?: "UTF-8",
	      encoding ? damaged : unnamed);
}

/* Without an @encoding the text has to be UTF-8: any code page would be a guess. */
static struct text convert(const struct input *input, const char *encoding)
{
	size_t left = input->size, room = (left + 1) * MAX_CODE_POINTS_A_BYTE * sizeof(u32);
	iconv_t converter = open_converter(encoding ?: "UTF-8");
	struct text text = { allocate(room) };
	char *in = input->bytes, *out = (char *)text.code_points;
	unsigned int line;
	bool bad;

	bad = iconv(converter, &in, &left, &out, &room) == (size_t)-1 &&
	      !(errno == EINVAL && input->cut);
	/* Some code pages hold a letter back, in case an accent follows. */
	iconv(converter, NULL, NULL, &out, &room);
	iconv_close(converter);
	text.length = (u32 *)out - text.code_points;
	line = decode_line_ends(&text);

	if (bad) {
		report_byte(input, line, *in, encoding);
		exit(STATUS_BAD_INPUT);
	}
	if (text.length && text.code_points[text.length - 1] == DOS_END_OF_FILE)
		text.length--;
	return text;
}

void decode_check_name(const char *encoding)
{
	iconv_close(open_converter(encoding));
}

struct text decode_file(struct source *source, const char *encoding)
{
	static char bytes[MAX_BYTES];
	struct input input = { source->name, bytes };

	while (!source->has_ended && input.size < sizeof(bytes))
		input.size += source_read(source, bytes + input.size, sizeof(bytes) - input.size);
	input.cut = !source->has_ended;
	return convert(&input, encoding_of(&input, encoding));
}

struct text decode_argument(const char *argument, const char *encoding)
{
	struct input input = { "the text", (char *)argument, strlen(argument) };

	return convert(&input, encoding);
}

struct decoder {
	struct source *source;
	const char *encoding;
	iconv_t converter;	/* NULL until the first bytes have told the encoding */
	struct input input;	/* what is not converted yet */
	unsigned int line;
	bool has_warned;
	char bytes[MAX_BYTES];
	u32 code_points[(MAX_BYTES + 1) * MAX_CODE_POINTS_A_BYTE];
};

struct decoder *decoder_open(struct source *source, const char *encoding)
{
	struct decoder *decoder = allocate(sizeof(*decoder));

	decoder->source = source;
	decoder->encoding = encoding;
	decoder->input = (struct input){ source->name, decoder->bytes };
	decoder->line = 1;
	return decoder;
}

static bool may_be_part_of_mark(const struct input *input)
{
	return input->size < LONGEST_MARK_BYTES && memchr("\0\xef\xfe\xff", input->bytes[0], 4);
}

/* How much to skip of what is damaged, so as to stay in step */
static size_t unit_bytes(const char *encoding)
{
	for (size_t i = 0; encoding && i < ARRAY_SIZE(wide_forms); i++)
		if (!strcasecmp(encoding, wide_forms[i].name))
			return wide_forms[i].unit_bytes;
	return 1;
}

/* Adds to @text, up to a bad byte or the end. Returns iconv's error, or 0. */
static int convert_some(struct decoder *decoder, char **in, struct text *text)
{
	size_t room = sizeof(decoder->code_points) - text->length * sizeof(u32);
	char *out = (char *)(text->code_points + text->length);
	int error = 0;

	if (iconv(decoder->converter, in, &decoder->input.size, &out, &room) == (size_t)-1)
		error = errno;
	if (decoder->source->has_ended)
		iconv(decoder->converter, NULL, NULL, &out, &room);
	while (text->code_points + text->length < (u32 *)out)
		decoder->line += text->code_points[text->length++] == '\n';
	return error;
}

struct text decoder_read(struct decoder *decoder)
{
	struct text text = { decoder->code_points };
	struct input *input = &decoder->input;
	char *in = input->bytes;
	int error;

	input->size += source_read(decoder->source, in + input->size, MAX_BYTES - input->size);
	if (!decoder->converter) {
		if (may_be_part_of_mark(input) && !decoder->source->has_ended)
			return text;
		decoder->encoding = encoding_of(input, decoder->encoding);
		decoder->converter = open_converter(decoder->encoding ?: "UTF-8");
	}

	while ((error = convert_some(decoder, &in, &text)) &&
	       (error != EINVAL || decoder->source->has_ended)) {
		size_t skipped = min(unit_bytes(decoder->encoding), input->size);

		if (!decoder->has_warned)
			report_byte(input, decoder->line, *in, decoder->encoding);
		decoder->has_warned = true;
		text.code_points[text.length++] = MONOLCD_REPLACEMENT;
		in += skipped;
		input->size -= skipped;
	}
	memmove(input->bytes, in, input->size);
	if (text.length && text.code_points[text.length - 1] == DOS_END_OF_FILE)
		text.length--;
	return text;
}
