// SPDX-License-Identifier: GPL-2.0
/* PNG of every kind, reduced by libpng to grey and alpha. */
#include <png.h>

#include "image.h"

#define MAGIC_BYTES_READ 2

static void on_error(png_structp png, png_const_charp message)
{
	char why[256];

	snprintf(why, sizeof(why), "damaged PNG: %s", message);
	image_reject(png_get_error_ptr(png), png_get_io_ptr(png), why);
}

/* These are about colour profiles and the like, which two levels cannot show. */
static void on_warning(png_structp png, png_const_charp message)
{
}

/* libpng would report a lack of memory as it does damage. */
static png_voidp on_allocate(png_structp png, png_alloc_size_t size)
{
	return allocate(size);
}

void image_read_png(struct image *image, FILE *file)
{
	png_structp png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, image, on_error,
						   on_warning, NULL, on_allocate, NULL);
	png_infop info = png_create_info_struct(png);
	png_uint_32 exif_size;
	png_bytep exif;
	int passes;

	if (!info)
		image_reject(image, file, "libpng did not start");
	png_init_io(png, file);
	png_set_sig_bytes(png, MAGIC_BYTES_READ);
	/* Our own limit has the clearer message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* A small file can hold gigabytes of compressed text. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, (png_const_bytep)"zTXt\0iTXt", 2);
	png_read_info(png, info);
	image_allocate(image, png_get_image_width(png, info), png_get_image_height(png, info));

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_rgb_to_gray_fixed(png, PNG_ERROR_ACTION_NONE, -1, -1);
	png_set_add_alpha(png, 0xffff, PNG_FILLER_AFTER);
	passes = png_set_interlace_handling(png);
	png_read_update_info(png, info);
	if (png_get_rowbytes(png, info) != image->width * sizeof(struct pixel))
		png_error(png, "unexpected pixel format");

	while (passes--)
		for (unsigned int y = 0; y < image->height; y++)
			png_read_row(png, (png_bytep)(image->pixels + y * image->width), NULL);
	/* EXIF data may come before the pixels or after them, where nothing else is of use. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_const_bytep)"eXIf", 1);
	png_read_end(png, info);
	if (png_get_eXIf_1(png, info, &exif_size, &exif))
		image_take_exif(image, exif, exif_size);
	png_destroy_read_struct(&png, &info, NULL);
}
