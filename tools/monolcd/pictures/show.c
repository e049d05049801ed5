// SPDX-License-Identifier: GPL-2.0
/* monolcd show */
#include <err.h>
#include <linux/minmax.h>
#include <monolcd/picture.h>
#include <stdlib.h>
#include <string.h>

#include "lib/command.h"
#include "output.h"

#define QUOTE(text) #text
#define TEXT(macro) QUOTE(macro)
#define CHOICES 3
#define MAX_PLAYS 100000

static const char *wanted_display;
static struct conversion conversion = { SCALE_FIT, DITHER_DIFFUSION, MID_GREY };
static bool dither_given;
static int wanted_plays = -1;
static struct surface preview;

static int choose(const char *option, const char *text, const char *const names[CHOICES])
{
	for (int i = 0; i < CHOICES; i++)
		if (!strcmp(text, names[i]))
			return i;
	errx(STATUS_USAGE, "--%s: \"%s\" is not %s, %s or %s", option, text,
	     names[0], names[1], names[2]);
}

static void take_scale(const char *text)
{
	static const char *const names[] = {
		[SCALE_NONE] = "none", [SCALE_FIT] = "fit", [SCALE_FILL] = "fill",
	};

	conversion.scale = choose("scale", text, names);
}

static void take_dither(const char *text)
{
	static const char *const names[] = {
		[DITHER_NONE] = "none", [DITHER_ORDERED] = "ordered",
		[DITHER_DIFFUSION] = "diffusion",
	};

	conversion.dither = choose("dither", text, names);
	dither_given = true;
}

static void take_threshold(const char *text)
{
	char *end;
	double percent = strtod(text, &end);

	if (!strcmp(end, "%") && end != text && percent >= 0 && percent <= 100)
		conversion.threshold = max_t(unsigned int, percent * FULL / 100 + 0.5, 1);
	else
		conversion.threshold = option_number("threshold", text, 1, FULL, "or a percentage");
	conversion.keep_contrast = true;
	if (!dither_given)
		conversion.dither = DITHER_NONE;
}

static void take_loops(const char *text)
{
	double plays = option_number("loops", text, 0, MAX_PLAYS, "");

	wanted_plays = plays;
	if (wanted_plays != plays)
		errx(STATUS_USAGE, "--loops: \"%s\" is not a whole number", text);
}

static void take_preview(const char *text)
{
	char more;

	/* A module may be rotated, so either side may be the long one. */
	if (sscanf(text, "%4ux%4u%c", &preview.width, &preview.height, &more) != 2 ||
	    !preview.width || !preview.height ||
	    max(preview.width, preview.height) > MONOLCD_MAX_WIDTH)
		errx(STATUS_USAGE,
		     "--preview: \"%s\" is not a size such as 128x64, up to %d a side",
		     text, MONOLCD_MAX_WIDTH);
}

static const struct command_option options[] = {
	{ "display", 'd', .text = &wanted_display },
	{ "scale", .take = take_scale },
	{ "dither", .take = take_dither },
	{ "threshold", .take = take_threshold },
	{ "invert", .flag = &conversion.invert },
	{ "enhance", .flag = &conversion.enhance },
	{ "loops", .take = take_loops },
	{ "preview", .take = take_preview },
	{ "negative", .flag = &preview.negative },
	{ }
};

static void warn_if_empty(const struct animation *animation, const char *name)
{
	const char *cause = "the picture has one shade, or too little contrast for this size";

	if (conversion.keep_contrast)
		cause = "all of the picture is on one side of --threshold";
	else if (conversion.scale != SCALE_FIT)
		cause = "the part that fits has too little contrast; try --scale fit";
	if (animation->blank || animation->solid)
		warnx("%s comes out %s: %s", name, animation->blank ? "blank" : "as a solid block",
		      cause);
}

static enum status show(char **arguments)
{
	enum status status = STATUS_OK;
	struct animation animation;
	struct image image;

	if (preview.negative && !preview.width)
		errx(STATUS_USAGE, "--negative is for --preview; --invert reverses a picture");
	image = image_load(arguments[0], conversion.scale == SCALE_NONE);
	animation = animation_make(&image, preview.width ? preview : screen_open(wanted_display),
				   &conversion);
	warn_if_empty(&animation, image.name);
	image_free(&image);
	if (wanted_plays >= 0)
		animation.plays = wanted_plays;
	if (preview.width)
		preview_play(&animation, wanted_plays >= 0 ? wanted_plays : 1);
	else
		status = screen_play(&animation);
	animation_free(&animation);
	return status;
}

const struct command show_command = {
	.name = "show",
	.usage = " [OPTION...] FILE",
	.summary = "show a picture or an animation on a graphic module",
	.help = "Examples:\n"
		"    monolcd show logo.png\n"
		"    monolcd show --enhance --preview 128x64 photo.jpg\n\n"
		"This command shows a picture in the centre of a graphic module. It reads PNG,\n"
		"JPEG, GIF, WebP, BMP, XBM, PBM, PGM and PPM. If FILE is -, it reads standard\n"
		"input. Black appears dark on both positive and negative displays. If a picture\n"
		"is too thin or too pale to be seen, the command raises its contrast.\n\n"
		"A picture may have " TEXT(IMAGE_MAX_SIDE) " pixels a side, and "
		TEXT(IMAGE_MAX_MEGAPIXELS) " megapixels. A JPEG may be larger.\n\n"
		"  -d, --display N   Use this display, given as a number or a device file.\n"
		"                    The default is the first graphic module.\n"
		"  --scale none|fit|fill\n"
		"                    \"none\" gives each pixel one dot. \"fit\", the default, shows\n"
		"                    the whole picture. \"fill\" covers the whole screen.\n"
		"  --dither none|ordered|diffusion\n"
		"                    Choose how greys become dots. The default is \"diffusion\".\n"
		"  --threshold GREY  Set the darkest grey that counts as white, from 1 to 255 or\n"
		"                    as a percentage. The default is 128. This option turns off\n"
		"                    the extra contrast for thin or pale pictures. It also turns\n"
		"                    off dithering, unless you give --dither too.\n"
		"  --enhance         Give a photograph more contrast, and sharpen it.\n"
		"  --invert          Swap the picture's dark and light dots.\n"
		"  --loops N         Play an animation N times, whatever its file says.\n"
		"                    With 0, the animation plays until you press Ctrl-C.\n"
		"  --preview SIZE    Draw in the terminal what a display of this size, such as\n"
		"                    128x64, would show. A pipe or a file gets a PBM picture.\n"
		"  --negative        Preview a display that has light dots on a dark background.\n",
	.options = options,
	.min_arguments = 1,
	.max_arguments = 1,
	.run = show,
};
