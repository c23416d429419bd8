/* Context menus, which the chain puts together. */
#include "panel.h"
#include "widgets/shown.h"

#include <ekiden/log.h>
#include <ekiden/recognizers.h>
#include <math.h>

static void gather(ek_menu *menu, ek_responder *responder)
{
	/* A chain with a cycle must still end. */
	g_autoptr(GHashTable) asked = g_hash_table_new(NULL, NULL);

	while (ek_is_alive(EK_OBJECT(responder)) && ek_is_alive(EK_OBJECT(menu)) &&
	       g_hash_table_add(asked, responder)) {
		const ek_responder_methods *methods =
			ek_object_methods_at(EK_OBJECT(responder), ek_responder_class());

		ek_menu_add_separator(menu);
		methods->build_menu(responder, menu);
		responder = ek_responder_next(responder);
	}
}

void eki_context_menu_show(ek_view *view, bool by_key, ek_rect anchor)
{
	ek_dispatch_begin();
	ek_menu *menu = ek_menu_create(NULL);
	gather(menu, EK_RESPONDER(view));

	struct panel *panel = eki_panel_open(menu, view, EK_EDGE_BOTTOM, anchor);
	if (panel)
		ek_weak_set(&panel->disposable, EK_OBJECT(menu));
	else
		ek_destroy(EK_OBJECT(menu));
	if (panel && by_key)
		eki_panel_highlight_first(panel);
	ek_dispatch_end();
}

void ek_view_show_context_menu(ek_view *view, ek_rect anchor)
{
	if (ek_is(ek_view, view) && eki_shows(view))
		eki_context_menu_show(view, false, anchor);
	else
		ek_log_client_bug(__func__, "the anchor is no view that shows in a window");
}

/* A long press that the pointer's secondary button need not wait for. */
EK_DECLARE_CLASS(eki_menu_press);

static void press_touches_began(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	if (ek_touch_get_type(ek_touches_at(touches, 0)) == EK_TOUCH_POINTER &&
	    ek_gesture_claimed_state(self) == EK_GESTURE_POSSIBLE)
		ek_gesture_set_state(self, EK_GESTURE_BEGAN);
	else
		ek_super(eki_menu_press, gesture)->touches_began(self, touches, event);
}

EK_DEFINE_STATELESS_CLASS(eki_menu_press, ek_long_press,
	EK_OVERRIDE(gesture, .touches_began = press_touches_began));

static void show_at_press(ek_gesture *press, void *data)
{
	if (ek_gesture_get_state(press) != EK_GESTURE_BEGAN || !eki_shows(ek_gesture_view(press)))
		return;

	ek_view *view = ek_gesture_view(press);
	const ek_point point = ek_gesture_position(press, view);
	/* A singular transform leaves no point to show it at. */
	if (isfinite(point.x + point.y))
		eki_context_menu_show(view, false, (ek_rect){ point.x, point.y, 0, 0 });
}

ek_gesture *ek_view_add_context_menu(ek_view *view)
{
	if (!ek_object_state(EK_OBJECT(view), ek_view_class(), __func__))
		return NULL;

	ek_gesture *press = ek_new(eki_menu_press, NULL);
	if (!ek_view_add_gesture(view, press)) {
		ek_destroy(EK_OBJECT(press));
		return NULL;
	}
	ek_gesture_set_buttons(press, EK_BUTTON_SECONDARY);
	ek_gesture_on(press, show_at_press, NULL);
	return press;
}
