#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: pictures.sh [MONOLCD]
#
# What `monolcd show` makes of files, under the sanitizers.
# pictures-contrast.sh has what would not show as it is, and pictures-glass.sh has the display.
# shellcheck disable=SC2046,SC2086 # lists of words
. "$(dirname "$0")/lib.sh"

program=$(realpath "${1:-$BUILD/host/monolcd}")
. "$HERE/pictures-lib.sh"
cd "$tmp" || exit
export GLASS=64x32

# usage: exact COMMAND
# The command turns noise.png into `file`, which is then also read from a pipe.
exact() {
	rm -f file
	eval "$1" && on 61x31 gives noise file && on 61x31 gives noise - < <(cat file)
}

# usage: colours CONVERT_ARGUMENT...
# Dark and light colours, of which those with red and blue swapped fall the other way.
# ImageMagick 7 would keep the noise's depth of one bit.
colours() {
	convert noise.png +level-colors '#2080ff,#ff8020' -depth 8 "$@" &&
		on 61x31 gives noise --dither none file
}

# usage: upright ORIENTATION BYTE_ORDER [FORMAT]
# ImageMagick 6 turns only a JPEG, so one stands for every format.
upright() {
	pillow "
exif = Image.Exif()
exif.endian = '$2'
exif[0x112] = $1
for name, kind in ('turned.jpg', 'JPEG'), ('file', '${3:-JPEG}'):
    Image.open('noise.png').convert('L').save(name, kind, exif=exif, quality=100)" &&
		dots_of turned.jpg -auto-orient $(centred 61x61) >want &&
		on 61x61 gives want --scale none --dither none file
}

# usage: within_mb MB EXIT_STATUS ARGUMENT...
within_mb() {
	returns "$2" command time -f %M -o memory "$program" show --preview "$GLASS" "${@:3}" >got
	holds "$(tail -n 1 memory)" -lt $(($1 * 1000))
}

photograph() {
	make_photo portrait.png 4624 3472 photo.jpg "$2" &&
		on 24x32 within_mb "$1" 0 --dither none photo.jpg && dots_of pbm:got | diff portrait -
}

# usage: refuses_size FORMAT WIDTH HEIGHT MESSAGE
# A real file, with another size in its header
refuses_size() {
	pillow "
import io, struct, zlib
out = io.BytesIO()
Image.open('noise.png').convert('RGB').save(out, '$1', progressive=True)
data = bytearray(out.getvalue())
if '$1' == 'JPEG':
    struct.pack_into('>HH', data, data.index(b'\xff\xc2') + 5, $3, $2)
elif '$1' == 'PNG':
    struct.pack_into('>II', data, 16, $2, $3)
    struct.pack_into('>I', data, 29, zlib.crc32(data[12:29]))
elif '$1' == 'PPM':
    data = data.replace(b'61 31', b'$2 $3')
else:
    struct.pack_into(*{'GIF': ('<HH', data, 6), 'BMP': ('<II', data, 18)}['$1'], $2, $3)
open('file', 'wb').write(data)" && exits 3 "$4" show file && within_mb 64 3 file
}

# usage: long_animation SIDE FRAMES
long_animation() {
	convert -size 1x1 xc:black -repage "$1x$1" gif:file && pillow "
data = open('file', 'rb').read()
frame = data.index(b'\x21\xf9')
open('file', 'wb').write(data[:frame] + data[frame:-1] * $2 + data[-1:])" &&
		exits 3 'limit of 10000 frames, or 500 megapixels' show file
}

animates() {
	dots_of "$1" -coalesce >want && gives want "$1"
}

# usage: lacks_bytes COUNT FILE
lacks_bytes() {
	show "$2" >want
	head -c -"$1" "$2" >file
	gives want file
}

# usage: panorama WIDTH HEIGHT
panorama() {
	pillow "Image.open('stripes.png').convert('L').resize(($1, $2), Image.NEAREST).save('wide.jpg')"
	on 50x1 gives stripes --scale fill --dither none wide.jpg
}

# usage: starved MB FILE
# The sanitizer cannot run under ulimit -v, but it can refuse large blocks itself.
starved() {
	show "$2" >got
	ASAN_OPTIONS+=:allocator_may_return_null=1:max_allocation_size_mb=$1 \
		exits 1 'out of memory' show "$2"
}

