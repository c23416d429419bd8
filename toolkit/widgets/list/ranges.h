/* A set of indexes whose cost depends on its runs and not on its size. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* Starts zeroed. */
struct eki_ranges {
	GArray *edges; /* rising: where a run starts, where it has ended, and so on */
};

/* Also frees its memory. */
void eki_ranges_clear(struct eki_ranges *ranges);
/* Puts the indexes from `start` up to, but not with, `end` in the set or out of it. */
void eki_ranges_set(struct eki_ranges *ranges, size_t start, size_t end, bool member);
/* Replaces `removed` indexes with `added` that are not in the set, and renumbers those after. */
void eki_ranges_splice(struct eki_ranges *ranges, size_t start, size_t removed, size_t added);

bool eki_ranges_contain(const struct eki_ranges *ranges, size_t index);
/* The least member that is at least `from`, or SIZE_MAX. */
size_t eki_ranges_next(const struct eki_ranges *ranges, size_t from);
size_t eki_ranges_count(const struct eki_ranges *ranges);
