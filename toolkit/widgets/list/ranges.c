#include "ranges.h"

static unsigned edge_count(const struct eki_ranges *ranges)
{
	return ranges->edges ? ranges->edges->len : 0;
}

static size_t *edge(const struct eki_ranges *ranges, unsigned position)
{
	return &g_array_index(ranges->edges, size_t, position);
}

static unsigned edges_below(const struct eki_ranges *ranges, size_t index)
{
	unsigned low = 0, high = edge_count(ranges);

	while (low < high) {
		const unsigned middle = low + (high - low) / 2;

		if (*edge(ranges, middle) < index)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

void eki_ranges_clear(struct eki_ranges *ranges)
{
	g_clear_pointer(&ranges->edges, g_array_unref);
}

void eki_ranges_set(struct eki_ranges *ranges, size_t start, size_t end, bool member)
{
	if (start >= end || (!ranges->edges && !member))
		return;
	if (!ranges->edges)
		ranges->edges = g_array_new(false, false, sizeof(size_t));

	/* An odd number of edges before an index means that it is in a run. */
	const unsigned first = edges_below(ranges, start), last = edges_below(ranges, end + 1);
	g_array_remove_range(ranges->edges, first, last - first);
	if (last % 2 != member)
		g_array_insert_val(ranges->edges, first, end);
	if (first % 2 != member)
		g_array_insert_val(ranges->edges, first, start);
}

void eki_ranges_splice(struct eki_ranges *ranges, size_t start, size_t removed, size_t added)
{
	/* The removed ones join what follows them, so that no edge is left among them. */
	const bool next_is_member = eki_ranges_contain(ranges, start + removed);

	eki_ranges_set(ranges, start, start + removed, next_is_member);
	for (unsigned i = edges_below(ranges, start + 1); i < edge_count(ranges); i++)
		*edge(ranges, i) += added - removed;
	eki_ranges_set(ranges, start, start + added, false);
}

bool eki_ranges_contain(const struct eki_ranges *ranges, size_t index)
{
	return edges_below(ranges, index + 1) % 2;
}

size_t eki_ranges_next(const struct eki_ranges *ranges, size_t from)
{
	if (eki_ranges_contain(ranges, from))
		return from;

	const unsigned position = edges_below(ranges, from);
	const unsigned run = position + position % 2;
	return run < edge_count(ranges) ? *edge(ranges, run) : SIZE_MAX;
}

size_t eki_ranges_count(const struct eki_ranges *ranges)
{
	size_t count = 0;

	for (unsigned i = 0; i < edge_count(ranges); i += 2)
		count += *edge(ranges, i + 1) - *edge(ranges, i);
	return count;
}
