#include "page.h"

#include <glib.h>

static const char *name_of(ek_controller *page)
{
	return ek_object_name(EK_OBJECT(page));
}

static void page_did_load(ek_controller *self)
{
	g_autofree char *name = g_strconcat(name_of(self), "-field", NULL);
	ek_view *field = add_view(ek_controller_view(self), name, 100, 10, 100, 40);

	spy(field)->records = FIRST;
	spy(field)->can_focus = spy(field)->can_become_first = true;
	ek_state(page, self)->field = field;
	note("%s load", name_of(self));
}

static void page_did_appear(ek_controller *self)
{
	note("%s appear", name_of(self));
	if (ek_state(page, self)->on_appear)
		ek_state(page, self)->on_appear(self);
}

static void page_did_disappear(ek_controller *self)
{
	note("%s disappear", name_of(self));
}

static bool page_should_dismiss(ek_controller *self)
{
	note("%s asked", name_of(self));
	return !ek_state(page, self)->refuses;
}

static void page_finish(ek_object *self)
{
	note("%s gone", ek_object_name(self));
}

static void page_save(ek_object *self, ek_object *sender)
{
	note("%s save", ek_object_name(self));
}

EK_DEFINE_CLASS(page, ek_controller,
	EK_OVERRIDE(object, .finish = page_finish),
	EK_OVERRIDE(controller,
		.view_did_load = page_did_load,
		.view_did_appear = page_did_appear,
		.view_did_disappear = page_did_disappear,
		.should_dismiss = page_should_dismiss),
	EK_ACTION(&save_action, page_save));

static void note_key(ek_key_command *command, void *page)
{
	note("%s key", name_of(page));
}

ek_controller *make_page(const char *name)
{
	ek_controller *page = ek_new(page, NULL);

	ek_object_set_name(EK_OBJECT(page), name);
	ek_key_command_create_callback(page, 'k', EK_MOD_CTRL, note_key, page);
	return page;
}

ek_view *field_of(ek_controller *page)
{
	return ek_state(page, page)->field;
}

ek_navigation *show_navigation(int pages)
{
	ek_navigation *navigation = ek_navigation_create(NULL);

	ek_window_set_root(window, navigation);
	for (int i = 0; i < pages; i++)
		ek_navigation_push(navigation, make_page((char[]){ (char)('a' + i), 0 }), false);
	next_frame();
	forget_calls();
	return navigation;
}

ek_tabs *show_tabs(int pages)
{
	ek_tabs *tabs = ek_tabs_create(NULL);

	ek_window_set_root(window, tabs);
	for (int i = 0; i < pages; i++)
		ek_tabs_add(tabs, make_page((char[]){ (char)('a' + i), 0 }));
	next_frame();
	forget_calls();
	return tabs;
}

ek_rect place_of(ek_controller *page)
{
	ek_view *view = ek_controller_view(page);

	ek_view_layout_if_needed(window);
	return ek_view_convert_rect(view, NULL, ek_view_bounds(view));
}

void finish_sliding(void)
{
	pass_time(0.4);
}

void drag_finger(ek_point from, ek_point to, double seconds)
{
	finger_down(0, from.x, from.y);
	for (int i = 1; i <= 10; i++) {
		pass_time(seconds / 10);
		finger_move(0, from.x + (to.x - from.x) * i / 10,
			    from.y + (to.y - from.y) * i / 10);
	}
}

void let_go(void)
{
	pass_time(0.2);
	finger_up(0);
}
