/* What the trace calls things. */
#include "story.h"

static void expect_description(ek_object *object, const char *expected)
{
	char *description = ek_object_describe(object);

	assert_string_equal(description, expected);
	free(description);
}

TEST(an_unnamed_widget_shows_its_class_and_title)
{
	ek_checkbox *checkbox = ek_checkbox_create(content, "Bold");
	ek_segmented *segmented = ek_segmented_create(content);
	ek_list_row *row = ek_new(ek_list_row, content);

	expect_description(EK_OBJECT(checkbox), "ek_checkbox \"Bold\"");
	ek_object_set_name(checkbox, "bold");
	expect_description(EK_OBJECT(checkbox), "bold");
	expect_description(EK_OBJECT(segmented), "ek_segmented");
	ek_segmented_set_selected(segmented, ek_segmented_add(segmented, "Day", EK_ICON_NONE));
	expect_description(EK_OBJECT(segmented), "ek_segmented \"Day\"");
	expect_description(EK_OBJECT(row), "ek_list_row");
	ek_list_row_set_title(row, "Inbox");
	expect_description(EK_OBJECT(row), "ek_list_row \"Inbox\"");
}

TEST(an_editor_shows_its_placeholder_and_never_its_text)
{
	ek_text_field *field = ek_text_field_create(content);
	ek_text_view *view = ek_text_view_create(content);

	ek_text_field_set_text(field, "private");
	ek_text_view_set_text(view, "private");
	expect_description(EK_OBJECT(field), "ek_text_field");
	ek_text_field_set_placeholder(field, "Name");
	ek_text_view_set_placeholder(view, "Notes");
	expect_description(EK_OBJECT(field), "ek_text_field \"Name\"");
	expect_description(EK_OBJECT(view), "ek_text_view \"Notes\"");
}

TEST(tabs_and_alert_buttons_are_in_the_tree_by_title)
{
	ek_tabs *tabs = ek_tabs_create(NULL);
	ek_controller *page = ek_new(ek_controller, NULL);
	ek_alert *alert = ek_alert_create("Sure?", NULL);

	listen_to_trace();
	ek_controller_set_title(page, "Inbox");
	ek_tabs_add(tabs, page);
	ek_window_set_root(window, tabs);
	ek_alert_add_button(alert, "Keep", EK_ALERT_CANCEL, NULL, NULL);
	ek_alert_present(alert, window);
	pass_time(1);
	assert_non_null(strstr(trace_json(), "\"eki_tab \\\"Inbox\\\"\""));
	assert_non_null(strstr(trace_json(), "\"ek_button \\\"Keep\\\"\""));
}

TEST(a_menu_shows_its_highlighted_row)
{
	ek_menu *menu = ek_menu_create(EK_OBJECT(content));

	spy(window)->performs = true;
	ek_menu_add_action(menu, "Save", &save_action);
	keyboard_enter(window);
	listen_to_trace();
	assert_true(ek_menu_show(menu, content, (ek_rect){ 0, 0, 9, 9 }));
	press_key(EK_KEY_DOWN);
	pass_time(1);
	press_key(EK_KEY_RETURN);
	assert_non_null(strstr(trace_json(), "\"eki_menu_rows \\\"Save\\\"\""));
}

TEST(any_bytes_in_a_name_stay_valid_json_and_on_one_line)
{
	char bytes[256] = "";

	for (int i = 1; i < 256; i++)
		bytes[i - 1] = (char)i;
	add_box(content, bytes, 0, 0, 100, 100);
	add_button(content, bytes, 100, 0, 100, 100);
	add_box(content, "\"\\\n\x1b\xff%s\xe2\x80\xa8", 200, 0, 100, 100);
	listen_to_trace();
	next_frame();
	tap(50, 50);
	tap(150, 50);
	tap(250, 50);
	assert_true(g_utf8_validate(trace_json(), -1, NULL));
	assert_null(strchr(trace_text(), '\x1b'));
	expect_json("select(.type == \"hit\" and .x == 250) | .view | explode",
		    "[34,92,10,27,65533,37,115,8232]");
}
