// SPDX-License-Identifier: GPL-2.0
/* The decoder, held against the C library's. */
#include <iconv.h>

#include <monolcd/utf8.h>

#include "unit.h"

/* Returns the first character of @bytes, or -1. */
static long decode(const u8 *bytes, size_t count)
{
	struct monolcd_utf8 utf8 = { };
	u32 code_point;

	for (size_t i = 0; i < count && monolcd_utf8_take(&utf8, bytes[i]); i++)
		if (monolcd_utf8_finish(&utf8, &code_point))
			return code_point;
	return -1;
}

TEST(every_code_point_survives_a_round_trip)
{
	for (long code_point = 0; code_point <= 0x10ffff; code_point++) {
		bool surrogate = code_point >= 0xd800 && code_point <= 0xdfff;
		char bytes[MONOLCD_UTF8_MAX];
		unsigned int count = monolcd_utf8_encode(code_point, bytes);

		EXPECT_EQ(decode((u8 *)bytes, count), surrogate ? -1 : code_point);
	}
}

TEST(every_start_is_judged_as_iconv_judges_it)
{
	static const u8 tails[] = { 0x41, 0x80, 0xbf, 0xc0 };
	iconv_t reference = iconv_open("UTF-32LE", "UTF-8");

	for (unsigned int i = 0; i < 0x10000 * 16; i++) {
		u8 bytes[] = { i, i >> 8, tails[i >> 16 & 3], tails[i >> 18] }, out[4];
		size_t in_left = sizeof(bytes), out_left = sizeof(out);
		char *in_at = (char *)bytes, *out_at = (char *)out;
		long expected = -1;

		iconv(reference, &in_at, &in_left, &out_at, &out_left);
		if (!out_left && !out[3] && out[2] <= 0x10)
			expected = out[0] | out[1] << 8 | out[2] << 16;
		EXPECT_EQ(decode(bytes, sizeof(bytes)), expected);
	}
	iconv_close(reference);
}
