#include "navigation_bar.h"
#include "deck.h"

#include <ekiden/button.h>
#include <ekiden/class.h>
#include <ekiden/label.h>
#include <ekiden/stack.h>
#include <math.h>

enum { MARGIN = (EKI_NAVIGATION_BAR_HEIGHT - EK_CONTROL_HEIGHT) / 2 };

struct eki_navigation_bar {
	ek_view *back, *title, *line;
	ek_weak row;
};

EK_DECLARE_CLASS(eki_navigation_bar);

static void bar_dispose(ek_object *self)
{
	ek_weak_set(&ek_state(eki_navigation_bar, self)->row, NULL);
}

/* The title is in the middle of the bar for as long as the buttons leave it room there. */
static void bar_layout(ek_view *self)
{
	const struct eki_navigation_bar *state = ek_state(eki_navigation_bar, self);
	const ek_rect bounds = ek_view_bounds(self);
	ek_view *row = (ek_view *)state->row.object;
	const double start = ek_view_is_hidden(state->back) ? EK_GRID : MARGIN + EK_CONTROL_HEIGHT;
	const double buttons = row ? ceil(ek_view_measure(row, EK_UNBOUNDED).width) : 0;
	const double end = fmax(start, bounds.width - MARGIN - buttons);
	const double width = fmin(ceil(ek_view_measure(state->title, EK_UNBOUNDED).width),
				  fmax(0, end - start - 2 * EK_GRID));
	const double x = fmin(floor((bounds.width - width) / 2), end - EK_GRID - width);

	ek_view_set_frame(state->back,
			  (ek_rect){ MARGIN, MARGIN, EK_CONTROL_HEIGHT, EK_CONTROL_HEIGHT });
	ek_view_set_frame(state->title,
			  (ek_rect){ fmax(x, start + EK_GRID), MARGIN, width, EK_CONTROL_HEIGHT });
	ek_view_set_frame(state->line, (ek_rect){ 0, bounds.height - 1, bounds.width, 1 });
	if (row)
		ek_view_set_frame(row, (ek_rect){ end, MARGIN, buttons, EK_CONTROL_HEIGHT });
}

EK_DEFINE_CLASS(eki_navigation_bar, ek_view,
	EK_OVERRIDE(object, .dispose = bar_dispose),
	EK_OVERRIDE(responder, .next = eki_bar_next),
	EK_OVERRIDE(view, .layout = bar_layout));

ek_view *eki_navigation_bar_create(ek_view *parent, ek_control_callback go_back, void *data)
{
	ek_view *bar = ek_new(eki_navigation_bar, parent);
	struct eki_navigation_bar *state = ek_state(eki_navigation_bar, bar);
	ek_button *back = ek_button_create(bar, NULL);
	ek_label *title = ek_label_create(bar, NULL);

	ek_button_set_icon(back, EK_ICON_CHEVRON_LEFT);
	ek_button_set_style(back, EK_BUTTON_STYLE_FLAT);
	ek_control_on(EK_CONTROL(back), EK_CONTROL_PRIMARY_ACTION, go_back, data);
	ek_label_set_font(title, EK_FONT_STRONG);
	state->back = EK_VIEW(back);
	state->title = EK_VIEW(title);
	state->line = ek_view_create(bar);
	ek_view_set_background(state->line, EK_COLOR_SEPARATOR);
	ek_view_set_background(bar, EK_COLOR_SURFACE);
	return bar;
}

ek_view *eki_navigation_bar_add_row(ek_view *bar)
{
	ek_stack *row = ek_stack_create(bar, EK_HORIZONTAL);

	ek_stack_set_spacing(row, EK_GRID / 2.0);
	ek_view_set_fills_parent(EK_VIEW(row), false);
	ek_view_set_hidden(EK_VIEW(row), true);
	return EK_VIEW(row);
}

void eki_navigation_bar_update(ek_view *bar, const char *title, bool can_go_back, ek_view *row)
{
	struct eki_navigation_bar *state = ek_state(eki_navigation_bar, bar);
	ek_view *old_row = (ek_view *)state->row.object;

	ek_weak_set(&state->row, EK_OBJECT(row));
	ek_label_set_text((ek_label *)state->title, title);
	ek_view_set_needs_layout(bar);
	if (row)
		ek_view_set_hidden(row, false);

	/* Hiding can move the focus, and so run the app's code. */
	ek_dispatch_begin();
	ek_view_set_hidden(state->back, !can_go_back);
	if (old_row && EK_OBJECT(old_row) != state->row.object)
		ek_view_set_hidden(old_row, true);
	ek_dispatch_end();
}
