/* SPDX-License-Identifier: GPL-2.0 */
/* Picture files. Whatever reads one ends the program if it is not a whole picture. */
#ifndef IMAGE_H
#define IMAGE_H

#include <linux/types.h>
#include <stdio.h>

#include "lib/tool.h"
#include "exif.h"

/* Such a picture takes 80 MB, which the smallest Pi can spare. */
#define IMAGE_MAX_MEGAPIXELS 40
#define IMAGE_MAX_SIDE 16384
#define MEGA 1000000ULL
#define RIFF_HEADER_BYTES 12

/* White, opaque, or a dot that is wholly on */
#define FULL 255

struct pixel {
	u8 grey, alpha;
};

struct image {
	const char *name;
	/* Every pixel counts, so a reader may not save work by reducing the picture. */
	bool full_size;
	unsigned int width, height;
	struct pixel *pixels;
	/* The size and the pixels are as they were stored. Scaling turns them. */
	struct turn turn;

	unsigned int frames;
	/* The rest is for more than one frame. */
	unsigned int plays;		/* 0 is for ever */
	unsigned int delay_ms;		/* of the frame in @pixels */
	/* Puts the next frame in @pixels. The first follows the last. */
	void (*advance)(struct image *image);
	void (*free_decoder)(struct image *image);
	void *decoder;
};

/* Returns with the first frame in @pixels. */
struct image image_load(const char *path, bool full_size);
void image_free(struct image *image);

/* Each format's reader starts after the file's first two bytes. */
void image_read_png(struct image *image, FILE *file);
void image_read_bmp(struct image *image, FILE *file);
void image_read_pnm(struct image *image, FILE *file, char kind);
/* These start at the first. A weak one is NULL in a build without its library. */
void image_read_xbm(struct image *image, FILE *file);
[[gnu::weak]] void image_read_jpeg(struct image *image, FILE *file);
[[gnu::weak]] void image_read_gif(struct image *image, FILE *file);
/* This one starts after @header. */
[[gnu::weak]]
void image_read_webp(struct image *image, FILE *file, const u8 header[RIFF_HEADER_BYTES]);

struct pixel pixel_from_rgb(u8 red, u8 green, u8 blue, u8 alpha);
void image_check_sides(const struct image *image, unsigned long width, unsigned long height);
void image_check_size(const struct image *image, unsigned long width, unsigned long height);
void image_check_frames(const struct image *image, unsigned int frames, u64 total_pixels);
/* How many times each side may be reduced while it is decoded: 1, 2, 4 or 8 */
unsigned int image_reduction(const struct image *image, unsigned int width, unsigned int height);
void image_set_delay(struct image *image, unsigned int stated_ms);
void image_take_exif(struct image *image, const u8 *bytes, size_t size);
/*
 * Returns the rest of @file, after room for @size bytes and before one spare byte.
 * Adds its length to @size.
 */
u8 *image_read_rest(const struct image *image, FILE *file, const char *format, size_t *size);
/* The pixels start transparent. */
void image_allocate(struct image *image, unsigned long width, unsigned long height);
[[gnu::format(printf, 2, 3)]]
noreturn void image_refuse(const struct image *image, const char *format, ...);
/* Gives @why only if the cause is neither a failed read nor the end of @file. */
noreturn void image_reject(const struct image *image, FILE *file, const char *why);
noreturn void image_reject_format(const struct image *image, FILE *file);

#endif