# Runs the command that the refusal gives.
svg() {
	local advice

	exits 3 'rsvg-convert -h 64 FILE \| monolcd show -$' show "$1"
	advice=$(tail -n 1 out)
	advice=${advice/FILE/$1}
	dots_of -size 128x64 xc:white +antialias -draw 'rectangle 16,8 79,39' >want
	GLASS=128x64
	eval "${advice/monolcd /}" >got
	diff want got
}

# usage: in_terminal COLUMNS ARGUMENT...
# Prints the dots that a terminal was given, read back from its blocks or braille.
in_terminal() {
	script -qec "stty cols $1 rows 50; '$program' show ${*:2}" /dev/null </dev/null >typed
	/usr/bin/python3 - <<'END'
import re, unicodedata
for line in re.findall(r'\x1b\[30;107m(.*?)\x1b\[m', open('typed', encoding='utf-8').read()):
    if line[0] in ' ▀▄█':
        rows = [[c in blocks for c in line] for blocks in ('▀█', '▄█')]
    else:
        rows = [[dot in unicodedata.name(c) for c in line for dot in pair]
                for pair in ('14', '25', '36', '78')]
    for row in rows:
        print(''.join('.#'[dot] for dot in row))
END
}

# usage: draws EXPECTED_FILE PATTERN COLUMNS ARGUMENT...
draws() {
	in_terminal "${@:3}" | diff "$1" -
	grep -qF "$2" typed
}

full_disk() {
	"$program" show --preview 8x8 noise.png >/dev/full
}

# usage: plays MESSAGE ARGUMENT...
plays() {
	show "${@:2}" >got
	same "$(grep -aE '^# [0-9]+ ms, [0-9]+ plays$' preview.pbm |
		awk 'NR == 1 { printf "%s plays:", $4 } { printf " %s", $2 }')" "$1"
}

truncated() {
	local size cut

	size=$(wc -c <"$1")
	for cut in 1 3 12 30 $((size / 2)) $((size - 8)); do
		head -c $cut "$1" >file
		exits 3 'truncated|not a PNG' show file && { [ $cut -lt 30 ] || grep -q truncated out; } ||
			return
	done
}

# Damage may go unnoticed, but then gives a picture, and never a crash.
damaged() {
	local file status refused=0

	pillow "
import random
random.seed(1)
good = open('$1', 'rb').read()
for n in range($((${SOAK:-0} ? 1000 : 12))):
    data = bytearray(good)
    for reach in 40, 200, len(data):
        data[random.randrange(2, min(reach, len(data)))] ^= random.choice([0, 1, 8, 128, 255])
    if n % 4 == 3:
        del data[len(data) // 2:len(data) * 3 // 4]
    open(f'damaged-{n}', 'wb').write(data)" || return
	for file in damaged-*; do
		show "$file" >got && status=0 || status=$?
		case $status in
		0) [ -s got ] || return ;;
		3) refused=$((refused + 1)) ;;
		*) return 1 ;;
		esac
	done
	[ $refused -gt 0 ]
}

# The tool's Makefile, with a compiler that finds no codec's header
builds_without_codecs() {
	local header

	mkdir -p absent/{libexif,webp}
	for header in jpeglib gif_lib libexif/exif-data webp/decode; do
		echo '#error absent' >absent/$header.h
	done
	env -u MAKEFLAGS make -s -C "$TOP/tools/monolcd" O="$tmp/plain" CFLAGS=-O0 \
		CPPFLAGS="-I$tmp/absent" 2>warnings && grep 'apt install libgif-dev' warnings &&
		program=plain/monolcd exits 3 'apt install libjpeg-dev libexif-dev' show good.jpg &&
		program=plain/monolcd exits 3 'apt install libgif-dev' show good.gif &&
		program=plain/monolcd exits 3 'apt install libwebp-dev' show good.webp &&
		program=plain/monolcd exits 0 'on its side.*libexif-dev' show turned.png
}

# Its width leaves padding in every format that has any.
make_noise 61x31 noise.png
dots_of noise.png >noise

subject=Exact
while read -r command; do
	check "$command" exact "$command"
