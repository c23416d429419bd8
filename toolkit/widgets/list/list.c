/* The list class: its source, its touches and its geometry. */
#include "list.h"

#include <ekiden/actions.h>
#include <ekiden/window.h>

/* It sees every touch in the list, also those that are delayed or that a control consumes, and is
 * in conflict with no other recognizer. */
EK_DECLARE_CLASS(eki_touch_watch);

/* Controls, and a view of the list that is being edited, see to the status themselves. */
static bool should_take_first(ek_view *list, ek_view *touched)
{
	ek_window *window = ek_view_window(list);
	ek_responder *first = window ? ek_window_first_responder(window) : NULL;

	for (; touched && touched != list; touched = ek_view_superview(touched)) {
		if (EK_RESPONDER(touched) == first || ek_is(ek_control, touched))
			return false;
	}
	return true;
}

static void watch_touches_began(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	ek_view *list = ek_gesture_view(self);

	if (should_take_first(list, ek_touch_view(ek_touches_at(touches, 0))))
		ek_responder_become_first(EK_RESPONDER(list));
}

static void watch_touches_ended(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	/* A row may have been kept only for this touch. */
	ek_view_set_needs_layout(ek_gesture_view(self));
	if (ek_gesture_touch_count(self) == 0)
		ek_gesture_give_up(self, "no row is open");
}

static bool never(ek_gesture *self, ek_gesture *other)
{
	return false;
}

static void watch_init(ek_object *self)
{
	ek_gesture_set_delays_ended((ek_gesture *)self, false);
	ek_gesture_set_buttons((ek_gesture *)self,
			       EK_BUTTON_PRIMARY | EK_BUTTON_SECONDARY | EK_BUTTON_MIDDLE);
}

EK_DEFINE_STATELESS_CLASS(eki_touch_watch, ek_gesture,
	EK_OVERRIDE(object, .init = watch_init),
	EK_OVERRIDE(gesture,
		.touches_began = watch_touches_began,
		.touches_ended = watch_touches_ended,
		.touches_cancelled = watch_touches_ended,
		.can_prevent = never,
		.can_be_prevented = never));

bool eki_list_is_touched(const struct list *state, const struct list_row *row)
{
	const ek_touch *touch = NULL;

	for (size_t i = 0; (touch = ek_gesture_touch_at(state->touch_watch, i)); i++) {
		if (ek_view_contains(EK_VIEW(row->view), ek_touch_view(touch)))
			return true;
	}
	return row->touch;
}

/* The source's owner owns one, so that the list hears of its end. */
struct eki_owner_watch {
	ek_list *list;
};
EK_DECLARE_CLASS(eki_owner_watch);

static void owner_watch_dispose(ek_object *self)
{
	ek_view_set_needs_layout(EK_VIEW(ek_state(eki_owner_watch, self)->list));
}

EK_DEFINE_CLASS(eki_owner_watch, ek_object, EK_OVERRIDE(object, .dispose = owner_watch_dispose));

static void watch_owner(ek_list *list, ek_object *owner)
{
	struct list *state = STATE_OF(list, list);

	ek_destroy(state->owner_watch.object);
	ek_weak_set(&state->source_owner, owner);
	if (!ek_is_alive(owner))
		return;
	ek_weak_set(&state->owner_watch, ek_new(eki_owner_watch, owner));
	ek_state(eki_owner_watch, state->owner_watch.object)->list = list;
}

static void list_init(ek_object *self)
{
	struct list *state = STATE_OF(list, self);

	state->row_height = EK_CONTROL_HEIGHT;
	state->rows = g_ptr_array_new();
	state->mode = EK_SELECTION_SINGLE;
	state->current = state->vacated = state->anchor = EK_NO_INDEX;
	state->touch_watch = ek_new(eki_touch_watch, self);
	eki_list_swipe_init((ek_list *)self);
	ek_view_set_background((ek_view *)self, EK_COLOR_SURFACE);
}

static void list_dispose(ek_object *self)
{
	struct list *state = STATE_OF(list, self);

	while (state->rows->len > 0)
		eki_list_forget_row(nth_row(state, 0));
	watch_owner((ek_list *)self, NULL);
	ek_destroy(state->dismisser.object);
}

