// SPDX-License-Identifier: GPL-2.0
/* Pixels, rounded boxes and PNG files */

#include <err.h>
#include <math.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "view.h"

#define PALETTE_SIZE	256
/* Few levels of smoothing keep a whole sheet within a palette. */
#define EDGE_LEVELS	3

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	if (!memory)
		errx(1, "out of memory");
	return memory;
}

struct canvas canvas_new(int width, int height)
{
	struct canvas canvas = { .width = width, .height = height };
	size_t count = (size_t)width * height;

	canvas.pixels = allocate(count, sizeof(*canvas.pixels));
	for (size_t i = 0; i < count; i++)
		canvas.pixels[i] = BACKDROP;
	return canvas;
}

static uint32_t *pixel(const struct canvas *canvas, int x, int y)
{
	return &canvas->pixels[(size_t)y * canvas->width + x];
}

/* How much of a pixel is inside the box's rounded corners */
static double coverage(struct box box, int radius, int x, int y)
{
	double dx = fabs(x + 0.5 - box.width / 2.0) - (box.width / 2.0 - radius);
	double dy = fabs(y + 0.5 - box.height / 2.0) - (box.height / 2.0 - radius);

	if (dx <= 0 || dy <= 0)
		return 1;
	return round(fmin(1, fmax(0, radius + 0.5 - hypot(dx, dy))) * EDGE_LEVELS) / EDGE_LEVELS;
}

void canvas_fill(struct canvas *canvas, struct box box, int radius, uint32_t colour)
{
	int left = box.x < 0 ? 0 : box.x, top = box.y < 0 ? 0 : box.y;

	for (int y = top; y < box.y + box.height && y < canvas->height; y++) {
		for (int x = left; x < box.x + box.width && x < canvas->width; x++) {
			uint32_t *at = pixel(canvas, x, y);
			double share = 1;

			if (radius)
				share = coverage(box, radius, x - box.x, y - box.y);
			*at = share == 1 ? colour : shade_mix(*at, colour, share);
		}
	}
}

void canvas_paste(struct canvas *canvas, const struct canvas *part, int x, int y)
{
	for (int row = 0; row < part->height; row++)
		memcpy(pixel(canvas, x, y + row), pixel(part, 0, row),
		       part->width * sizeof(*part->pixels));
}

/* Returns the number of colours, or 0 if a palette cannot hold them. */
static int index_colours(const struct canvas *canvas, uint32_t *palette, uint8_t *indices)
{
	int colours = 0, index = 0;

	for (size_t i = 0; i < (size_t)canvas->width * canvas->height; i++) {
		uint32_t colour = canvas->pixels[i];

		if (!colours || palette[index] != colour) {
			index = 0;
			while (index < colours && palette[index] != colour)
				index++;
			if (index == PALETTE_SIZE)
				return 0;
			if (index == colours)
				palette[colours++] = colour;
		}
		indices[i] = index;
	}
	return colours;
}

static void to_rgb(uint8_t *bytes, const uint32_t *colours, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		*bytes++ = colours[i] >> 16;
		*bytes++ = colours[i] >> 8;
		*bytes++ = colours[i];
	}
}

void canvas_save(const struct canvas *canvas, const char *path)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = canvas->width,
		.height = canvas->height,
	};
	size_t count = (size_t)canvas->width * canvas->height;
	uint8_t *bytes = allocate(count, 3), map[3 * PALETTE_SIZE];
	uint32_t palette[PALETTE_SIZE];

	image.colormap_entries = index_colours(canvas, palette, bytes);
	if (image.colormap_entries) {
		image.format = PNG_FORMAT_RGB_COLORMAP;
		to_rgb(map, palette, image.colormap_entries);
	} else {
		image.format = PNG_FORMAT_RGB;
		to_rgb(bytes, canvas->pixels, count);
	}

	if (!png_image_write_to_file(&image, path, 0, bytes, 0, map))
		errx(1, "%s: %s", path, image.message);
	free(bytes);
}
