#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: clients.sh
#
# Packs Debian's framebuffer programs for `run.sh --extra clients`, and prints
# the path of the archive.
set -euo pipefail

packages=(fbset fbcat ffmpeg fbi python3-luma.core fonts-dejavu-core)
# The guest unpacks at every boot, so it gets only these and the libraries they link.
wanted=(
	bin/{fbset,con2fbmap}
	usr/bin/{fbcat,fbi,ffmpeg,python3,python3.11}
	usr/lib/{python3,python3.11}
	etc/fonts/fonts.conf
	usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf
	lib/ld-linux-aarch64.so.1
)
exec "$(dirname "$0")/pack.sh" clients "${packages[*]}" "${wanted[@]}"
