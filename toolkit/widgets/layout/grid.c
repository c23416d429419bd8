#include "widgets/layout/room.h"
#include "widgets/layout/tracks.h"
#include "widgets/state.h"

#include <ekiden/grid.h>
#include <ekiden/log.h>
#include <ekiden/painter.h>
#include <math.h>

/* Arrays of two are indexed by ek_axis. */
struct grid {
	int columns;
	GArray *weights; /* of the first columns, as doubles */
	double spacing[2];
	ek_align align[2];
	struct eki_padding padding;
};

struct cell {
	ek_view *view;
	int first[2], span[2];
	ek_size asked;
};

/* The columns or the rows. */
struct ruler {
	struct eki_track *tracks;
	int count;
	double spacing;
};

struct table {
	struct cell *cells;
	unsigned count;
	struct ruler rulers[2];
};

static void grid_init(ek_object *self)
{
	*STATE_OF(grid, self) = (struct grid){ .columns = 1,
					       .weights = g_array_new(false, true, sizeof(double)),
					       .spacing = { EK_GRID, EK_GRID },
					       .align = { EK_ALIGN_FILL, EK_ALIGN_FILL } };
	ek_view_set_fills_parent((ek_view *)self, true);
}

static void grid_finish(ek_object *self)
{
	g_array_unref(STATE_OF(grid, self)->weights);
}

/* Moves (column, row) on to the next `span` columns in a row that no view covers. */
static void find_place(const int *first_free_row, int columns, int span, int *column, int *row)
{
	for (int run = 0; run < span;) {
		if (*column + span > columns) {
			*column = 0;
			++*row;
		} else if (first_free_row[*column + run] > *row) {
			*column += run + 1;
			run = 0;
		} else {
			run++;
		}
	}
}

/* Gives each subview its cell, and returns the number of rows. */
static int assign_cells(struct table *table, ek_view *self, int columns)
{
	g_autoptr(GPtrArray) views = eki_visible_subviews(self);
	int *first_free_row = g_new0(int, columns);
	int column = 0, row = 0, rows = 0;

	table->count = views->len;
	table->cells = g_new(struct cell, views->len);
	for (unsigned i = 0; i < views->len; i++) {
		ek_view *view = views->pdata[i];
		const int across = MIN(ek_view_span(view, EK_HORIZONTAL), columns);
		const int down = ek_view_span(view, EK_VERTICAL);

		find_place(first_free_row, columns, across, &column, &row);
		table->cells[i] =
			(struct cell){ view, { column, row }, { across, down }, { 0, 0 } };
		for (int covered = 0; covered < across; covered++)
			first_free_row[column++] = row + down;
		rows = MAX(rows, row + down);
	}
	g_free(first_free_row);
	return rows;
}

static double length_of(const struct ruler *ruler, int first, int span)
{
	double length = ruler->spacing * MAX(span - 1, 0);

	for (int i = first; i < first + span; i++)
		length += ruler->tracks[i].length;
	return length;
}

static double cell_length(const struct table *table, const struct cell *cell, ek_axis axis)
{
	return length_of(&table->rulers[axis], cell->first[axis], cell->span[axis]);
}

/* What a cell lacks goes evenly to those of its tracks that grow, or to all if none does. */
static void make_room(const struct table *table, const struct cell *cell, ek_axis axis)
{
	struct eki_track *tracks = table->rulers[axis].tracks + cell->first[axis];
	const double asked = axis == EK_HORIZONTAL ? cell->asked.width : cell->asked.height;
	double lack = asked - cell_length(table, cell, axis);
	int growing = 0;

	for (int i = 0; i < cell->span[axis]; i++)
		growing += tracks[i].weight > 0;
	for (int i = 0, takers = growing ? growing : cell->span[axis]; takers && lack > 0; i++) {
		if (growing && tracks[i].weight == 0)
			continue;

		const double part = takers > 1 ? floor(lack / takers) : lack;
		tracks[i].length += part;
		lack -= part;
		takers--;
	}
}

