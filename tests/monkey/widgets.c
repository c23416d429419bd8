/* The content and the callbacks of the stock widgets. */
#include "chance.h"
#include "checks.h"
#include "mischief.h"
#include "scene.h"
#include "spies.h"

static const struct booking {
	ek_control_events events;
	const char *kind;
	ek_phase phase;
} bookings[] = {
	{ EK_CONTROL_TOUCH_DOWN, "tracking", EK_PHASE_BEGAN },
	{ EK_CONTROL_DRAG_INSIDE | EK_CONTROL_DRAG_OUTSIDE, "tracking", EK_PHASE_MOVED },
	{ EK_CONTROL_TOUCH_UP_INSIDE | EK_CONTROL_TOUCH_UP_OUTSIDE | EK_CONTROL_TOUCH_CANCEL,
	  "tracking", EK_PHASE_ENDED },
	{ EK_CONTROL_EDITING_BEGAN, "editing", EK_PHASE_BEGAN },
	{ EK_CONTROL_EDITING_ENDED, "editing", EK_PHASE_ENDED },
};

static void book_control_event(ek_control *sender, void *data)
{
	const struct booking *booking = data;

	note_call(sender, booking->kind);
	book(sender, booking->kind, sender, booking->phase);
	meddle(sender);
}

static void control_acted(ek_control *sender, void *data)
{
	note_call(sender, __func__);
	meddle_often(sender);
}

void listen_to_control(ek_control *control)
{
	const ek_control_events events = EK_CONTROL_VALUE_CHANGED | EK_CONTROL_PRIMARY_ACTION |
					 EK_CONTROL_EDITING_CHANGED |
					 EK_CONTROL_EDITING_ENDED_ON_RETURN;

	ek_control_off(control, events, control_acted, NULL);
	ek_control_on(control, events, control_acted, NULL);
}

static void equip_control(ek_control *control)
{
	for (size_t i = 0; i < G_N_ELEMENTS(bookings); i++)
		ek_control_on(control, bookings[i].events, book_control_event,
			      (void *)&bookings[i]);
	listen_to_control(control);
	if (one_in(app_dice, 3))
		ek_control_add_target(control, EK_CONTROL_PRIMARY_ACTION,
				      one_in(app_dice, 2) ? NULL : any_actor(ek_view_class(), NULL),
				      &spy_action);
	if (one_in(app_dice, 6))
		ek_control_set_command(control, &ek_action_undo);
	if (ek_is(ek_button, control))
		ek_button_set_repeats((ek_button *)control, one_in(app_dice, 3));
}

static bool should_change(ek_view *editor, ek_text_range range, const char *text, void *data)
{
	note_call(editor, __func__);
	meddle_often(editor);
	return !one_in(app_dice, 10);
}

static void editor_changed(ek_view *editor, void *data)
{
	note_call(editor, __func__);
	meddle_often(editor);
}

static const ek_text_delegate text_delegate = {
	.size = sizeof text_delegate,
	.should_change = should_change,
	.did_change = editor_changed,
	.selection_changed = editor_changed,
};

static size_t count_rows(ek_list *list, void *data)
{
	note_call(list, __func__);
	return actor_of(list)->rows;
}

static void check_index(ek_list *list, size_t index, const char *hook)
{
	note_call(list, hook);
	if (index >= actor_of(list)->rows)
		fail("%s got %s for row %zu of %zu", name_of(list), hook, index,
		     actor_of(list)->rows);
}

static void fill_row(ek_list *list, ek_list_row *row, size_t index, void *data)
{
	check_index(list, index, __func__);
	note_call(row, __func__);
	ek_list_row_set_title(row, "Row");
	if (one_in(app_dice, 12)) {
		ek_view *accessory = spy_create(
			one_in(app_dice, 2) ? ek_switch_class() : ek_text_field_class(), NULL);

		equip_widget(accessory);
		if (one_in(app_dice, 2))
			ek_list_row_set_accessory(row, accessory);
		else
			ek_list_row_set_leading_view(row, accessory);
	}
	meddle_rarely(list);
}

static void add_actions(ek_list *list, ek_list_row *row, size_t index, void *data)
{
	check_index(list, index, __func__);
	note_call(row, __func__);
	mischief_pause();
	listen_to_control(EK_CONTROL(ek_list_row_add_action(row, "Do", &spy_action)));
	mischief_resume();
	meddle_often(list);
}

static void selection_changed(ek_list *list, void *data)
{
	note_call(list, __func__);
	meddle_often(list);
}

static void row_activated(ek_list *list, size_t index, void *data)
{
	check_index(list, index, __func__);
	meddle_often(list);
}

static void equip_list(ek_list *list)
{
	actor_of(list)->rows = below(app_dice, 30);
	ek_list_set_selection_mode(list, below(app_dice, 3));
	ek_list_set_source(list, EK_STRUCT(ek_list_source, .count_rows = count_rows,
					   .row_class = spy_class(ek_list_row_class()),
					   .fill_row = fill_row, .add_actions = add_actions,
					   .selection_changed = selection_changed,
					   .row_activated = row_activated));
}

static void did_scroll(ek_scroll_view *scroll_view, void *data)
{
	note_call(scroll_view, __func__);
	meddle(scroll_view);
}

static void equip_field(ek_text_field *field)
{
	ek_text_field_set_text(field, any_text());
	ek_text_field_set_delegate(field, &text_delegate);
	if (one_in(app_dice, 8))
		ek_text_field_set_purpose(field, EK_PURPOSE_PASSWORD);
}

void equip_widget(ek_view *view)
{
	if (ek_is(ek_control, view))
		equip_control(ek_cast(ek_control, view));
	if (ek_is(ek_scroll_view, view))
		ek_scroll_view_set_scroll_callback(ek_cast(ek_scroll_view, view), did_scroll, NULL);

	if (ek_is(ek_label, view)) {
		ek_label_set_text(ek_cast(ek_label, view), any_text());
	} else if (ek_is(ek_button, view)) {
		ek_button_set_title(ek_cast(ek_button, view), "Go");
	} else if (ek_is(ek_segmented, view)) {
		for (int count = below(app_dice, 4); count > 0; count--)
			ek_segmented_add(ek_cast(ek_segmented, view), "S", EK_ICON_NONE);
	} else if (ek_is(ek_text_field, view)) {
		equip_field(ek_cast(ek_text_field, view));
	} else if (ek_is(ek_text_view, view)) {
		ek_text_view_set_text(ek_cast(ek_text_view, view), any_text());
		ek_text_view_set_delegate(ek_cast(ek_text_view, view), &text_delegate);
	} else if (ek_is(ek_list, view)) {
		equip_list(ek_cast(ek_list, view));
	}
}

static void item_chosen(ek_menu_item *item, void *data)
{
	note_call(item, __func__);
	meddle_often(item);
}

void fill_menu(ek_menu *menu)
{
	ek_menu_add_callback(menu, "Call", item_chosen, NULL);
	ek_menu_add_action(menu, "Act", one_in(app_dice, 2) ? &spy_action : &ek_action_undo);
	if (one_in(app_dice, 3)) {
		ek_menu_add_separator(menu);
		fill_menu(ek_menu_item_submenu(ek_menu_add_submenu(menu, "More")));
	}
}
