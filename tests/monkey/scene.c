#include "scene.h"

#include "chance.h"
#include "mischief.h"
#include "spies.h"

enum { WIDTH = 200, HEIGHT = 200 };

ek_rect any_frame(void)
{
	ek_rect frame = { 0 };

	frame.x = between(app_dice, -10, WIDTH / 2);
	frame.y = between(app_dice, -10, HEIGHT / 2);
	frame.width = one_in(app_dice, 30) ? 0 : between(app_dice, 30, WIDTH * 3 / 4);
	frame.height = one_in(app_dice, 30) ? 0 : between(app_dice, 30, HEIGHT * 3 / 4);
	return frame;
}

const char *any_text(void)
{
	static const char *const texts[] = {
		"",	  "a",
		"Go on",  "né e\xcc\x81",
		"שלום a", "one two\nthree\n\nfour five six seven\n8\n9"
	};

	return ANY_OF(app_dice, texts);
}

bool is_container(ek_view *view)
{
	return ek_is_alive(view) && actor_of(view) &&
	       (actor_of(view)->cls == spy_class(ek_view_class()) ||
		actor_of(view)->cls == spy_class(ek_scroll_view_class()) || ek_is(ek_stack, view) ||
		ek_is(ek_grid, view));
}

static ek_payload *provide_drag(ek_view *source, ek_point point, void *data)
{
	note_call(source, __func__);
	meddle_often(source);

	ek_payload *payload = ek_payload_create();
	ek_payload_add_text(payload, any_text());
	return payload;
}

static void drag_ended(ek_view *source, ek_drag_operations operation, void *data)
{
	note_call(source, __func__);
	meddle_often(source);
}

static void take_drop(ek_object *reader, const char *text, void *data)
{
	note_call(reader, __func__);
	meddle_often(reader);
}

static void add_extras(ek_view *view)
{
	while (one_in(app_dice, 3))
		grow_recognizer(view);
	ek_view_set_multiple_touch(view, one_in(app_dice, 3));
	ek_view_set_exclusive_touch(view, one_in(app_dice, 20));
	if (one_in(app_dice, 10))
		ek_view_set_tooltip(view, "Tip");
	if (one_in(app_dice, 10))
		ek_view_add_context_menu(view);
	if (one_in(app_dice, 15))
		ek_view_make_draggable(view, provide_drag,
				       EK_STRUCT(ek_drag_options, .on_end = drag_ended));
	if (one_in(app_dice, 5))
		ek_responder_accept_drops(view, EK_STRUCT(ek_drop_options, .on_text = take_drop));
	if (one_in(app_dice, 10))
		ek_key_command_set_priority(
			ek_key_command_create(view, 'k', EK_MOD_CTRL, &spy_action),
			one_in(app_dice, 2));
}

/* The container owns the view, and the controller ends with the container. */
static void embed_controller(ek_view *container)
{
	ek_controller *parent = any_actor(ek_controller_class(), NULL);

	if (!parent || actor_of(parent)->cls != spy_class(ek_controller_class()))
		return;

	ek_controller *child = grow_controller();
	ek_controller_add_child(parent, child);
	ek_view_set_frame(ek_controller_view(child), any_frame());
	ek_view_add_subview(container, ek_controller_view(child));
}

static void fill_container(ek_view *view, int depth)
{
	ek_scroll_view *scroll_view = ek_cast(ek_scroll_view, view);
	ek_view *subview = NULL;

	for (int count = between(app_dice, 1, 4); count > 0; count--) {
		subview = grow_view(depth - 1);
		ek_view_add_subview(view, subview);
	}
	if (one_in(app_dice, 20))
		embed_controller(view);
	if (!scroll_view)
		return;
	ek_scroll_view_set_content_size(scroll_view, (ek_size){ 2 * WIDTH, 2 * HEIGHT });
	ek_scroll_view_set_paging(scroll_view, one_in(app_dice, 5));
	if (one_in(app_dice, 4))
		ek_scroll_view_set_content(scroll_view, subview, EK_VERTICAL);
	else if (one_in(app_dice, 4))
		ek_scroll_view_set_zoom_view(scroll_view, subview, 0.5, 3);
}

ek_view *grow_view(int depth)
{
	static const ek_class_getter containers[] = { ek_view_class, ek_view_class, ek_stack_class,
						      ek_grid_class, ek_scroll_view_class };
	static const ek_class_getter widgets[] = {
		ek_view_class,	     ek_label_class,	 ek_control_class,    ek_button_class,
		ek_switch_class,     ek_checkbox_class,	 ek_slider_class,     ek_segmented_class,
		ek_text_field_class, ek_text_view_class, ek_text_field_class, ek_list_class,
		ek_list_class,
	};
	const bool holds_more = depth > 0 && one_in(app_dice, 2);

	mischief_pause();
	ek_view *view = spy_create(
		holds_more ? ANY_OF(app_dice, containers)() : ANY_OF(app_dice, widgets)(), NULL);
	const ek_rect frame = any_frame();

	ek_view_set_frame(view, frame);
	if (!holds_more)
		ek_view_set_preferred_size(view, (ek_size){ frame.width, frame.height / 2 });
	equip_widget(view);
	add_extras(view);
	if (holds_more)
		fill_container(view, depth);
	mischief_resume();
	return view;
}

ek_view *grow_page_view(void)
{
	mischief_pause();
	ek_view *view = spy_create(ek_view_class(), NULL);

	ek_view_set_preferred_size(view, (ek_size){ WIDTH * 0.75, HEIGHT * 0.6 });
	add_extras(view);
	fill_container(view, 3);
	mischief_resume();
	return view;
}

static ek_controller *grow_page(void)
{
	ek_controller *page = spy_create(ek_controller_class(), NULL);

	ek_controller_set_title(page, one_in(app_dice, 3) ? NULL : "Page");
	return page;
}

ek_controller *grow_controller(void)
{
	if (!one_in(app_dice, 3))
		return grow_page();

	mischief_pause();
	ek_controller *container =
		spy_create(one_in(app_dice, 2) ? ek_tabs_class() : ek_navigation_class(), NULL);

	for (int count = between(app_dice, 1, 3); count > 0; count--) {
		if (ek_is(ek_tabs, container))
			ek_tabs_add(ek_cast(ek_tabs, container), grow_page());
		else
			ek_navigation_push(ek_cast(ek_navigation, container), grow_page(), false);
	}
	mischief_resume();
	return container;
}

void grow_window(void)
{
	ek_window *window = spy_create(ek_window_class(), ek_app_current());

	ek_window_set_size(window, WIDTH, HEIGHT);
	ek_window_set_root(window, grow_controller());
}
