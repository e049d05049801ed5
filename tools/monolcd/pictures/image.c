// SPDX-License-Identifier: GPL-2.0
/* What the readers of every format share. */
#include <err.h>
#include <linux/minmax.h>
#include <monolcd/picture.h>
#include <stdarg.h>
#include <stdlib.h>

#include "image.h"

/* A file that is read more than once is kept, since it may come through a pipe. */
#define MAX_KEPT_MB 32
#define MAX_FRAMES 10000
/* All frames become dots before the first is shown, and this bounds that wait. */
#define MAX_TOTAL_MEGAPIXELS 500
/* A delay under the least stands for the usual one, as it does in browsers. */
#define LEAST_DELAY_MS 20
#define USUAL_DELAY_MS 100
#define ENOUGH_PIXELS (2 * MONOLCD_MAX_WIDTH)
#define MAX_REDUCTION 8

struct pixel pixel_from_rgb(u8 red, u8 green, u8 blue, u8 alpha)
{
	/* The weights of ITU-R BT.709, which libpng uses too, in 32768ths */
	return (struct pixel){ (6968 * red + 23434 * green + 2366 * blue) / 32768, alpha };
}

void image_refuse(const struct image *image, const char *format, ...)
{
	va_list arguments;
	char why[512];

	va_start(arguments, format);
	vsnprintf(why, sizeof(why), format, arguments);
	va_end(arguments);
	errx(STATUS_BAD_INPUT, "%s: %s", image->name, why);
}

void image_reject(const struct image *image, FILE *file, const char *why)
{
	if (ferror(file))
		err(STATUS_SYSTEM, "cannot read %s", image->name);
	image_refuse(image, "%s", feof(file) ? "the file is truncated" : why);
}

void image_reject_format(const struct image *image, FILE *file)
{
	image_reject(image, file,
		     "not a PNG, JPEG, GIF, WebP, BMP, XBM, PBM, PGM or PPM picture; convert it to PNG");
}

void image_check_sides(const struct image *image, unsigned long width, unsigned long height)
{
	if (!width || !height || width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE)
		image_refuse(image, "%lux%lu pixels is outside the limits, 1 to %d a side",
			     width, height, IMAGE_MAX_SIDE);
}

void image_check_size(const struct image *image, unsigned long width, unsigned long height)
{
	image_check_sides(image, width, height);
	if (width * height > IMAGE_MAX_MEGAPIXELS * MEGA)
		image_refuse(image, "%lux%lu pixels is over the limit of %d megapixels",
			     width, height, IMAGE_MAX_MEGAPIXELS);
}

void image_check_frames(const struct image *image, unsigned int frames, u64 total_pixels)
{
	if (frames > MAX_FRAMES || total_pixels > MAX_TOTAL_MEGAPIXELS * MEGA)
		image_refuse(image, "over the limit of %d frames, or %d megapixels in all",
			     MAX_FRAMES, MAX_TOTAL_MEGAPIXELS);
}

unsigned int image_reduction(const struct image *image, unsigned int width, unsigned int height)
{
	unsigned int reduction = 1;

	for (; !image->full_size && reduction < MAX_REDUCTION; reduction *= 2) {
		/* A panorama that would be refused need only stay as high as the glass. */
		bool too_long = max(width, height) > IMAGE_MAX_SIDE * reduction;

		if (min(width, height) / (2 * reduction) <
		    (too_long ? MONOLCD_MAX_HEIGHT : ENOUGH_PIXELS))
			break;
	}
	return reduction;
}

void image_set_delay(struct image *image, unsigned int stated_ms)
{
	image->delay_ms = stated_ms < LEAST_DELAY_MS ? USUAL_DELAY_MS : stated_ms;
}

void image_take_exif(struct image *image, const u8 *bytes, size_t size)
{
	if (exif_find_turn)
		exif_find_turn(bytes, size, &image->turn);
	else
		warnx("%s may be on its side: this monolcd was built without libexif-dev",
		      image->name);
}

u8 *image_read_rest(const struct image *image, FILE *file, const char *format, size_t *size)
{
	u8 *bytes = NULL;

	for (size_t room = BUFSIZ;; room = min_t(size_t, 2 * room, MAX_KEPT_MB * MEGA + 1)) {
		bytes = reallocate(bytes, room, 1);
		*size += fread(bytes + *size, 1, room - *size, file);
		if (ferror(file))
			image_reject(image, file, "cannot be read");
		if (*size > MAX_KEPT_MB * MEGA)
			image_refuse(image, "this %s is over the limit of %d MB", format,
				     MAX_KEPT_MB);
		if (*size < room)
			return bytes;
	}
}

void image_allocate(struct image *image, unsigned long width, unsigned long height)
{
	image_check_size(image, width, height);
	image->width = width;
	image->height = height;
	image->pixels = allocate(width * height * sizeof(*image->pixels));
}

void image_free(struct image *image)
{
	if (image->decoder)
		image->free_decoder(image);
	free(image->pixels);
}
