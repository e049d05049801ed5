// SPDX-License-Identifier: GPL-2.0
/* Shapes and circuit symbols. Styles are attributes, which every viewer keeps. */
#include <stdarg.h>
#include <stdlib.h>

#include "svg.h"

#define BODY "#f3e3c3"
#define OUTLINE " stroke=\"" INK "\" stroke-width=\"1.5\""

static void print_layer(struct buffer *layer, const char *attributes)
{
	printf("<g%s>\n%s</g>\n", attributes, buffer_close(layer));
	free(layer->text);
}

static void escape(FILE *file, const char *text)
{
	for (; *text; text++) {
		if (*text == '<' || *text == '>' || *text == '&')
			fprintf(file, "&#%d;", *text);
		else
			fputc(*text, file);
	}
}

void svg_begin(struct svg *svg)
{
	buffer_open(&svg->boards);
	buffer_open(&svg->wires);
	buffer_open(&svg->parts);
}

void svg_end(struct svg *svg, int width, int height, const char *title)
{
	printf("<svg xmlns=\"http://www.w3.org/2000/svg\"");
	printf(" width=\"%d\" height=\"%d\"", width, height);
	printf(" viewBox=\"0 0 %d %d\">\n<title>", width, height);
	escape(stdout, title);
	puts("</title>");
	/* A ground of its own keeps it legible on a dark page. */
	printf("<rect width=\"%d\" height=\"%d\" rx=\"8\"" FILL(PAPER) "/>\n", width, height);
	print_layer(&svg->boards, "");
	print_layer(&svg->wires, " fill=\"none\" stroke-width=\"3\" stroke-linejoin=\"round\"");
	print_layer(&svg->parts,
		    " font-family=\"Helvetica,Arial,sans-serif\" font-size=\"13\"" FILL(INK));
	puts("</svg>");
}

void svg_text(struct svg *svg, int x, int y, const char *attributes, const char *format, ...)
{
	va_list arguments;
	char text[256];

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);
	fprintf(svg->parts.file, "<text x=\"%d\" y=\"%d\"%s>", x, y + 4, attributes);
	escape(svg->parts.file, text);
	fputs("</text>\n", svg->parts.file);
}

/* A pale edge shows that it passes over the wires drawn before it. */
void svg_wire(struct svg *svg, const char *colour, const char *path, ...)
{
	va_list arguments;
	char text[256];

	va_start(arguments, path);
	vsnprintf(text, sizeof(text), path, arguments);
	va_end(arguments);
	fprintf(svg->wires.file, "<path d=\"%s\" stroke=\"" PAPER "\" stroke-width=\"7\"/>\n",
		text);
	fprintf(svg->wires.file, "<path d=\"%s\" stroke=\"%s\" class=\"wire\"/>\n", text, colour);
}

void svg_box(struct buffer *layer, int x, int y, int width, int height, const char *fill)
{
	fprintf(layer->file, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"3\"", x, y,
		width, height);
	fprintf(layer->file, " fill=\"%s\"" OUTLINE "/>\n", fill);
}

void svg_joint(struct svg *svg, int x, int y, const char *colour)
{
	fprintf(svg->parts.file, "<circle cx=\"%d\" cy=\"%d\" r=\"5\" fill=\"%s\"/>\n", x, y,
		colour);
}

void svg_pad(struct svg *svg, int x, int y, const char *colour, const char *id, const char *number)
{
	fprintf(svg->parts.file, "<circle cx=\"%d\" cy=\"%d\" id=\"%s\" r=\"11\"", x, y, id);
	fprintf(svg->parts.file, " fill=\"%s\" stroke=\"%s\"/>\n", colour ?: PAPER,
		colour ?: FAINT);
	svg_text(svg, x, y, colour ? CENTRED BOLD FILL(PAPER) : CENTRED FILL(FAINT), "%s", number);
}

/* @lines and @solid are paths around the origin. */
static void symbol(struct svg *svg, int x, int y, const char *lines, const char *solid)
{
	fprintf(svg->parts.file, "<g transform=\"translate(%d %d)\"" OUTLINE ">", x, y);
	fprintf(svg->parts.file, "<path d=\"%s\" fill=\"none\"/><path d=\"%s\"/></g>\n", lines,
		solid);
}

void svg_resistor(struct svg *svg, int x, int y, const char *value)
{
	svg_box(&svg->parts, x - 26, y - 9, 52, 18, BODY);
	svg_text(svg, x, y, CENTRED BOLD, "%s", value);
}

void svg_capacitor(struct svg *svg, int x, int y, unsigned int uf, int plus_side)
{
	symbol(svg, x, y, "", "M-6-11h2v22h-2zM4-11h2v22h-2z");
	svg_text(svg, x + 14 * plus_side, y - 10, CENTRED BOLD, "+");
	svg_text(svg, x - 12 * plus_side, y - 11, plus_side > 0 ? RIGHT BOLD : BOLD, "%u µF", uf);
}

void svg_potentiometer(struct svg *svg, int x, int y, const char *value)
{
	svg_box(&svg->parts, x - 8, y - 20, 16, 40, BODY);
	symbol(svg, x, y, "M0-33v13M0 33v-13M32 0H12", "M10 0l9-4v8z");
	svg_text(svg, x - 14, y - 8, RIGHT BOLD, "%s", value);
	svg_text(svg, x - 14, y + 8, RIGHT SMALL, "potentiometer");
	svg_text(svg, x + 16, y - 13, SMALL, "middle leg");
}

void svg_npn(struct svg *svg, int x, int y, const char *name)
{
	symbol(svg, x, y, "M-32 0h16M-16-5L0-15v-18M-16 5L0 15v18M-27 0a19 19 0 1 0 0-.1",
	       "M-17-11h2v22h-2zM-1 14.5l-8-1 3.5-5z");
	svg_text(svg, x + 5, y - 23, SMALL, "C");
	svg_text(svg, x - 36, y - 10, SMALL, "B");
	svg_text(svg, x + 5, y + 23, SMALL, "E");
	svg_text(svg, x + 16, y, BOLD, "%s", name);
}

void svg_pnp(struct svg *svg, int x, int y, const char *name)
{
	symbol(svg, x, y, "M0 33V16M-5 16L-15 0h-18M5 16L15 0h18M-19 8a19 19 0 1 0 0-.1",
	       "M-11 15h22v2h-22zM-6 14l-7-5 5-3z");
	svg_text(svg, x - 29, y - 9, SMALL, "E");
	svg_text(svg, x + 21, y - 9, SMALL, "C");
	svg_text(svg, x + 6, y + 34, SMALL, "B");
	svg_text(svg, x, y - 22, CENTRED BOLD, "%s", name);
}
