# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shared by the scripts that prepare and run the guest.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${MONOLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/monolcd}
export TOP CACHE

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# Installs those of the named Debian packages that are missing.
need_packages() {
	local package missing=()

	command -v dpkg-query >/dev/null || die "this needs Debian, and its packages: $*"
	for package; do
		[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
			missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "  APT     ${missing[*]}"
	# Suites that run side by side may both get here, and apt's update does not wait.
	(
		lock_cache apt
		as_root apt-get -qq update >&2
		for package in "${missing[@]}"; do
			apt-cache show "$package" &>/dev/null ||
				die "apt has no $package: this needs Debian 12, with bookworm-security in its sources"
		done
		as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install -y \
			--no-install-recommends -o DPkg::Lock::Timeout=600 "${missing[@]}" >/dev/null
	)
}

# Holds a lock on one cache entry until the script exits.
lock_cache() {
	mkdir -p "$CACHE"
	exec 9>"$CACHE/$1.lock"
	flock 9
}

# usage: extra_archive PATH|NAME
# Prints the path of an archive for run.sh --extra, after making it if need be.
extra_archive() {
	if [[ $1 == *[/.]* ]]; then
		echo "$1"
	else
		[ -x "$TOP/tools/vm/$1.sh" ] || die "no set of files is named $1"
		"$TOP/tools/vm/$1.sh"
	fi
}

# Prints the address of the Debian archive that this machine uses.
debian_mirror() {
	# shellcheck disable=SC2016 # apt expands these
	apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Identifier: Packages' |
		awk '!/security/ && !found++'
}

# usage: private_apt STATE apt-get|apt-cache ARGUMENT...
private_apt() {
	APT_CONFIG=$1/apt.conf "${@:2}"
}

# usage: private_apt_init STATE ARCH [SUITE]
# A backports suite comes with its base. The default is the guest's Debian 12.
private_apt_init() {
	local state=$1 suite=${3:-bookworm} mirror name

	[ -n "$(debian_mirror)" ] || as_root apt-get -qq update >&2
	mirror=$(debian_mirror)
	[ -n "$mirror" ] || die "apt knows no Debian archive on this machine"
	mkdir -p "$state"/{lists,archives}/partial "$state/none"
	: >"$state/status"
	for name in $(printf '%s\n' "${suite%-backports}" "$suite" | uniq); do
		echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $name main"
	done >"$state/sources.list"
	cat >"$state/apt.conf" <<-EOF
		APT::Architecture "$2";
		APT::Architectures { "$2"; };
		APT::Default-Release "$suite";
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Dir::State "$state";
		Dir::State::status "$state/status";
		Dir::Cache "$state";
		Dir::Etc::SourceList "$state/sources.list";
		Dir::Etc::SourceParts "$state/none";
	EOF
	private_apt "$state" apt-get -qq update >&2
}
