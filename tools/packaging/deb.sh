#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: deb.sh
#
# `make deb`: builds the packages for this machine's architecture into build/deb.
set -euo pipefail
. "$(dirname "$0")/lib.sh"

require_build_tools 'build-essential test -e /usr/share/build-essential/list' \
	'debhelper command -v dh' 'dh-dkms command -v dh_dkms' \
	'libjpeg-dev pkg-config libjpeg' 'libexif-dev pkg-config libexif' \
	'libgif-dev test -e /usr/include/gif_lib.h' 'libwebp-dev pkg-config libwebpdemux'

out=$TOP/build/deb
source=$out/monolcd-$VERSION
rm -rf "$out"
copy_sources "$source"
cd "$source"
mv tools/packaging/debian .

# Written here, so that dkms.conf alone holds the version.
cat >debian/changelog <<END
monolcd ($VERSION) unstable; urgency=medium

  * Version $VERSION. The git log lists the changes.

 -- $(sed -n 's/^Maintainer: //p' debian/control)  $(date -R -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
END

dpkg-buildpackage --no-sign >"$out/log" 2>&1 || { cat "$out/log" >&2 && die "the build failed"; }
rm -rf "$source"
ls "$out"/*.deb
