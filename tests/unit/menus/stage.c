#include "stage.h"

static ek_window *seen;

EK_DECLARE_CLASS(watchful_app);

static void see_window(ek_app *self, const ek_event *event)
{
	if (ek_event_get_type(event) == EK_EVENT_PRESS)
		seen = ek_event_window(event);
	ek_super(watchful_app, app)->send_event(self, event);
}

EK_DEFINE_STATELESS_CLASS(watchful_app, ek_app, EK_OVERRIDE(app, .send_event = see_window));

void set_stage(void)
{
	ek_destroy(app);
	app = ek_app_create_with(EK_STRUCT(ek_app_options, .id = "org.example.Test",
					   .cls = watchful_app_class(), .headless = true));
	window = ek_window_create(app, "window", WINDOW_SIDE, WINDOW_SIDE);
	content = ek_window_content(window);
	input_start(window);
	settle();
}

ek_window *key_taker(void)
{
	seen = NULL;
	settle();
	press_key(EK_KEY_F1 + 30);
	return seen;
}

ek_window *aim_at_popup(void)
{
	ek_window *popup = key_taker();

	assert_true(ek_is(ek_popup, popup));
	aim_at(popup);
	return popup;
}

double row_y(int index)
{
	return PADDING + (index + 0.5) * ROW;
}

double height_of(ek_window *shown)
{
	return ek_view_frame(shown).height;
}

void note_item(ek_menu_item *item, void *data)
{
	note("%s", ek_menu_item_title(item));
}

void(add_items)(ek_menu *menu, const char *const *titles)
{
	for (; *titles; titles++)
		ek_menu_add_callback(menu, *titles, note_item, NULL);
}
