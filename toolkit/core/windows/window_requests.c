/* What a toplevel asks of the compositor. */
#include "base/geometry.h"
#include "core/app.h"
#include "core/windows/window.h"

static int with_border(int limit, double before, double after)
{
	return limit ? limit + (int)(before + after) : 0;
}

static struct eki_wishes wishes_of(const ek_window *window)
{
	const ek_window *parent = (ek_window *)window->dialog_parent.object;
	const ek_insets border = window->metrics.border;
	/* A maximum below the minimum is a protocol error. */
	const int max_width = window->max_width ? MAX(window->max_width, window->min_width) : 0;
	const int max_height = window->max_height ? MAX(window->max_height, window->min_height) : 0;

	return (struct eki_wishes){
		.title = window->title,
		.parent = parent && parent->mapped ? parent->surface : NULL,
		.min_width = with_border(window->min_width, border.left, border.right),
		.min_height = with_border(window->min_height, border.top, border.bottom),
		.max_width = with_border(max_width, border.left, border.right),
		.max_height = with_border(max_height, border.top, border.bottom),
		.framed = window->framed,
	};
}

void eki_window_create_surface(ek_window *window)
{
	struct eki_backend *backend = window->app->backend;
	const struct eki_wishes wishes = wishes_of(window);

	window->surface =
		backend->ops->surface_create(backend, window->id, &wishes, window->wanted_state);
}

void eki_window_send_wishes(ek_window *window)
{
	const struct eki_wishes wishes = wishes_of(window);

	if (window->surface && !window->parent)
		window->app->backend->ops->surface_set_wishes(window->surface, &wishes);
	if (window->frame_view.object)
		window->app->services->update_frame((ek_view *)window->frame_view.object);
}

void eki_window_tell_dialogs(const ek_window *window)
{
	const GPtrArray *windows = window->app->windows;

	/* A window that is destroyed has no weak pointers left, so all toplevels are told. */
	for (unsigned i = 0; i < windows->len && !window->parent; i++) {
		if (windows->pdata[i] != window && eki_alive(windows->pdata[i]))
			eki_window_send_wishes(windows->pdata[i]);
	}
}

static bool is_toplevel(ek_window *window, const char *call)
{
	if (!eki_object_expect(EK_OBJECT(window), ek_window_class(), call))
		return false;
	if (window->parent)
		ek_log_client_bug(call, "%s is a popup", eki_name(window));
	return !window->parent && eki_alive(window);
}

ek_window *ek_window_parent(ek_window *window)
{
	return eki_expect(ek_window, window) ? (ek_window *)window->dialog_parent.object : NULL;
}

void ek_window_set_parent(ek_window *window, ek_window *parent)
{
	if (!is_toplevel(window, __func__) || (parent && !is_toplevel(parent, __func__)))
		return;
	for (const ek_window *above = parent; above;
	     above = (ek_window *)above->dialog_parent.object) {
		if (above == window) {
			ek_log_client_bug(__func__, "%s would be its own parent", eki_name(window));
			return;
		}
	}
	ek_weak_set(&window->dialog_parent, EK_OBJECT(parent));
	eki_window_send_wishes(window);
}

static void apply_limits(ek_window *window)
{
	window->owes_commit = window->configured;
	eki_window_arrange(window);
}

void ek_window_set_min_size(ek_window *window, int width, int height)
{
	if (!is_toplevel(window, __func__) || !eki_window_size_fits(width, height, 1))
		return;
	window->min_width = width;
	window->min_height = height;
	apply_limits(window);
}

void ek_window_set_max_size(ek_window *window, int width, int height)
{
	if (!is_toplevel(window, __func__) || !eki_window_size_fits(width, height, 1))
		return;
	window->max_width = width;
	window->max_height = height;
	apply_limits(window);
}

bool ek_window_is_resizable(ek_window *window)
{
	return eki_expect(ek_window, window) &&
	       !(window->max_width && window->max_width <= window->min_width &&
		 window->max_height && window->max_height <= window->min_height);
}

static void request(ek_window *window, struct eki_request what, const char *call)
{
	if (is_toplevel(window, call) && window->surface)
		window->app->backend->ops->surface_request(window->surface, &what);
}

static void want_state(ek_window *window, ek_window_state state, struct eki_request what,
		       const char *call)
{
	if (!is_toplevel(window, call))
		return;
	window->wanted_state =
		what.on ? window->wanted_state | state : window->wanted_state & ~state;
	request(window, what, call);
}

void ek_window_set_maximized(ek_window *window, bool maximized)
{
	want_state(window, EK_WINDOW_MAXIMIZED,
		   (struct eki_request){ EKI_REQUEST_MAXIMIZE, .on = maximized }, __func__);
}

void ek_window_set_fullscreen(ek_window *window, bool fullscreen)
{
	want_state(window, EK_WINDOW_FULLSCREEN,
		   (struct eki_request){ EKI_REQUEST_FULLSCREEN, .on = fullscreen }, __func__);
}

void ek_window_minimize(ek_window *window)
{
	request(window, (struct eki_request){ .type = EKI_REQUEST_MINIMIZE }, __func__);
}

void ek_window_activate(ek_window *window)
{
	request(window, (struct eki_request){ .type = EKI_REQUEST_ACTIVATE }, __func__);
}

void ek_window_begin_move(ek_window *window)
{
	request(window, (struct eki_request){ .type = EKI_REQUEST_MOVE }, __func__);
}

void ek_window_begin_resize(ek_window *window, ek_edges edges)
{
	const ek_edges upright = edges & (EK_EDGE_TOP | EK_EDGE_BOTTOM);
	const ek_edges sideways = edges & (EK_EDGE_LEFT | EK_EDGE_RIGHT);

	if (!edges || edges != (upright | sideways) || upright == (EK_EDGE_TOP | EK_EDGE_BOTTOM) ||
	    sideways == (EK_EDGE_LEFT | EK_EDGE_RIGHT))
		ek_log_client_bug(__func__, "it takes one edge, or two that meet");
	else
		request(window, (struct eki_request){ EKI_REQUEST_RESIZE, .edges = edges },
			__func__);
}

void ek_window_show_system_menu(ek_window *window, ek_point position)
{
	if (!eki_point_is_finite(position)) {
		ek_log_client_bug(__func__, "the position has a NaN or an infinity");
	} else if (is_toplevel(window, __func__)) {
		request(window,
			(struct eki_request){ EKI_REQUEST_MENU, .x = eki_snap(position.x),
					      .y = eki_snap(position.y) },
			__func__);
	}
}
