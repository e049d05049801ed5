// SPDX-License-Identifier: GPL-2.0
/* WebP by libwebp: a still is reduced while it is decoded, and an animation is read by frames. */
#include <errno.h>
#include <stdlib.h>
#include <webp/decode.h>
#include <webp/demux.h>

#include "image.h"

#define RGBA_BYTES 4
/* libwebp holds two frames in colour, so an animation takes 10 bytes a pixel. */
#define MAX_ANIMATED_MEGAPIXELS 16

struct decoder {
	WebPData file;
	WebPAnimDecoder *frames;
	int time_ms;
};

/* Most of libwebp's calls do not say why they failed, so errno is cleared before each. */
static noreturn void reject(const struct image *image)
{
	if (errno == ENOMEM)
		out_of_memory();
	image_refuse(image, "damaged WebP: it cannot be decoded");
}

static void take_pixels(struct image *image, const u8 *rgba)
{
	for (unsigned int i = 0; i < image->width * image->height; i++, rgba += RGBA_BYTES)
		image->pixels[i] = pixel_from_rgb(rgba[0], rgba[1], rgba[2], rgba[3]);
}

static void read_still(struct image *image, WebPData file, unsigned int width, unsigned int height)
{
	unsigned int reduction = image_reduction(image, width, height);
	WebPDecoderConfig config;

	image_allocate(image, (width + reduction - 1) / reduction,
		       (height + reduction - 1) / reduction);
	errno = 0;
	if (!WebPInitDecoderConfig(&config))
		reject(image);
	config.output.colorspace = MODE_RGBA;
	config.options.use_scaling = reduction > 1;
	config.options.scaled_width = image->width;
	config.options.scaled_height = image->height;
	if (WebPDecode(file.bytes, file.size, &config) != VP8_STATUS_OK ||
	    config.output.width != (int)image->width || config.output.height != (int)image->height)
		reject(image);
	take_pixels(image, config.output.u.RGBA.rgba);
	WebPFreeDecBuffer(&config.output);
}

static void advance(struct image *image)
{
	struct decoder *decoder = image->decoder;
	int end_ms;
	u8 *rgba;

	if (!WebPAnimDecoderHasMoreFrames(decoder->frames)) {
		WebPAnimDecoderReset(decoder->frames);
		decoder->time_ms = 0;
	}
	errno = 0;
	if (!WebPAnimDecoderGetNext(decoder->frames, &rgba, &end_ms))
		reject(image);
	take_pixels(image, rgba);
	image_set_delay(image, (unsigned int)end_ms - decoder->time_ms);
	decoder->time_ms = end_ms;
}

static void free_decoder(struct image *image)
{
	struct decoder *decoder = image->decoder;

	WebPAnimDecoderDelete(decoder->frames);
	free((void *)decoder->file.bytes);
	free(decoder);
}

static void read_animation(struct image *image, WebPData file, u64 width, u64 height)
{
	struct decoder *decoder = allocate(sizeof(*decoder));

	if (width * height > MAX_ANIMATED_MEGAPIXELS * MEGA)
		image_refuse(image, "this animated WebP is over the limit of %d megapixels",
			     MAX_ANIMATED_MEGAPIXELS);
	image_check_frames(image, image->frames, image->frames * width * height);
	image_allocate(image, width, height);
	image->decoder = decoder;
	image->advance = advance;
	image->free_decoder = free_decoder;
	decoder->file = file;
	errno = 0;
	decoder->frames = WebPAnimDecoderNew(&decoder->file, NULL);
	if (!decoder->frames)
		reject(image);
	advance(image);
}

static WebPDemuxer *find_chunks(const struct image *image, const WebPData *file)
{
	WebPDemuxState state = WEBP_DEMUX_PARSE_ERROR;
	WebPDemuxer *chunks;

	errno = 0;
	chunks = WebPDemuxPartial(file, &state);
	if (state != WEBP_DEMUX_DONE && state != WEBP_DEMUX_PARSE_ERROR && errno != ENOMEM)
		image_refuse(image, "the file is truncated");
	if (!chunks || state != WEBP_DEMUX_DONE)
		reject(image);
	return chunks;
}

void image_read_webp(struct image *image, FILE *file, const u8 header[RIFF_HEADER_BYTES])
{
	unsigned int width, height;
	WebPChunkIterator exif;
	WebPDemuxer *chunks;
	WebPData whole;
	bool animated;

	whole.size = RIFF_HEADER_BYTES;
	whole.bytes = memcpy(image_read_rest(image, file, "WebP", &whole.size), header,
			     RIFF_HEADER_BYTES);
	chunks = find_chunks(image, &whole);
	width = WebPDemuxGetI(chunks, WEBP_FF_CANVAS_WIDTH);
	height = WebPDemuxGetI(chunks, WEBP_FF_CANVAS_HEIGHT);
	animated = WebPDemuxGetI(chunks, WEBP_FF_FORMAT_FLAGS) & ANIMATION_FLAG;
	image->frames = WebPDemuxGetI(chunks, WEBP_FF_FRAME_COUNT);
	image->plays = WebPDemuxGetI(chunks, WEBP_FF_LOOP_COUNT);
	if (WebPDemuxGetChunk(chunks, "EXIF", 1, &exif))
		image_take_exif(image, exif.chunk.bytes, exif.chunk.size);
	WebPDemuxReleaseChunkIterator(&exif);
	WebPDemuxDelete(chunks);

	if (animated) {
		read_animation(image, whole, width, height);
		return;
	}
	/* A lossless file is held in colour at its full size, even while it is reduced. */
	image_check_size(image, width, height);
	read_still(image, whole, width, height);
	free((void *)whole.bytes);
}
