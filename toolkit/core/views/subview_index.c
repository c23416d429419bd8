#include "core/views/subview_index.h"
#include "base/geometry.h"
#include "core/views/placement.h"

enum {
	FEWEST_INDEXED = 64,
	MOST_CELLS_EACH = 16, /* a subview that would take more is always a candidate */
	MOST_RESTLESS = 64,
};

/* A grid whose cells are about as many as the subviews. Subviews go by their rank, bottom first. */
struct eki_subview_index {
	ek_view **subviews;
	unsigned count;
	ek_rect area;
	int columns, rows;
	unsigned *cell_starts; /* into `ranks`, with one more for the end */
	unsigned *ranks;
	GArray *loose; /* the ranks of those that are in no cell */
};

struct cells {
	int x1, y1, x2, y2; /* inclusive */
};

static GPtrArray *candidates;

void eki_subview_index_drop(ek_view *view)
{
	struct eki_subview_index *index = view->extra ? view->extra->index : NULL;

	view->was_searched = false;
	if (!index)
		return;
	view->extra->index = NULL;
	g_free(index->subviews);
	g_free(index->cell_starts);
	g_free(index->ranks);
	g_array_unref(index->loose);
	g_free(index);
}

/* A subview that moves is likely to move again, so the next index leaves it loose. */
void eki_subview_index_note_move(ek_view *subview)
{
	ek_view *view = subview->superview;

	if (!view || (subview->is_loose && eki_view_extra(view)->index))
		return;
	subview->is_restless = eki_view_extra(view)->index || subview->is_restless;
	eki_subview_index_drop(view);
}

static int cell_at(double position, double start, double length, int count)
{
	const double cell = (position - start) / (length / count);

	return cell > 0 ? (int)fmin(cell, count - 1) : 0;
}

/* The last position inside a span. The hit test subtracts where this adds, so a sum that is not
 * exact gets some slack. */
static double last_inside(double start, double length)
{
	const double end = start + length;

	if (end - start == length && end - length == start)
		return nextafter(end, -INFINITY);
	return end + 1e-9 * (fabs(start) + length);
}

static struct cells cells_under(const struct eki_subview_index *index, ek_rect rect)
{
	const ek_rect area = index->area;
	const double right = fmax(rect.x, last_inside(rect.x, rect.width));
	const double bottom = fmax(rect.y, last_inside(rect.y, rect.height));

	return (struct cells){
		cell_at(rect.x, area.x, area.width, index->columns),
		cell_at(rect.y, area.y, area.height, index->rows),
		cell_at(right, area.x, area.width, index->columns),
		cell_at(bottom, area.y, area.height, index->rows),
	};
}

static double cell_count(struct cells cells)
{
	return (cells.x2 - cells.x1 + 1.0) * (cells.y2 - cells.y1 + 1.0);
}

/* Cells take the shape of the mean subview, and grow until they are no more than the subviews. */
static void choose_grid(struct eki_subview_index *index)
{
	double left = INFINITY, top = INFINITY, right = -INFINITY, bottom = -INFINITY;
	ek_size sum = { 0, 0 };

	for (unsigned rank = 0; rank < index->count; rank++) {
		const ek_rect frame = index->subviews[rank]->frame;

		left = fmin(left, frame.x);
		top = fmin(top, frame.y);
		right = fmax(right, frame.x + frame.width);
		bottom = fmax(bottom, frame.y + frame.height);
		sum = (ek_size){ sum.width + frame.width, sum.height + frame.height };
	}
	index->area = (ek_rect){ left, top, CLAMP(right - left, 1, 1e300),
				 CLAMP(bottom - top, 1, 1e300) };

	const double count = index->count;
	double columns = CLAMP(index->area.width / fmax(sum.width / count, 1), 1, count);
	double rows = CLAMP(index->area.height / fmax(sum.height / count, 1), 1, count);
	const double crowding = fmax(1, sqrt(columns * rows / count));
	index->columns = (int)fmax(1, columns / crowding);
	index->rows = (int)fmax(1, rows / crowding);
}

static void choose_loose(struct eki_subview_index *index)
{
	unsigned restless = 0;

	for (unsigned rank = index->count; rank-- > 0;) {
		ek_view *view = index->subviews[rank];

		view->is_restless = view->is_restless && restless++ < MOST_RESTLESS;
		view->is_loose = view->is_restless || view->custom_hit || view->transformed ||
				 eki_spills(view) ||
				 cell_count(cells_under(index, view->frame)) > MOST_CELLS_EACH;
		if (view->is_loose)
			g_array_append_val(index->loose, rank);
	}
}

/* With `ranks` unset it counts each cell's subviews. Else it files them, from each cell's end. */
static void file_subviews(struct eki_subview_index *index)
{
	for (unsigned rank = 0; rank < index->count; rank++) {
		if (index->subviews[rank]->is_loose)
			continue;

		const struct cells cells = cells_under(index, index->subviews[rank]->frame);
		for (int y = cells.y1; y <= cells.y2; y++) {
			unsigned *row = index->cell_starts + (size_t)y * index->columns;

			for (int x = cells.x1; x <= cells.x2; x++) {
				if (index->ranks)
					index->ranks[--row[x]] = rank;
				else
					row[x]++;
			}
		}
	}
}

