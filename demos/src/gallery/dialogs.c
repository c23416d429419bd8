/* Menus, alerts, a sheet, a popover and a second window, which all act on one picture. */
#include <glib.h>

#include "landscape.h"
#include "pages.h"
#include "parts.h"

struct dialogs_page {
	ek_view *frame; /* holds the picture */
	ek_label *name;
	enum daytime time;
	ek_weak field, alert; /* of the sheet and the question, while they show */
};

static const ek_action open_menu = { "open-menu" }, ask_name = { "ask-name" },
		       take_name = { "take-name" }, ask_delete = { "ask-delete" },
		       show_notice = { "show-notice" }, adjust = { "adjust" }, fade = { "fade" },
		       open_window = { "open-window" }, fullscreen = { "fullscreen" };

static const char *const time_titles[DAYTIMES] = { "Dawn", "Noon", "Dusk" };

static ek_window *window_of(ek_object *self)
{
	return ek_view_window(ek_state(dialogs_page, self)->frame);
}

static void show_picture(struct dialogs_page *page, enum daytime time)
{
	page->time = time;
	ek_destroy(ek_view_first_subview(page->frame));
	ek_view_set_fills_parent(add_landscape(page->frame, time), true);
}

static void choose_time(ek_menu_item *item, void *page)
{
	for (enum daytime time = DAWN; time < DAYTIMES; time++)
		if (g_str_equal(ek_menu_item_title(item), time_titles[time]))
			show_picture(page, time);
}

static void delete_picture(ek_alert *alert, void *data)
{
	struct dialogs_page *page = data;
	ek_destroy(ek_view_first_subview(page->frame));
	page->time = DAYTIMES;
}

static void confirm_delete(ek_object *self, ek_object *sender)
{
	ek_alert *alert =
		ek_alert_create("Delete this picture?", "The menu can draw another for you.");
	ek_alert_add_button(alert, "Cancel", EK_ALERT_CANCEL, NULL, NULL);
	ek_alert_add_button(alert, "Delete", EK_ALERT_DESTRUCTIVE, delete_picture,
			    ek_state(dialogs_page, self));
	ek_alert_present(alert, window_of(self));
	ek_weak_set(&ek_state(dialogs_page, self)->alert, alert);
}

static void notify(ek_object *self, ek_object *sender)
{
	ek_alert_present(
		ek_alert_create("Drawn, not loaded",
				"The gallery paints its pictures with cairo as it needs them."),
		window_of(self));
}

/* A controller whose view is a column, which a sheet or a popover can measure. */
EK_DECLARE_CLASS(form);

static ek_view *form_load_view(ek_controller *self)
{
	ek_stack *column = ek_stack_create(NULL, EK_VERTICAL);
	ek_stack_set_padding(column, (ek_insets){ 16, 16, 16, 16 });
	return EK_VIEW(column);
}

EK_DEFINE_STATELESS_CLASS(form, ek_controller, EK_OVERRIDE(controller, .load_view = form_load_view));

static ek_stack *column_of(ek_controller *form, double width)
{
	ek_view_set_preferred_size(ek_controller_view(form), (ek_size){ width, -1 });
	return ek_cast(ek_stack, ek_controller_view(form));
}

static void rename_picture(ek_object *self, ek_object *sender)
{
	struct dialogs_page *page = ek_state(dialogs_page, self);
	ek_text_field *field = ek_cast(ek_text_field, page->field.object);
	if (!field)
		return;
	ek_label_set_text(page->name, ek_text_field_text(field));
	ek_sheet_dismiss(ek_view_controller(ek_view_superview(field)));
}

static void present_sheet(ek_object *self, ek_object *sender)
{
	struct dialogs_page *page = ek_state(dialogs_page, self);
	ek_controller *content = ek_new(form, NULL);
	ek_controller_set_title(content, "Rename picture");
	ek_stack *column = column_of(content, 45 * EK_GRID);
	ek_stack_set_spacing(column, 2 * EK_GRID);

	ek_text_field *field = ek_text_field_create(column);
	ek_object_set_name(field, "Name");
	ek_text_field_set_text(field, ek_label_text(page->name));
	ek_control_add_target(field, EK_CONTROL_PRIMARY_ACTION, self, &take_name);
	ek_weak_set(&page->field, field);
	ek_button *button = ek_button_create(column, "Rename");
	ek_object_set_name(button, "Rename");
	ek_button_set_style(button, EK_BUTTON_STYLE_PROMINENT);
	ek_control_add_target(button, EK_CONTROL_PRIMARY_ACTION, self, &take_name);

	if (ek_sheet_present(ek_cast(ek_controller, self), content))
		ek_view_focus(field);
	else
		ek_destroy(content);
}

static void fade_picture(ek_object *self, ek_object *sender)
{
	ek_view_set_alpha(ek_state(dialogs_page, self)->frame,
			  ek_slider_value(ek_cast(ek_slider, sender)));
}

