// SPDX-License-Identifier: GPL-2.0
/* JPEG by libjpeg, reduced while it is decoded. */
#include <linux/minmax.h>
#include <stdio.h>
#include <stdlib.h>

/* These need stdio.h first. */
#include <jpeglib.h>
#include <jerror.h>

#include "image.h"

/* A progressive file is held whole while it is decoded, at 2 to 8 bytes a pixel. */
#define MAX_MEMORY_MB 160
/* Each is a pass over the whole picture. Encoders write 10 to 20. */
#define MAX_SCANS 100
#define EXIF_MARKER (JPEG_APP0 + 1)

struct reader {
	struct jpeg_decompress_struct jpeg;
	struct image *image;
	FILE *file;
	bool has_turn, ran_out;
};

static void on_error(j_common_ptr jpeg)
{
	struct reader *reader = jpeg->client_data;
	char message[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, message);
	switch (jpeg->err->msg_code) {
	case JERR_OUT_OF_MEMORY:
		out_of_memory();
	case JERR_NO_BACKING_STORE:
		image_refuse(reader->image,
			     "a progressive JPEG of %ux%u pixels is over the limit of %d MB to decode",
			     reader->jpeg.image_width, reader->jpeg.image_height, MAX_MEMORY_MB);
	case JERR_IMAGE_TOO_BIG:
		image_check_sides(reader->image, reader->jpeg.image_width,
				  reader->jpeg.image_height);
	}
	if (reader->ran_out)
		image_reject(reader->image, reader->file, message);
	image_refuse(reader->image, "damaged or unusual JPEG: %s", message);
}

/* After these libjpeg would make pixels up. Its other warnings are of cameras' harmless habits. */
static void on_message(j_common_ptr jpeg, int level)
{
	struct reader *reader = jpeg->client_data;

	switch (jpeg->err->msg_code) {
	case JWRN_JPEG_EOF:
		reader->ran_out = true;
		/* Only the end marker may be missing. If pixels are, libjpeg warns again. */
		if (reader->jpeg.output_scanline && !reader->jpeg.arith_code)
			break;
		on_error(jpeg);
		break;
	case JWRN_BOGUS_PROGRESSION:
	case JWRN_HIT_MARKER:
	case JWRN_HUFF_BAD_CODE:
	case JWRN_MUST_RESYNC:
		on_error(jpeg);
	}
}

static void on_progress(j_common_ptr jpeg)
{
	struct reader *reader = jpeg->client_data;

	if (reader->jpeg.input_scan_number > MAX_SCANS)
		image_refuse(reader->image, "this JPEG is over the limit of %d scans", MAX_SCANS);
}

static u8 take_byte(j_decompress_ptr jpeg)
{
	if (!jpeg->src->bytes_in_buffer)
		jpeg->src->fill_input_buffer(jpeg);
	jpeg->src->bytes_in_buffer--;
	return *jpeg->src->next_input_byte++;
}

/* XMP has the same marker. jpeg_save_markers() would keep all of it, however much there is. */
static boolean on_exif_marker(j_decompress_ptr jpeg)
{
	struct reader *reader = jpeg->client_data;
	unsigned int size = take_byte(jpeg) << 8;
	u8 bytes[UINT16_MAX];

	/* The length counts its own two bytes. */
	size = max(size | take_byte(jpeg), 2U) - 2;
	for (unsigned int i = 0; i < size; i++)
		bytes[i] = take_byte(jpeg);
	if (!reader->has_turn && is_exif_marked(bytes, size))
		reader->has_turn = exif_find_turn(bytes, size, &reader->image->turn);
	return TRUE;
}

static struct pixel to_pixel(j_decompress_ptr jpeg, const u8 *samples)
{
	u8 light[4];

	if (jpeg->out_color_space == JCS_GRAYSCALE)
		return (struct pixel){ *samples, FULL };
	/* Adobe's files hold what each ink leaves of the light, and not the ink. */
	for (int i = 0; i < 4; i++)
		light[i] = jpeg->saw_Adobe_marker ? samples[i] : FULL - samples[i];
	return pixel_from_rgb(light[0] * light[3] / FULL, light[1] * light[3] / FULL,
			      light[2] * light[3] / FULL, FULL);
}

static void read_rows(j_decompress_ptr jpeg, struct image *image)
{
	u8 *samples = allocate(jpeg->output_width * jpeg->output_components);
	struct pixel *pixel = image->pixels;

	for (unsigned int row = 0; row < jpeg->output_height; row++) {
		jpeg_read_scanlines(jpeg, &samples, 1);
		for (unsigned int column = 0; column < jpeg->output_width; column++)
			*pixel++ = to_pixel(jpeg, samples + column * jpeg->output_components);
	}
	free(samples);
}

void image_read_jpeg(struct image *image, FILE *file)
{
	struct reader reader = { .image = image, .file = file };
	struct jpeg_progress_mgr progress = { on_progress };
	j_decompress_ptr jpeg = &reader.jpeg;
	struct jpeg_error_mgr errors;

	jpeg->err = jpeg_std_error(&errors);
	errors.error_exit = on_error;
	errors.emit_message = on_message;
	jpeg->client_data = &reader;
	jpeg_create_decompress(jpeg);
	jpeg->progress = &progress;
	jpeg->mem->max_memory_to_use = MAX_MEMORY_MB * MEGA;
	jpeg_stdio_src(jpeg, file);
	jpeg_set_marker_processor(jpeg, EXIF_MARKER, on_exif_marker);
	jpeg_read_header(jpeg, TRUE);

	if (jpeg->out_color_space != JCS_CMYK)
		jpeg->out_color_space = JCS_GRAYSCALE;
	jpeg->scale_denom = image_reduction(image, jpeg->image_width, jpeg->image_height);
	jpeg_calc_output_dimensions(jpeg);
	/* A refusal gives the size that the user knows. */
	if (max(jpeg->output_width, jpeg->output_height) > IMAGE_MAX_SIDE)
		image_check_sides(image, jpeg->image_width, jpeg->image_height);
	image_allocate(image, jpeg->output_width, jpeg->output_height);

	jpeg_start_decompress(jpeg);
	read_rows(jpeg, image);
	jpeg_finish_decompress(jpeg);
	jpeg_destroy_decompress(jpeg);
}
