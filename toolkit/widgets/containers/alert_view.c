#include "alert_view.h"
#include "widgets/controls/look.h"

#include <ekiden/class.h>
#include <ekiden/label.h>
#include <ekiden/scroll_view.h>
#include <ekiden/stack.h>
#include <math.h>

enum { CARD_WIDTH = 360, MARGIN = 16, PADDING = 24, BACKDROP = 0x66000000 };

struct eki_alert_view {
	ek_view *card, *text_scroller, *text, *buttons;
	int button_count;
};

EK_DECLARE_CLASS(eki_alert_view);

static double shared_width(const struct eki_alert_view *state, double width)
{
	return fmax(0, (width + EK_GRID) / fmax(state->button_count, 1) - EK_GRID);
}

static bool buttons_fit_in_row(const struct eki_alert_view *state, double width)
{
	ek_for_each_subview (button, state->buttons) {
		if (ek_view_measure(button, EK_UNBOUNDED).width > shared_width(state, width))
			return false;
	}
	return true;
}

/* Side by side at one width, or else one under the other. Returns the height of them all. */
static double place_buttons(const struct eki_alert_view *state, double width)
{
	const bool in_row = buttons_fit_in_row(state, width);
	ek_rect frame = { 0, 0, in_row ? shared_width(state, width) : width, EK_CONTROL_HEIGHT };
	double height = 0;

	ek_for_each_subview (button, state->buttons) {
		ek_view_set_frame(button, frame);
		height = frame.y + frame.height;
		if (in_row)
			frame.x += frame.width + EK_GRID;
		else
			frame.y += frame.height + EK_GRID;
	}
	return height;
}

/* In a low window the text scrolls, so that the buttons stay in reach. */
static void alert_view_layout(ek_view *self)
{
	const struct eki_alert_view *state = ek_state(eki_alert_view, self);
	const ek_rect room = ek_rect_inset(ek_view_bounds(self), MARGIN, MARGIN);
	const double width = fmin(room.width, CARD_WIDTH);
	const double inner = fmax(0, width - 2 * PADDING);
	const double buttons = place_buttons(state, inner);
	const double around_text = 2 * PADDING + (buttons > 0 ? PADDING + buttons : 0);
	const double text = fmin(ceil(ek_view_measure(state->text, width).height),
				 fmax(0, room.height - around_text));

	ek_view_set_frame(state->card, eki_centered(room, width, text + around_text));
	ek_view_set_frame(state->text_scroller, (ek_rect){ 0, PADDING, width, text });
	ek_view_set_frame(state->buttons, (ek_rect){ PADDING, text + 2 * PADDING, inner, buttons });
}

EK_DEFINE_CLASS(eki_alert_view, ek_view, EK_OVERRIDE(view, .layout = alert_view_layout));

static void add_text(ek_view *stack, const char *text, ek_font font, ek_color color)
{
	if (!text || !*text)
		return;

	ek_label *label = ek_label_create(stack, text);
	ek_label_set_font(label, font);
	ek_label_set_color(label, color);
	ek_label_set_wraps(label, true);
}

ek_view *eki_alert_view_create(const char *title, const char *message)
{
	ek_view *view = ek_new(eki_alert_view, NULL);
	struct eki_alert_view *state = ek_state(eki_alert_view, view);

	ek_view_set_background(view, BACKDROP);
	state->card = ek_view_create(view);
	ek_view_set_background(state->card, EK_COLOR_SURFACE);
	ek_view_set_border(state->card, 1, EK_COLOR_SEPARATOR);
	ek_view_set_corner_radius(state->card, EK_CORNER_RADIUS);

	ek_scroll_view *scroller = ek_scroll_view_create(state->card);
	ek_stack *stack = ek_stack_create(EK_VIEW(scroller), EK_VERTICAL);
	state->text_scroller = EK_VIEW(scroller);
	state->text = EK_VIEW(stack);
	ek_stack_set_padding(stack, (ek_insets){ .left = PADDING, .right = PADDING });
	ek_scroll_view_set_content(scroller, state->text, EK_VERTICAL);
	add_text(state->text, title, EK_FONT_TITLE, EK_COLOR_TEXT);
	add_text(state->text, message, EK_FONT_BODY, EK_COLOR_TEXT_SECONDARY);

	state->buttons = ek_view_create(state->card);
	return view;
}

ek_button *eki_alert_view_add_button(ek_view *view, const char *title)
{
	struct eki_alert_view *state = ek_state(eki_alert_view, view);

	state->button_count++;
	ek_view_set_needs_layout(view);
	return ek_button_create(state->buttons, title);
}
