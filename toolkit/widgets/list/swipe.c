/* Swiping a row aside to show its action buttons. */
#include "list.h"

#include <ekiden/focus.h>

enum { GAP = EK_GRID / 2, NARROWEST_BUTTON = 9 * EK_GRID, FLICK = 200 /* pixels a second */ };

/* A subview of the row that starts at the row's end. It is hidden until the row slides. */
struct eki_list_tray {
	ek_animation *animation;
	double width;
};
EK_DECLARE_CLASS(eki_list_tray);

static void tray_layout(ek_view *self)
{
	const double height = fmax(0, ek_view_frame(self).height - 2 * GAP);
	double x = GAP;

	for (ek_view *button = ek_view_first_subview(self); button;
	     button = ek_view_next_sibling(button)) {
		const double width =
			fmax(NARROWEST_BUTTON, ceil(ek_view_measure(button, EK_UNBOUNDED).width));

		ek_view_set_frame(button, (ek_rect){ x, GAP, width, height });
		x += width + GAP;
	}
	/* The last button keeps clear of the scroll bar. */
	ek_state(eki_list_tray, self)->width = x + EK_GRID;
}

static void tray_draw(ek_view *self, ek_painter *painter)
{
	eki_list_draw_separator(self, painter, 0);
}

EK_DEFINE_CLASS(eki_list_tray, ek_view,
	EK_OVERRIDE(view, .layout = tray_layout, .draw = tray_draw));

static struct eki_list_tray *tray_of(const struct list_row *row)
{
	return row->tray.object ? ek_state(eki_list_tray, row->tray.object) : NULL;
}

static void slide_to(struct list_row *row, double shift)
{
	row->shift = fmax(shift, 0);
	ek_view_set_needs_layout(EK_VIEW(row->view));
	if (row->list && row->index != EK_NO_INDEX)
		eki_list_place_row(STATE_OF(list, row->list), row);
}

static void spring_step(ek_view *tray, double shift, void *data)
{
	struct list_row *row = data;

	slide_to(row, shift);
	if (shift == 0 && !ek_animation_is_running(ek_state(eki_list_tray, tray)->animation))
		ek_destroy(EK_OBJECT(tray));
}

static void spring(const struct list_row *row, bool opens)
{
	const struct eki_list_tray *tray = tray_of(row);

	if (!tray)
		return;
	ek_animation_set(tray->animation, row->shift, 0);
	ek_animation_start(tray->animation, opens ? tray->width : 0,
			   EK_STRUCT(ek_timing, .easing = EK_EASE_SPRING, .duration = 0.3));
}

void eki_list_close_actions(struct list *state)
{
	const struct list_row *row = g_steal_pointer(&state->open);

	state->swiping = false;
	ek_destroy(state->dismisser.object);
	if (row)
		spring(row, false);
}

void eki_list_drop_actions(struct list *state, struct list_row *row)
{
	if (state->open == row)
		eki_list_close_actions(state);
	if (row->shift != 0)
		slide_to(row, 0);
	ek_destroy(row->tray.object);
}

/* It looks at each touch in the window, and takes none. */
static bool close_if_elsewhere(ek_gesture *gesture, const ek_touch *touch, void *list)
{
	struct list *state = STATE_OF(list, list);
	const double y = ek_touch_position(touch, EK_VIEW(list)).y;

	if (!ek_view_contains(list, ek_touch_view(touch)) ||
	    floor(y / state->row_height) != (double)state->open->index)
		eki_list_close_actions(state);
	return false;
}

static void open_row(ek_list *list, struct list *state, struct list_row *row)
{
	eki_list_close_actions(state);

	ek_gesture *dismisser = EK_GESTURE(ek_tap_create(EK_VIEW(ek_view_window(EK_VIEW(list)))));
	ek_object_set_name(EK_OBJECT(dismisser), "row-actions-dismiss");
	ek_gesture_set_buttons(dismisser,
			       EK_BUTTON_PRIMARY | EK_BUTTON_SECONDARY | EK_BUTTON_MIDDLE);
	ek_gesture_set_delegate(dismisser, EK_STRUCT(ek_gesture_delegate, .data = list,
						     .should_receive_touch = close_if_elsewhere));
	ek_weak_set(&state->dismisser, EK_OBJECT(dismisser));

	state->open = row;
	state->swiping = true;
	ek_animation_stop(tray_of(row)->animation);
	ek_view_set_hidden((ek_view *)row->tray.object, false);
	ek_view_set_needs_layout(EK_VIEW(row->view));
	ek_view_layout_if_needed(EK_VIEW(row->view));
}

static void ask_for_actions(ek_list *list, struct list_row *row)
{
	eki_list_drop_actions(STATE_OF(list, list), row);

	const ek_list_source *source = eki_list_source(list);
	row->takes_actions = true;
	if (source->add_actions)
		source->add_actions(list, row->view, row->index, source->data);
	row->takes_actions = false;
}

