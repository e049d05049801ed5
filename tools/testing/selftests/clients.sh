#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Debian's programs, unmodified, with the commands that Documentation/framebuffer.rst gives.
# guest: --extra gnu --slow-cpu --extra python --extra clients --extra udev --append fbcon=font:VGA8x8
# kernels: any one
. "$(dirname "$0")/lib.sh"

export FB=/dev/monolcd/fb0
start-our-udev || exit

# usage: manual TEXT [SED_SCRIPT]
# No client calls fsync(), so its picture arrives a little after it has drawn.
manual() {
	example framebuffer "$@" </dev/null
}

# usage: start MODULE DEPTH [CONSOLE]
# As the manual installs it, the panel keeps the console off, and so is not /dev/fb0.
start() {
	attach "$1" -- "depth=$2" "console=${3:-off}"
	udevadm settle
	width=$(cat $LCD/width) height=$(cat $LCD/height)
}

# Turns rows of dots into a byte for each: white where the dot is on.
as_bytes() {
	tr -d '\n' | tr '#.' '\377\000'
}

# usage: photo SEED
# Makes `picture`, and the same as picture.ppm. fbi needs the header on three lines.
photo() {
	noise "$1"
	{
		printf 'P6\n%d %d\n255\n' "$width" "$height"
		sed 's/./&&&/g' picture | as_bytes
	} >picture.ppm
}

# usage: reports KEY
reports() {
	manual 'fb0 -i' | sed -n "s/^ *$1[ :]*//p"
}

fbset_depths() {
	start "$1" 16
	for mode in '1 MONO10' '32 TRUECOLOR' '16 TRUECOLOR'; do
		depth=${mode% *}
		manual -depth "s/32/$depth/"
		same "$(reports geometry)" "$width $height $width $height $depth"
		same "$(reports Visual)" "${mode#* }"
		same "$(reports LineLength)" $((width * depth / 8))
		same "$(reports Size)" $((width * height * 4))
		fbtool sync
		same "$(lit_dots)" ''
		draws_noise "$depth"
	done
}

fbset_geometry() {
	start "$1" 16
	draws_noise 1
	refused 'Invalid argument' fbset -fb $FB -g 640 480 640 480 32
	refused 'Invalid argument' fbset -fb $FB -vyres $((2 * height + 1))
	fbset -fb $FB -g 32 32 32 32 8
	same "$(reports geometry)" "$width $height $width $height 16"
	fbtool sync
	shows_picture picture
}

# Prints the body of a PBM as dots. There, the leftmost is bit 7 and 1 is black.
pbm_dots() {
	od -An -v -tu1 -w$((width / 8)) | awk '{
		for (i = 1; i <= NF; i++)
			for (bit = 128; bit >= 1; bit /= 2)
				printf "%s", int($i / bit) % 2 ? "." : "#"
		print ""
	}'
}

screenshot() {
	start "$1" "$2"
	photo "$2"
	fbtool draw picture sync
	shows_picture picture
	manual fbcat
	if [ "$2" = 1 ]; then
		same "$(head -n 1 screen.pnm)" "P4 $width $height"
		tail -c $((width * height / 8)) screen.pnm | pbm_dots | cmp - picture
	else
		same "$(head -n 1 screen.pnm)" "P6 $width $height 255"
		tail -c $((width * height * 3)) screen.pnm >pixels
		tail -c $((width * height * 3)) picture.ppm | cmp - pixels
	fi
}

# usage: ffmpeg_still MODULE DEPTH PIXEL_FORMAT
ffmpeg_still() {
	start "$1" "$2"
	photo "$2"
	manual "picture.ppm -pix_fmt $3"
	soon shows_picture picture
}

# Faster than the panel's 20 frames a second, so that frames are dropped. `picture` is the last.
film() {
	{
		echo "YUV4MPEG2 W$width H$height F50:1 Cmono"
		for frame in $(seq 20); do
			noise "$frame"
			echo FRAME
			as_bytes <picture
		done
	} >video.y4m
}

ffmpeg_video() {
	start "$1" 16
	film
	manual '-i video.y4m' "s/240x64/${width}x$height/"
	soon shows_picture picture
}

mplayer_video() {
	start "$1" "$2"
	film
	zero_stats
	manual mplayer >mplayer.log 2>&1 || fail "$(cat mplayer.log)"
	soon shows_picture picture
	holds "$(value stats data_writes)" -ge $((2 * width * height / 8))
	same "$(reports geometry)" "$width $height $width $height $2"
}

fbi_has_quit() {
	! pidof fbi
}

# With -T, fbi goes on in the background.
view() {
	photo 1
	manual 'fbi -d' 2>fbi.log || fail "$(cat fbi.log)"
	soon shows_picture picture
	soon fbi_has_quit
}

fbi_still() {
	start "$1" "$2"
	view
}

# The rectangle makes luma send a part of the screen, by seek() and write().
luma() {
	start "$1" "$2"
	photo "$2"
	manual luma.core "s/bgr=False/bgr=$3/
		\$a image.paste('white', (3, 5, 13, 9)); device.display(image)"
	sed -Ei '6,9s/^(...).{10}/\1##########/' picture
	soon shows_picture picture
}

for module in fecg24064b fdcd0131h; do
	check "$module: fbset changes the depth and reports it" fbset_depths $module
	check "$module: fbset's geometry is refused if large, and rounded if small" \
		fbset_geometry $module
	for depth in 1 16 32; do
		check "$module at depth $depth: fbcat's output is the glass" screenshot $module $depth
	done
done

# usage: programs MODULE DEPTH PIXEL_FORMAT BGR
programs() {
	check "$1 at depth $2: ffmpeg shows a still" ffmpeg_still "$1" "$2" "$3"
	check "$1 at depth $2: fbi shows a picture" fbi_still "$1" "$2"
	check "$1 at depth $2: luma.core draws and updates" luma "$1" "$2" "$4"
	check "$1 at depth $2: mplayer plays a clip to its last frame" mplayer_video "$1" "$2"
	[ "$2" != 16 ] || check "$1: the last frame of ffmpeg's video shows" ffmpeg_video "$1"
}
programs fecg24064b 16 rgb565le False
programs fdcd0131h 32 bgra True
if soaking; then
	programs fecg24064b 32 bgra True
	programs fdcd0131h 16 rgb565le False
fi

inverted() {
	start fdcd0131h 16
	draws_noise 1
	manual monolcd0/invert
	tr '#.' '.#' <picture >negative
	soon shows_picture negative
}
check "invert turns the picture into its negative" inverted

# Last, because fbcon remembers the mapping.
moved_console() {
	start fdcd0131h 16 on
	manual con2fbmap
	DEVICE=/dev/tty1 say '\ec\e[?25l\e[7m \e[m'
	same "$(lit_dots | wc -w)|$(CELL_WIDTH=8 cell 0 0 | tr -d '# ')" '64|'
	view
}
check "con2fbmap brings a console to the panel, and fbi draws over it" moved_console

unbound_console() {
	start fdcd0131h 16 on
	manual con2fbmap
	manual vtcon1/bind
	draws_noise 1
	DEVICE=/dev/tty1 say 'nothing\n'
	shows_picture picture
}
check "Unbinding the console keeps it off the picture" unbound_console
# console.sh has the other.
mapfile -t examples < <(grep -L monolcd0/console /opt/examples/framebuffer-*)
check "That was every example on the page" examples_all_ran "${examples[@]}"

finish
