#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: pictures-contrast.sh [MONOLCD]
#
# What `monolcd show` makes of pictures that are too thin, pale or dull to show as they are.
. "$(dirname "$0")/lib.sh"

program=$(realpath "${1:-$BUILD/host/monolcd}")
. "$HERE/pictures-lib.sh"
cd "$tmp" || exit
export GLASS=128x64

# usage: is_grid LINE_MARK ARGUMENT...
# Three whole lines each way, one dot thick but where they cross, and nothing else
is_grid() {
	show "${@:2}" >got
	same "$(grep -c "^[$1]*$" got)" 3
	same "$(awk -v mark="$1" '{ for (x = 1; x <= length; x++) whole += (n[x] += substr($0, x, 1) == mark) == 64 }
		END { print whole }' got)" 3
	holds "$(tr -cd "$1" <got | wc -c)" -le $((3 * 128 + 3 * 64 + 18))
}

# usage: grid PIXELS_WIDE INK GROUND FILE LINE_MARK
grid() {
	make_grid "${@:1:4}"
	for dither in diffusion ordered none; do
		is_grid "$5" --dither $dither "$4"
	done
}

# usage: shapes COUNT ARGUMENT...
# How many shapes the dots make. A gap in a ring makes no more, so the spaces count too.
shapes() {
	show "${@:2}" >got
	same "$(for neighbours in 8:0 4:255; do
		convert preview.pbm -define connected-components:verbose=true \
			-connected-components ${neighbours%:*} null: | grep -c "gray(${neighbours#*:})"
	done | xargs)" "$1"
}

# usage: like_black COLOUR FILE OPTION...
# The text differs from black text in less than a fifth of that one's dots.
like_black() {
	make_text black black.png
	make_text "$1" "$2"
	show --dither none black.png >want
	show "${@:2}" >got
	holds $(($(cmp -l want got | wc -l) * 5)) -lt "$(tr -cd '#' <want | wc -c)"
}

make_text() {
	pillow "
text = Image.new('RGB', (64, 32), 'white')
ImageDraw.Draw(text).text((2, 2), 'Orange\n21.5 C', '$1')
${FRAME:-}
text.resize((512, 256), Image.BICUBIC).save('$2')"
}

framed() {
	FRAME="ImageDraw.Draw(text).rectangle((0, 0, 63, 31), outline='black')" "$@"
}

# usage: unchanged FILE [OPTION...]
# --threshold at its default changes nothing else.
unchanged() {
	show --dither diffusion --threshold 128 "$@" >want
	gives want "$@" 2>message
	same "$(cat message)" ''
}

# usage: likeness PBM
# How well the dots, seen from afar, hold the detail of scene.png, in thousandths
likeness() {
	local detail=(-colorspace Gray -resize 128x64 -blur 0x1 '(' +clone -blur 0x4 ')'
		-compose Mathematics -define 'compose:args=0,-1,1,0.5' -composite -depth 16)

	convert "$1" "${detail[@]}" seen.pgm
	convert scene.png "${detail[@]}" meant.pgm
	{ compare -metric NCC seen.pgm meant.pgm null: 2>&1 || :; } | awk '{ print int($1 * 1000) }'
}

enhances() {
	convert -size 512x256 -seed 1 plasma:fractal -colorspace Gray +level 35%,65% scene.png
	convert scene.png -resize 128x64 -normalize -unsharp 0x1 theirs.pgm
	show theirs.pgm >got
	mv preview.pbm theirs.pbm
	show --enhance scene.png >got
	holds "$(likeness theirs.pbm)" -gt 500
	holds "$(likeness preview.pbm)" -ge "$(likeness theirs.pbm)"
}

