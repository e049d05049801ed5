// SPDX-License-Identifier: GPL-2.0
#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "status.h"
#include "lib/files.h"

#define HEX4 "[0-9a-f][0-9a-f][0-9a-f][0-9a-f]"

/* What Docker, Podman, LXC, libvirt, Kubernetes, balena and Home Assistant call theirs */
static const char *const container_names[] = {
	"docker*", "br-" HEX4 HEX4 HEX4, "podman*", "cni*", "lxcbr*", "lxdbr*", "incusbr*",
	"virbr*", "veth*", "vnet*", "flannel*", "cali*", "cilium_*", "kube-*", "balena*",
	"supervisor[0-9]*", "hassio", NULL
};

static bool has_container_name(const char *name)
{
	for (const char *const *pattern = container_names; *pattern; pattern++)
		if (!fnmatch(*pattern, name, 0))
			return true;
	return false;
}

/* Whether @test holds for any of the interfaces that a bridge, bond or VLAN is made of */
static bool any_below(const char *name, bool (*test)(const char *name))
{
	char *pattern = compose("/sys/class/net/%s/lower_*", name);
	bool holds = false;
	glob_t found;

	if (!glob(pattern, 0, NULL, &found)) {
		for (char **path = found.gl_pathv; *path && !holds; path++)
			holds = test(strrchr(*path, '/') + strlen("/lower_"));
		globfree(&found);
	}
	free(pattern);
	return holds;
}

/* The kernel allows no circle among interfaces, so this ends. */
static bool reaches_hardware(const char *name)
{
	char *path = compose("/sys/class/net/%s/device", name);
	bool is_hardware = file_exists(path);

	free(path);
	return is_hardware || any_below(name, reaches_hardware);
}

bool interface_is_for_containers(const char *name)
{
	/* People call their own bridges br0, and no container engine does. */
	if (reaches_hardware(name) || !fnmatch("br[0-9]*", name, 0))
		return false;
	return has_container_name(name) || any_below(name, has_container_name);
}
