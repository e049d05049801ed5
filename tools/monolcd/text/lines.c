// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "lib/tool.h"
#include "line.h"

struct line_list lines_of(struct text text)
{
	struct line_list lines = { allocate((text.length + 1) * sizeof(*lines.all)) };
	size_t start = 0;

	for (size_t at = 0; at <= text.length; at++) {
		if (at < text.length && text.code_points[at] != '\n')
			continue;
		lines.all[lines.count++] = line_of(text.code_points + start, at - start);
		start = at + 1;
	}
	lines.ended = lines.count - 1;
	while (lines.count && !lines.all[lines.count - 1].length)
		free(lines.all[--lines.count].cells);
	return lines;
}

struct line_list lines_last(struct line_list lines, size_t count)
{
	if (lines.count <= count)
		return lines;
	return (struct line_list){ lines.all + lines.count - count, count };
}

void lines_free(struct line_list lines)
{
	while (lines.count)
		free(lines.all[--lines.count].cells);
	free(lines.all);
}
