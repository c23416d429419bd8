/* Whether a user could get at a view, and if not, why. */
#include "core/windows/popup.h"
#include "kit.h"

#include <ekiden/debug.h>
#include <math.h>

static ek_rect box_in_window(ek_view *view)
{
	return ek_view_convert_rect(view, NULL, ek_view_bounds(view));
}

static ek_rect intersection(ek_rect a, ek_rect b)
{
	const double x = fmax(a.x, b.x), y = fmax(a.y, b.y);

	return (ek_rect){ x, y, fmin(a.x + a.width, b.x + b.width) - x,
			  fmin(a.y + a.height, b.y + b.height) - y };
}

static bool has_area(ek_rect rect)
{
	return rect.width > 0 && rect.height > 0;
}

/* Cuts the box down to what shows. Returns the ancestor that leaves nothing of it, or NULL. */
static ek_view *clip(ek_view *view, ek_rect *box)
{
	for (ek_view *above = view->superview; above; above = above->superview) {
		if (above->clips || !above->superview)
			*box = intersection(*box, box_in_window(above));
		if (!has_area(*box))
			return above;
	}
	return NULL;
}

ek_rect eki_test_box(ek_view *view)
{
	ek_rect box = box_in_window(view);

	return clip(view, &box) ? box_in_window(view) : box;
}

static bool refuse(ek_view *view, const char *why, const char *call)
{
	g_autofree char *name = ek_object_describe(EK_OBJECT(view));

	ek_log_error("%s: cannot reach %s: %s", call, name, why);
	return false;
}

bool eki_test_window_is_open(ek_view *view, const char *call)
{
	ek_window *window = view->window;

	if (!eki_view_is_shown(EK_VIEW(window)))
		return refuse(view, "its window is hidden", call);
	if (window->parent && ((ek_popup *)window)->passive)
		return refuse(view, "its popup takes no input", call);
	return true;
}

/* A touch in any toplevel then only closes the popups. */
static bool is_behind_popup(ek_window *window)
{
	const GPtrArray *windows = window->app->windows;

	for (unsigned i = 0; !window->parent && i < windows->len; i++) {
		if (eki_window_key_taker(windows->pdata[i]) != windows->pdata[i])
			return true;
	}
	return false;
}

/* On one line, as the log wants it. */
static char *explain_miss(ek_view *view, ek_point point)
{
	GString *why = g_string_new(NULL);
	ek_rect box = box_in_window(view);
	const bool is_empty = !has_area(box);
	ek_view *clipper = clip(view, &box);

	if (is_empty)
		g_string_append(why, "it has no size; ");
	else if (clipper)
		g_string_append_printf(why, "it is out of sight in %s; ", eki_name(clipper));
	g_string_append_printf(why, "at (%g, %g)", point.x, point.y);

	g_autofree char *text = ek_window_explain_hit(view->window, point);
	g_auto(GStrv) lines = g_strsplit(g_strstrip(text), "\n", -1);
	for (size_t i = 0; lines[i]; i++)
		g_string_append_printf(why, "%s %s", i ? ";" : ":", g_strstrip(lines[i]));
	return g_string_free(why, false);
}

static bool is_hit(ek_view *view, ek_point point, const char *call)
{
	if (ek_view_contains(view, ek_view_hit_test(EK_VIEW(view->window), point, NULL)))
		return true;
	if (!eki_alive(view) || !view->window)
		return refuse(view, "the hit test took it out of its window", call);

	g_autofree char *why = explain_miss(view, point);
	return refuse(view, why, call);
}

bool eki_test_reaches(ek_view *view, ek_point point, const char *call)
{
	if (!eki_alive(view) || !view->window)
		return refuse(view, "it has left its window", call);
	if (!eki_test_window_is_open(view, call))
		return false;
	if (is_behind_popup(view->window))
		return refuse(view, "a popup is open, and a touch would only close that", call);

	ek_dispatch_begin();
	const bool reached = is_hit(view, point, call);
	ek_dispatch_end();
	return reached;
}

bool eki_test_aim(ek_view *view, struct eki_test_spot *spot, const char *call)
{
	if (!eki_test_prepare(view, call))
		return false;
	*spot = (struct eki_test_spot){ view->window->id, ek_rect_center(eki_test_box(view)) };
	return eki_test_reaches(view, spot->point, call);
}
