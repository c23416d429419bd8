/* Pinch to zoom. */
#include "scroll.h"

void eki_scroll_fit_zoom(ek_view *view)
{
	struct scroll_view *state = STATE_OF(scroll_view, view);
	ek_view *zoomed = own_subview(view, &state->zoom_view);

	if (!zoomed)
		return;

	/* A transform applies about the centre, and the top left corner has to stay put. */
	const ek_rect frame = ek_view_frame(zoomed);
	ek_transform transform = ek_transform_scale(state->zoom, state->zoom);
	transform.x0 = (state->zoom - 1) * frame.width / 2;
	transform.y0 = (state->zoom - 1) * frame.height / 2;
	ek_view_set_transform(zoomed, transform);
	state->axes[EK_HORIZONTAL].content = frame.width * state->zoom;
	state->axes[EK_VERTICAL].content = frame.height * state->zoom;
}

/* The content at `focus`, a point of the bounds, stays where it shows. */
static void zoom_about(ek_view *view, double zoom, ek_point focus)
{
	struct scroll_view *state = STATE_OF(scroll_view, view);
	const ek_rect bounds = ek_view_bounds(view);

	zoom = clamp(zoom, state->least_zoom, state->most_zoom);
	if (zoom == state->zoom || !isfinite(focus.x + focus.y) ||
	    !own_subview(view, &state->zoom_view))
		return;

	const double growth = zoom / state->zoom - 1;
	state->zoom = zoom;
	eki_scroll_halt(view);
	eki_scroll_fit_zoom(view);
	ek_view_set_bounds_origin(view, (ek_point){ clamp(bounds.x + focus.x * growth, 0,
							  eki_scroll_limit(view, EK_HORIZONTAL)),
						    clamp(bounds.y + focus.y * growth, 0,
							  eki_scroll_limit(view, EK_VERTICAL)) });
	eki_scroll_rebase_drag(view);
	eki_scroll_update_bars(view);

	ek_dispatch_begin();
	if (ek_is_alive(EK_OBJECT(view)))
		scroll_methods(view)->did_scroll((ek_scroll_view *)view);
	ek_dispatch_end();
}

static void follow_pinch(ek_gesture *gesture, void *view)
{
	const struct scroll_view *state = STATE_OF(scroll_view, view);
	const double scale = ek_pinch_scale(state->pinch);

	ek_pinch_set_scale(state->pinch, 1);
	zoom_about(view, state->zoom * scale, ek_gesture_position(gesture, view));
}

void ek_scroll_view_set_zoom_view(ek_scroll_view *scroll_view, ek_view *view, double least,
				  double most)
{
	struct scroll_view *state = STATE_OF(scroll_view, scroll_view);
	ek_view *self = EK_VIEW(scroll_view);

	if (!state || !ek_is_alive(EK_OBJECT(self)))
		return;
	if (view &&
	    (ek_view_superview(view) != self || !(least > 0 && least <= most && isfinite(most)))) {
		ek_log_client_bug(__func__,
				  "it needs a subview, and limits with 0 < least <= most");
		return;
	}
	/* The old one gets its own size back, and so does the content. */
	if (state->zoom_view.object != EK_OBJECT(view)) {
		state->zoom = 1;
		eki_scroll_fit_zoom(self);
	}
	if (!state->pinch) {
		state->pinch = ek_pinch_create(self);
		ek_object_set_name(EK_OBJECT(state->pinch), "scroll-zoom");
		ek_gesture_on(EK_GESTURE(state->pinch), follow_pinch, self);
	}
	ek_gesture_set_enabled(EK_GESTURE(state->pinch), view != NULL);
	ek_weak_set(&state->zoom_view, EK_OBJECT(view));
	state->least_zoom = view ? least : 1;
	state->most_zoom = view ? most : 1;
	state->zoom = clamp(state->zoom, state->least_zoom, state->most_zoom);
	eki_scroll_fit_zoom(self);
	ek_view_set_needs_layout(self);
}

double ek_scroll_view_zoom(ek_scroll_view *scroll_view)
{
	const struct scroll_view *state = STATE_OF(scroll_view, scroll_view);

	return state ? state->zoom : 1;
}

void ek_scroll_view_set_zoom(ek_scroll_view *scroll_view, double zoom)
{
	ek_view *view = EK_VIEW(scroll_view);

	if (isnan(zoom))
		ek_log_client_bug(__func__, "the zoom is not a number");
	else if (STATE_OF(scroll_view, scroll_view))
		zoom_about(view, zoom, ek_rect_center(ek_view_bounds(view)));
}
