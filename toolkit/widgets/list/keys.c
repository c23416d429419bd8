/* Working a list by keys. The focus is on the list itself, or on a view of one of its rows. */
#include "list.h"

#include <ekiden/focus.h>

static ek_rect row_rect(ek_list *list, size_t index)
{
	const double height = ek_list_row_height(list);

	return (ek_rect){ 0, (double)index * height, ek_view_frame(EK_VIEW(list)).width, height };
}

/* NULL unless the focus is on a view of a row. */
static ek_view *inner_focus(ek_list *list)
{
	ek_window *window = ek_view_window(EK_VIEW(list));
	ek_view *focused = window ? ek_window_focused_view(window) : NULL;

	return ek_list_index_of(list, focused) == EK_NO_INDEX ? NULL : focused;
}

/* The row that keys act on. Until one is current, that is the first in sight. */
static size_t cursor(ek_list *list)
{
	const struct list *state = STATE_OF(list, list);
	const double top = ceil(fmax(0, ek_view_bounds(EK_VIEW(list)).y) / state->row_height);

	if (inner_focus(list))
		return ek_list_index_of(list, inner_focus(list));
	if (state->current != EK_NO_INDEX)
		return state->current;
	return MIN(state->vacated != EK_NO_INDEX ? state->vacated : (size_t)top, state->count - 1);
}

/* Around what shows of that row, or around the list if too little does. */
bool eki_list_shape_focus_ring(ek_view *self, ek_rect *rect, double *radius)
{
	ek_list *list = (ek_list *)self;

	if (ek_list_row_count(list) > 0) {
		const ek_rect row = row_rect(list, cursor(list));
		const double top = fmax(row.y, rect->y);
		const double height = fmin(row.y + row.height, rect->y + rect->height) - top;

		if (height >= 2 * EK_GRID)
			*rect = (ek_rect){ rect->x, top, rect->width, height };
	}
	return ek_super(ek_list, view)->shape_focus_ring(self, rect, radius);
}

/* Brings the focus back to the list and that row into sight. Either runs app code, so this says
 * whether the row is still there. */
static bool visit(ek_list *list, size_t index)
{
	if (!ek_view_focus(EK_VIEW(list)))
		return false;
	eki_list_close_actions(STATE_OF(list, list));
	ek_view_reveal(EK_VIEW(list), row_rect(list, index));
	ek_view_invalidate_focus(EK_VIEW(list));
	return ek_is_alive(EK_OBJECT(list)) && index < ek_list_row_count(list);
}

/* Where the key leads, or EK_NO_INDEX if it is not one that moves. */
static size_t destination(ek_list *list, const ek_press *press, ek_modifiers modifiers)
{
	const struct list *state = STATE_OF(list, list);
	const double from = (double)cursor(list), last = (double)state->count - 1;
	const double page =
		fmax(1, floor(ek_view_frame(EK_VIEW(list)).height / state->row_height) - 1);
	/* The first arrow selects the row that the ring is on. */
	const bool starts = state->current == EK_NO_INDEX && state->mode != EK_SELECTION_NONE &&
			    modifiers == EK_MOD_NONE && !inner_focus(list);
	const struct {
		ek_keysym key;
		double index;
	} moves[] = {
		{ EK_KEY_UP, starts ? from : from - 1 },
		{ EK_KEY_DOWN, starts ? from : from + 1 },
		{ EK_KEY_PAGE_UP, from - page },
		{ EK_KEY_PAGE_DOWN, from + page },
		{ EK_KEY_HOME, 0 },
		{ EK_KEY_END, last },
	};

	for (size_t i = 0; i < G_N_ELEMENTS(moves); i++) {
		if (ek_press_matches(press, moves[i].key, modifiers))
			return (size_t)CLAMP(moves[i].index, 0, last);
	}
	return EK_NO_INDEX;
}

static bool move(ek_list *list, const ek_press *press)
{
	struct list *state = STATE_OF(list, list);
	const ek_modifiers modifiers = ek_press_modifiers(press) & (EK_MOD_SHIFT | EK_MOD_CTRL);
	const size_t from = cursor(list), to = destination(list, press, modifiers);
	const bool is_arrow = ek_press_matches(press, EK_KEY_UP, EK_MOD_NONE) ||
			      ek_press_matches(press, EK_KEY_DOWN, EK_MOD_NONE);

	if (to == EK_NO_INDEX)
		return false;
	/* An arrow leads out of the list at either end, but a held one stops there. */
	if (is_arrow && to == from && to == state->current)
		return ek_press_is_repeat(press);
	if (!visit(list, to))
		return true;
	if (state->anchor == EK_NO_INDEX)
		state->anchor = MIN(from, state->count - 1);
	if (modifiers == EK_MOD_CTRL)
		state->current = to;
	else
		eki_list_move_current(
			list, to,
			(modifiers & EK_MOD_SHIFT ? LIST_EXTEND : LIST_REPLACE) |
				(modifiers & EK_MOD_CTRL ? LIST_TOGGLE : LIST_REPLACE));
	return true;
}

