# SPDX-License-Identifier: GPL-2.0
# Turns dtc's output into one "NODE/PROPERTY VALUE..." line a property, in
# decimal and with phandles as "&node". The first display's properties have no
# prefix, and its node name appears as "name", so that renaming changes one line.

function decimal(hex,    at, value) {
	for (at = 3; at <= length(hex); at++)
		value = value * 16 + index("0123456789abcdef", substr(hex, at, 1)) - 1
	return value
}

$2 == "{" {
	path[++depth] = $1
	prefix[depth] = $1 "/"
	if (depth == 2 && $1 ~ /@/ && !displays++) {
		prefix[depth] = ""
		print "name", $1
	}
	next
}

$1 == "};" { depth--; next }

depth > 1 && NF && path[2] != "__symbols__" {
	gsub(/[<>;",] |[<>;"]|= /, " ")
	gsub(/\\0/, " ")
	if ($1 == "phandle")
		node[decimal($2)] = path[depth]
	else
		lines[++count] = prefix[depth] $0
}

END {
	for (line = 1; line <= count; line++) {
		$0 = lines[line]
		sub(/\/[ \t]+/, "/")
		for (field = 2; field <= NF; field++) {
			if ($field !~ /^0x/)
				continue
			$field = decimal($field)
			if ($field in node)
				$field = "&" node[$field]
		}
		$1 = $1
		print
	}
}