subject='Thin lines'
check '2 pixels of 1000' grid 2 black white file.png '#'
check '1 pixel' grid 1 black white file.png '#'
check '3 pixels' grid 3 black white file.png '#'
check 'in a JPEG' grid 2 black white file.jpg '#'
check 'on grey paper' grid 2 black '#e0e0e0' file.png '#'
check 'white on blue' grid 2 white '#204080' file.png .
check 'on negative glass' negative grid 2 black white file.png .
check 'on a transparent ground' grid 2 black '#00000000' file.png '#'
check 'on a transparent ground, on negative glass' negative grid 2 black '#00000000' file.png '#'
check 'with --enhance' is_grid '#' --enhance file.png
convert -size 1000x500 xc:white -fill none -stroke black -strokewidth 2 \
	-draw 'circle 300,250 300,40' -draw 'polygon 600,30 970,110 700,470' curves.png
check 'a ring and a triangle stay closed' shapes '2 3' curves.png
convert curves.png -draw 'rectangle 250,200 350,300' file.png
check 'so they do beside a solid shape' shapes '3 3' file.png
convert curves.png -draw 'rectangle 200,150 400,350' file.png
check 'and beside one that has most of the ink' shapes '3 3' file.png
convert -size 1000x500 xc:white -stroke black -strokewidth 2 -fill none \
	-draw 'line 0,499 999,0 circle 650,250 650,50' \
	-fill black -draw 'rectangle 50,50 250,250' file.png
check 'a line through a ring, beside a square' shapes '2 4' --dither none file.png

subject=Pale
check 'orange text, not dithered' like_black orange file.png --dither none
check 'orange text in a JPEG' like_black orange file.jpg --dither none
check 'yellow text, dithered' like_black yellow file.png
check 'orange text inside a black border' framed like_black orange file.png --dither none
make_icon black icon.png
dots_of icon.png >icon
tr '#.' '.#' <icon >inverse
convert icon.png -background white -flatten +level-colors '#f0f0f0,white' pale.png
check 'a logo' on 64x32 gives icon pale.png
check 'a logo on negative glass' on 64x32 negative gives inverse pale.png
convert pale.png -negate file.png
check 'a dark logo on black' on 64x32 gives inverse file.png
convert pale.png \( pale.png -flip \) file.gif
{ cat icon && tac icon; } >want
check 'every frame of an animation' on 64x32 gives want file.gif

subject='Left as it is'
convert pale.png \( icon.png -background white -flatten \) file.gif
check 'a fade' on 64x32 unchanged file.gif
make_grid 12 black white file.png
check 'bold lines' unchanged file.png
make_text black file.jpg
check 'black text' unchanged file.jpg
convert -size 256x128 -seed 1 plasma:fractal +level 35%,65% file.png
check 'a dull photograph' unchanged file.png
convert curves.png +level 0,50% -fill white -draw 'rectangle 280,230 320,270' file.png
check 'a white mark that the lines would cost' unchanged file.png
convert -size 128x64 xc:none -draw 'rectangle 10,30 30,60' \
	-fill '#00000059' -draw 'rectangle 40,10 60,60' file.png
check "an icon's greyed-out bar" unchanged file.png --dither none
convert -size 128x64 xc:white -fill orange -draw 'rectangle 10,10 100,50' \
	-fill black -draw 'rectangle 40,20 60,40' file.png
check 'a pale fill behind a black shape' unchanged file.png --dither none

subject=Warning
convert -size 64x32 xc:white white.png
check 'a white picture' exits 0 'white.png comes out blank' show white.png
check 'a black one on negative glass' negative exits 0 'comes out blank' show - <<<'P1 1 1 1'
check 'a black one, inverted' exits 0 'comes out blank' show --invert - <<<'P1 1 1 1'
check '--threshold is obeyed' exits 0 'blank: .*--threshold' show --threshold 128 pale.png
check 'a solid block' exits 0 'solid block' show --threshold 255 - <<<'P2 2 1 9 0 5'
check 'a crop that misses' on 16x16 exits 0 'blank: .*--scale fit' show --scale none curves.png
echo 'P1 1 1 1' >file
check 'none for filling the glass on purpose' unchanged file

subject=--enhance
check "holds as much detail as ImageMagick's -normalize -unsharp" enhances
check 'keeps black and white' on 64x32 gives icon --enhance icon.png
check 'leaves one shade alone' lights 0 0 --enhance white.png
finish