done <<'END'
convert noise.png gif:file
convert noise.png -interlace GIF gif:file
convert noise.png gif87:file
convert noise.png bmp:file
convert noise.png bmp2:file
convert noise.png -type TrueColor bmp3:file
convert noise.png -type TrueColorAlpha bmp:file
convert noise.png -type TrueColor -define bmp:subtype=RGB565 bmp:file
convert noise.png -type TrueColor -define bmp:subtype=RGB555 bmp:file
convert noise.png xbm:file
convert noise.png -depth 16 pgm:file
convert noise.png -depth 4 -compress none pgm:file
convert noise.png -depth 16 ppm:file
convert noise.png -compress none ppm:file
convert noise.png pbm:- | pbmtoxbm -x10 >file
convert noise.png pbm:- | pbmtoxbm | sed '1i/* An icon */' | sed 's/$/\r/' >file
convert noise.png ppm:- | ppmtobmp -bpp 4 >file
convert noise.png ppm:- | ppmtobmp -os2 -bpp 8 >file
pillow "Image.open('noise.png').convert('1').save('file', 'BMP')"
pillow "Image.open('noise.png').convert('RGBA').save('file', 'BMP')"
pillow "Image.open('noise.png').convert('L').save('file', 'GIF')"
pillow "Image.open('noise.png').convert('L').save('file', 'WEBP', lossless=True)"
convert noise.png xbm:- | sed '1i#pragma once' >file
convert noise.png xbm:- | sed 's/_width/_WIDTH/; s/_height/_Height/' >file
convert noise.png xbm:- | sed '1i#ifndef A_H\n#define A_H\n#include <stdint.h>' | sed '$a#endif' >file
convert noise.png xbm:- | sed -E 's/^#(define .*) ([0-9]+)/# \1 (\2U)/' >file
convert noise.png xbm:- | sed '2a#define SCREEN_WIDTH 128' >file
convert noise.png xbm:- | sed 's/char.*=/const uint8_t a[8 * a_height] PROGMEM =/' >file
END
# Unlike X11's programs, Pillow writes a 1 for white.
pillow "Image.open('noise.png').convert('1').save('file', 'XBM', hotspot=(1, 2))"
check "Pillow's XBM, inverted" on 61x31 gives noise --invert file
# No program here writes these: run lengths of 4 bits with a jump, and rows from the top.
bmp_header() {
	printf 'BM\0\0\0\0\0\0\0\0\76\0\0\0\50\0\0\0\6\0\0\0%b\1\0\4\0%b\0\0\0' "$@"
	printf '\0\0\0\0\0\0\0\0\0\0\0\0\2\0\0\0\0\0\0\0\377\377\377\0\0\0\0\0'
}
printf '..##.#\n#.#...\n' >want
{ bmp_header '\2\0\0\0' '\2' && printf '\3\20\0\0\0\2\2\0\0\4\21\1\0\1'; } >file
check 'BMP with RLE4' on 6x2 gives want file
{ bmp_header '\376\377\377\377' '\0' && printf '\0\21\1\0\20\20\0\0'; } >file
check 'BMP from the top down' on 6x2 gives want file

subject=Colours
while read -r arguments; do
	check "$arguments" colours $arguments
done <<'END'
gif:file
ppm:file
-type TrueColor bmp:file
-type Palette -compress RLE bmp3:file
-quality 100 jpeg:file
-quality 100 webp:file
-quality 100 -interlace JPEG jpeg:file
-quality 100 -colorspace Gray jpeg:file
-quality 100 -colorspace CMYK jpeg:file
END
pillow "Image.open('noise.png').convert('CMYK').save('cmyk.jpg', quality=100)"
check "Pillow's CMYK" on 61x31 gives noise --dither none cmyk.jpg
convert noise.png -type TrueColor ppm:- | cjpeg -rgb -arithmetic -restart 1 -quality 100 >file
check "cjpeg's RGB, arithmetic" on 61x31 gives noise --dither none file

subject=JPEG
for orientation in 1 2 3 4 5 6 7 8; do
	check "orientation $orientation" upright $orientation '>'
done
check 'orientation in Intel byte order' upright 6 '<'
check 'an orientation that does not exist' upright 9 '<'
make_noise 24x32 portrait.png
dots_of portrait.png >portrait
check 'a 4624x3472 photograph' photograph 32 ''
check 'the same, progressive' photograph 96 progressive=True
check 'the same, with too little memory' starved 20 photo.jpg
make_noise 50x1 stripes.png
dots_of stripes.png >stripes
check 'a 17382x3628 panorama' panorama 17382 3628
check 'a 20000x400 panorama' panorama 20000 400

subject=EXIF
for format in PNG WEBP; do
	for orientation in 3 6 7; do
		check "$format, orientation $orientation" upright $orientation '>' $format
	done
done
make_photo portrait.png 32 24 turned.png
pillow "
data = open('turned.png', 'rb').read()
exif, pixels = data.index(b'eXIf') - 4, data.index(b'IDAT') - 4
open('file', 'wb').write(data[:exif] + data[pixels:-12] + data[exif:pixels] + data[-12:])"
check 'PNG, with it after the pixels' on 24x32 gives portrait file

