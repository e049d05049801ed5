#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: fuzz-tool.sh [ROUNDS]
#
# Fuzzes the readers that the tool has of its own. A finding is saved in build/fuzz.
. "$(dirname "$0")/lib.sh"
. "$HERE/pictures-lib.sh"

rounds=${1:-$((${SOAK:-0} ? 50 : 1))}
need_packages clang libclang-rt-dev
host_make build/fuzz/tool host-overlays || exit
cd "$tmp" && mkdir seeds || exit

# usage: fuzz TARGET MAX_BYTES RUNS
# Starts from the files in seeds/. The tool leaves its memory to exit(), so each round is a
# process of its own, which goes on from the inputs that the last one kept.
fuzz() {
	holds -n "$(ls seeds)"
	for round in $(seq "$rounds"); do
		FUZZ=$1 "$BUILD/fuzz/tool" -runs="$3" -seed="$round" -max_len="$2" -len_control=0 \
			-verbosity=0 -close_fd_mask=3 -detect_leaks=0 -timeout=120 \
			-artifact_prefix="$BUILD/fuzz/$1-" seeds
	done
}

# Each case brings its own seeds.
after_case() {
	rm -rf seeds
	mkdir seeds
}

# usage: seed FILE CONVERT_ARGUMENT...
seed() {
	convert -size 9x5 -seed 1 plasma: -depth 8 "${@:2}" "$1"
}

bmp() {
	seed bmp2:seeds/os2 -colors 4
	seed bmp3:seeds/bits -monochrome
	seed bmp3:seeds/runs -colors 40 -type palette -compress rle
	seed bmp3:seeds/colour
	seed bmp:seeds/fields -define bmp:subtype=RGB565
	seed bmp:seeds/alpha -alpha on
	fuzz picture 2048 20000
}

xbm() {
	seed xbm:seeds/plain
	pillow "Image.new('1', (9, 5)).save('seeds/hotspot', 'xbm', hotspot=(1, 2))"
	convert seeds/plain pbm:- | pbmtoxbm -x10 >seeds/x10
	printf '/* icon */\n// made\n#pragma once\n' | cat - seeds/plain >seeds/header
	fuzz picture 512 20000
}

pnm() {
	for kind in pbm pgm ppm; do
		seed "$kind:seeds/raw-$kind"
		seed "$kind:seeds/plain-$kind" -compress none -set comment made
	done
	seed pgm:seeds/deep -depth 16
	printf 'P2 2 1 1 0 1' >seeds/least
	fuzz picture 1024 20000
}

gif() {
	make_animation gif:seeds/disposals 2
	make_icon black gif:seeds/transparent
	seed gif:seeds/interlaced -colors 4 -interlace GIF
	convert -dispose none seeds/transparent \( +clone -flip \) gif:seeds/layers
	fuzz picture 1024 3000
}

names() {
	local name

	for name in FDCC2002D-FSWFBW-51LE FC1602B01-FHYYBW-51SK FDCD0131H '1602A 3.3V' \
		'LCD2004 20x4 I2C 0x3F' WH1602B-YYH-CTK NHD-0216K1Z '12864B V2.0' '128x64 OLED SPI' \
		't6963c 160x128 pin_bl=18' 'ws0010 20x4 mcp23017' 'ks0108 read_enable depth=8' \
		'st7920 serial' 'sed1520 pin_reset=4'; do
		tr ' ' '\n' <<<"$name" | head -c -1 >"seeds/$name"
	done
	fuzz part 128 10000
}

config() {
	local overlay

	mkdir -p boot
	ln -sfn "$BUILD/overlays" boot/overlays
	for overlay in boot/overlays/monolcd-*.dtbo; do
		overlay=$(basename "$overlay" .dtbo)
		printf '[pi4]\ninclude extra.txt\n[all]\ndtoverlay=%s,wrap\r\n%s\f%s\n' "$overlay" \
			'dtparam=brightness=40 # dim' 'dtparam=audio=on' >"seeds/$overlay"
	done
	printf '\xef\xbb\xbfos_prefix=a/\n#dtoverlay=monolcd-hd44780\n[gpio4=1]\n' >seeds/comment
	fuzz config 512 5000
}

check 'Fuzzed BMP files are read or refused' bmp
check 'Fuzzed XBM files are read or refused' xbm
check 'Fuzzed PBM, PGM and PPM files are read or refused' pnm
check 'Fuzzed GIF files are refused, or play the same every time' gif
check 'Fuzzed part names get a line or a refusal' names
check 'Fuzzed config.txt files get a verdict' config
finish
