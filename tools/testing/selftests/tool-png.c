// SPDX-License-Identifier: GPL-2.0
/*
 * usage: tool-png WIDTH HEIGHT COLOUR_TYPE DEPTH INTERLACE [GREY] <PICTURE >PNG
 *
 * '#' is black, or GREY. '.' is white, or transparent black if there is alpha.
 */
#include <err.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv)
{
	png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
	png_infop info = png_create_info_struct(png);
	png_color palette[] = { { 255, 255, 255 }, { 0, 0, 0 } };
	int width, height, type, depth, channels, bytes, grey;
	png_bytep *rows;

	if (argc < 6)
		errx(2, "usage: tool-png WIDTH HEIGHT COLOUR_TYPE DEPTH INTERLACE [GREY]");
	width = atoi(argv[1]);
	height = atoi(argv[2]);
	type = atoi(argv[3]);
	depth = atoi(argv[4]);
	grey = argc > 6 ? atoi(argv[6]) : 0;
	png_init_io(png, stdout);
	png_set_IHDR(png, info, width, height, depth, type, atoi(argv[5]), 0, 0);
	if (type == PNG_COLOR_TYPE_PALETTE)
		png_set_PLTE(png, info, palette, 2);
	channels = png_get_channels(png, info);
	bytes = depth == 16 ? 2 : 1;

	rows = calloc(height, sizeof(*rows));
	for (int y = 0; y < height; y++) {
		png_bytep at = calloc(width, channels * bytes);

		rows[y] = at;
		for (int x = 0; x < width; x++, at += channels * bytes) {
			int dark = getchar() == '#';

			if (type == PNG_COLOR_TYPE_PALETTE)
				*at = dark;
			else if (type & PNG_COLOR_MASK_ALPHA)
				memset(at + (channels - 1) * bytes, dark ? 255 : 0, bytes);
			else
				memset(at, dark ? grey : 255, channels * bytes);
		}
		getchar();
	}
	png_set_rows(png, info, rows);
	png_write_png(png, info, PNG_TRANSFORM_PACKING, NULL);
	return 0;
}