subject=WebP
make_photo portrait.png 2560 1920 photo.webp 'lossless=True, method=0'
check 'a large one is reduced' on 24x32 gives portrait --dither none photo.webp
check 'with too little memory' starved 4 photo.webp

subject=Icons
make_icon black icon.png
dots_of icon.png >icon
tr '#.' '.#' <icon >inverse
for file in black.png white.png black.gif white.gif black.bmp white.bmp black.webp white.webp; do
	make_icon ${file%.*} $file
	check "$file on positive glass" gives icon $file
	check "$file on negative glass" negative gives icon $file
done
check 'inverted' gives inverse --invert white.png
make_icon '#212121' file.png
check 'nearly black, on negative glass' negative gives icon --dither none file.png
check 'nearly black, dithered' negative lights 480 640 file.png
convert black.png -fill white -draw 'rectangle 20,10 29,14' file.png
check 'one with both colours keeps them' negative lights 50 50 file.png
make_icon 'rgba(0,0,0,0.2)' file.png
check 'faint black is not taken for white' lights 80 160 file.png
convert -size 64x32 xc:white file.png
check 'opaque white stays blank' lights 0 0 file.png
convert -dispose background black.png white.png file.gif
{ cat icon && tr '#' . <icon; } >want
check 'an animation is judged as a whole' gives want file.gif

subject=Options
qrencode -s 1 -m 0 -v 4 -o qr.png monolcd
dots_of qr.png -background white -extent 128x64-47-15 >want
check 'a QR code is dot for dot, and centred' on 128x64 gives want --scale none qr.png
dots_of qr.png -alpha off -negate -background white -extent 128x64-47-15 >want
check 'inverting leaves the margins blank' on 128x64 gives want --scale none --invert qr.png
dots_of noise.png -crop 21x11+20+10 >want
check 'none crops to the middle' on 21x11 gives want --scale none noise.png
dots_of noise.png -sample 200% -crop 122x20+0+21 >want
check 'fill enlarges and crops' on 122x20 gives want --scale fill noise.png
convert noise.png -sample 300% file.png
dots_of noise.png -crop 11x31+25+0 >want
check 'fill reduces and crops' on 11x31 gives want --scale fill file.png
pbmmake -black 1 16384 >file
check 'fill of a thread' on 320x128 lights 40960 40960 --scale fill file
convert -size 64x32 'xc:gray(191)' grey.pgm
check 'no dithering' lights 0 0 --dither none grey.pgm
check 'diffusion' lights 480 540 grey.pgm
for _ in {1..16}; do
	printf '#.%.0s' {1..32} && echo && printf '..%.0s' {1..32} && echo
