// SPDX-License-Identifier: GPL-2.0
/* Which way up a camera was held, by libexif. JPEG, PNG and WebP all carry the same data. */
#include <libexif/exif-data.h>
#include <linux/minmax.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"

/* By EXIF's number */
static const struct turn turns[] = {
	[2] = { .right_to_left = true },
	[3] = { .right_to_left = true, .bottom_up = true },
	[4] = { .bottom_up = true },
	[5] = { .transposed = true },
	[6] = { .transposed = true, .right_to_left = true },
	[7] = { .transposed = true, .right_to_left = true, .bottom_up = true },
	[8] = { .transposed = true, .bottom_up = true },
};

/* libexif wants the magic that only a JPEG must have, and reads no more than one can hold. */
static ExifData *parse(const u8 *bytes, size_t size)
{
	size_t skipped = is_exif_marked(bytes, size) ? sizeof(EXIF_MAGIC) : 0;
	size_t length = min_t(size_t, size - skipped, UINT16_MAX);
	u8 *marked = allocate(sizeof(EXIF_MAGIC) + length);
	ExifData *exif;

	memcpy(marked, EXIF_MAGIC, sizeof(EXIF_MAGIC));
	memcpy(marked + sizeof(EXIF_MAGIC), bytes + skipped, length);
	exif = exif_data_new_from_data(marked, sizeof(EXIF_MAGIC) + length);
	if (!exif)
		out_of_memory();
	free(marked);
	return exif;
}

bool exif_find_turn(const u8 *bytes, size_t size, struct turn *turn)
{
	ExifData *exif = parse(bytes, size);
	ExifEntry *entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	unsigned int orientation = 0;

	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= sizeof(ExifShort))
		orientation = exif_get_short(entry->data, exif_data_get_byte_order(exif));
	exif_data_unref(exif);
	if (!orientation || orientation >= sizeof(turns) / sizeof(*turns))
		return false;
	*turn = turns[orientation];
	return true;
}
