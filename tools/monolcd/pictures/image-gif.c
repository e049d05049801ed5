// SPDX-License-Identifier: GPL-2.0
/* GIF by giflib, one frame at a time. Where the standard is loose, it does as browsers do. */
#include <gif_lib.h>
#include <linux/minmax.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"

#define LOOP_APPLICATION "NETSCAPE2.0"
#define LOOP_BLOCK_ID 1

struct decoder {
	u8 *bytes;
	size_t size, position;
	bool ran_out;
	GifFileType *gif;
	GraphicsControlBlock control;	/* of the latest frame */
	struct pixel *previous;		/* what was there before it, if it asks for that */
};

static int on_read(GifFileType *gif, GifByteType *bytes, int wanted)
{
	struct decoder *decoder = gif->UserData;
	int count = min_t(size_t, wanted, decoder->size - decoder->position);

	memcpy(bytes, decoder->bytes + decoder->position, count);
	decoder->position += count;
	decoder->ran_out |= count < wanted;
	return count;
}

static noreturn void reject(const struct image *image, int error)
{
	const struct decoder *decoder = image->decoder;

	if (error == D_GIF_ERR_NOT_ENOUGH_MEM)
		out_of_memory();
	if (decoder->ran_out)
		image_refuse(image, "the file is truncated");
	image_refuse(image, "damaged GIF: %s", GifErrorString(error) ?: "cannot be decoded");
}

static void must(const struct image *image, int result)
{
	const struct decoder *decoder = image->decoder;

	if (result == GIF_ERROR)
		reject(image, decoder->gif->Error);
}

static void restart(struct image *image)
{
	struct decoder *decoder = image->decoder;
	int error;

	if (decoder->gif)
		DGifCloseFile(decoder->gif, &error);
	decoder->position = 0;
	decoder->gif = DGifOpen(decoder, on_read, &error);
	if (!decoder->gif)
		reject(image, error);
}

/* Returns whether it announces a frame. Each block starts with its length. */
static bool read_extension(struct image *image)
{
	struct decoder *decoder = image->decoder;
	GifByteType *block;
	bool loops;
	int code;

	must(image, DGifGetExtension(decoder->gif, &code, &block));
	if (!block)
		return false;
	if (code == GRAPHICS_EXT_FUNC_CODE)
		must(image, DGifExtensionToGCB(block[0], block + 1, &decoder->control));
	loops = code == APPLICATION_EXT_FUNC_CODE && block[0] == strlen(LOOP_APPLICATION) &&
		!memcmp(block + 1, LOOP_APPLICATION, block[0]);
	while (block) {
		must(image, DGifGetExtensionNext(decoder->gif, &block));
		if (loops && block && block[0] >= 3 && block[1] == LOOP_BLOCK_ID) {
			unsigned int repeats = block[2] | block[3] << 8;

			image->plays = repeats ? repeats + 1 : 0;
		}
	}
	return code == GRAPHICS_EXT_FUNC_CODE;
}

/* Reads up to a frame's pixels. Returns false at the end. */
static bool find_frame(struct image *image)
{
	struct decoder *decoder = image->decoder;
	bool announced = false;
	GifRecordType type;

	decoder->control = (GraphicsControlBlock){ .TransparentColor = NO_TRANSPARENT_COLOR };
	for (;;) {
		/* Some programs leave out the byte that ends the file. */
		if (decoder->position == decoder->size && image->frames && !announced)
			return false;
		must(image, DGifGetRecordType(decoder->gif, &type));
		if (type == TERMINATE_RECORD_TYPE)
			return false;
		if (type == IMAGE_DESC_RECORD_TYPE)
			break;
		announced |= read_extension(image);
	}
	/* DGifGetImageDesc() would keep a record of every frame. */
	must(image, DGifGetImageHeader(decoder->gif));
	image_check_sides(image, decoder->gif->Image.Width, decoder->gif->Image.Height);
	return true;
}