/* Cells of one track go first, so that a spanning cell adds only what they leave it short of. */
static void size_tracks(const struct table *table, ek_axis axis)
{
	for (int spanning = 0; spanning < 2; spanning++) {
		for (unsigned i = 0; i < table->count; i++) {
			if ((table->cells[i].span[axis] > 1) == spanning)
				make_room(table, &table->cells[i], axis);
		}
	}
}

static struct ruler make_ruler(int count, double spacing)
{
	const struct ruler ruler = { g_new0(struct eki_track, MAX(count, 1)), count, spacing };

	for (int i = 0; i < count; i++)
		ruler.tracks[i] = (struct eki_track){ .most = EK_UNBOUNDED };
	return ruler;
}

/* A table whose columns are as wide as they like, and whose rows have no height yet. */
static struct table make_table(ek_view *self, const struct grid *state)
{
	struct table table;
	struct ruler *columns = &table.rulers[EK_HORIZONTAL];
	const int rows = assign_cells(&table, self, state->columns);

	*columns = make_ruler(rows ? state->columns : 0, state->spacing[EK_HORIZONTAL]);
	table.rulers[EK_VERTICAL] = make_ruler(rows, state->spacing[EK_VERTICAL]);
	for (int i = 0; i < MIN(columns->count, (int)state->weights->len); i++)
		columns->tracks[i].weight = g_array_index(state->weights, double, i);
	for (unsigned i = 0; i < table.count; i++)
		table.cells[i].asked = ek_view_measure(table.cells[i].view, EK_UNBOUNDED);
	size_tracks(&table, EK_HORIZONTAL);
	return table;
}

/* Fits the columns to `width`, which can be EK_UNBOUNDED, and the rows to the columns. */
static void fit_table(const struct table *table, double width)
{
	const struct ruler *columns = &table->rulers[EK_HORIZONTAL];

	if (width >= 0)
		eki_tracks_fit(columns->tracks, columns->count, EK_HORIZONTAL,
			       width - columns->spacing * (columns->count - 1));
	for (unsigned i = 0; i < table->count; i++) {
		struct cell *cell = &table->cells[i];
		const double given = cell_length(table, cell, EK_HORIZONTAL);

		/* With no limit a second question would push the limited answer out of the cache.
		 */
		if (width >= 0 && given != cell->asked.width)
			cell->asked = ek_view_measure(cell->view, given);
	}
	size_tracks(table, EK_VERTICAL);
}

static void finish_table(const struct table *table)
{
	g_free(table->cells);
	g_free(table->rulers[EK_HORIZONTAL].tracks);
	g_free(table->rulers[EK_VERTICAL].tracks);
}

static double table_length(const struct table *table, ek_axis axis)
{
	return length_of(&table->rulers[axis], 0, table->rulers[axis].count);
}

static ek_size grid_measure(ek_view *self, double width)
{
	const struct grid *state = STATE_OF(grid, self);
	const ek_insets padding = eki_padding_of(self, &state->padding);
	const struct table table = make_table(self, state);
	const double natural = table_length(&table, EK_HORIZONTAL);

	fit_table(&table, eki_width_inside(width, padding));
	const ek_size size = { fmin(natural, table_length(&table, EK_HORIZONTAL)),
			       table_length(&table, EK_VERTICAL) };
	finish_table(&table);
	return (ek_size){ size.width + padding.left + padding.right,
			  size.height + padding.top + padding.bottom };
}

static double *track_starts(const struct ruler *ruler, double start)
{
	double *starts = g_new0(double, MAX(ruler->count, 1));

	for (int i = 0; i < ruler->count; i++) {
		starts[i] = start;
		start += ruler->tracks[i].length + ruler->spacing;
	}
	return starts;
}

