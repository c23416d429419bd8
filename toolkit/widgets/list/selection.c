/* The selection, the current row and activation. */
#include "list.h"

#include <ekiden/focus.h>

static void show_selection(const struct list *state)
{
	for (unsigned i = 0; i < state->rows->len; i++) {
		struct list_row *row = nth_row(state, i);
		const bool selected = eki_ranges_contain(&state->selection, row->index);

		if (row->selected != selected)
			ek_view_set_needs_display(EK_VIEW(row->view));
		row->selected = selected;
	}
}

void eki_list_reset_selection(struct list *state)
{
	state->current = state->vacated = state->anchor = EK_NO_INDEX;
	eki_ranges_clear(&state->selection);
	show_selection(state);
}

/* Returns whether the selection changed. */
static bool choose(struct list *state, size_t index, enum list_choice choice)
{
	struct eki_ranges *selection = &state->selection;
	const size_t start = MIN(state->anchor, index), end = MAX(state->anchor, index) + 1;
	const bool member = choice != LIST_TOGGLE || !eki_ranges_contain(selection, index);
	const size_t before = eki_ranges_count(selection);

	/* Each step only adds or only removes, so any change shows in the count. */
	eki_ranges_set(selection, start, end, member);
	const size_t between = eki_ranges_count(selection);
	if (!(choice & LIST_TOGGLE)) {
		eki_ranges_set(selection, 0, start, false);
		eki_ranges_set(selection, end, state->count, false);
	}
	return between != before || between != eki_ranges_count(selection);
}

void eki_list_move_current(ek_list *list, size_t index, enum list_choice choice)
{
	struct list *state = STATE_OF(list, list);
	const ek_list_source *source = eki_list_source(list);

	if (state->mode != EK_SELECTION_MULTIPLE)
		choice = choice == LIST_TOGGLE && eki_ranges_contain(&state->selection, index)
				 ? LIST_TOGGLE
				 : LIST_REPLACE;
	state->current = index;
	if (!(choice & LIST_EXTEND) || state->anchor == EK_NO_INDEX)
		state->anchor = index;
	if (state->mode == EK_SELECTION_NONE || !choose(state, index, choice))
		return;
	show_selection(state);
	if (source->selection_changed)
		source->selection_changed(list, source->data);
}

void eki_list_row_tapped(struct list_row *row, const ek_touch *touch, ek_modifiers modifiers)
{
	ek_list *list = row->list;
	const struct list *state = STATE_OF(list, list);
	const bool multiple = state->mode == EK_SELECTION_MULTIPLE;
	const bool again = ek_touch_tap_count(touch) == 2 && state->current == row->index;
	enum list_choice choice = (modifiers & EK_MOD_CTRL ? LIST_TOGGLE : LIST_REPLACE) |
				  (modifiers & EK_MOD_SHIFT ? LIST_EXTEND : LIST_REPLACE);
	const bool activates = choice == LIST_REPLACE && (!multiple || again);

	/* A touchscreen has no Ctrl. The second tap of two leaves the row selected. */
	if (multiple && choice == LIST_REPLACE && ek_touch_get_type(touch) == EK_TOUCH_FINGER)
		choice = again ? LIST_TOGGLE | LIST_EXTEND : LIST_TOGGLE;
	eki_list_move_current(list, row->index, choice);

	/* The hook may have renumbered the row, or taken it away. */
	const ek_list_source *source = eki_list_source(list);
	if (activates && source->row_activated && state->current != EK_NO_INDEX)
		source->row_activated(list, state->current, source->data);
}

void eki_list_select_all(ek_object *self, ek_object *sender)
{
	struct list *state = STATE_OF(list, self);
	const ek_list_source *source = eki_list_source((ek_list *)self);

	if (state->mode != EK_SELECTION_MULTIPLE ||
	    eki_ranges_count(&state->selection) == state->count)
		return;
	eki_ranges_set(&state->selection, 0, state->count, true);
	show_selection(state);
	if (source->selection_changed)
		source->selection_changed((ek_list *)self, source->data);
}

void ek_list_set_selection_mode(ek_list *list, ek_selection_mode mode)
{
	struct list *state = STATE_OF(list, list);

	if ((unsigned)mode > EK_SELECTION_MULTIPLE) {
		ek_log_client_bug(__func__, "%d is no selection mode", (int)mode);
	} else if (state && state->mode != mode) {
		state->mode = mode;
		eki_list_reset_selection(state);
	}
}

bool ek_list_is_selected(ek_list *list, size_t index)
{
	const struct list *state = eki_list_expect_rows(list, index, 1, __func__);

	return state && eki_ranges_contain(&state->selection, index);
}

size_t ek_list_selected_count(ek_list *list)
{
	const struct list *state = STATE_OF(list, list);

	return state ? eki_ranges_count(&state->selection) : 0;
}

size_t ek_list_next_selected(ek_list *list, size_t from)
{
	const struct list *state = STATE_OF(list, list);

	return state ? eki_ranges_next(&state->selection, from) : EK_NO_INDEX;
}

void ek_list_select_rows(ek_list *list, size_t index, size_t count)
{
	struct list *state = eki_list_expect_rows(list, index, count, __func__);

	if (!state || count == 0)
		return;
	if (state->mode == EK_SELECTION_NONE || (state->mode == EK_SELECTION_SINGLE && count > 1)) {
		ek_log_client_bug(__func__, "the selection mode does not allow that many rows");
		return;
	}
	if (state->mode == EK_SELECTION_SINGLE)
		eki_ranges_clear(&state->selection);
	eki_ranges_set(&state->selection, index, index + count, true);
	state->anchor = index;
	state->current = index + count - 1;
	ek_view_invalidate_focus(EK_VIEW(list));
	show_selection(state);
}

void ek_list_deselect_rows(ek_list *list, size_t index, size_t count)
{
	struct list *state = eki_list_expect_rows(list, index, count, __func__);

	if (!state)
		return;
	eki_ranges_set(&state->selection, index, index + count, false);
	show_selection(state);
}

size_t ek_list_current_row(ek_list *list)
{
	const struct list *state = STATE_OF(list, list);

	return state ? state->current : EK_NO_INDEX;
}