static bool work_row(ek_list *list, const ek_press *press)
{
	struct list *state = STATE_OF(list, list);
	const ek_modifiers modifiers = ek_press_modifiers(press) & (EK_MOD_SHIFT | EK_MOD_CTRL);
	const bool space = ek_press_matches(press, ' ', modifiers);
	const bool selects = space && state->mode != EK_SELECTION_NONE;
	const bool activates = eki_list_source(list)->row_activated && !selects &&
			       (space || ek_press_matches(press, EK_KEY_RETURN, EK_MOD_NONE));
	const size_t index = cursor(list);

	if ((!selects && !activates) || inner_focus(list))
		return false;
	if (ek_press_is_repeat(press) || !visit(list, index))
		return true;

	const ek_list_source *source = eki_list_source(list);
	const bool toggles = modifiers == EK_MOD_CTRL || state->mode == EK_SELECTION_MULTIPLE;
	state->current = index;
	if (selects && modifiers & EK_MOD_SHIFT)
		eki_list_move_current(list, index, LIST_EXTEND);
	else if (selects)
		eki_list_move_current(list, index, toggles ? LIST_TOGGLE : LIST_REPLACE);
	else if (source->row_activated)
		source->row_activated(list, index, source->data);
	return true;
}

static void gather_subviews(GPtrArray *views, ek_view *view, const ek_object *except)
{
	ek_for_each_subview (subview, view) {
		if (EK_OBJECT(subview) == except || !ek_view_is_interactive(subview))
			continue;
		g_ptr_array_add(views, subview);
		gather_subviews(views, subview, except);
	}
}

/* Focuses the row's next view that way, among its own and then its open action buttons. */
static bool step_within(ek_list *list, const struct list_row *row, int direction)
{
	g_autoptr(GPtrArray) views = g_ptr_array_new();
	unsigned place = 0;

	gather_subviews(views, EK_VIEW(row->view), row->tray.object);
	if (STATE_OF(list, list)->open == row && row->tray.object)
		gather_subviews(views, (ek_view *)row->tray.object, NULL);

	const int from = g_ptr_array_find(views, inner_focus(list), &place) ? (int)place : -1;
	for (int i = from + direction; i >= 0 && i < (int)views->len; i += direction) {
		if (ek_view_focus((ek_view *)views->pdata[i]))
			return true;
	}
	return false;
}

static bool go_right(ek_list *list)
{
	struct list *state = STATE_OF(list, list);
	const size_t index = cursor(list);

	if (!inner_focus(list) && !visit(list, index))
		return true;

	ek_list_row *view = ek_list_row_at(list, index);
	if (!view)
		return false;

	struct list_row *row = STATE_OF(list_row, view);
	if (step_within(list, row, 1) || state->open == row)
		return true;
	return row->index != EK_NO_INDEX && eki_list_open_actions(list, row) &&
	       step_within(list, row, 1);
}

static bool go_back(ek_list *list, const ek_press *press)
{
	struct list *state = STATE_OF(list, list);
	const size_t index = cursor(list);
	const bool left = inner_focus(list) && ek_press_matches(press, EK_KEY_LEFT, EK_MOD_NONE);

	if (!left && !(state->open && ek_press_matches(press, EK_KEY_ESCAPE, EK_MOD_NONE)))
		return false;
	if (left && step_within(list, eki_list_find_row(state, index), -1))
		return true;
	if (visit(list, index) && index != cursor(list))
		state->current = index;
	return true;
}

bool eki_list_use_key(ek_responder *self, const ek_press *press)
{
	ek_list *list = (ek_list *)self;

	if (ek_list_row_count(list) == 0)
		return false;
	if (ek_press_matches(press, EK_KEY_RIGHT, EK_MOD_NONE))
		return go_right(list);
	return move(list, press) || work_row(list, press) || go_back(list, press);
}