static void list_finish(ek_object *self)
{
	struct list *state = STATE_OF(list, self);

	g_ptr_array_unref(state->rows);
	eki_ranges_clear(&state->selection);
}

static bool list_can_become_first(ek_responder *self)
{
	return true;
}

static bool list_can_perform_action(ek_responder *self, const ek_action *action, ek_object *sender)
{
	const struct list *state = STATE_OF(list, self);

	if (action == &ek_action_select_all)
		return state->mode == EK_SELECTION_MULTIPLE && state->count > 0;
	return ek_super(ek_list, responder)->can_perform_action(self, action, sender);
}

static bool list_can_focus(ek_view *self)
{
	return true;
}

static void list_did_move_focus(ek_responder *self, ek_view *from, ek_view *to)
{
	struct list *state = STATE_OF(list, self);

	if (eki_list_is_action(state, from) && !eki_list_is_action(state, to))
		eki_list_close_actions(state);
}

/* Making room around an action button would scroll, and so close its row. */
static void list_reveal(ek_view *self, ek_rect rect)
{
	if (!STATE_OF(list, self)->open)
		ek_super(ek_list, view)->reveal(self, rect);
}

static void close_unless_swiping(struct list *state)
{
	if (!state->swiping)
		eki_list_close_actions(state);
}

static void list_touches_ended(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	close_unless_swiping(STATE_OF(list, self));
	ek_super(ek_list, responder)->touches_ended(self, touches, event);
}

static void list_touches_cancelled(ek_responder *self, const ek_touches *touches,
				   const ek_event *event)
{
	close_unless_swiping(STATE_OF(list, self));
	ek_super(ek_list, responder)->touches_cancelled(self, touches, event);
}

static ek_view *list_hit_test(ek_view *self, ek_point point, const ek_event *event)
{
	const struct list *state = STATE_OF(list, self);
	const double offset = ek_view_bounds(self).y;

	/* Rows may have changed since the last frame, and the offset with them. */
	ek_view_layout_if_needed(self);
	point.y += ek_view_bounds(self).y - offset;

	ek_view *hit = ek_super(ek_list, view)->hit_test(self, point, event);
	const size_t index = ek_list_index_of((ek_list *)self, hit);
	if (index == EK_NO_INDEX)
		return hit;
	/* The buttons of a row that is closing do not act again. */
	if (!state->open)
		return eki_list_find_row(state, index)->shift >= 1 ? self : hit;

	/* While a row is open, a touch that misses its buttons only closes it. */
	ek_view *tray = (ek_view *)state->open->tray.object;
	return tray && hit != tray && ek_view_contains(tray, hit) ? hit : self;
}

static void list_layout(ek_view *self)
{
	if (STATE_OF(list, self)->count > 0 && !eki_list_source((ek_list *)self)->count_rows)
		ek_list_reload((ek_list *)self);
	/* The scroll view may move the offset first; new rows have it put its bars on top again. */
	ek_super(ek_list, view)->layout(self);
	eki_list_tile((ek_list *)self);
}

static void list_window_changed(ek_view *self)
{
	eki_list_close_actions(STATE_OF(list, self));
}

static void list_did_scroll(ek_scroll_view *self)
{
	struct list *state = STATE_OF(list, self);

	if (!state->anchoring)
		eki_list_close_actions(state);
	ek_view_set_needs_layout(EK_VIEW(self));
	ek_super(ek_list, scroll_view)->did_scroll(self);
}

DEFINE_STOCK_CLASS(list, ek_scroll_view,
	EK_OVERRIDE(object, .init = list_init, .dispose = list_dispose, .finish = list_finish),
	EK_OVERRIDE(responder,
		.can_become_first = list_can_become_first,
		.can_perform_action = list_can_perform_action,
		.did_move_focus = list_did_move_focus,
		.use_key = eki_list_use_key,
		.touches_ended = list_touches_ended,
		.touches_cancelled = list_touches_cancelled),
	EK_OVERRIDE(view,
		.hit_test = list_hit_test,
		.layout = list_layout,
		.can_focus = list_can_focus,
		.shape_focus_ring = eki_list_shape_focus_ring,
		.reveal = list_reveal,
		.window_changed = list_window_changed),
	EK_OVERRIDE(scroll_view, .did_scroll = list_did_scroll),
	EK_ACTION(&ek_action_select_all, eki_list_select_all));

