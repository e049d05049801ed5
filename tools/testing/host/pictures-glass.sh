#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernels: any one
#
# usage: pictures-glass.sh KERNEL
#
# Makes pictures, and what the glass should show of each, for pictures-guest to judge.
# The guest writes the report.
. "$(dirname "$0")/lib.sh" >/dev/null
set -e
. "$HERE/pictures-lib.sh"

mkdir -p "$tmp/root/pictures"
cd "$tmp/root/pictures"
cp "$HERE/pictures-guest" .

make_icon black black.png
make_icon white white.png
dots_of black.png >icon

make_noise 64x32 noise.png
dots_of noise.png >noise
for format in gif bmp xbm pgm ppm; do
	convert noise.png noise.$format
done
convert noise.png -background black -gravity center -extent 64x48 tall.png
convert -size 64x32 'xc:gray(191)' grey.png

qrencode -s 1 -m 0 -v 4 -o qr.png monolcd
dots_of qr.png -background white -extent 240x64-103-15 >qr

make_noise 24x32 portrait.png
make_photo portrait.png 4624 3472 photo.jpg
# shellcheck disable=SC2046 # a list of words
dots_of portrait.png $(centred 64x32) >portrait

make_photo portrait.png 4624 3472 progressive.jpg progressive=True
pillow "Image.open('noise.png').convert('L').save('noise.webp', lossless=True)"
make_grid 2 black white grid.png

make_animation endless.gif 0
dots_of endless.gif -coalesce | split -l 32 -d -a 1 - frame
pillow "
noise = Image.open('noise.png').convert('L')
ImageOps.invert(noise).save('twice.gif', save_all=True, append_images=[noise], loop=1, duration=1000)"

run_guest "$1" "$tmp/root" --slow-cpu 'cd /pictures && ./pictures-guest'
