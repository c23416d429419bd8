/* Scrolling by keys. */
#include "scroll.h"

#include <ekiden/input.h>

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

bool eki_scroll_edit_key(ek_responder *self, const ek_press *press)
{
	for (size_t i = 0; i < sizeof keys / sizeof keys[0]; i++) {
		if (ek_press_matches(press, keys[i].keysym, EK_MOD_NONE))
			return scroll_by_key((ek_view *)self, &keys[i]);
	}
	return false;
}