ek_list *ek_list_create(ek_view *parent)
{
	return ek_new(ek_list, parent);
}

const ek_list_source *eki_list_source(ek_list *list)
{
	static const ek_list_source none;
	const struct list *state = STATE_OF(list, list);
	const bool orphaned = state->source.owner && !state->source_owner.object;

	return orphaned || !ek_is_alive(EK_OBJECT(list)) ? &none : &state->source;
}

static bool is_row_class(const ek_class *cls)
{
	ek_object *sample = ek_object_create(cls, NULL);
	const bool is_row = ek_is(ek_list_row, sample);

	ek_destroy(sample);
	return is_row;
}

void ek_list_set_source(ek_list *list, const ek_list_source *source)
{
	struct list *state = STATE_OF(list, list);
	ek_list_source copy = { 0 };

	if (!state || (source && !ek_struct_read(&copy, sizeof copy, source, __func__)))
		return;

	ek_dispatch_begin();
	if (copy.row_class && !is_row_class(copy.row_class)) {
		ek_log_client_bug(__func__, "the row class is no subclass of ek_list_row");
	} else if (source && !copy.count_rows) {
		ek_log_client_bug(__func__, "the source has no count_rows");
	} else if (ek_is_alive(EK_OBJECT(list))) {
		/* The old source's rows have its class and its accessories. */
		while (state->rows->len > 0) {
			struct list_row *row = nth_row(state, 0);

			eki_list_forget_row(row);
			ek_destroy(EK_OBJECT(row->view));
		}
		state->source = copy;
		watch_owner(list, ek_is_alive(EK_OBJECT(list)) ? copy.owner : NULL);
		ek_gesture_set_enabled(EK_GESTURE(state->swipe), copy.add_actions);
		ek_list_reload(list);
	}
	ek_dispatch_end();
}

struct list *eki_list_expect_rows(ek_list *list, size_t index, size_t count, const char *call)
{
	struct list *state = ek_object_state(EK_OBJECT(list), ek_list_class(), call);

	if (!state || !ek_is_alive(EK_OBJECT(list)))
		return NULL;
	if (index <= state->count && count <= state->count - index)
		return state;
	if (count > 1)
		ek_log_client_bug(call, "%zu rows from index %zu are not in a list of %zu", count,
				  index, state->count);
	else
		ek_log_client_bug(call, "index %zu is not in a list of %zu", index, state->count);
	return NULL;
}

size_t ek_list_row_count(ek_list *list)
{
	const struct list *state = STATE_OF(list, list);

	return state ? state->count : 0;
}

double ek_list_row_height(ek_list *list)
{
	const struct list *state = STATE_OF(list, list);

	return state ? state->row_height : 0;
}

void ek_list_scroll_to_row(ek_list *list, size_t index, bool animated)
{
	const struct list *state = eki_list_expect_rows(list, index, 1, __func__);

	if (state)
		ek_scroll_view_scroll_to(
			EK_SCROLL_VIEW(list),
			(ek_rect){ 0, (double)index * state->row_height, 0, state->row_height },
			animated);
}

ek_list_row *ek_list_row_at(ek_list *list, size_t index)
{
	const struct list *state = eki_list_expect_rows(list, index, 1, __func__);

	if (!state)
		return NULL;

	ek_dispatch_begin();
	if (!state->tiling)
		ek_view_layout_if_needed(EK_VIEW(list));
	const struct list_row *row = eki_list_find_row(state, index);
	ek_list_row *view = row ? row->view : NULL;
	ek_dispatch_end();
	return view;
}

size_t ek_list_index_of(ek_list *list, ek_view *view)
{
	if (!STATE_OF(list, list))
		return EK_NO_INDEX;
	for (; view; view = ek_view_superview(view)) {
		if (ek_is(ek_list_row, view) && STATE_OF(list_row, view)->list == list)
			return STATE_OF(list_row, view)->index;
	}
	return EK_NO_INDEX;
}
