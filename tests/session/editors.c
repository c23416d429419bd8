/* A client for the tests: a stock text field, a button and a stock text view, which print their
 * text at each change. The argument `field` or `view` has that one edit from the start, and
 * `password` makes the field one. */
#include <ekiden/ekiden.h>
#include <stdio.h>
#include <string.h>

#include "editors.h"

static void print_text(const char *label, const char *text)
{
	if (strlen(text) > 100)
		printf("%s of %zu bytes\n", label, strlen(text));
	else
		printf("%s %s\n", label, text);
}

static void print_field(ek_control *field, void *label)
{
	print_text(label, ek_text_field_text((ek_text_field *)field));
}

static void print_view(ek_view *view, void *label)
{
	print_text(label, ek_text_view_text((ek_text_view *)view));
}

static void print_label(ek_control *control, void *label)
{
	puts(label);
}

int main(int argc, char *argv[])
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	ek_app *app = ek_app_create("org.example.Editors");
	if (!app)
		return 1;
	ek_window *window = ek_window_create(app, "Editors", EDITORS_WIDTH, EDITORS_HEIGHT);
	ek_window_set_framed(window, false);
	ek_view *content = ek_window_content(window);

	ek_text_field *field = ek_text_field_create(content);
	ek_view_set_frame(field, EDITORS_FIELD);
	ek_control_on(field, EK_CONTROL_EDITING_CHANGED, print_field, "field");
	ek_control_on(field, EK_CONTROL_PRIMARY_ACTION, print_field, "submit");
	ek_control_on(field, EK_CONTROL_EDITING_ENDED, print_label, "ended");

	ek_button *button = ek_button_create(content, "Send");
	ek_view_set_frame(button, EDITORS_BUTTON);
	ek_control_on(button, EK_CONTROL_PRIMARY_ACTION, print_label, "button");

	ek_text_view *view = ek_text_view_create(content);
	ek_view_set_frame(view, EDITORS_VIEW);
	ek_text_view_set_delegate(
		view, EK_STRUCT(ek_text_delegate, .did_change = print_view, .data = "view"));

	if (argc > 1 && strcmp(argv[1], "password") == 0)
		ek_text_field_set_purpose(field, EK_PURPOSE_PASSWORD);
	else if (argc > 1)
		ek_view_focus(strcmp(argv[1], "view") == 0 ? EK_VIEW(view) : EK_VIEW(field));

	int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
