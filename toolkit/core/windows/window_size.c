/* A window's size, its scale, and the room that its frame takes. */
#include "core/app.h"
#include "core/windows/window.h"

#include <math.h>

enum { DEFAULT_WIDTH = 640, DEFAULT_HEIGHT = 480 };

bool eki_window_size_fits(int width, int height, double scale)
{
	if (width >= 0 && height >= 0 &&
	    round(MAX(width, height) * fmax(scale, 1)) <= EK_MAX_WINDOW_SIDE)
		return true;
	ek_log_error("a window of %d x %d at scale %g is refused: a side can have 0 to %d pixels",
		     width, height, scale, EK_MAX_WINDOW_SIDE);
	return false;
}

static bool is_floating(ek_window_state state)
{
	return !(state & (EK_WINDOW_MAXIMIZED | EK_WINDOW_FULLSCREEN | EK_WINDOW_TILED));
}

static bool wants_frame(const ek_window *window)
{
	return window->framed && window->needs_frame && !window->parent &&
	       !(window->state & EK_WINDOW_FULLSCREEN);
}

static void move_controllers(ek_view *from, ek_view *to)
{
	struct eki_subview_walk walk;

	eki_subview_walk_begin(&walk, from, false);
	for (ek_view *view = NULL; (view = eki_subview_walk_next(&walk));) {
		if (view->controller && view->fills_parent)
			ek_view_add_subview(to, view);
	}
	eki_subview_walk_end(&walk);
}

static void add_frame(ek_window *window)
{
	ek_view *frame = window->app->services->create_frame(window);
	ek_view *stage = ek_view_create(NULL);

	ek_view_set_clips(stage, true);
	ek_view_set_frame(stage, window->view.frame);
	ek_view_set_fills_parent(frame, true);
	ek_view_insert_subview(EK_VIEW(window), stage, window->view.first_subview);
	ek_view_insert_subview(EK_VIEW(window), frame, stage);
	ek_weak_set(&window->frame_view, EK_OBJECT(frame));
	ek_weak_set(&window->stage, EK_OBJECT(stage));
	move_controllers(EK_VIEW(window), stage);
}

static void remove_frame(ek_window *window)
{
	if (window->stage.object)
		move_controllers(eki_window_stage(window), EK_VIEW(window));
	ek_destroy(window->stage.object);
	ek_destroy(window->frame_view.object);
}

static int across(ek_insets insets)
{
	return (int)(insets.left + insets.right);
}

static int down(ek_insets insets)
{
	return (int)(insets.top + insets.bottom);
}

static int within(int size, int least, int most)
{
	return MAX(MAX(least, 1), most ? MIN(size, most) : size);
}

/* To a floating window the compositor's size is a proposal, which may ignore the limits. */
static ek_size content_size(const ek_window *window)
{
	const ek_insets border = window->metrics.border;
	const bool floats = is_floating(window->state);
	int width =
		window->given_width ? window->given_width - across(border) : window->floating_width;
	int height = window->given_height ? window->given_height - down(border)
					  : window->floating_height;

	if (floats || !window->given_width)
		width = within(width, window->min_width, window->max_width);
	if (floats || !window->given_height)
		height = within(height, window->min_height, window->max_height);
	return (ek_size){ MIN(width, INT_MAX / 2), MIN(height, INT_MAX / 2) };
}

static bool resize(ek_window *window, double scale)
{
	const ek_insets border = window->metrics.border, shadow = window->metrics.shadow;
	const ek_size size = content_size(window);
	const ek_rect frame = { 0, 0, size.width + across(border) + across(shadow),
				size.height + down(border) + down(shadow) };
	const ek_rect content = { shadow.left + border.left, shadow.top + border.top,
				  fmax(0, size.width), fmax(0, size.height) };

	if (!eki_window_size_fits((int)frame.width, (int)frame.height, scale))
		return false;
	if (is_floating(window->state)) {
		window->floating_width = (int)content.width;
		window->floating_height = (int)content.height;
	}
	window->damage.everything |= frame.width != window->view.frame.width ||
				     frame.height != window->view.frame.height ||
				     scale != window->scale;
	window->ring_is_stale |= window->damage.everything;
	window->scale = scale;
	eki_view_move(EK_VIEW(window), frame);
	if (window->stage.object)
		eki_view_move(eki_window_stage(window), content);
	return true;
}

