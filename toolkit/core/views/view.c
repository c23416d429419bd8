/* The view class, and the properties that are not geometry. */
#include "core/views/view.h"
#include "base/color.h"
#include "core/arbitration/gesture.h"
#include "core/views/damage.h"
#include "core/views/placement.h"
#include "core/views/subview_index.h"
#include "core/windows/controller.h"
#include "core/windows/window.h"

#include <glib.h>
#include <math.h>

const struct eki_view_extra eki_plain_view_extra = {
	.transform = { .xx = 1, .yy = 1 },
	.alpha = 1,
	.preferred_size = { -1, -1 },
	.max_width = EK_UNBOUNDED,
	.hints = { { .span = 1 }, { .span = 1 } },
};

struct eki_view_extra *eki_view_ensure_extra(ek_view *view)
{
	if (!view->extra)
		view->extra = g_memdup2(&eki_plain_view_extra, sizeof *view->extra);
	return view->extra;
}

static void view_init(ek_object *self)
{
	ek_view *view = (ek_view *)self;
	const ek_view_methods *methods = eki_view_methods(view);

	view->interactive = true;
	view->custom_hit = methods->hit_test != eki_view_hit_test ||
			   methods->point_inside != eki_view_point_inside;
}

static void view_dispose(ek_object *self)
{
	ek_view *view = (ek_view *)self;

	if (view->controller)
		view->controller->view = NULL;
	view->controller = NULL;
	eki_view_remove(view);

	/* What still lives below is the root view of a controller that lives on. */
	for (ek_view *subview = view->first_subview, *next = NULL; subview; subview = next) {
		next = subview->next;
		if (eki_alive(subview))
			eki_view_remove(subview);
	}
}

static void view_finish(ek_object *self)
{
	eki_subview_index_drop((ek_view *)self);
	g_free(((ek_view *)self)->extra);
}

static bool view_attach(ek_object *self, ek_object *parent, const char *call)
{
	return !parent || (eki_object_expect(parent, ek_view_class(), call) &&
			   eki_view_insert((ek_view *)parent, (ek_view *)self, NULL, call));
}

static void view_each_owned(ek_object *self, void (*visit)(ek_object *owned))
{
	for (ek_view *subview = ((ek_view *)self)->first_subview; subview;
	     subview = subview->next) {
		if (!subview->controller)
			visit(EK_OBJECT(subview));
	}
	for (ek_gesture *gesture = eki_view_extra((ek_view *)self)->gestures; gesture;
	     gesture = gesture->next)
		visit(EK_OBJECT(gesture));
}

const struct eki_ownership eki_view_ownership = { view_attach, view_each_owned };

ek_responder *eki_view_next(ek_responder *self)
{
	const ek_view *view = (ek_view *)self;

	return view->controller ? EK_RESPONDER(view->controller) : EK_RESPONDER(view->superview);
}

static ek_size measure_nothing(ek_view *self, double width)
{
	return (ek_size){ 0, 0 };
}

static void do_nothing(ek_view *self)
{
}

static void draw_nothing(ek_view *self, ek_painter *painter)
{
}

static bool cannot_focus(ek_view *self)
{
	return false;
}

static bool ring_the_bounds(ek_view *self, ek_rect *rect, double *radius)
{
	return true;
}

static void reveal_nothing(ek_view *self, ek_rect rect)
{
}

static const char *no_caption(ek_view *self)
{
	return NULL;
}

EKI_DEFINE_CLASS(ek_view, ek_responder, &eki_view_ownership,
	EK_OVERRIDE(object, .init = view_init, .dispose = view_dispose, .finish = view_finish),
	EK_OVERRIDE(responder, .next = eki_view_next),
	EK_INTRODUCE(ek_view_methods,
		.hit_test = eki_view_hit_test,
		.point_inside = eki_view_point_inside,
		.measure = measure_nothing,
		.layout = do_nothing,
		.draw = draw_nothing,
		.window_changed = do_nothing,
		.hover_changed = do_nothing,
		.gesture_should_begin = eki_view_gesture_should_begin,
		.can_focus = cannot_focus,
		.shape_focus_ring = ring_the_bounds,
		.reveal = reveal_nothing,
		.caption = no_caption));

