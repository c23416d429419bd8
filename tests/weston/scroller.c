/* A client for the tests: a scroll view whose rows print their number when they are tapped. */
#include <ekiden/ekiden.h>
#include <stdio.h>

#include "scroller.h"

struct row {
	int number;
};
EK_DECLARE_CLASS(row);

static void row_touches_ended(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	printf("row %d\n", ek_state(row, self)->number);
}

EK_DEFINE_CLASS(row, ek_view, EK_OVERRIDE(responder, .touches_ended = row_touches_ended));

int main(void)
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	ek_app *app = ek_app_create("org.example.Scroller");
	if (!app)
		return 1;
	ek_window *window = ek_window_create(app, "Scroller", 400, 300);
	ek_scroll_view *scroller = ek_scroll_view_create(ek_window_content(window));
	ek_stack *rows = ek_stack_create(scroller, EK_VERTICAL);
	ek_stack_set_spacing(rows, 0);
	ek_scroll_view_set_content(scroller, rows, EK_VERTICAL);

	for (int i = 0; i < SCROLLER_ROWS; i++) {
		ek_view *row = ek_new(row, rows);
		ek_state(row, row)->number = i;
		ek_view_set_background(row, scroller_color(i));
		ek_view_set_preferred_size(row, (ek_size){ -1, SCROLLER_ROW });
	}

	int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
