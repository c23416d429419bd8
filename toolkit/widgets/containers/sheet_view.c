#include "sheet_view.h"
#include "deck.h"
#include "modal.h"
#include "widgets/controls/look.h"

#include <ekiden/button.h>
#include <ekiden/class.h>
#include <ekiden/label.h>
#include <ekiden/recognizers.h>
#include <math.h>

enum {
	CARD_WIDTH = 480,
	CARD_HEIGHT = 560,
	MARGIN = 32,
	PADDING = 16,
	GRIP_ROOM = 16,
	GRIP_WIDTH = 36,
	GRIP_HEIGHT = 4,
	BACKDROP = 0x66000000,
};

/* A drag closes the sheet if, coasting this many seconds more, it would hide half of the card. */
#define COAST_TIME 0.2

struct eki_sheet_view {
	ek_view *backdrop, *card, *grip, *title, *holder, *close;
	ek_animation *away; /* from 0, in place, to 1, below the window */
	double rest_y, away_at_grab;
	bool closing;
	void (*ask_to_close)(ek_controller *sheet);
};

EK_DECLARE_CLASS(eki_sheet_view);
EK_DECLARE_CLASS(eki_sheet_part);

static double travel(ek_view *view)
{
	return fmax(1, ek_view_frame(view).height - ek_state(eki_sheet_view, view)->rest_y);
}

/* The backdrop fades by its colour, which needs no translucent group. */
static void apply_away(ek_view *view, double away, void *data)
{
	const struct eki_sheet_view *state = ek_state(eki_sheet_view, view);
	ek_rect frame = ek_view_frame(state->card);

	frame.y = state->rest_y + round(away * travel(view));
	ek_view_set_frame(state->card, frame);
	ek_view_set_background(state->backdrop, ek_color_with_alpha(BACKDROP, 1 - away));
}

static ek_size size_wanted(const struct eki_sheet_view *state, double width)
{
	ek_view *content = ek_view_first_subview(state->holder);
	const ek_size size = content ? eki_content_size(content, width) : (ek_size){ 0, 0 };

	return (ek_size){ ceil(size.width), size.height > 0 ? ceil(size.height) : CARD_HEIGHT };
}

static void place_heading(const struct eki_sheet_view *state, double y)
{
	const double x = ek_view_frame(state->holder).x, width = ek_view_frame(state->holder).width;
	const double button = x + width - EK_CONTROL_HEIGHT - EK_GRID;

	ek_view_set_frame(state->grip, (ek_rect){ x + floor((width - GRIP_WIDTH) / 2), EK_GRID,
						  GRIP_WIDTH, GRIP_HEIGHT });
	ek_view_set_frame(state->title,
			  (ek_rect){ x + PADDING, y,
				     fmax(0, width - EK_CONTROL_HEIGHT - EK_GRID - PADDING),
				     EK_CONTROL_HEIGHT });
	ek_view_set_frame(state->close,
			  (ek_rect){ button, y, EK_CONTROL_HEIGHT, EK_CONTROL_HEIGHT });
}

static void sheet_layout(ek_view *self)
{
	struct eki_sheet_view *state = ek_state(eki_sheet_view, self);
	const ek_rect bounds = ek_view_bounds(self);
	const bool narrow = bounds.width < EKI_WIDE;
	const double heading = ek_view_is_hidden(state->title) ? 0 : EK_CONTROL_HEIGHT + EK_GRID;
	const double top = narrow ? fmax(GRIP_ROOM, heading + EK_GRID) : heading;
	const double width = narrow ? bounds.width
				    : fmin(fmax(CARD_WIDTH, size_wanted(state, CARD_WIDTH).width),
					   bounds.width - 2 * MARGIN);
	const double room = fmax(0, bounds.height - (narrow ? MARGIN : 2 * MARGIN));
	const double height = fmin(top + size_wanted(state, width).height, room);
	ek_rect card = eki_centered(bounds, width, height);

	/* At phone width, all of the outline but its top lies outside the window. */
	if (narrow)
		card = (ek_rect){ -1, bounds.height - height, width + 2, height + PADDING };
	state->rest_y = card.y;
	ek_view_set_frame(state->card, card);
	ek_view_set_frame(state->holder, (ek_rect){ narrow, top, width, fmax(0, height - top) });
	ek_view_set_hidden(state->grip, !narrow);
	place_heading(state, top - EK_CONTROL_HEIGHT);
	apply_away(self, ek_animation_value(state->away), NULL);
}

EK_DEFINE_CLASS(eki_sheet_view, ek_view, EK_OVERRIDE(view, .layout = sheet_layout));

static ek_size part_measure(ek_view *self, double width)
{
	return (ek_size){ 0, 0 };
}

/* A change of the content's size climbs to the sheet only through views that measure. */
EK_DEFINE_STATELESS_CLASS(eki_sheet_part, ek_view, EK_OVERRIDE(view, .measure = part_measure));

static void slide_in(const struct eki_sheet_view *state)
{
	ek_animation_start(state->away, 0, EK_STRUCT(ek_timing, .easing = EK_EASE_OUT));
}

static void request_close(ek_view *view)
{
	const struct eki_sheet_view *state = ek_state(eki_sheet_view, view);

	if (!state->closing && !ek_controller_is_covered(ek_view_controller(view)))
		state->ask_to_close(ek_view_controller(view));
}

