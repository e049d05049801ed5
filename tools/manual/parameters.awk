# SPDX-License-Identifier: GPL-2.0
# Prints rows of "monolcd parameters --tsv" in a `format`: those of a `topic`, and of one `kind`
# if that is given, or else the plain ones that the same overlays have as one of the parameters
# that they are `like`.

{ row[NR] = $0; overlays[$1] = $8 }

# One number, word or flag is the whole property.
function is_plain() {
	return property != "" && property !~ /-gpios$|^pwms$|^contrast-duty/
}

function override(    suffix) {
	if (type == "switch")
		suffix = initial == "on" ? "!" : "?"
	else if (type == "number" || type == "choice")
		suffix = ":0"
	printf "\t\t%s = <&display>, \"%s%s\";\n", name, property, suffix
}

function wrap(indent, text,    cut) {
	while (length(indent text) > 90) {
		for (cut = 90 - length(indent); substr(text, cut, 1) != " "; cut--)
			;
		print indent substr(text, 1, cut - 1)
		text = substr(text, cut + 1)
	}
	print indent text
}

function binding(    limits, count) {
	printf "%s  %s:\n", printed++ ? "\n" : "", property
	if (type == "switch")
		print "    type: boolean"
	else if (property !~ /-(ns|us|ms|sec|hz)$/)	# dt-schema knows the type of these units
		print "    $ref: /schemas/types.yaml#/definitions/" (type == "word" ? "string" : "uint32")
	print "    description:"
	wrap("      ", initial == "on" ? "This property turns off the following default. " help : help)
	if (type == "switch")
		return

	count = split(values, limits, /, or |, | or | to /)
	if (type != "number") {
		sub(/ or /, ", ", values)
		print "    enum: [" values "]"
	} else if (count == 3) {
		print "    oneOf:\n      - const: 0"
		print "      - minimum: " limits[2] "\n        maximum: " limits[3]
	} else {
		print "    minimum: " limits[1] "\n    maximum: " limits[2]
	}
	if (initial != "")
		print "    default: " initial
}

# Returns the shorter of two lists: the overlays that have the parameter, or those that lack it.
function where(having,    all, count, i, with, without) {
	if (having == overlays["wrap"])
		return ""
	if (having == overlays["rom"] || having == overlays["depth"])
		return " Only " (having == overlays["rom"] ? "character" : "graphic") \
		       " modules have this parameter."
	if (having == overlays["addr"] || having == overlays["bl_pwm"])
		return having == overlays["addr"] ? "" : " I2C boards do not have this parameter."
	count = split(overlays["wrap"], all, " ")
	for (i = 1; i <= count; i++)
		if (index(" " having " ", " " all[i] " "))
			with = with ", ``" all[i] "``"
		else
			without = without ", ``" all[i] "``"
	if (length(with) <= length(without))
		return " This parameter is only for " substr(with, 3) "."
	return " This parameter is not for " substr(without, 3) "."
}

# Marks the words of a list such as "or, xor, and or attribute".
function literal_words(list) {
	sub(/ or [^ ]+$/, "``&", list)
	sub(/`` or /, "`` or ``", list)
	gsub(/, /, "``, ``", list)
	return "``" list "``"
}

# An entry of a definition list, since a table of these is too wide for a phone.
function manual(    facts) {
	printf "%s``%s``\n", printed++ ? "\n" : "", name
	wrap("    ", help where(overlays[name]))
	if (type != "pin")
		facts = " Values: " (type == "word" ? literal_words(values) : values) "."
	if (initial != "")
		facts = facts " Default: " (type == "word" ? "``" initial "``" : initial) "."
	if (property != "")
		facts = facts " Property: ``" property "``."
	print ""
	wrap("    ", substr(facts, 2))
}

END {
	for (i = split(like, examples, " "); i; i--)
		scopes[overlays[examples[i]]]
	for (i = 1; i <= NR; i++) {
		$0 = row[i]
		name = $1; property = $2; type = $3; values = $4; initial = $5; help = $7
		if (format == "manual" && $6 == topic && (kind == "" || kind == type))
			manual()
		else if (format == "manual" || !($8 in scopes) || !is_plain())
			continue
		else if (format == "override")
			override()
		else if (type != "string")
			binding()
	}
}