static void present_popover(ek_object *self, ek_object *sender)
{
	ek_controller *content = ek_new(form, NULL);
	ek_stack *column = column_of(content, 30 * EK_GRID);
	ek_stack_set_spacing(column, 0);
	ek_label_set_font(ek_label_create(column, "Opacity"), EK_FONT_STRONG);
	ek_slider *slider = ek_slider_create(column);
	ek_object_set_name(slider, "Opacity");
	ek_slider_set_range(slider, 0.2, 1);
	ek_slider_set_value(slider, ek_view_alpha(ek_state(dialogs_page, self)->frame));
	ek_control_add_target(slider, EK_CONTROL_VALUE_CHANGED, self, &fade);
	if (!ek_popover_present(ek_cast(ek_view, sender), content, EK_EDGE_BOTTOM))
		ek_destroy(content);
}

static void present_window(ek_object *self, ek_object *sender)
{
	struct dialogs_page *page = ek_state(dialogs_page, self);
	ek_window *window = ek_window_create(ek_app_current(), ek_label_text(page->name), 480, 280);
	if (!window)
		return;
	ek_window_set_parent(window, window_of(self));
	enum daytime time = page->time < DAYTIMES ? page->time : DAWN;
	ek_view_set_fills_parent(add_landscape(ek_window_content(window), time), true);
}

static void toggle_fullscreen(ek_object *self, ek_object *sender)
{
	ek_window *window = window_of(self);
	ek_window_set_fullscreen(window, !(ek_window_get_state(window) & EK_WINDOW_FULLSCREEN));
}

static void rename_item(ek_menu_item *item, void *self)
{
	present_sheet(self, EK_OBJECT(item));
}

static void delete_item(ek_menu_item *item, void *self)
{
	confirm_delete(self, EK_OBJECT(item));
}

static void build_menu(ek_responder *self, ek_menu *menu)
{
	struct dialogs_page *page = ek_state(dialogs_page, self);
	ek_menu *times = ek_menu_item_submenu(ek_menu_add_submenu(menu, "Time of day"));
	for (enum daytime time = DAWN; time < DAYTIMES; time++)
		ek_menu_item_set_checked(
			ek_menu_add_callback(times, time_titles[time], choose_time, page),
			time == page->time);
	ek_menu_item_set_icon(ek_menu_add_callback(menu, "Rename…", rename_item, self),
			      EK_ICON_EDIT);
	ek_menu_add_separator(menu);
	ek_menu_item *item = ek_menu_add_callback(menu, "Delete…", delete_item, self);
	ek_menu_item_set_icon(item, EK_ICON_TRASH);
	ek_menu_item_set_enabled(item, page->time < DAYTIMES);
}

static void show_menu(ek_object *self, ek_object *sender)
{
	ek_view *button = ek_cast(ek_view, sender);
	ek_view_show_context_menu(button, ek_view_bounds(button));
}

static void add_picture(struct dialogs_page *page, ek_stack *card)
{
	ek_stack_set_padding(card, (ek_insets){ 16, 16, 8, 16 });
	page->frame = ek_view_create(card);
	ek_object_set_name(page->frame, "Picture");
	ek_view_set_preferred_size(page->frame, (ek_size){ -1, 21 * EK_GRID });
	ek_view_set_background(page->frame, EK_COLOR_CONTROL);
	ek_view_set_corner_radius(page->frame, EK_CORNER_RADIUS);
	ek_view_set_clips(page->frame, true);
	ek_view_add_context_menu(page->frame);
	show_picture(page, DUSK);

	ek_stack *row = add_row(card);
	page->name = ek_label_create(row, "View from the finish");
	ek_view_set_grow(page->name, 1);
	add_icon_button(EK_VIEW(row), "Menu", EK_ICON_MORE, &open_menu);
}

static void load(ek_controller *self)
{
	ek_stack *column = add_page(self);
	add_picture(ek_state(dialogs_page, self),
		    add_card(column, "Menus", "Right-click the picture, or rest a finger on it."));

	ek_view *buttons = add_flow(add_card(column, "Over the window", NULL));
	add_button(buttons, "Notice", &show_notice);
	add_button(buttons, "Question", &ask_delete);
	add_button(buttons, "Sheet", &ask_name);
	add_button(buttons, "Popover", &adjust);

	buttons = add_flow(add_card(column, "Windows", NULL));
	add_button(buttons, "New window", &open_window);
	add_button(buttons, "Fullscreen", &fullscreen);
}

static void dispose(ek_object *self)
{
	struct dialogs_page *page = ek_state(dialogs_page, self);
	ek_weak_set(&page->field, NULL);
	/* The window presents the question, whose answer would come to this page. */
	ek_destroy(page->alert.object);
	ek_weak_set(&page->alert, NULL);
}

EK_DEFINE_CLASS(dialogs_page, ek_controller, EK_OVERRIDE(object, .dispose = dispose),
		EK_OVERRIDE(responder, .build_menu = build_menu),
		EK_OVERRIDE(controller, .view_did_load = load), EK_ACTION(&open_menu, show_menu),
		EK_ACTION(&ask_name, present_sheet), EK_ACTION(&take_name, rename_picture),
		EK_ACTION(&ask_delete, confirm_delete), EK_ACTION(&show_notice, notify),
		EK_ACTION(&adjust, present_popover), EK_ACTION(&fade, fade_picture),
		EK_ACTION(&open_window, present_window), EK_ACTION(&fullscreen, toggle_fullscreen));
