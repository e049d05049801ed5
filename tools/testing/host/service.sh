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

install -D -m 644 -t "$root/usr/local/lib/systemd/system" "$packaging"/systemd/*.service
install -D -t "$root/usr/local/share/monolcd" "$packaging"/{activate.sh,systemd/monolcd-status.default}

check 'It starts at boot without root, follows IPv4 and IPv6, restarts on upgrade, and reads its options' \
	run_systemd "$kernel" "$root" service-guest early
check 'It starts when a display binds late or again, and removal disables it' \
	run_systemd "$kernel" "$root" service-guest late
finish
