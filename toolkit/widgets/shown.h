/* For widgets that have run the app's code, and must then look again. */
#pragma once

#include <ekiden/view.h>
#include <ekiden/window.h>

/* Whether it is alive and in a living window, with neither it nor an ancestor hidden. */
static inline bool eki_shows(ek_view *view)
{
	if (!ek_is_alive(EK_OBJECT(view)) || !ek_is_alive(EK_OBJECT(ek_view_window(view))))
		return false;
	while (view && !ek_view_is_hidden(view))
		view = ek_view_superview(view);
	return !view;
}
