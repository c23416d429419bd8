/* The moves of mischief. Each is one that an app may make, so none is a client bug. */
#include "chance.h"
#include "inside.h"
#include "mischief.h"
#include "scene.h"
#include "spies.h"

enum { MOST_ACTORS = 150, MOST_WINDOWS = 4, SEAT_OF_BACKLOG = 3 };

static bool coin(void)
{
	return one_in(app_dice, 2);
}

static bool has_room(void)
{
	return cast_count() < MOST_ACTORS;
}

static bool is_placed_by_app(ek_view *view)
{
	return !ek_is(ek_window, view) && !ek_view_controller(view);
}

static void destroy(void *object)
{
	ek_destroy(object);
}

static void detach_view(void *view)
{
	ek_view_detach(view);
}

static void reparent(void *view)
{
	ek_view *parent = any_actor(ek_view_class(), NULL);

	if (is_container(parent) && is_placed_by_app(view) && !ek_view_contains(view, parent))
		ek_view_insert_subview(parent, view, coin() ? ek_view_first_subview(parent) : NULL);
}

static void add_view(void *parent)
{
	if (is_container(parent) && has_room())
		ek_view_add_subview(parent, grow_view(1));
}

static void hide_or_show(void *view)
{
	ek_view_set_hidden(view, !ek_view_is_hidden(view) && coin());
}

static void disable_or_enable(void *view)
{
	if (ek_is(ek_control, view))
		ek_control_set_enabled(view, !ek_control_is_enabled(view));
	else if (actor_of(view))
		ek_view_set_interactive(view, !ek_view_is_interactive(view) || coin());
}

static void animation_done(ek_view *view, bool finished, void *data)
{
	note_call(view, __func__);
	meddle_often(view);
}

static void reshape(void *view)
{
	static const ek_transform transforms[] = { { 1, 0, 0, 1, 0, 0 },
						   { 1, 0, 0, 1, 20, 5 },
						   { 0.8, 0.6, -0.6, 0.8, 0, 0 },
						   { .yy = 1 } };

	if (!is_placed_by_app(view))
		return;
	if (coin())
		ek_view_set_frame(view, any_frame());
	else if (coin())
		ek_view_set_transform(view, ANY_OF(app_dice, transforms));
	else
		ek_view_animate_frame(
			view, any_frame(),
			EK_STRUCT(ek_timing, .duration = 0.05, .on_end = animation_done));
}

/* The gallery keeps plain pointers to its views, so they come straight back. */
static void take_out_and_put_back(void *view)
{
	ek_view *parent = ek_view_superview(view), *next = ek_view_next_sibling(view);

	if (!ek_is(ek_stack, parent))
		return;
	ek_view_detach(view);
	if (!ek_is_alive(view) || ek_view_superview(view))
		return;
	if (ek_is_alive(parent) && !ek_view_contains(view, parent))
		ek_view_insert_subview(parent, view,
				       next && ek_view_superview(next) == parent ? next : NULL);
	else
		ek_destroy(view);
}

static void watch(void *view)
{
	if (ek_is(ek_control, view))
		listen_to_control(view);
	if (has_room())
		grow_recognizer(view);
}

static void become_first(void *responder)
{
	ek_responder_become_first(responder);
}

static void focus(void *view)
{
	ek_view_focus(view);
}

static void end_editing(void *view)
{
	ek_view_end_editing(ek_view_window(view), coin());
}

static void move_focus(void *view)
{
	ek_window_move_focus(ek_view_window(view), below(app_dice, EK_FOCUS_LEFT + 1));
}

static void close_window(void *view)
{
	ek_window_close(ek_view_window(view));
}

static void open_window(void *view)
{
	if (window_count() < MOST_WINDOWS && has_room() && ek_app_current())
		grow_window();
}

static void replace_root(void *window)
{
	if (has_room())
		ek_window_set_root(window, grow_controller());
}

static void change_frame(void *window)
{
	ek_window_set_framed(window, coin());
}

static void toggle_gesture(void *gesture)
{
	ek_gesture_set_enabled(gesture, !ek_gesture_is_enabled(gesture));
}

