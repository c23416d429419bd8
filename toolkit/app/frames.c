#include "app/frames.h"
#include "app/loop.h"
#include "core/app.h"
#include "core/input/seat.h"
#include "core/keys/focus.h"
#include "core/trace/trace.h"
#include "core/views/animation.h"
#include "core/windows/popup.h"
#include "paint/focus_ring.h"
#include "paint/render.h"

/* libwayland ends the connection if a request finds both the socket and its own buffer full. */
static bool may_send(const ek_window *window)
{
	return window->app->loop && !window->app->loop->blocked;
}

static bool may_paint(const ek_window *window)
{
	/* A configure is answered at once: no frame callback comes while the window is covered. */
	return window->configured && (!window->awaits_frame || window->owes_commit) &&
	       may_send(window);
}

/* A popup that refuses to close when the compositor has dismissed it needs a new surface. */
static bool has_useless_surface(const ek_window *window)
{
	if (!window->surface || window->view.hidden)
		return window->surface != NULL;

	const struct eki_backend_ops *ops = window->app->backend->ops;
	return window->parent && ops->popup_is_dismissed &&
	       ops->popup_is_dismissed(window->surface);
}

static bool is_due(const ek_window *window)
{
	const ek_view *view = &window->view;

	if (has_useless_surface(window))
		return may_send(window);
	if (view->hidden)
		return false;
	if (!window->surface)
		return (!window->parent || window->parent->mapped) && may_send(window);
	if (view->needs_layout || view->needs_layout_below)
		return true;
	return may_paint(window) && !window->lacks_buffer &&
	       (window->owes_commit || window->ring_is_stale || window->hover_is_stale ||
		eki_animations_are_running(window) || !eki_damage_is_empty(&window->damage));
}

bool eki_frames_are_due(const ek_app *app)
{
	for (unsigned i = 0; i < app->windows->len; i++) {
		if (is_due(app->windows->pdata[i]))
			return true;
	}
	return eki_animations_are_running(NULL);
}

static void present(ek_window *window, const pixman_region32_t *damage)
{
	window->app->backend->ops->surface_present(window->surface, damage);
	window->owes_commit = false;
	if (damage && !window->mapped) {
		window->mapped = true;
		eki_window_tell_dialogs(window);
	}
	/* A bare answer to a configure must not hold up the next picture. */
	window->awaits_frame |= damage || eki_animations_are_running(window);
}

static bool touches_first_responder(const ek_window *window, const pixman_region32_t *changed)
{
	const ek_view *view = eki_responder_view(window->first_responder);
	struct eki_location at;

	if (!view || view->window != window)
		return false;
	if (!eki_view_locate(view, &at))
		return true;

	eki_box box = eki_placed_box(&at.frame, eki_view_own_rect(view));
	return pixman_region32_contains_rectangle(changed, &box) != PIXMAN_REGION_OUT;
}

static void paint(ek_window *window)
{
	const struct eki_placement placement = eki_place_window(window->scale);
	const eki_box all = eki_placed_box(&placement, window->view.frame);
	const struct eki_outline outline = eki_window_outline(window);
	struct eki_canvas canvas;
	pixman_region32_t changed;

	window->app->backend->ops->surface_set_outline(window->surface, &outline);
	window->lacks_buffer = !window->app->backend->ops->surface_acquire(
		window->surface, MAX(all.x2, 1), MAX(all.y2, 1), &canvas);
	if (window->lacks_buffer)
		return;

	/* A `draw` that destroys the window must not take the pixels from under the painter. */
	struct eki_surface *surface = g_steal_pointer(&window->surface);
	const struct eki_backend_ops *ops = window->app->backend->ops;
	pixman_region32_init(&changed);
	eki_render(window, &canvas, &changed);
	if (eki_alive(window)) {
		window->surface = surface;
		/* A caret that an input method follows may have moved. */
		window->app->text_input.is_stale |= touches_first_responder(window, &changed);
		present(window, &changed);
	} else {
		ops->surface_destroy(surface);
	}
	pixman_region32_fini(&changed);
}

static bool holds_other_grab(const ek_window *other, const ek_window *popup)
{
	for (; popup; popup = popup->parent) {
		if (popup == other)
			return false;
	}
	return other->parent && other->surface && !((const ek_popup *)other)->passive;
}

/* Only the topmost popup can hand its grab on, and others may have opened while this one hid. */
static void close_other_grabs(ek_window *popup)
{
	const GPtrArray *windows = popup->app->windows;

	for (unsigned i = windows->len; eki_alive(popup) && i-- > 0;) {
		ek_window *other = i < windows->len ? windows->pdata[i] : NULL;

		if (!other || !holds_other_grab(other, popup))
			continue;
		if (eki_view_is_shown(&other->view))
			ek_destroy(EK_OBJECT(other));
		else
			eki_window_drop_surface(other);
	}
}

static void create_popup_surface(ek_window *window)
{
	if (!((const ek_popup *)window)->passive)
		close_other_grabs(window);
	if (!eki_alive(window) || !window->parent->mapped)
		return;

	const struct eki_popup_placement placement = eki_popup_placement((ek_popup *)window);
	window->surface = window->app->backend->ops->popup_create(window->parent->surface,
								  window->id, &placement);
}

static void create_surface(ek_window *window)
{
	struct eki_backend *backend = window->app->backend;

	if (!window->parent) {
		eki_window_create_surface(window);
		/* The compositor can work on its answer while we lay out. */
		backend->ops->flush(backend);
	} else if (window->parent->mapped) {
		create_popup_surface(window);
	}
}

static void run_window(ek_window *window)
{
	if (has_useless_surface(window) && may_send(window))
		eki_window_drop_surface(window);
	if (window->view.hidden)
		return;
	if (!window->surface && may_send(window))
		create_surface(window);
	if (!eki_alive(window))
		return;

	if (may_paint(window))
		eki_animations_step(window);
	ek_view_layout_if_needed(EK_VIEW(window));
	if (eki_alive(window) && window->hover_is_stale && may_paint(window)) {
		eki_pointers_refresh(window);
		ek_view_layout_if_needed(EK_VIEW(window));
	}
	if (eki_alive(window) && may_paint(window))
		eki_focus_ring_update(window);
	if (!eki_alive(window) || !may_paint(window))
		return;
	if (!eki_damage_is_empty(&window->damage))
		paint(window);
	else if (window->owes_commit || eki_animations_are_running(window))
		present(window, NULL);
}

/* Not while things move, when it would be out of date at once and would swamp the rest. */
static void trace_tree(ek_window *window)
{
	if (!eki_alive(window) || !window->tree_is_stale || !window->mapped ||
	    eki_animations_are_running(window))
		return;
	for (unsigned i = 0; i < window->app->seats->len; i++) {
		if (((const struct eki_seat *)window->app->seats->pdata[i])->touches->len)
			return;
	}
	window->tree_is_stale = false;
	eki_trace_tree(window);
}

void eki_frames_run(ek_app *app)
{
	bool has_sent = false;

	eki_animations_send_notices();
	eki_animations_step(NULL);
	/* A window that a callback or a full socket makes us skip is still due on a later turn. */
	for (unsigned i = 0; eki_alive(app) && i < app->windows->len; i++) {
		ek_window *window = app->windows->pdata[i];
		if (has_sent && app->backend->ops->flush(app->backend) != EKI_FLUSH_DONE)
			break;

		has_sent = may_send(window) && is_due(window);
		ek_dispatch_begin();
		run_window(window);
		if (eki_tracing)
			trace_tree(window);
		ek_dispatch_end();
	}
}
