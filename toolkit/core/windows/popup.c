#include "core/windows/popup.h"
#include "base/geometry.h"
#include "core/app.h"
#include "core/keys/focus.h"

enum { CORNER_RADIUS = 8 };

/* What the popup that is being made starts with. */
static const ek_popup_options *blueprint;

static bool is_used_by_finger(const ek_window *window)
{
	if (window->parent)
		return ((const ek_popup *)window)->for_finger;
	return window->was_fingered && !window->shows_focus;
}

static void popup_init(ek_object *self)
{
	ek_popup *popup = (ek_popup *)self;

	ek_view_set_background(EK_VIEW(popup), EK_COLOR_SURFACE);
	ek_view_set_border(EK_VIEW(popup), 1, EK_COLOR_BORDER);
	ek_view_set_corner_radius(EK_VIEW(popup), CORNER_RADIUS);
	ek_view_set_clips(EK_VIEW(popup), true);
	if (!blueprint)
		return;
	popup->window.parent = blueprint->anchor->window;
	popup->window.scale = popup->window.parent->scale;
	popup->window.shows_focus = popup->window.parent->shows_focus;
	popup->anchor = eki_hold(blueprint->anchor);
	popup->rect = blueprint->rect;
	popup->edge = blueprint->edge;
	popup->align = blueprint->align;
	popup->passive = blueprint->passive;
	popup->for_finger = is_used_by_finger(popup->window.parent);
	blueprint = NULL;
}

static void popup_finish(ek_object *self)
{
	eki_release(((ek_popup *)self)->anchor);
}

static ek_responder *popup_target_for_action(ek_responder *self, const ek_action *action,
					     ek_object *sender)
{
	ek_window *parent = ((ek_window *)self)->parent;

	if (eki_responder_methods(self)->can_perform_action(self, action, sender))
		return self;

	ek_responder *first = eki_alive(parent) ? eki_focus_first_recipient(parent) : NULL;
	return first ? ek_responder_target_for_action(first, action, sender) : NULL;
}

EKI_DEFINE_CLASS(ek_popup, ek_window, NULL,
	EK_OVERRIDE(object, .init = popup_init, .finish = popup_finish),
	EK_OVERRIDE(responder, .target_for_action = popup_target_for_action));

ek_window *eki_window_toplevel(ek_window *window)
{
	while (window->parent)
		window = window->parent;
	return window;
}

static bool takes_input(ek_window *window)
{
	return window->parent && eki_view_is_shown(EK_VIEW(window)) &&
	       !((ek_popup *)window)->passive;
}

ek_window *eki_window_key_taker(ek_window *window)
{
	const GPtrArray *windows = window->app->windows;

	for (unsigned i = windows->len; i-- > 0;) {
		if (takes_input(windows->pdata[i]) &&
		    eki_window_toplevel(windows->pdata[i]) == window)
			return windows->pdata[i];
	}
	return window;
}

static bool hangs_on(const ek_window *window, const ek_window *ancestor)
{
	while (window && window != ancestor)
		window = window->parent;
	return window != NULL;
}

/* Newest first. True if there were any. */
static bool close_all_but_ancestors(ek_window *window, void (*close)(ek_window *popup))
{
	const GPtrArray *windows = window->app->windows;
	bool any = false;

	ek_dispatch_begin();
	for (unsigned i = windows->len; i-- > 0;) {
		ek_window *other = i < windows->len ? windows->pdata[i] : NULL;

		if (other && takes_input(other) && !hangs_on(window, other)) {
			close(other);
			any = true;
		}
	}
	ek_dispatch_end();
	return any;
}

static void ask_to_close(ek_window *window)
{
	ek_window_close(window);
}

bool eki_popups_close_outside(ek_window *window)
{
	return close_all_but_ancestors(window, ask_to_close) && !window->parent;
}

void eki_popups_drop_strays(ek_window *window)
{
	const GPtrArray *windows = eki_alive(window) && window->app ? window->app->windows : NULL;

	for (unsigned i = windows ? windows->len : 0; i-- > 0;) {
		ek_popup *popup = i < windows->len ? windows->pdata[i] : NULL;

		if (popup && popup->window.parent == window &&
		    !(eki_view_is_shown(popup->anchor) && popup->anchor->window == window))
			ek_destroy(EK_OBJECT(popup));
	}
}

