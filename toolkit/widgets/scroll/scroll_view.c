/* The scroll view class: its content, its offset and its settings. */
#include "scroll.h"

double eki_scroll_offset(ek_view *view, ek_axis axis)
{
	const ek_rect bounds = ek_view_bounds(view);

	return axis == EK_HORIZONTAL ? bounds.x : bounds.y;
}

double eki_scroll_viewport(ek_view *view, ek_axis axis)
{
	const ek_rect bounds = ek_view_bounds(view);

	return axis == EK_HORIZONTAL ? bounds.width : bounds.height;
}

double eki_scroll_limit(ek_view *view, ek_axis axis)
{
	return fmax(0, STATE_OF(scroll_view, view)->axes[axis].content -
			       eki_scroll_viewport(view, axis));
}

void eki_scroll_show(ek_view *view, ek_point offset)
{
	const ek_rect bounds = ek_view_bounds(view);

	if ((offset.x == bounds.x && offset.y == bounds.y) || !ek_is_alive(EK_OBJECT(view)))
		return;
	ek_dispatch_begin();
	ek_view_set_bounds_origin(view, offset);
	eki_scroll_update_bars(view);
	scroll_methods(view)->did_scroll((ek_scroll_view *)view);
	ek_dispatch_end();
}

void eki_scroll_show_along(ek_view *view, ek_axis axis, double offset)
{
	const ek_rect bounds = ek_view_bounds(view);

	eki_scroll_show(view, axis == EK_HORIZONTAL ? (ek_point){ offset, bounds.y }
						    : (ek_point){ bounds.x, offset });
}

static double within_content(ek_view *view, ek_axis axis, double offset)
{
	return clamp(offset, 0, eki_scroll_limit(view, axis));
}

static bool is_held(ek_view *view, const struct scroll_axis *axis)
{
	const struct scroll_view *state = STATE_OF(scroll_view, view);

	return state->dragging || ek_animation_is_running(axis->animation) ||
	       ek_gesture_active_source(state->delay) != EK_SOURCE_NONE;
}

/* What a finger or a spring holds past the end comes back by itself, unless the end has moved. */
static void keep_within_content(ek_view *view, struct scroll_axis *axis)
{
	const double offset = eki_scroll_offset(view, axis->axis);
	const double old_limit = axis->limit;

	axis->limit = eki_scroll_limit(view, axis->axis);
	if (offset <= axis->limit || (axis->limit >= old_limit && is_held(view, axis)))
		return;
	eki_scroll_show_along(view, axis->axis, axis->limit);
	eki_scroll_rebase_drag(view);
}

static void fit_content(ek_view *self, ek_view *content)
{
	struct scroll_view *state = STATE_OF(scroll_view, self);
	const ek_rect own = ek_view_frame(self);
	const bool vertical = state->content_axis == EK_VERTICAL;
	const ek_size asked = ek_view_measure(content, vertical ? own.width : EK_UNBOUNDED);
	const ek_rect frame = { 0, 0, vertical ? own.width : fmax(own.width, asked.width),
				vertical ? fmax(own.height, asked.height) : own.height };

	ek_view_set_frame(content, frame);
	state->axes[EK_HORIZONTAL].content = frame.width;
	state->axes[EK_VERTICAL].content = frame.height;
}

static void update_content_size(ek_view *self)
{
	ek_view *content = own_subview(self, &STATE_OF(scroll_view, self)->content);

	if (content)
		fit_content(self, content);
	eki_scroll_fit_zoom(self);
}

/* A pager that is resized stays on its page. */
static void keep_page(ek_view *view, struct scroll_axis *axis, bool paging)
{
	const double old = axis->viewport;

	axis->viewport = eki_scroll_viewport(view, axis->axis);
	if (!paging || old == 0 || old == axis->viewport)
		return;

	const double page = round(eki_scroll_destination(view, axis->axis) / old);
	ek_animation_stop(axis->animation);
	eki_scroll_show_along(view, axis->axis,
			      within_content(view, axis->axis, page * axis->viewport));
	eki_scroll_rebase_drag(view);
}