static void grid_layout(ek_view *self)
{
	const struct grid *state = STATE_OF(grid, self);
	const ek_rect room = eki_room_inside(self, eki_padding_of(self, &state->padding));
	const struct table table = make_table(self, state);

	fit_table(&table, room.width);
	double *lefts = track_starts(&table.rulers[EK_HORIZONTAL], room.x);
	double *tops = track_starts(&table.rulers[EK_VERTICAL], room.y);
	for (unsigned i = 0; i < table.count; i++) {
		const struct cell *cell = &table.cells[i];
		const ek_rect rect = { lefts[cell->first[EK_HORIZONTAL]],
				       tops[cell->first[EK_VERTICAL]],
				       cell_length(&table, cell, EK_HORIZONTAL),
				       cell_length(&table, cell, EK_VERTICAL) };

		if (ek_view_superview(cell->view) == self)
			eki_place_in_cell(cell->view, state->align[EK_HORIZONTAL],
					  state->align[EK_VERTICAL], cell->asked, rect);
	}
	g_free(lefts);
	g_free(tops);
	finish_table(&table);
}

DEFINE_STOCK_CLASS(grid, ek_view,
	EK_OVERRIDE(object, .init = grid_init, .finish = grid_finish),
	EK_OVERRIDE(view, .measure = grid_measure, .layout = grid_layout));

static bool is_column_count(int columns, const char *call)
{
	if (columns >= 1 && columns <= EK_MAX_SPAN)
		return true;
	ek_log_client_bug(call, "a grid has from 1 to %d columns, not %d", EK_MAX_SPAN, columns);
	return false;
}

ek_grid *ek_grid_create(ek_view *parent, int columns)
{
	ek_grid *grid = is_column_count(columns, __func__) ? ek_new(ek_grid, parent) : NULL;

	if (!grid)
		return NULL;
	ek_grid_set_columns(grid, columns);
	ek_view_set_fills_parent(EK_VIEW(grid), !eki_arranges_subviews(parent));
	return grid;
}

void ek_grid_set_columns(ek_grid *grid, int columns)
{
	struct grid *state = STATE_OF(grid, grid);

	if (!state || !is_column_count(columns, __func__) || state->columns == columns)
		return;
	state->columns = columns;
	ek_view_invalidate_size(EK_VIEW(grid));
}

void ek_grid_set_column_grow(ek_grid *grid, int column, double weight)
{
	struct grid *state = STATE_OF(grid, grid);

	if (!state || !eki_is_length(weight, __func__))
		return;
	if (column < 0 || column >= state->columns) {
		ek_log_client_bug(__func__, "a grid of %d columns has no column %d", state->columns,
				  column);
		return;
	}
	if (column >= (int)state->weights->len)
		g_array_set_size(state->weights, column + 1);
	if (g_array_index(state->weights, double, column) == weight)
		return;
	g_array_index(state->weights, double, column) = weight;
	ek_view_invalidate_size(EK_VIEW(grid));
}

void ek_grid_set_spacing(ek_grid *grid, double horizontal, double vertical)
{
	struct grid *state = STATE_OF(grid, grid);

	if (!state || !eki_is_length(horizontal, __func__) || !eki_is_length(vertical, __func__))
		return;
	state->spacing[EK_HORIZONTAL] = horizontal;
	state->spacing[EK_VERTICAL] = vertical;
	ek_view_invalidate_size(EK_VIEW(grid));
}

void ek_grid_set_padding(ek_grid *grid, ek_insets padding)
{
	struct grid *state = STATE_OF(grid, grid);

	if (state && eki_padding_set(&state->padding, padding, __func__))
		ek_view_invalidate_size(EK_VIEW(grid));
}

void ek_grid_set_align(ek_grid *grid, ek_align horizontal, ek_align vertical)
{
	struct grid *state = STATE_OF(grid, grid);

	if (!state)
		return;
	state->align[EK_HORIZONTAL] = horizontal;
	state->align[EK_VERTICAL] = vertical;
	ek_view_set_needs_layout(EK_VIEW(grid));
}