static void backdrop_tapped(ek_gesture *tap, void *view)
{
	request_close(view);
}

static void close_chosen(ek_control *button, void *view)
{
	request_close(view);
}

/* A mouse that drags in the content is selecting, so it moves the card only by its top. */
static bool may_grab(ek_gesture *drag, const ek_touch *touch, void *view)
{
	return ek_touch_get_type(touch) == EK_TOUCH_FINGER ||
	       ek_touch_view(touch) == ek_gesture_view(drag);
}

static bool heads_down(ek_gesture *drag, void *view)
{
	const ek_point moved = ek_pan_translation((ek_pan *)drag, view);

	return moved.y > fabs(moved.x);
}

static void dragged(ek_gesture *drag, void *view)
{
	struct eki_sheet_view *state = ek_state(eki_sheet_view, view);
	const ek_gesture_state phase = ek_gesture_get_state(drag);
	const double distance = ek_pan_translation((ek_pan *)drag, view).y;
	const double reach = distance + COAST_TIME * ek_pan_velocity((ek_pan *)drag, view).y;

	if (state->closing)
		return;
	if (phase == EK_GESTURE_BEGAN)
		state->away_at_grab = ek_animation_value(state->away);
	if (phase == EK_GESTURE_BEGAN || phase == EK_GESTURE_CHANGED) {
		const double away = fmin(fmax(state->away_at_grab + distance / travel(view), 0), 1);

		ek_animation_set(state->away, away, 0);
		apply_away(view, away, NULL);
		return;
	}
	slide_in(state);
	if (phase == EK_GESTURE_ENDED && reach > ek_view_frame(state->card).height / 2)
		request_close(view);
}

static void furnish_card(struct eki_sheet_view *state, ek_view *view)
{
	state->grip = ek_view_create(state->card);
	ek_view_set_background(state->grip, EK_COLOR_BORDER);
	ek_view_set_corner_radius(state->grip, GRIP_HEIGHT / 2.0);
	ek_view_set_interactive(state->grip, false);

	ek_label *title = ek_label_create(state->card, NULL);
	ek_label_set_font(title, EK_FONT_TITLE);
	state->title = EK_VIEW(title);
	state->holder = ek_new(eki_sheet_part, state->card);

	/* Last, so that Tab goes to the content first. */
	ek_button *close = ek_button_create(state->card, NULL);
	ek_button_set_icon(close, EK_ICON_CLOSE);
	ek_button_set_style(close, EK_BUTTON_STYLE_FLAT);
	ek_control_on(EK_CONTROL(close), EK_CONTROL_PRIMARY_ACTION, close_chosen, view);
	state->close = EK_VIEW(close);
}

ek_view *eki_sheet_view_create(void (*ask_to_close)(ek_controller *sheet))
{
	ek_view *view = ek_new(eki_sheet_view, NULL);
	struct eki_sheet_view *state = ek_state(eki_sheet_view, view);

	state->ask_to_close = ask_to_close;
	state->away = ek_animation_create(view, apply_away, NULL);
	ek_view_set_clips(view, true);

	state->backdrop = ek_view_create(view);
	ek_view_set_fills_parent(state->backdrop, true);
	ek_gesture_on(EK_GESTURE(ek_tap_create(state->backdrop)), backdrop_tapped, view);

	state->card = ek_new(eki_sheet_part, view);
	ek_view_set_background(state->card, EK_COLOR_SURFACE);
	ek_view_set_border(state->card, 1, EK_COLOR_SEPARATOR);
	ek_view_set_corner_radius(state->card, EK_CORNER_RADIUS);
	ek_view_set_clips(state->card, true);
	furnish_card(state, view);

	ek_gesture *drag = EK_GESTURE(ek_pan_create(state->card));
	ek_object_set_name(EK_OBJECT(drag), "sheet-drag");
	ek_gesture_set_delegate(drag, EK_STRUCT(ek_gesture_delegate, .data = view,
						.should_receive_touch = may_grab,
						.should_begin = heads_down));
	ek_gesture_on(drag, dragged, view);
	return view;
}

void eki_sheet_view_open(ek_view *view, ek_view *content)
{
	const struct eki_sheet_view *state = ek_state(eki_sheet_view, view);

	ek_animation_set(state->away, 1, 0);
	if (!state->closing)
		slide_in(state);
	ek_view_set_fills_parent(content, true);
	ek_view_add_subview(state->holder, content);
}

void eki_sheet_view_set_title(ek_view *view, const char *title)
{
	const struct eki_sheet_view *state = ek_state(eki_sheet_view, view);

	ek_label_set_text((ek_label *)state->title, title);
	ek_view_set_hidden(state->title, !*title);
	ek_view_set_hidden(state->close, !*title);
}

static void slid_away(ek_view *view, bool finished, void *data)
{
	ek_controller_dismiss(ek_view_controller(view));
}

void eki_sheet_view_close(ek_view *view)
{
	struct eki_sheet_view *state = ek_state(eki_sheet_view, view);

	if (state->closing)
		return;
	state->closing = true;
	ek_animation_start(
		state->away, 1,
		EK_STRUCT(ek_timing, .easing = EK_EASE_OUT, .duration = 0.2, .on_end = slid_away));
	ek_view_set_interactive(state->card, false);
}

bool eki_sheet_view_is_closing(ek_view *view)
{
	return ek_state(eki_sheet_view, view)->closing;
}