static struct eki_subview_index *build(const ek_view *view)
{
	struct eki_subview_index *index = g_new0(struct eki_subview_index, 1);

	index->subviews = g_new(ek_view *, view->subview_count);
	for (ek_view *subview = view->first_subview; subview; subview = subview->next)
		index->subviews[index->count++] = subview;
	index->loose = g_array_new(false, false, sizeof(unsigned));
	choose_grid(index);
	choose_loose(index);

	const size_t cells = (size_t)index->columns * index->rows;
	index->cell_starts = g_new0(unsigned, cells + 1);
	file_subviews(index);
	for (size_t i = 1; i <= cells; i++)
		index->cell_starts[i] += index->cell_starts[i - 1];
	index->ranks = g_new(unsigned, index->cell_starts[cells] + 1);
	file_subviews(index);
	return index;
}

/* Building costs a few walks, so it waits until the subviews have stood still for two searches. */
static const struct eki_subview_index *index_of(ek_view *view)
{
	if (view->subview_count < FEWEST_INDEXED)
		return NULL;
	if (view->was_searched && !eki_view_extra(view)->index)
		eki_view_ensure_extra(view)->index = build(view);
	view->was_searched = true;
	return eki_view_extra(view)->index;
}

static void begin_indexed(struct eki_subview_search *search)
{
	if (!candidates)
		candidates = g_ptr_array_new();
	search->is_indexed = true;
	search->base = search->next = candidates->len;
}

void eki_subview_search_point(struct eki_subview_search *search, ek_view *view, ek_point point)
{
	const struct eki_subview_index *index = index_of(view);

	*search = (struct eki_subview_search){ .view = view };
	if (!index) {
		eki_subview_walk_begin(&search->walk, view, true);
		return;
	}

	const size_t cell =
		(size_t)cell_at(point.y, index->area.y, index->area.height, index->rows) *
			index->columns +
		cell_at(point.x, index->area.x, index->area.width, index->columns);
	const unsigned *filed = index->ranks + index->cell_starts[cell];
	const unsigned *const filed_end = index->ranks + index->cell_starts[cell + 1];

	/* Both lists run from the top down. */
	begin_indexed(search);
	for (unsigned i = 0; i < index->loose->len || filed < filed_end;) {
		const bool takes_loose =
			i < index->loose->len &&
			(filed == filed_end || g_array_index(index->loose, unsigned, i) > *filed);
		const unsigned rank =
			takes_loose ? g_array_index(index->loose, unsigned, i++) : *filed++;

		g_ptr_array_add(candidates, index->subviews[rank]);
	}
	search->end = candidates->len;
}

static int compare_ranks(const void *a, const void *b)
{
	return (*(const unsigned *)a > *(const unsigned *)b) -
	       (*(const unsigned *)a < *(const unsigned *)b);
}

void eki_subview_search_rect(struct eki_subview_search *search, ek_view *view, ek_rect rect)
{
	static GArray *ranks;
	const struct eki_subview_index *index = index_of(view);
	const struct cells cells = index ? cells_under(index, rect) : (struct cells){ 0 };

	*search = (struct eki_subview_search){ .view = view };
	/* For much of the view, sorting the candidates would cost more than a walk. */
	if (!index || cell_count(cells) * 8 > (double)index->columns * index->rows) {
		eki_subview_walk_begin(&search->walk, view, false);
		return;
	}

	if (!ranks)
		ranks = g_array_new(false, false, sizeof(unsigned));
	g_array_append_vals(g_array_set_size(ranks, 0), index->loose->data, index->loose->len);
	for (int y = cells.y1; y <= cells.y2; y++) {
		const unsigned *row = index->cell_starts + (size_t)y * index->columns;

		g_array_append_vals(ranks, index->ranks + row[cells.x1],
				    row[cells.x2 + 1] - row[cells.x1]);
	}
	g_array_sort(ranks, compare_ranks);

	begin_indexed(search);
	for (unsigned i = 0; i < ranks->len; i++) {
		const unsigned rank = g_array_index(ranks, unsigned, i);

		if (i == 0 || rank != g_array_index(ranks, unsigned, i - 1))
			g_ptr_array_add(candidates, index->subviews[rank]);
	}
	search->end = candidates->len;
}

ek_view *eki_subview_search_next_indexed(struct eki_subview_search *search)
{
	while (search->next < search->end) {
		ek_view *subview = candidates->pdata[search->next++];

		if (subview->superview == search->view)
			return subview;
	}
	return NULL;
}

void eki_subview_search_end(struct eki_subview_search *search)
{
	if (search->is_indexed)
		g_ptr_array_set_size(candidates, (int)search->base);
	else
		eki_subview_walk_end(&search->walk);
}
