/* Keeps a row for each index in sight, and reuses those that have left. */
#include "list.h"

#include <ekiden/window.h>

struct span {
	size_t start, end;
};

static double slide_offset(const struct list *state)
{
	return state->slide.distance * state->slide.remaining;
}

static struct span rows_in_sight(ek_list *list, const struct list *state)
{
	const ek_rect bounds = ek_view_bounds(EK_VIEW(list));
	const double top = bounds.y - fmax(slide_offset(state), 0);
	const double bottom = bounds.y + bounds.height - fmin(slide_offset(state), 0);
	const double count = bounds.height > 0 ? (double)state->count : 0;

	return (struct span){ (size_t)CLAMP(floor(top / state->row_height), 0, count),
			      (size_t)CLAMP(ceil(bottom / state->row_height), 0, count) };
}

void eki_list_fit_content(ek_list *list)
{
	const struct list *state = STATE_OF(list, list);
	const double height = (double)state->count * state->row_height;

	ek_scroll_view_set_content_size(EK_SCROLL_VIEW(list),
					(ek_size){ 0, height + fmax(slide_offset(state), 0) });
	ek_view_set_needs_layout(EK_VIEW(list));
}

void eki_list_place_row(const struct list *state, struct list_row *row)
{
	const struct list_slide *slide = &state->slide;
	const bool slides = row->index >= slide->index;
	const bool fades =
		slide->remaining > 0 && !slides && row->index >= slide->index - slide->inserted;
	ek_view *view = EK_VIEW(row->view);

	ek_view_set_frame(view,
			  (ek_rect){ -row->shift,
				     (double)row->index * state->row_height +
					     (slides ? slide_offset(state) : 0),
				     ek_view_frame(EK_VIEW(row->list)).width, state->row_height });
	/* A new row stays faint for as long as others pass over it. */
	if (fades || row->fading)
		ek_view_set_alpha(view, fades ? pow(1 - slide->remaining, 3) : 1);
	row->fading = fades;
}

struct list_row *eki_list_find_row(const struct list *state, size_t index)
{
	for (unsigned i = 0; i < state->rows->len; i++) {
		if (nth_row(state, i)->index == index)
			return nth_row(state, i);
	}
	return NULL;
}

void eki_list_release_row(struct list *state, struct list_row *row)
{
	row->index = EK_NO_INDEX;
	row->pressed = false;
	if (state->open == row)
		eki_list_close_actions(state);
}

void eki_list_forget_row(struct list_row *row)
{
	if (!row->list)
		return;

	struct list *state = STATE_OF(list, row->list);
	g_ptr_array_remove_fast(state->rows, row);
	row->list = NULL;
	eki_list_release_row(state, row);
}

static bool holds_first_responder(const struct list_row *row)
{
	ek_window *window = ek_view_window(EK_VIEW(row->view));
	ek_responder *first = window ? ek_window_first_responder(window) : NULL;
	ek_controller *controller = ek_cast(ek_controller, first);

	return ek_view_contains(EK_VIEW(row->view), controller ? ek_controller_view(controller)
							       : ek_cast(ek_view, first));
}

/* Leaving the tree for a moment cancels any touch that the row still has: that of a deleted row, or
 * one whose end a recognizer holds back. */
static void put_aside(ek_view *list, ek_view *row)
{
	ek_view_set_hidden(row, true);
	ek_view_detach(row);
	if (ek_is_alive(EK_OBJECT(list)) && ek_is_alive(EK_OBJECT(row)))
		ek_view_insert_subview(list, row, ek_view_first_subview(list));
	else
		ek_destroy(EK_OBJECT(row));
}

/* App code can run on the way, so the loop counts the rows anew at each turn. */
static void retire_rows(struct list *state, struct span sight)
{
	for (unsigned i = 0; i < state->rows->len; i++) {
		struct list_row *row = nth_row(state, i);
		const bool in_sight = row->index >= sight.start && row->index < sight.end;

		if (in_sight || (row->index != EK_NO_INDEX &&
				 (eki_list_is_touched(state, row) || holds_first_responder(row))))
			continue;
		eki_list_release_row(state, row);
		eki_list_drop_actions(state, row);
		if (row->list && !ek_view_is_hidden(EK_VIEW(row->view)))
			put_aside(EK_VIEW(row->list), EK_VIEW(row->view));
	}
}

static struct list_row *spare_row(ek_list *list, struct list *state)
{
	for (unsigned i = 0; i < state->rows->len; i++) {
		struct list_row *row = nth_row(state, i);

		if (row->index == EK_NO_INDEX && ek_view_is_hidden(EK_VIEW(row->view)) &&
		    !eki_list_is_touched(state, row))
			return row;
	}

	const ek_class *cls = state->source.row_class;
	ek_object *view = ek_object_create(cls ? cls : ek_list_row_class(), EK_OBJECT(list));
	if (!ek_is_alive(view))
		return NULL;

	struct list_row *row = STATE_OF(list_row, view);
	row->list = list;
	g_ptr_array_add(state->rows, row);
	return row;
}

static void cover(ek_list *list, struct list *state, struct span sight)
{
	for (size_t index = sight.start; index < sight.end; index++) {
		if (eki_list_find_row(state, index))
			continue;

		struct list_row *row = ek_is_alive(EK_OBJECT(list)) ? spare_row(list, state) : NULL;
		if (!row || index >= state->count)
			return;
		row->index = index;
		row->stale = true;
		row->selected = eki_ranges_contain(&state->selection, index);
		eki_list_place_row(state, row);
		ek_view_set_hidden(EK_VIEW(row->view), false);
	}
}

static void fill(ek_list *list, struct list_row *row)
{
	const ek_list_source *source = eki_list_source(list);

	row->stale = false;
	ek_list_row_set_title(row->view, NULL);
	ek_list_row_set_title_color(row->view, EK_COLOR_TEXT);
	ek_list_row_set_detail(row->view, NULL);
	ek_list_row_set_icon(row->view, EK_ICON_NONE);
	if (source->fill_row)
		source->fill_row(list, row->view, row->index, source->data);
}

/* Whatever a hook changes on the way asks for another layout, which takes up what this
 * one missed. */
void eki_list_tile(ek_list *list)
{
	struct list *state = STATE_OF(list, list);

	if (state->tiling)
		return;
	state->tiling = true;
	retire_rows(state, rows_in_sight(list, state));
	cover(list, state, rows_in_sight(list, state));
	for (unsigned i = 0; i < state->rows->len; i++) {
		struct list_row *row = nth_row(state, i);

		if (row->index == EK_NO_INDEX)
			continue;
		eki_list_place_row(state, row);
		if (row->stale)
			fill(list, row);
	}
	state->tiling = false;
}
