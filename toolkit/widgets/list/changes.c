/* Reloading, insertion and deletion, and the row height. */
#include "list.h"

#include <ekiden/window.h>

static void slide_step(ek_view *view, double remaining, void *data)
{
	STATE_OF(list, view)->slide.remaining = remaining;
	eki_list_fit_content((ek_list *)view);
}

static void stop_slide(struct list_slide *slide)
{
	if (slide->animation)
		ek_animation_stop(slide->animation);
	*slide = (struct list_slide){ .animation = slide->animation };
}

static void start_slide(ek_list *list, size_t index, size_t inserted, double distance)
{
	struct list_slide *slide = &STATE_OF(list, list)->slide;

	if (!slide->animation)
		slide->animation = ek_animation_create(EK_VIEW(list), slide_step, NULL);
	*slide = (struct list_slide){ slide->animation, index + inserted, inserted, distance, 1 };
	ek_animation_set(slide->animation, 1, 0);
	ek_animation_start(slide->animation, 0, EK_STRUCT(ek_timing, .easing = EK_EASE_OUT));
}

/* Follows rows that moved in the content, which to the user is no scroll. */
static void anchor_at(ek_list *list, double offset)
{
	struct list *state = STATE_OF(list, list);

	if (offset == ek_view_bounds(EK_VIEW(list)).y)
		return;
	ek_dispatch_begin();
	state->anchoring = true;
	ek_scroll_view_set_offset(EK_SCROLL_VIEW(list), (ek_point){ 0, offset }, false);
	state->anchoring = false;
	ek_dispatch_end();
}

static size_t renumber(size_t row, size_t index, size_t removed, size_t added)
{
	if (row == EK_NO_INDEX || row < index)
		return row;
	return row - index < removed ? EK_NO_INDEX : row - removed + added;
}

static void splice(ek_list *list, size_t index, size_t removed, size_t added, bool animated)
{
	struct list *state = STATE_OF(list, list);
	const ek_rect bounds = ek_view_bounds(EK_VIEW(list));
	const double top = (double)index * state->row_height;
	const double growth = ((double)added - (double)removed) * state->row_height;
	/* How much of the change lies above what is in sight. At the very top, new rows show. */
	const double above = bounds.y > 0 && top <= bounds.y ? fmax(growth, top - bounds.y) : 0;

	state->count += added - removed;
	if (state->current != EK_NO_INDEX)
		state->vacated = state->current;
	if (state->vacated != EK_NO_INDEX && state->vacated >= index)
		state->vacated = MAX(state->vacated, index + removed) - removed + added;
	state->current = renumber(state->current, index, removed, added);
	state->anchor = renumber(state->anchor, index, removed, added);
	eki_ranges_splice(&state->selection, index, removed, added);
	for (unsigned i = 0; i < state->rows->len; i++) {
		struct list_row *row = nth_row(state, i);

		row->index = renumber(row->index, index, removed, added);
		if (row->index == EK_NO_INDEX)
			eki_list_release_row(state, row);
	}

	stop_slide(&state->slide);
	if (animated && growth != above && fabs(growth) <= bounds.height &&
	    top < bounds.y + bounds.height)
		start_slide(list, index, added, above - growth);
	eki_list_fit_content(list);
	anchor_at(list, bounds.y + above);
}

void ek_list_insert_rows(ek_list *list, size_t index, size_t count, bool animated)
{
	const struct list *state = eki_list_expect_rows(list, index, 0, __func__);

	if (!state || count == 0)
		return;
	if (!eki_list_source(list)->count_rows)
		ek_log_client_bug(__func__, "the list has no source of rows");
	else if (count > EK_MAX_LIST_ROWS - state->count)
		ek_log_client_bug(__func__, "%zu more rows are too many for a list", count);
	else
		splice(list, index, 0, count, animated);
}

void ek_list_delete_rows(ek_list *list, size_t index, size_t count, bool animated)
{
	if (eki_list_expect_rows(list, index, count, __func__) && count > 0)
		splice(list, index, count, 0, animated);
}

void ek_list_reload_rows(ek_list *list, size_t index, size_t count)
{
	const struct list *state = eki_list_expect_rows(list, index, count, __func__);

	if (!state)
		return;
	for (unsigned i = 0; i < state->rows->len; i++) {
		struct list_row *row = nth_row(state, i);

		row->stale |= row->index >= index && row->index - index < count;
	}
	ek_view_set_needs_layout(EK_VIEW(list));
}

static void start_over(ek_list *list, struct list *state, size_t count)
{
	state->count = count;
	stop_slide(&state->slide);
	eki_list_reset_selection(state);
	for (unsigned i = 0; i < state->rows->len; i++) {
		if (nth_row(state, i)->index >= count)
			eki_list_release_row(state, nth_row(state, i));
	}
	eki_list_fit_content(list);
	ek_list_reload_rows(list, 0, count);
	/* The buttons were for whatever had that index before. */
	if (state->open)
		eki_list_drop_actions(state, state->open);
}

static size_t count_rows(ek_list *list)
{
	const ek_list_source *source = eki_list_source(list);

	return source->count_rows ? source->count_rows(list, source->data) : 0;
}

void ek_list_reload(ek_list *list)
{
	struct list *state = STATE_OF(list, list);

	if (!state || state->counting)
		return;

	const ek_list_source asked = *eki_list_source(list);
	ek_dispatch_begin();
	state->counting = true;
	size_t count = count_rows(list);
	/* The hook may have put another source in its place. */
	if (eki_list_source(list)->count_rows != asked.count_rows ||
	    state->source.data != asked.data)
		count = count_rows(list);
	state->counting = false;
	if (count > EK_MAX_LIST_ROWS)
		ek_log_client_bug(__func__, "%zu rows are too many for a list", count);
	if (ek_is_alive(EK_OBJECT(list)))
		start_over(list, state, count > EK_MAX_LIST_ROWS ? 0 : count);
	ek_dispatch_end();
}

void ek_list_set_row_height(ek_list *list, double height)
{
	struct list *state = STATE_OF(list, list);

	if (!(height >= 1 && height <= EK_MAX_WINDOW_SIDE)) {
		ek_log_client_bug(__func__, "%g is no height for a row", height);
		return;
	}
	if (!state || state->row_height == height)
		return;

	const double top_row = ek_view_bounds(EK_VIEW(list)).y / state->row_height;
	state->row_height = height;
	stop_slide(&state->slide);
	eki_list_fit_content(list);
	anchor_at(list, top_row * height);
}