done >want
check 'ordered' gives want --dither ordered grey.pgm
check 'ordered keeps black and white' on 61x31 gives noise --dither ordered noise.png
pgmramp -lr 256 1 >ramp.pgm
for threshold in 1:1 100:100 255:255 25%:64 50%:128; do
	dark=${threshold#*:} threshold=${threshold%:*}
	check "threshold $threshold" on 256x1 lights $dark $dark --threshold $threshold ramp.pgm
	check "threshold $threshold, on negative glass" on 256x1 negative \
		lights $((256 - dark)) $((256 - dark)) --threshold $threshold ramp.pgm
done
check 'a threshold with dithering' lights 960 1088 --dither ordered --threshold 191 grey.pgm
for option in scale=big dither=yes threshold=0 threshold=101% loops=-1 loops=1.5; do
	check "--$option" exits 2 "${option%=*}: \"${option#*=}\" is not" show "--$option" grey.pgm
done

subject=Animation
make_animation good.gif 0
check 'disposal' animates good.gif
check 'delays, and for ever' plays '0 plays: 1000 1000 1000 2000' good.gif
check '--loops' plays '3 plays: 1000 1000 1000 2000' --loops 3 good.gif
make_noise 64x32 a.png 2
convert a.png \( a.png +antialias -draw 'circle 9,9 9,15' \) a.png -layers Optimize file.gif
check 'optimised frames' animates file.gif
pillow "
a = Image.open('a.png').convert('L')
for name, options in ('once', {}), ('thrice', {'loop': 2, 'duration': 20}):
    a.save(name + '.gif', save_all=True, append_images=[ImageOps.invert(a)], **options)"
check "Pillow's frames" animates once.gif
check 'no loop count, and no delay' plays '1 plays: 100 100' once.gif
check 'two repeats' plays '3 plays: 20 20' thrice.gif
pillow "
a = Image.open('a.png').convert('L')
a.save('moving.webp', save_all=True, append_images=[ImageOps.invert(a)], lossless=True, loop=3,
       duration=[250, 0])"
dots_of a.png \( a.png -negate \) >frames
check "a WebP's frames" gives frames moving.webp
check "a WebP's delays and loops" plays '3 plays: 250 100' moving.webp

subject=Preview
dots_of a.png >a
check 'a wide terminal gets blocks' draws a ▀ 64 --preview 64x32 a.png
check 'a narrow one gets braille' draws a $'\xe2\xa1' 63 --preview 64x32 a.png
check 'one of unknown size gets blocks' draws a ▀ 0 --preview 64x32 a.png
cut -c 1-40 a >want
check 'one that is too narrow is told so' draws want 'needs a terminal of 32x9' 20 --preview 64x32 a.png
check 'an animation is drawn over itself, once' draws frames $'\e[16A' 80 --preview 64x32 moving.webp
cat frames frames >want
check 'or as often as is asked' draws want $'\e[16A' 80 --preview 64x32 --loops 2 moving.webp
check 'negative glass looks the same' draws a ▀ 80 --preview 64x32 --negative a.png
for size in 128 0x64 128x64x2 321x64 -1x8; do
	check "of $size" exits 2 'not a size such as 128x64' "$program" show --preview=$size a.png
done
check '--negative alone' exits 2 'is for --preview' "$program" show --negative a.png
check 'a full disk' exits 1 'cannot write the preview: No space' full_disk

subject=SVG
echo '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 8">
<rect x="2" y="1" width="8" height="4"/></svg>' >bare.svg
{ printf '\xef\xbb\xbf<?xml version="1.0"?>\n<!-- A logo -->\n' && cat bare.svg; } >declared.svg
{ echo && cat bare.svg; } >spaced
gzip <bare.svg >packed.svgz
for file in bare.svg declared.svg spaced packed.svgz; do
	check "$file is refused with a command that works" svg $file
done
{ echo '<html>' && cat bare.svg; } >file
check 'a web page is none' exits 3 'not a PNG' show file

subject=Limits
for format in PNG JPEG GIF BMP PPM; do
	check "$format, too wide" refuses_size $format 16385 31 '16385x31 pixels is outside'
	check "$format, too large" refuses_size $format 16000 16000 'over the limit of (40 mega|160 MB)'
done
check 'too many frames' long_animation 1 10001
check 'too many pixels in all frames' long_animation 4000 32
check 'a GIF without end' exits 3 'limit of 32 MB' show - < <(cat good.gif /dev/zero)
check 'no picture, without end' exits 3 'not a PNG' show /dev/zero

subject='Bad files'
convert noise.png -interlace JPEG progressive.jpg
convert noise.png +level-colors red,yellow -type Palette -compress RLE bmp3:runs.bmp
convert noise.png -compress none plain.pgm
make_photo noise.png 31 61 good.jpg
for file in good.{bmp,xbm,ppm,webp}; do
	convert noise.png -type TrueColor $file
done
for file in good.{jpg,gif,bmp,xbm,ppm,webp} moving.webp progressive.jpg runs.bmp plain.pgm noise.png; do
	check "$file, truncated" truncated $file
	check "$file, damaged" damaged $file
done
check 'a GIF that lacks its last byte' lacks_bytes 1 good.gif
check 'a GIF that lacks its last two' lacks_bytes 2 good.gif
check 'a JPEG that lacks its end marker' lacks_bytes 2 good.jpg
head -c -3 good.gif >file
check 'a GIF that lacks pixels' exits 3 truncated show file
printf 'RIFF\x24\0\0\0WAVEfmt ' >file
check 'a sound is no WebP' exits 3 'not a PNG' show file
sed /height/d good.xbm >file
check 'an XBM with no height' exits 3 'must #define a width and a height' show file
{ head -c -600 good.jpg && tail -c 200 good.jpg; } >file
check 'a JPEG with a piece missing' exits 3 'damaged.* JPEG' show file
echo 'P2 1 1 15 16' >file
check 'a grey over the maximum' exits 3 'over its stated maximum' show file
sed 's/height 31/height 32/' good.xbm >file
check 'an XBM of the wrong height' exits 3 'fewer dots' show file

subject=''
check 'Without the optional libraries it builds, and names them' builds_without_codecs
finish
