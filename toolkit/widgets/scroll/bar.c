/* Scroll bars. The view is only the thumb, which keeps its damage small; to a pointer it reaches
 * along the whole track. Fingers pass through. */
#include "scroll.h"

#include <ekiden/cursor.h>
#include <ekiden/painter.h>

enum { THICKNESS = 12, END_GAP = 2, SHORTEST = 32, THIN = 4, THICK = 8 };

struct eki_scroll_bar {
	ek_axis axis;
	bool held;
	double grip; /* from the thumb's start to the pointer */
};
EK_DECLARE_CLASS(eki_scroll_bar);

struct track {
	double thumb, travel;
};

static struct track measure_track(ek_view *view, ek_axis axis)
{
	const double viewport = eki_scroll_viewport(view, axis);
	const bool shares_corner = eki_scroll_limit(view, !axis) > 0;
	const double length = fmax(0, viewport - 2 * END_GAP - (shares_corner ? THICKNESS : 0));
	const double share = viewport / (viewport + eki_scroll_limit(view, axis));
	const double thumb = round(fmin(length, fmax(SHORTEST, length * share)));

	return (struct track){ thumb, fmax(0, length - thumb) };
}

static bool bar_point_inside(ek_view *self, ek_point point, const ek_event *event)
{
	const double across = along(point, !ek_state(eki_scroll_bar, self)->axis);
	const ek_touch *touch = event ? ek_touches_at(ek_event_touches(event), 0) : NULL;

	return across >= 0 && across < THICKNESS &&
	       (!touch || ek_touch_get_type(touch) == EK_TOUCH_POINTER);
}

static void bar_draw(ek_view *self, ek_painter *painter)
{
	const struct eki_scroll_bar *state = ek_state(eki_scroll_bar, self);
	const bool active = state->held || ek_view_is_hovered(self);
	const double width = active ? THICK : THIN;
	const double start = THICKNESS - END_GAP - width;
	const ek_rect own = ek_view_bounds(self);

	ek_painter_fill(painter,
			state->axis == EK_VERTICAL ? (ek_rect){ start, 0, width, own.height }
						   : (ek_rect){ 0, start, own.width, width },
			width / 2, ek_color_with_alpha(EK_COLOR_TEXT, active ? 0.5 : 0.28));
}

static void bar_touches_moved(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	const struct eki_scroll_bar *state = ek_state(eki_scroll_bar, self);
	ek_view *view = ek_view_superview((ek_view *)self);

	if (!state->held || !ek_is(ek_scroll_view, view))
		return;

	const ek_axis axis = state->axis;
	const double start = along(ek_touch_position(ek_touches_at(touches, 0), view), axis) -
			     eki_scroll_offset(view, axis) - END_GAP - state->grip;
	const double share = clamp(start / fmax(measure_track(view, axis).travel, 1), 0, 1);

	eki_scroll_halt(view);
	eki_scroll_show_along(view, axis, share * eki_scroll_limit(view, axis));
}

static void bar_touches_began(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	struct eki_scroll_bar *state = ek_state(eki_scroll_bar, self);
	ek_view *bar = (ek_view *)self;
	const ek_touch *touch = ek_touches_at(touches, 0);
	const double length = eki_scroll_viewport(bar, state->axis);

	state->held = ek_touch_buttons(touch) == EK_BUTTON_PRIMARY;
	state->grip = along(ek_touch_position(touch, bar), state->axis);
	ek_view_set_needs_display(bar);
	/* A click on the track brings the thumb there. */
	if (state->grip < 0 || state->grip >= length) {
		state->grip = length / 2;
		bar_touches_moved(self, touches, event);
	}
}

static void bar_touches_ended(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	ek_state(eki_scroll_bar, self)->held = false;
	ek_view_set_needs_display((ek_view *)self);
}

static bool bar_gesture_should_begin(ek_view *self, ek_gesture *gesture)
{
	return ek_gesture_active_source(gesture) != EK_SOURCE_POINTER;
}

static void bar_init(ek_object *self)
{
	ek_view_set_cursor((ek_view *)self, EK_CURSOR_DEFAULT);
}

EK_DEFINE_CLASS(eki_scroll_bar, ek_view,
	EK_OVERRIDE(object, .init = bar_init),
	EK_OVERRIDE(responder,
		.touches_began = bar_touches_began,
		.touches_moved = bar_touches_moved,
		.touches_ended = bar_touches_ended,
		.touches_cancelled = bar_touches_ended),
	EK_OVERRIDE(view,
		.point_inside = bar_point_inside,
		.draw = bar_draw,
		.hover_changed = ek_view_set_needs_display,
		.gesture_should_begin = bar_gesture_should_begin));

static ek_rect thumb_frame(ek_view *view, ek_axis axis)
{
	const ek_rect bounds = ek_view_bounds(view);
	const struct track track = measure_track(view, axis);
	const double share =
		clamp(eki_scroll_offset(view, axis) / eki_scroll_limit(view, axis), 0, 1);
	const double start = END_GAP + round(track.travel * share);

	if (axis == EK_VERTICAL)
		return (ek_rect){ bounds.x + bounds.width - THICKNESS, bounds.y + start, THICKNESS,
				  track.thumb };
	return (ek_rect){ bounds.x + start, bounds.y + bounds.height - THICKNESS, track.thumb,
			  THICKNESS };
}

void eki_scroll_update_bars(ek_view *view)
{
	struct scroll_view *state = STATE_OF(scroll_view, view);

	for (ek_axis axis = EK_HORIZONTAL; axis <= EK_VERTICAL; axis++) {
		ek_weak *bar = &state->axes[axis].bar;
		const bool shows =
			state->shows_bars && !state->paging && eki_scroll_limit(view, axis) > 0;

		if (shows && !bar->object && ek_is_alive(EK_OBJECT(view))) {
			ek_weak_set(bar, ek_new(eki_scroll_bar, view));
			if (bar->object)
				ek_state(eki_scroll_bar, bar->object)->axis = axis;
		}
		if (!shows)
			ek_destroy(bar->object);
		else if (bar->object)
			ek_view_set_frame((ek_view *)bar->object, thumb_frame(view, axis));
	}
}

void eki_scroll_raise_bars(ek_view *view)
{
	const struct scroll_view *state = STATE_OF(scroll_view, view);
	ek_view *above = NULL;

	for (ek_axis axis = EK_HORIZONTAL; axis <= EK_VERTICAL; axis++) {
		ek_view *bar = (ek_view *)state->axes[axis].bar.object;

		if (bar && ek_view_next_sibling(bar) != above)
			ek_view_insert_subview(view, bar, above);
		if (bar)
			above = bar;
	}
}

bool eki_scroll_is_bar(ek_view *view)
{
	return ek_is(eki_scroll_bar, view);
}