static void move_gesture(void *gesture)
{
	ek_view *view = any_actor(ek_view_class(), gesture);

	if (view && coin())
		ek_view_add_gesture(view, gesture);
	else
		ek_gesture_detach(gesture);
}

static void detach_controller(void *controller)
{
	ek_controller_detach(controller);
}

static void present(void *presenter)
{
	if (!ek_is_alive(owning_window(presenter)) || !has_room())
		return;

	ek_controller *content = grow_controller();
	if (ek_controller_presented(presenter) || coin()
		    ? !ek_sheet_present(presenter, content)
		    : !ek_controller_present(presenter, content))
		ek_destroy(content);
}

static void dismiss(void *view)
{
	ek_controller *root = present_root(ek_view_window(view));

	if (root && ek_controller_presented(root))
		ek_controller_dismiss(ek_controller_presented(root));
}

static void answered(ek_alert *alert, void *data)
{
	meddle_often(NULL);
}

static void show_alert(void *view)
{
	ek_alert *alert = ek_alert_create("Sure?", NULL);

	ek_alert_add_button(alert, "No", EK_ALERT_CANCEL, answered, NULL);
	ek_alert_add_button(alert, "Yes", EK_ALERT_DEFAULT, answered, NULL);
	if (!shows(view) || !ek_alert_present(alert, ek_view_window(view)))
		ek_destroy(alert);
}

static void show_popup(void *view)
{
	if (!has_room())
		return;
	if (coin()) {
		ek_controller *content = grow_controller();

		if (!ek_popover_present(view, content, EK_EDGE_NONE) && !has_owner(content))
			ek_destroy(content);
		return;
	}

	ek_popup *popup = ek_popup_create(EK_STRUCT(ek_popup_options, .anchor = view,
						    .cls = spy_class(ek_popup_class()),
						    .passive = one_in(app_dice, 4)));
	if (ek_is_alive(popup)) {
		ek_window_set_size(popup, 120, 120);
		ek_window_set_root(popup, grow_controller());
	}
}

static void show_menu(void *view)
{
	if (coin()) {
		ek_view_show_context_menu(view, ek_view_bounds(view));
		return;
	}

	ek_menu *menu = ek_menu_create(view);
	fill_menu(menu);
	ek_menu_show(menu, view, ek_view_bounds(view));
}

static void navigate(void *navigation)
{
	if (coin() && has_room())
		ek_navigation_push(navigation, spy_create(ek_controller_class(), NULL), coin());
	else
		ek_navigation_pop(navigation, coin());
}

static void switch_tabs(void *tabs)
{
	if (ek_tabs_page_count(tabs) && !one_in(app_dice, 4))
		ek_tabs_set_selected(tabs, below(app_dice, (int)ek_tabs_page_count(tabs)));
	else if (has_room())
		ek_tabs_add(tabs, spy_create(ek_controller_class(), NULL));
}

static void change_rows(void *list)
{
	size_t *rows = &actor_of(list)->rows;
	const size_t index = below(app_dice, *rows);

	if (one_in(app_dice, 4)) {
		*rows = below(app_dice, 30);
		ek_list_reload(list);
	} else if (!*rows || one_in(app_dice, 3)) {
		*rows += 2;
		ek_list_insert_rows(list, index, 2, coin());
	} else if (coin()) {
		--*rows;
		ek_list_delete_rows(list, index, 1, coin());
	} else {
		ek_list_scroll_to_row(list, index, coin());
	}
}

static void change_content(void *view)
{
	if (ek_is(ek_text_field, view))
		ek_text_field_set_text(view, any_text());
	else if (ek_is(ek_text_view, view))
		ek_text_view_set_text(view, any_text());
	else if (ek_is(ek_segmented, view) && ek_segmented_count(view))
		ek_segmented_remove(view, 0);
	else if (ek_is(ek_scroll_view, view))
		ek_scroll_view_set_offset(view, (ek_point){ 30, 90 }, coin());
	else
		ek_view_layout_if_needed(view);
}