/* Goes through the file without decoding it, so that too much is refused at once. */
static void measure(struct image *image)
{
	struct decoder *decoder = image->decoder;
	GifFileType *gif = decoder->gif;
	const GifImageDesc *area = &gif->Image;
	u64 total = 0;

	for (image->frames = 0; find_frame(image); image->frames++) {
		GifByteType *block;

		if (!image->frames)
			image_allocate(image, max(gif->SWidth, area->Left + area->Width),
				       max(gif->SHeight, area->Top + area->Height));
		total += max_t(u64, image->width * image->height, area->Width * area->Height);
		image_check_frames(image, image->frames + 1, total);
		do {
			/* Others also leave out the empty block that ends the last frame. */
			if (decoder->position == decoder->size && !decoder->ran_out) {
				decoder->bytes[decoder->size++] = 0;
				decoder->ran_out = true;
			}
			must(image, DGifGetCodeNext(gif, &block));
		} while (block);
	}
	if (!image->frames)
		image_refuse(image, "damaged GIF: it has no frame");
}

/* Returns how many pixels of the frame's row @y are within the picture, and where they go. */
static int clip_row(const struct image *image, int y, struct pixel **start)
{
	const struct decoder *decoder = image->decoder;
	const GifImageDesc *area = &decoder->gif->Image;

	if (area->Top + y >= (int)image->height || area->Left >= (int)image->width)
		return 0;
	*start = image->pixels + (area->Top + y) * image->width + area->Left;
	return min_t(int, area->Width, image->width - area->Left);
}

static void draw_rows(struct image *image, int first, int step)
{
	struct decoder *decoder = image->decoder;
	GifFileType *gif = decoder->gif;
	const ColorMapObject *map = gif->Image.ColorMap ?: gif->SColorMap;
	GifPixelType indices[IMAGE_MAX_SIDE];
	struct pixel *row;

	if (!map)
		reject(image, D_GIF_ERR_NO_COLOR_MAP);
	for (int y = first; y < gif->Image.Height; y += step) {
		int count = clip_row(image, y, &row);

		must(image, DGifGetLine(gif, indices, gif->Image.Width));
		for (int x = 0; x < count; x++) {
			GifColorType colour = { };

			if (indices[x] == decoder->control.TransparentColor)
				continue;
			if (indices[x] < map->ColorCount)
				colour = map->Colors[indices[x]];
			row[x] = pixel_from_rgb(colour.Red, colour.Green, colour.Blue, FULL);
		}
	}
}

static void dispose(struct image *image, size_t size)
{
	struct decoder *decoder = image->decoder;
	struct pixel *row;

	if (decoder->control.DisposalMode == DISPOSE_PREVIOUS)
		memcpy(image->pixels, decoder->previous, size);
	if (decoder->control.DisposalMode != DISPOSE_BACKGROUND)
		return;
	for (int y = 0; y < decoder->gif->Image.Height; y++)
		for (int x = clip_row(image, y, &row); x--;)
			row[x].alpha = 0;
}

static void advance(struct image *image)
{
	size_t size = image->width * image->height * sizeof(*image->pixels);
	struct decoder *decoder = image->decoder;

	dispose(image, size);
	while (!find_frame(image)) {
		restart(image);
		memset(image->pixels, 0, size);
	}
	if (decoder->control.DisposalMode == DISPOSE_PREVIOUS) {
		decoder->previous = decoder->previous ?: allocate(size);
		memcpy(decoder->previous, image->pixels, size);
	}
	image_set_delay(image, decoder->control.DelayTime * 10);

	if (!decoder->gif->Image.Interlace) {
		draw_rows(image, 0, 1);
		return;
	}
	draw_rows(image, 0, 8);
	for (int step = 8; step > 1; step /= 2)
		draw_rows(image, step / 2, step);
}

static void free_decoder(struct image *image)
{
	struct decoder *decoder = image->decoder;
	int error;

	DGifCloseFile(decoder->gif, &error);
	free(decoder->previous);
	free(decoder->bytes);
	free(decoder);
}

void image_read_gif(struct image *image, FILE *file)
{
	struct decoder *decoder = allocate(sizeof(*decoder));

	decoder->bytes = image_read_rest(image, file, "GIF", &decoder->size);
	image->decoder = decoder;
	image->advance = advance;
	image->free_decoder = free_decoder;
	image->plays = 1;
	restart(image);
	measure(image);
	/* A control block after the last frame has nothing to dispose of. */
	decoder->control.DisposalMode = DISPOSAL_UNSPECIFIED;
	restart(image);
	advance(image);
}