bool eki_list_open_actions(ek_list *list, struct list_row *row)
{
	struct list *state = STATE_OF(list, list);

	ask_for_actions(list, row);
	if (!tray_of(row) || row->index == EK_NO_INDEX || !ek_view_window(EK_VIEW(list)))
		return false;
	open_row(list, state, row);
	state->swiping = false;
	spring(row, state->open == row);
	return state->open == row;
}

bool eki_list_is_action(const struct list *state, ek_view *view)
{
	return state->open && tray_of(state->open) &&
	       ek_view_contains((ek_view *)state->open->tray.object, view);
}

/* The row on which the pan began. */
static struct list_row *swiped_row(ek_list *list, const struct list *state)
{
	ek_gesture *gesture = EK_GESTURE(state->swipe);
	double y = ek_gesture_position(gesture, EK_VIEW(list)).y;

	if (ek_gesture_touch_count(gesture) > 0)
		y -= ek_pan_translation(state->swipe, EK_VIEW(list)).y;

	const double index = floor(y / state->row_height);
	return index >= 0 && index < (double)state->count ? eki_list_find_row(state, (size_t)index)
							  : NULL;
}

static bool swipe_should_begin(ek_gesture *gesture, void *list)
{
	struct list *state = STATE_OF(list, list);
	const ek_point shift = ek_pan_translation(state->swipe, list);
	struct list_row *row = fabs(shift.x) > fabs(shift.y) ? swiped_row(list, state) : NULL;

	if (row && row->shift == 0 && shift.x < 0)
		ask_for_actions(list, row);
	return row && tray_of(row) && (row->shift > 0 || shift.x < 0);
}

static void follow_swipe(ek_gesture *gesture, void *list)
{
	struct list *state = STATE_OF(list, list);
	const ek_gesture_state phase = ek_gesture_get_state(gesture);
	struct list_row *row = phase == EK_GESTURE_BEGAN ? swiped_row(list, state) : NULL;

	if (row && tray_of(row))
		open_row(list, state, row);
	row = state->open;
	if (!state->swiping || !tray_of(row))
		return;

	const double width = tray_of(row)->width;
	const double velocity =
		phase == EK_GESTURE_ENDED ? -ek_pan_velocity(state->swipe, list).x : 0;
	slide_to(row, fmin(row->shift - ek_pan_translation(state->swipe, list).x, width));
	ek_pan_set_translation(state->swipe, NULL, (ek_point){ 0, 0 });
	if (phase == EK_GESTURE_BEGAN || phase == EK_GESTURE_CHANGED)
		return;

	state->swiping = false;
	if (phase == EK_GESTURE_ENDED &&
	    (fabs(velocity) > FLICK ? velocity > 0 : row->shift > width / 2))
		spring(row, true);
	else
		eki_list_close_actions(state);
}

void eki_list_swipe_init(ek_list *list)
{
	ek_gesture *swipe = EK_GESTURE(STATE_OF(list, list)->swipe = ek_pan_create(EK_VIEW(list)));

	ek_object_set_name(EK_OBJECT(swipe), "row-swipe");
	ek_gesture_set_sources(swipe,
			       EK_SOURCE_FINGER | EK_SOURCE_POINTER | EK_SOURCE_TOUCHPAD_SCROLL);
	ek_gesture_set_enabled(swipe, false);
	ek_gesture_on(swipe, follow_swipe, list);
	ek_gesture_set_delegate(swipe, EK_STRUCT(ek_gesture_delegate, .data = list,
						 .should_begin = swipe_should_begin));
}

static void close_after_action(ek_control *button, void *data)
{
	const struct list_row *row = data;

	if (row->list && ek_view_is_focused(EK_VIEW(button)))
		ek_view_focus(EK_VIEW(row->list));
	if (row->list)
		eki_list_close_actions(STATE_OF(list, row->list));
}

ek_button *ek_list_row_add_action(ek_list_row *row, const char *title, const ek_action *action)
{
	struct list_row *state = STATE_OF(list_row, row);

	if (!state || !ek_is_alive(EK_OBJECT(row)))
		return NULL;
	if (!state->takes_actions || !action) {
		ek_log_client_bug(__func__, "%s",
				  action ? "it is only for the row given to add_actions"
					 : "the action is NULL");
		return NULL;
	}
	if (!state->tray.object) {
		ek_view *tray = ek_new(eki_list_tray, row);

		ek_view_set_hidden(tray, true);
		ek_state(eki_list_tray, tray)->animation =
			ek_animation_create(tray, spring_step, state);
		ek_weak_set(&state->tray, EK_OBJECT(tray));
	}

	ek_button *button = ek_button_create((ek_view *)state->tray.object, title);
	ek_control_on(EK_CONTROL(button), EK_CONTROL_PRIMARY_ACTION, close_after_action, state);
	ek_control_add_target(EK_CONTROL(button), EK_CONTROL_PRIMARY_ACTION, NULL, action);
	return button;
}
