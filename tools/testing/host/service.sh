#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernels: 6.18
#
# usage: service.sh KERNEL
#
# Boots systemd with monolcd-status.service. The kernel needs cgroups, which only Debian's have.
. "$(dirname "$0")/lib.sh"

kernel=${1:?usage: service.sh KERNEL}
packaging=$TOP/tools/packaging root=$tmp/root

# The installation suite's unit runs the cases, and its hook reports on them.
install -D "$HERE/service-init" "$root/install-guest/init"
install "$HERE/service-guest" "$root/install-guest/cases"
install -D -m 644 -t "$root/etc/systemd/system" "$HERE/systemd-guest/cases.service"
install -D -t "$root/usr/lib/systemd/system-shutdown" "$HERE/systemd-guest/report"
install -D -m 644 -t "$root/usr/local/lib/systemd/system" "$packaging"/systemd/*.service
install -D -m 644 -t "$root/install-guest" "$packaging/systemd/monolcd-status.default"
install -D -t "$root/usr/local/share/monolcd" "$packaging/activate.sh"

boot() {
	run_guest "$kernel" "$root" --extra gnu --extra systemd --append rdinit=/install-guest/init "$1"
}

check 'It starts at boot without root, follows IPv4 and IPv6, restarts on upgrade, and reads its options' boot early
check 'It starts when a display binds late or again, and removal disables it' boot late
finish