static void send_action(void *view)
{
	static const ek_action *const actions[] = { &ek_action_cut,  &ek_action_paste,
						    &ek_action_undo, &ek_action_select_all,
						    &ek_action_redo, &spy_action };

	ek_app_send_action(ek_app_current(),
			   EK_STRUCT(ek_message, .action = ANY_OF(app_dice, actions)));
}

/* Only input that piles up is merged, or outlasts its window, and a script's never does. */
static void post_backlog(void *view)
{
	static const ek_input_type types[] = {
		EK_INPUT_POINTER_MOTION, EK_INPUT_BUTTON_DOWN,	EK_INPUT_POINTER_MOTION,
		EK_INPUT_POINTER_MOTION, EK_INPUT_BUTTON_UP,	EK_INPUT_POINTER_LEAVE,
		EK_INPUT_TOUCH_DOWN,	 EK_INPUT_TOUCH_FRAME,	EK_INPUT_TOUCH_MOTION,
		EK_INPUT_TOUCH_FRAME,	 EK_INPUT_TOUCH_MOTION, EK_INPUT_TOUCH_FRAME,
		EK_INPUT_TOUCH_UP,	 EK_INPUT_TOUCH_FRAME,
	};
	const ek_rect frame = any_frame();

	for (size_t i = 0; i < G_N_ELEMENTS(types); i++) {
		const ek_point at = { frame.x + (double)i, frame.y };
		ek_input input = { sizeof input, types[i], .seat = SEAT_OF_BACKLOG,
				   .window = ek_window_id(ek_view_window(view)) };

		if (input.type == EK_INPUT_POINTER_MOTION)
			input.pointer.position = at;
		else if (input.type <= EK_INPUT_TOUCH_CANCEL)
			input.touch.position = at;
		else
			input.button = EK_BUTTON_PRIMARY;
		ek_app_post_input(ek_app_current(), &input);
	}
}

#define MOVE(weight, function, victim, is_one_call) \
	{ \
		weight, #function, victim, function, is_one_call \
	}

const struct move *any_move(void)
{
	static const struct move moves[] = {
		MOVE(10, destroy, ek_view_class, true),
		MOVE(4, destroy, ek_gesture_class, true),
		MOVE(2, destroy, ek_controller_class, true),
		MOVE(8, detach_view, ek_view_class, true),
		MOVE(16, reparent, ek_view_class, true),
		MOVE(16, add_view, ek_view_class, true),
		MOVE(10, hide_or_show, ek_view_class, true),
		MOVE(8, disable_or_enable, ek_view_class, true),
		MOVE(4, disable_or_enable, NULL, true),
		MOVE(4, reshape, ek_view_class, true),
		MOVE(4, take_out_and_put_back, NULL, false),
		MOVE(6, watch, NULL, true),
		MOVE(10, become_first, ek_responder_class, true),
		MOVE(4, become_first, NULL, true),
		MOVE(4, focus, NULL, true),
		MOVE(2, end_editing, NULL, true),
		MOVE(3, move_focus, NULL, true),
		MOVE(1, close_window, NULL, true),
		MOVE(1, open_window, NULL, true),
		MOVE(1, replace_root, ek_window_class, true),
		MOVE(1, change_frame, ek_window_class, true),
		MOVE(6, toggle_gesture, ek_gesture_class, true),
		MOVE(4, move_gesture, ek_gesture_class, true),
		MOVE(1, detach_controller, ek_controller_class, true),
		MOVE(2, present, ek_controller_class, false),
		MOVE(4, dismiss, NULL, true),
		MOVE(1, show_alert, NULL, false),
		MOVE(2, show_popup, NULL, false),
		MOVE(2, show_menu, NULL, true),
		MOVE(5, navigate, ek_navigation_class, true),
		MOVE(5, switch_tabs, ek_tabs_class, true),
		MOVE(8, change_rows, ek_list_class, true),
		MOVE(8, change_content, ek_view_class, true),
		MOVE(3, send_action, NULL, true),
		MOVE(1, post_backlog, NULL, true),
	};

	return ANY_WEIGHTED(app_dice, moves);
}