static void destroy_window(ek_window *window)
{
	ek_destroy(EK_OBJECT(window));
}

/* A tooltip of the window behind a menu would lie on top of that menu. */
static void hide_covered_passive_popups(ek_window *newest)
{
	ek_window *toplevel = eki_window_toplevel(newest);
	const ek_window *topmost = eki_window_key_taker(toplevel);
	const GPtrArray *windows = newest->app->windows;

	for (unsigned i = 0; i < windows->len; i++) {
		ek_window *window = windows->pdata[i];

		if (window->parent && ((ek_popup *)window)->passive && window->parent != topmost &&
		    eki_window_toplevel(window) == toplevel)
			ek_view_set_hidden(EK_VIEW(window), true);
	}
}

static const char *options_fault(const ek_popup_options *options)
{
	if (!ek_is(ek_view, options->anchor) || !eki_view_is_shown(options->anchor) ||
	    !options->anchor->window->app)
		return "the anchor is no view that shows in a window";
	if (options->cls && !eki_class_is(options->cls, ek_popup_class()))
		return "the class is no subclass of ek_popup";
	if (!eki_rect_is_valid(options->rect))
		return "the rectangle has a NaN, an infinity or a negative size";
	if (options->anchor->window->parent && ((ek_popup *)options->anchor->window)->passive)
		return "nothing can hang on a passive popup";
	return NULL;
}

ek_popup *ek_popup_create(const ek_popup_options *options)
{
	ek_popup_options copy;
	ek_popup *popup = NULL;

	if (!ek_struct_read(&copy, sizeof copy, options, __func__))
		return NULL;

	if (options_fault(&copy)) {
		ek_log_client_bug(__func__, "%s", options_fault(&copy));
		return NULL;
	}
	ek_dispatch_begin();
	/* A compositor lets only the topmost popup hand its grab on. */
	if (!copy.passive)
		close_all_but_ancestors(copy.anchor->window, destroy_window);
	/* Their callbacks may have taken the anchor away. */
	if (!options_fault(&copy)) {
		blueprint = &copy;
		popup = eki_object_create(copy.cls ? copy.cls : ek_popup_class(),
					  EK_OBJECT(copy.anchor->window->app), __func__);
		blueprint = NULL;
	}
	if (popup)
		hide_covered_passive_popups(EK_WINDOW(popup));
	ek_dispatch_end();
	return popup;
}

ek_view *ek_popup_anchor(ek_popup *popup)
{
	return eki_expect(ek_popup, popup) && eki_alive(popup->anchor) ? popup->anchor : NULL;
}

bool ek_popup_is_for_finger(ek_popup *popup)
{
	return eki_expect(ek_popup, popup) && popup->for_finger;
}

struct eki_popup_placement eki_popup_placement(const ek_popup *popup)
{
	const eki_box geometry = eki_window_outline(popup->window.parent).geometry;
	const ek_size parent = { geometry.x2 - geometry.x1, geometry.y2 - geometry.y1 };
	ek_rect rect = ek_view_convert_rect(popup->anchor, NULL, popup->rect);

	rect.x -= geometry.x1;
	rect.y -= geometry.y1;

	/* A compositor wants it inside the parent, and at least 1 x 1. */
	const int x = CLAMP(eki_snap(rect.x), 0, (int)parent.width - 1);
	const int y = CLAMP(eki_snap(rect.y), 0, (int)parent.height - 1);

	return (struct eki_popup_placement){
		.anchor = { x, y, CLAMP(eki_snap(rect.x + rect.width), x + 1, (int)parent.width),
			    CLAMP(eki_snap(rect.y + rect.height), y + 1, (int)parent.height) },
		.width = (int)popup->window.view.frame.width,
		.height = (int)popup->window.view.frame.height,
		.edge = popup->edge,
		.align = popup->align,
		.grabs = !popup->passive,
	};
}
