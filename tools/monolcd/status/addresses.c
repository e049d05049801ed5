// SPDX-License-Identifier: GPL-2.0
/* The addresses that somebody who wants to log in is looking for. */
#include <arpa/inet.h>
#include <fnmatch.h>
#include <ifaddrs.h>
#include <linux/minmax.h>
#include <net/if.h>
#include <string.h>

#include "status.h"

/* 169.254.0.0/16, which a link gives itself when no DHCP server answers */
#define SELF_ASSIGNED_NET 0xa9fe

/* From most to least */
enum worth {
	WANTED,
	SELF_ASSIGNED,	/* a laptop on the same cable can reach it */
	CONTAINERS,
	USELESS,
};

struct search {
	const struct ifaddrs *list;
	struct reading *found;
	unsigned int count;
};

/* Returns NULL for an address that is of no use to somebody who wants to log in. */
static const void *reachable_address(const struct ifaddrs *entry)
{
	const struct in6_addr *v6;
	const struct in_addr *v4;

	if (!(entry->ifa_flags & IFF_RUNNING))
		return NULL;
	if (entry->ifa_addr->sa_family == AF_INET) {
		v4 = &((struct sockaddr_in *)entry->ifa_addr)->sin_addr;
		return ntohl(v4->s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET ? NULL : v4;
	}
	v6 = &((struct sockaddr_in6 *)entry->ifa_addr)->sin6_addr;
	return IN6_IS_ADDR_LOOPBACK(v6) || IN6_IS_ADDR_LINKLOCAL(v6) ? NULL : v6;
}

static bool is_self_assigned(const struct ifaddrs *entry)
{
	const struct sockaddr_in *v4 = (struct sockaddr_in *)entry->ifa_addr;

	return v4->sin_family == AF_INET &&
	       ntohl(v4->sin_addr.s_addr) >> IN_CLASSB_NSHIFT == SELF_ASSIGNED_NET;
}

/* An address may have a label of its own, as in eth0:1. */
static void name_interface(const struct ifaddrs *entry, char name[IF_NAMESIZE])
{
	snprintf(name, IF_NAMESIZE, "%.*s", (int)strcspn(entry->ifa_name, ":"), entry->ifa_name);
}

/* Returns the number of the first --interface that fits, or their count. */
static unsigned int place_of(const struct ifaddrs *entry)
{
	char name[IF_NAMESIZE];
	unsigned int place = 0;

	name_interface(entry, name);
	while (place < choice.interface_count && fnmatch(choice.interfaces[place], name, 0) &&
	       fnmatch(choice.interfaces[place], entry->ifa_name, 0))
		place++;
	return place;
}

static enum worth worth_of(const struct ifaddrs *entry)
{
	char name[IF_NAMESIZE];

	if (!reachable_address(entry))
		return USELESS;
	name_interface(entry, name);
	if (!choice.interface_count && interface_is_for_containers(name))
		return CONTAINERS;
	return is_self_assigned(entry) ? SELF_ASSIGNED : WANTED;
}

static void add_matching(struct search *search, enum worth worth, int family, unsigned int place)
{
	const struct ifaddrs *entry = search->list;

	for (; entry && search->count < MAX_ADDRESSES; entry = entry->ifa_next) {
		struct reading *reading = &search->found[search->count];
		char text[INET6_ADDRSTRLEN];

		if (!entry->ifa_addr || entry->ifa_addr->sa_family != family ||
		    place_of(entry) != place || worth_of(entry) != worth)
			continue;
		inet_ntop(family, reachable_address(entry), text, sizeof(text));
		SET(reading->brief, "%s", text);
		SET(reading->full, "%s %s", entry->ifa_name, text);
		search->count++;
	}
}

static void add_all(struct search *search, enum worth worth)
{
	unsigned int places = max(choice.interface_count, 1U);

	for (unsigned int place = 0; place < places; place++)
		add_matching(search, worth, AF_INET, place);
	for (unsigned int place = 0; place < places; place++)
		add_matching(search, worth, AF_INET6, place);
}

void addresses_read(struct reading addresses[MAX_ADDRESSES])
{
	struct search search = { .found = addresses };
	struct ifaddrs *list;

	addresses[0] = (struct reading){ "No IP", "No address" };
	if (!choice_has(FIELD_ADDRESS) || getifaddrs(&list))
		return;
	search.list = list;
	add_all(&search, WANTED);
	if (!search.count) {
		add_all(&search, SELF_ASSIGNED);
		add_all(&search, CONTAINERS);
	}
	freeifaddrs(list);
}