ek_view *ek_view_create(ek_view *parent)
{
	return eki_object_create(ek_view_class(), EK_OBJECT(parent), __func__);
}

bool eki_view_is_shown(const ek_view *view)
{
	if (!view || view->responder.object.life != EKI_ALIVE || !view->window)
		return false;
	while (view && !view->hidden)
		view = view->superview;
	return !view;
}

double ek_view_alpha(ek_view *view)
{
	return eki_expect(ek_view, view) ? eki_view_extra(view)->alpha : 0;
}

void ek_view_set_alpha(ek_view *view, double alpha)
{
	if (!eki_expect(ek_view, view))
		return;
	if (!isfinite(alpha)) {
		ek_log_client_bug(__func__, "the alpha of %s is not a number", eki_name(view));
		return;
	}
	eki_view_interrupt(view, EKI_ANIMATED_ALPHA);
	alpha = CLAMP(alpha, 0, 1);
	if (alpha == eki_view_extra(view)->alpha)
		return;
	eki_view_ensure_extra(view)->alpha = alpha;
	eki_damage_subtree(view);
}

bool ek_view_is_hidden(ek_view *view)
{
	return eki_expect(ek_view, view) && view->hidden;
}

void ek_view_set_hidden(ek_view *view, bool hidden)
{
	if (!eki_expect(ek_view, view) || view->hidden == hidden)
		return;

	eki_damage_subtree(view);
	view->hidden = hidden;
	eki_damage_subtree(view);
	eki_view_subviews_changed(view->superview);
	if (!view->window)
		return;

	ek_dispatch_begin();
	if (hidden)
		eki_window_lost_views(view->window);
	eki_controllers_update_appearance(view);
	ek_dispatch_end();
}

bool ek_view_clips(ek_view *view)
{
	return eki_expect(ek_view, view) && view->clips;
}

void ek_view_set_clips(ek_view *view, bool clips)
{
	if (!eki_expect(ek_view, view) || view->clips == clips)
		return;

	eki_damage_subtree(view);
	view->clips = clips;
	eki_spill_forget(view);
	eki_damage_subtree(view);
}

ek_color ek_view_background(ek_view *view)
{
	return eki_expect(ek_view, view) ? view->background : EK_COLOR_CLEAR;
}

void ek_view_set_background(ek_view *view, ek_color color)
{
	if (!eki_expect(ek_view, view) || view->background == color ||
	    !eki_color_check(color, __func__))
		return;
	view->background = color;
	ek_view_set_needs_display(view);
}

static bool is_length(double length, ek_view *view, const char *call)
{
	if (isfinite(length) && length >= 0)
		return true;
	ek_log_client_bug(call, "%g is no length for %s", length, eki_name(view));
	return false;
}

void ek_view_set_corner_radius(ek_view *view, double radius)
{
	if (!eki_expect(ek_view, view) || !is_length(radius, view, __func__) ||
	    radius == eki_view_extra(view)->corner_radius)
		return;
	eki_view_ensure_extra(view)->corner_radius = radius;
	ek_view_set_needs_display(view);
}

void ek_view_set_border(ek_view *view, double width, ek_color color)
{
	if (!eki_expect(ek_view, view) || !is_length(width, view, __func__) ||
	    !eki_color_check(color, __func__))
		return;
	if (width == eki_view_extra(view)->border_width &&
	    color == eki_view_extra(view)->border_color)
		return;
	eki_view_ensure_extra(view)->border_width = width;
	view->extra->border_color = color;
	ek_view_set_needs_display(view);
}

bool ek_view_is_interactive(ek_view *view)
{
	return eki_expect(ek_view, view) && view->interactive;
}

void ek_view_set_interactive(ek_view *view, bool interactive)
{
	if (!eki_expect(ek_view, view))
		return;
	view->interactive = interactive;
	if (view->window)
		view->window->hover_is_stale = true;
}

void ek_view_set_multiple_touch(ek_view *view, bool enabled)
{
	if (eki_expect(ek_view, view))
		view->multiple_touch = enabled;
}

void ek_view_set_exclusive_touch(ek_view *view, bool exclusive)
{
	if (eki_expect(ek_view, view))
		view->exclusive_touch = exclusive;
}

bool ek_view_is_hovered(ek_view *view)
{
	return eki_expect(ek_view, view) && view->hovering_seats > 0;
}