static void scroll_layout(ek_view *self)
{
	struct scroll_view *state = STATE_OF(scroll_view, self);

	update_content_size(self);
	keep_page(self, &state->axes[EK_HORIZONTAL], state->paging);
	keep_page(self, &state->axes[EK_VERTICAL], state->paging);
	keep_within_content(self, &state->axes[EK_HORIZONTAL]);
	keep_within_content(self, &state->axes[EK_VERTICAL]);
	eki_scroll_update_bars(self);
	eki_scroll_raise_bars(self);
}

static ek_view *scroll_hit_test(ek_view *self, ek_point point, const ek_event *event)
{
	ek_view *hit = ek_super(ek_scroll_view, view)->hit_test(self, point, event);

	/* A touch that stops the content does not reach it. */
	if (hit && event && ek_event_get_type(event) == EK_EVENT_TOUCHES &&
	    !eki_scroll_is_bar(hit) && eki_scroll_is_coasting(self))
		return self;
	return hit;
}

static void scroll_init(ek_object *self)
{
	struct scroll_view *state = STATE_OF(scroll_view, self);
	ek_view *view = (ek_view *)self;

	state->bounces = state->shows_bars = state->delays_touches = state->cancels_touches = true;
	state->zoom = state->least_zoom = state->most_zoom = 1;
	for (ek_axis axis = EK_HORIZONTAL; axis <= EK_VERTICAL; axis++) {
		state->axes[axis].axis = axis;
		eki_scroll_motion_init(view, &state->axes[axis]);
	}
	eki_scroll_input_init(view);
	ek_view_set_clips(view, true);
	ek_view_set_fills_parent(view, true);
}

static void scroll_dispose(ek_object *self)
{
	struct scroll_view *state = STATE_OF(scroll_view, self);

	ek_weak_set(&state->content, NULL);
	ek_weak_set(&state->zoom_view, NULL);
	ek_weak_set(&state->axes[EK_HORIZONTAL].bar, NULL);
	ek_weak_set(&state->axes[EK_VERTICAL].bar, NULL);
}

static void did_scroll(ek_scroll_view *self)
{
	const struct scroll_view *state = STATE_OF(scroll_view, self);

	if (state->callback)
		state->callback(self, state->data);
}

static bool should_delay_touch(ek_scroll_view *self, const ek_touch *touch)
{
	return STATE_OF(scroll_view, self)->delays_touches;
}

static bool should_cancel_touches(ek_scroll_view *self, ek_view *view)
{
	return STATE_OF(scroll_view, self)->cancels_touches;
}

DEFINE_STOCK_CLASS(scroll_view, ek_view,
	EK_OVERRIDE(object, .init = scroll_init, .dispose = scroll_dispose),
	EK_OVERRIDE(responder, .use_key = eki_scroll_use_key),
	EK_OVERRIDE(view,
		.layout = scroll_layout,
		.hit_test = scroll_hit_test,
		.can_focus = eki_scroll_can_focus,
		.shape_focus_ring = eki_scroll_shape_focus_ring,
		.reveal = eki_scroll_reveal),
	EK_INTRODUCE(ek_scroll_view_methods,
		.did_scroll = did_scroll,
		.should_delay_touch = should_delay_touch,
		.should_cancel_touches = should_cancel_touches));

ek_scroll_view *ek_scroll_view_create(ek_view *parent)
{
	return ek_new(ek_scroll_view, parent);
}

ek_size ek_scroll_view_content_size(ek_scroll_view *scroll_view)
{
	const struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	if (!state)
		return (ek_size){ 0, 0 };
	return (ek_size){ state->axes[EK_HORIZONTAL].content, state->axes[EK_VERTICAL].content };
}

void ek_scroll_view_set_content_size(ek_scroll_view *scroll_view, ek_size size)
{
	struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	if (!isfinite(size.width + size.height) || size.width < 0 || size.height < 0) {
		ek_log_client_bug(__func__, "%g x %g is no size", size.width, size.height);
		return;
	}
	if (!state || (state->axes[EK_HORIZONTAL].content == size.width &&
		       state->axes[EK_VERTICAL].content == size.height))
		return;
	state->axes[EK_HORIZONTAL].content = size.width;
	state->axes[EK_VERTICAL].content = size.height;
	ek_view_set_needs_layout(EK_VIEW(scroll_view));
}