static void arrange(ek_window *window, double scale)
{
	const struct eki_frame_metrics old = window->metrics;
	const bool framed = window->app && eki_alive(window) && wants_frame(window);

	ek_dispatch_begin();
	if (!framed || !window->frame_view.object || !window->stage.object) {
		remove_frame(window);
		if (framed)
			add_frame(window);
	}
	window->metrics = framed ? window->app->services->measure_frame(window->state)
				 : (struct eki_frame_metrics){ 0 };
	window->damage.everything |= down(old.border) != down(window->metrics.border) ||
				     down(old.shadow) != down(window->metrics.shadow);
	/* What was refused is forgotten, so that it is reported once. */
	if (!resize(window, scale) && (window->given_width || window->given_height)) {
		window->given_width = window->given_height = 0;
		if (framed)
			resize(window, window->scale);
	}
	eki_window_send_wishes(window);
	ek_dispatch_end();
}

void eki_window_arrange(ek_window *window)
{
	arrange(window, window->scale);
}

void eki_window_size_init(ek_window *window)
{
	window->floating_width = DEFAULT_WIDTH;
	window->floating_height = DEFAULT_HEIGHT;
	resize(window, 1);
}

bool ek_window_set_size(ek_window *window, int width, int height)
{
	if (!eki_expect(ek_window, window) || !eki_window_size_fits(width, height, window->scale))
		return false;

	const struct eki_frame_metrics *frame = &window->metrics;
	if (!eki_window_size_fits(width + across(frame->border) + across(frame->shadow),
				  height + down(frame->border) + down(frame->shadow),
				  window->scale))
		return false;
	window->floating_width = width;
	window->floating_height = height;
	if (is_floating(window->state) && (window->given_width || window->given_height)) {
		window->overruled_width = window->given_width;
		window->overruled_height = window->given_height;
		window->given_width = window->given_height = 0;
	}
	resize(window, window->scale);
	return true;
}

/* A compositor repeats its last size with each change of focus, which must not undo the app's. */
static void take_size(ek_window *window, int width, int height)
{
	if (is_floating(window->state) && width == window->overruled_width &&
	    height == window->overruled_height)
		width = height = 0;
	else
		window->overruled_width = window->overruled_height = 0;
	window->given_width = width;
	window->given_height = height;
}

void eki_window_configure(ek_window *window, const ek_input *input)
{
	const ek_window_state old_state = window->state;
	const double old_scale = window->scale;

	if (input->configure.state & ~window->state & EK_WINDOW_ACTIVATED)
		eki_app_make_key(window);
	window->state = input->configure.state;
	/* What the user has made of it outlasts hiding. */
	if ((window->state ^ old_state) & ~EK_WINDOW_ACTIVATED)
		window->wanted_state = window->state & (EK_WINDOW_MAXIMIZED | EK_WINDOW_FULLSCREEN);
	window->needs_frame = input->configure.needs_frame;
	take_size(window, input->configure.width, input->configure.height);
	window->configured = window->owes_commit = window->surface != NULL;
	arrange(window, input->configure.scale > 0 ? input->configure.scale : window->scale);
	if (eki_alive(window) && (window->state != old_state || window->scale != old_scale))
		eki_window_methods(window)->state_changed(window);
}

struct eki_outline eki_window_outline(const ek_window *window)
{
	const ek_view *view = &window->view;
	const ek_view *backing = window->stage.object ? (ek_view *)window->stage.object : view;
	const ek_insets shadow = window->metrics.shadow;
	const int width = (int)view->frame.width, height = (int)view->frame.height;
	const int corner = eki_snap(ceil(eki_view_extra(view)->corner_radius));
	const ek_rect solid = backing->frame;
	struct eki_outline outline = {
		.width = width,
		.height = height,
		.scale = window->scale,
		.geometry = { (int)shadow.left, (int)shadow.top, width - (int)shadow.right,
			      height - (int)shadow.bottom },
	};

	if (ek_color_resolve(view->background) >> 24 == 0xff && eki_view_extra(view)->alpha == 1) {
		outline.opaque = (eki_box){ (int)solid.x, (int)solid.y + corner,
					    (int)(solid.x + solid.width),
					    (int)(solid.y + solid.height) - corner };
	}
	if (eki_box_is_empty(outline.opaque))
		outline.opaque = (eki_box){ 0 };
	return outline;
}

double ek_window_scale(ek_window *window)
{
	return eki_expect(ek_window, window) ? window->scale : 1;
}

ek_window_state ek_window_get_state(ek_window *window)
{
	return eki_expect(ek_window, window) ? window->state : 0;
}

void ek_window_set_framed(ek_window *window, bool framed)
{
	if (!eki_expect(ek_window, window))
		return;
	window->framed = framed;
	eki_window_arrange(window);
}
