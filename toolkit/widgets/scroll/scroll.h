/* What the parts of the scroll view share. Pairs are indexed by ek_axis. */
#pragma once

#include "widgets/state.h"

#include <ekiden/animation.h>
#include <ekiden/log.h>
#include <ekiden/scroll_view.h>
#include <math.h>

enum scroll_motion {
	SCROLL_COASTING, /* the animation's value is the time since the fling */
	SCROLL_SPRINGING,
	SCROLL_GLIDING, /* at the program's request */
};

struct scroll_axis {
	ek_axis axis;
	double content;
	double viewport, limit; /* as of the last layout */
	double pulled;		/* where the finger would have it, were there no edges */
	ek_animation *animation;
	enum scroll_motion motion;
	double fling_start, fling_velocity, goal;
	ek_weak bar; /* made at first need */
};

struct scroll_view {
	struct scroll_axis axes[2];
	bool paging, bounces, shows_bars, delays_touches, cancels_touches;
	bool dragging;
	double wheel_travel; /* towards the next page */
	ek_pan *pan;
	ek_gesture *delay;
	ek_pinch *pinch; /* NULL until there is something to zoom */

	ek_weak content, zoom_view;
	ek_axis content_axis;
	double zoom, least_zoom, most_zoom;
	ek_scroll_callback callback;
	void *data;
};

static inline double along(ek_point point, ek_axis axis)
{
	return axis == EK_HORIZONTAL ? point.x : point.y;
}

static inline double clamp(double value, double low, double high)
{
	return fmax(low, fmin(value, high));
}

static inline const ek_scroll_view_methods *scroll_methods(ek_view *view)
{
	return ek_object_methods_at(EK_OBJECT(view), ek_scroll_view_class());
}

/* NULL once that view is destroyed or has moved elsewhere. */
static inline ek_view *own_subview(ek_view *view, const ek_weak *weak)
{
	ek_view *subview = (ek_view *)weak->object;

	return subview && ek_view_superview(subview) == view ? subview : NULL;
}

double eki_scroll_offset(ek_view *view, ek_axis axis);
double eki_scroll_viewport(ek_view *view, ek_axis axis);
/* The largest offset; 0 if the content fits. */
double eki_scroll_limit(ek_view *view, ek_axis axis);
/* Shows that offset, whether or not it lies within the content. */
void eki_scroll_show(ek_view *view, ek_point offset);
void eki_scroll_show_along(ek_view *view, ek_axis axis, double offset);

/* Motion that no finger drives. */
void eki_scroll_motion_init(ek_view *view, struct scroll_axis *axis);
void eki_scroll_halt(ek_view *view);
bool eki_scroll_is_coasting(ek_view *view);
void eki_scroll_glide(ek_view *view, ek_axis which, double goal);
/* Lets go with that velocity: it coasts, springs back or turns to a page. */
void eki_scroll_release(ek_view *view, ek_axis which, double velocity);

/* Where it will be once a move that has a goal is over. */
double eki_scroll_destination(ek_view *view, ek_axis which);
/* Glides on by that many pages, or back. */
void eki_scroll_turn_pages(ek_view *view, ek_axis axis, double pages);

bool eki_scroll_use_key(ek_responder *self, const ek_press *press);
bool eki_scroll_can_focus(ek_view *self);
bool eki_scroll_shape_focus_ring(ek_view *self, ek_rect *rect, double *radius);
void eki_scroll_reveal(ek_view *self, ek_rect rect);

void eki_scroll_input_init(ek_view *view);
/* The content has moved by other means while a finger may be dragging it. */
void eki_scroll_rebase_drag(ek_view *view);
void eki_scroll_fit_zoom(ek_view *view);
void eki_scroll_update_bars(ek_view *view);
void eki_scroll_raise_bars(ek_view *view);
bool eki_scroll_is_bar(ek_view *view);