void ek_scroll_view_set_content(ek_scroll_view *scroll_view, ek_view *content, ek_axis axis)
{
	struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	if (!state || !ek_is_alive(EK_OBJECT(scroll_view)))
		return;
	if (content && ek_view_superview(content) != EK_VIEW(scroll_view)) {
		ek_log_client_bug(__func__, "the content is no subview of the scroll view");
		return;
	}
	ek_weak_set(&state->content, EK_OBJECT(content));
	state->content_axis = axis;
	ek_view_set_needs_layout(EK_VIEW(scroll_view));
}

ek_point ek_scroll_view_offset(ek_scroll_view *scroll_view)
{
	const ek_rect bounds = STATE_OF(scroll_view, scroll_view)
				       ? ek_view_bounds(EK_VIEW(scroll_view))
				       : (ek_rect){ 0 };

	return (ek_point){ bounds.x, bounds.y };
}

void ek_scroll_view_set_offset(ek_scroll_view *scroll_view, ek_point offset, bool animated)
{
	ek_view *view = EK_VIEW(scroll_view);

	if (!isfinite(offset.x + offset.y)) {
		ek_log_client_bug(__func__, "the offset has a NaN or an infinity");
		return;
	}
	if (!STATE_OF(scroll_view, scroll_view))
		return;

	ek_dispatch_begin();
	update_content_size(view);
	offset = (ek_point){ within_content(view, EK_HORIZONTAL, offset.x),
			     within_content(view, EK_VERTICAL, offset.y) };
	eki_scroll_halt(view);
	if (animated && !STATE_OF(scroll_view, view)->dragging) {
		eki_scroll_glide(view, EK_HORIZONTAL, offset.x);
		eki_scroll_glide(view, EK_VERTICAL, offset.y);
	} else {
		eki_scroll_show(view, offset);
		eki_scroll_rebase_drag(view);
	}
	ek_dispatch_end();
}

/* Of a span that is longer than the viewport, as much as can show. */
static double offset_showing(double offset, double viewport, double start, double length)
{
	const double to_end = start + length - viewport;

	return clamp(offset, fmin(start, to_end), fmax(start, to_end));
}

void ek_scroll_view_scroll_to(ek_scroll_view *scroll_view, ek_rect rect, bool animated)
{
	if (!isfinite(rect.x + rect.y + rect.width + rect.height)) {
		ek_log_client_bug(__func__, "the rectangle has a NaN or an infinity");
		return;
	}
	if (!STATE_OF(scroll_view, scroll_view))
		return;

	const ek_rect bounds = ek_view_bounds(EK_VIEW(scroll_view));
	ek_scroll_view_set_offset(
		scroll_view,
		(ek_point){ offset_showing(bounds.x, bounds.width, rect.x, rect.width),
			    offset_showing(bounds.y, bounds.height, rect.y, rect.height) },
		animated);
}

bool ek_scroll_view_is_scrolling(ek_scroll_view *scroll_view)
{
	const struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	return state &&
	       (state->dragging || ek_animation_is_running(state->axes[EK_HORIZONTAL].animation) ||
		ek_animation_is_running(state->axes[EK_VERTICAL].animation));
}

void ek_scroll_view_set_scroll_callback(ek_scroll_view *scroll_view, ek_scroll_callback callback,
					void *data)
{
	struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	if (!state)
		return;
	state->callback = callback;
	state->data = data;
}

void ek_scroll_view_set_paging(ek_scroll_view *scroll_view, bool paging)
{
	struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	if (!state)
		return;
	state->paging = paging;
	ek_view_set_needs_layout(EK_VIEW(scroll_view));
}

void ek_scroll_view_set_shows_bars(ek_scroll_view *scroll_view, bool shows)
{
	struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	if (!state)
		return;
	state->shows_bars = shows;
	ek_view_set_needs_layout(EK_VIEW(scroll_view));
}

void ek_scroll_view_set_bounces(ek_scroll_view *scroll_view, bool bounces)
{
	struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	if (state)
		state->bounces = bounces;
}

void ek_scroll_view_set_delays_touches(ek_scroll_view *scroll_view, bool delays)
{
	struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	if (state)
		state->delays_touches = delays;
}

void ek_scroll_view_set_cancels_touches(ek_scroll_view *scroll_view, bool cancels)
{
	struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	if (state)
		state->cancels_touches = cancels;
}

ek_pan *ek_scroll_view_pan(ek_scroll_view *scroll_view)
{
	const struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	return state ? state->pan : NULL;
}
