/* Scrolling by keys, and after the focus. */
#include "scroll.h"

#include <ekiden/focus.h>
#include <ekiden/input.h>
#include <ekiden/painter.h>

/* The ring lies this far outside its shape. */
enum { RING_REACH = 3 };

enum reach { LINE, PAGE, ALL };

static const struct scroll_key {
	ek_keysym keysym;
	ek_axis axis;
	int direction;
	enum reach reach;
} keys[] = {
	{ EK_KEY_LEFT, EK_HORIZONTAL, -1, LINE },  { EK_KEY_RIGHT, EK_HORIZONTAL, 1, LINE },
	{ EK_KEY_UP, EK_VERTICAL, -1, LINE },	   { EK_KEY_DOWN, EK_VERTICAL, 1, LINE },
	{ EK_KEY_PAGE_UP, EK_VERTICAL, -1, PAGE }, { EK_KEY_PAGE_DOWN, EK_VERTICAL, 1, PAGE },
	{ EK_KEY_HOME, EK_VERTICAL, -1, ALL },	   { EK_KEY_END, EK_VERTICAL, 1, ALL },
};

static bool scroll_by_key(ek_view *view, const struct scroll_key *key)
{
	const struct scroll_view *state = STATE_OF(scroll_view, view);
	/* Only the arrows name an axis; the other keys take the one that there is. */
	const ek_axis axis = key->reach != LINE && eki_scroll_limit(view, EK_VERTICAL) == 0
				     ? EK_HORIZONTAL
				     : key->axis;
	const double limit = eki_scroll_limit(view, axis);
	const double viewport = eki_scroll_viewport(view, axis);
	/* A line of the old page stays in sight. */
	const double steps[] = { [LINE] = EK_WHEEL_STEP,
				 [PAGE] = fmax(viewport - EK_WHEEL_STEP, viewport / 2),
				 [ALL] = limit };
	const double from = eki_scroll_destination(view, axis);
	const double goal = clamp(from + key->direction * steps[key->reach], 0, limit);

	if (goal == from || state->dragging)
		return false;
	if (state->paging && key->reach != ALL)
		eki_scroll_turn_pages(view, axis, key->direction);
	else
		eki_scroll_glide(view, axis, goal);
	return true;
}

bool eki_scroll_use_key(ek_responder *self, const ek_press *press)
{
	ek_view *view = (ek_view *)self;
	ek_window *window = ek_view_window(view);
	ek_view *focused = window ? ek_window_focused_view(window) : NULL;
	const bool arrows_move_focus = focused && focused != view;

	for (size_t i = 0; i < sizeof keys / sizeof keys[0]; i++) {
		if (ek_press_matches(press, keys[i].keysym, EK_MOD_NONE))
			return !(keys[i].reach == LINE && arrows_move_focus) &&
			       scroll_by_key(view, &keys[i]);
	}
	return false;
}

static bool holds_a_stop(ek_view *view)
{
	ek_for_each_subview (subview, view) {
		const ek_view_methods *methods =
			ek_object_methods_at(EK_OBJECT(subview), ek_view_class());

		if (ek_is_alive(EK_OBJECT(subview)) && !ek_view_is_hidden(subview) &&
		    ek_view_is_interactive(subview) &&
		    (methods->can_focus(subview) || holds_a_stop(subview)))
			return true;
	}
	return false;
}

bool eki_scroll_can_focus(ek_view *self)
{
	return (eki_scroll_limit(self, EK_HORIZONTAL) > 0 ||
		eki_scroll_limit(self, EK_VERTICAL) > 0) &&
	       !holds_a_stop(self);
}

/* Inside, since a scroll view often reaches the edge of its window. */
bool eki_scroll_shape_focus_ring(ek_view *self, ek_rect *rect, double *radius)
{
	*rect = ek_rect_inset(*rect, RING_REACH + 1, RING_REACH + 1);
	*radius = EK_CORNER_RADIUS - RING_REACH;
	return true;
}

static double page_start(double position, double page_size)
{
	return page_size > 0 ? floor(position / page_size) * page_size : 0;
}

void eki_scroll_reveal(ek_view *self, ek_rect rect)
{
	const struct scroll_view *state = STATE_OF(scroll_view, self);
	const ek_rect bounds = ek_view_bounds(self);
	const ek_point middle = ek_rect_center(rect);

	if (state->dragging)
		return;
	if (state->paging)
		rect = (ek_rect){ page_start(middle.x, bounds.width),
				  page_start(middle.y, bounds.height), bounds.width,
				  bounds.height };
	ek_scroll_view_scroll_to((ek_scroll_view *)self, rect, false);
}
