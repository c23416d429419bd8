/* A card that can be dragged, pinched and turned at once, with a tap that waits for the double tap
 * to fail. Each gesture prints a line when it ends. */
#include <cairo.h>
#include <ekiden/ekiden.h>
#include <math.h>
#include <stdio.h>

#include "gestures_circle.h"
#include "gestures_views.h"

enum { WIDTH = 800, HEIGHT = 600, MARGIN = 32, INK_WIDTH = 4 };
enum kind { TAP, DOUBLE_TAP, LONG_PRESS, PAN, PINCH, ROTATE, CIRCLE, KINDS };

static const double least_scale = 0.4, most_scale = 3;

static ek_view *stage, *card;

static struct recognizer {
	const char *name, *title, *hint;
	ek_gesture *gesture;
	ek_view *chip;
	bool running;
	bool had_company; /* another ran at the same time */
} recognizers[KINDS] = {
	[TAP] = { .name = "tap", .title = "Tap", .hint = "new colour" },
	[DOUBLE_TAP] = { .name = "double-tap", .title = "Double tap", .hint = "spread" },
	[LONG_PRESS] = { .name = "long-press", .title = "Long press", .hint = "glow" },
	[PAN] = { .name = "pan", .title = "Pan", .hint = "move" },
	[PINCH] = { .name = "pinch", .title = "Pinch", .hint = "scale" },
	[ROTATE] = { .name = "rotate", .title = "Rotate", .hint = "turn" },
	[CIRCLE] = { .name = "circle", .title = "Circle", .hint = "go home" },
};

/* Keeps the gesture's chip up to date. True if the gesture has just ended. */
static bool track(enum kind kind)
{
	struct recognizer *own = &recognizers[kind];
	const ek_gesture_state state = ek_gesture_get_state(own->gesture);

	own->running = state == EK_GESTURE_BEGAN || state == EK_GESTURE_CHANGED;
	if (state == EK_GESTURE_BEGAN) {
		own->had_company = false;
		for (enum kind other = PAN; other <= ROTATE; other++) {
			if (other != kind && recognizers[other].running)
				own->had_company = recognizers[other].had_company = true;
		}
	}
	if (state != EK_GESTURE_CHANGED)
		chip_set_lit(own->chip, own->running);
	return state == EK_GESTURE_ENDED;
}

static void report(enum kind kind, const char *amount)
{
	printf("%s%s%s\n", recognizers[kind].name, *amount ? " " : "", amount);
	fflush(stdout);
}

/* Two fingers never move quite in step, which can start a second gesture that comes to nothing. */
static void track_amount(enum kind kind, const char *amount, bool is_slight)
{
	chip_set_detail(recognizers[kind].chip, amount);
	if (track(kind) && !(is_slight && recognizers[kind].had_company))
		report(kind, amount);
}

/* Adds to the card's transform a change about the point between the fingers. */
static void change_card(ek_gesture *gesture, ek_transform change)
{
	const ek_point fingers = ek_gesture_position(gesture, stage);
	const ek_point center = ek_rect_center(ek_view_frame(card));
	const double x = fingers.x - center.x, y = fingers.y - center.y;
	ek_transform t = ek_view_transform(card);

	t = ek_transform_then(t, ek_transform_translation(-x, -y));
	t = ek_transform_then(t, change);
	ek_view_set_transform(card, ek_transform_then(t, ek_transform_translation(x, y)));
}

static bool has_just_begun(ek_gesture *gesture)
{
	return ek_gesture_get_state(gesture) == EK_GESTURE_BEGAN;
}

static void panned(ek_gesture *gesture, void *data)
{
	static ek_point applied;
	const ek_point total = ek_pan_translation(ek_cast(ek_pan, gesture), NULL);
	const ek_point from = has_just_begun(gesture) ? (ek_point){ 0, 0 } : applied;
	char amount[48];

	change_card(gesture, ek_transform_translation(total.x - from.x, total.y - from.y));
	applied = total;
	snprintf(amount, sizeof amount, "%ld %ld", lround(total.x), lround(total.y));
	track_amount(PAN, amount, hypot(total.x, total.y) < 10);
}

static void pinched(ek_gesture *gesture, void *data)
{
	static double applied;
	const double total = ek_pinch_scale(ek_cast(ek_pinch, gesture));
	const double scale = hypot(ek_view_transform(card).xx, ek_view_transform(card).yx);
	const double wanted = scale * total / (has_just_begun(gesture) ? 1 : applied);
	const double step = fmax(least_scale, fmin(wanted, most_scale)) / scale;
	char amount[48];

	change_card(gesture, ek_transform_scale(step, step));
	applied = total;
	snprintf(amount, sizeof amount, "%.2f", total);
	track_amount(PINCH, amount, fabs(total - 1) < 0.04);
}

static void rotated(ek_gesture *gesture, void *data)
{
	static double applied;
	const double total = ek_rotation_angle(ek_cast(ek_rotation, gesture));
	const long degrees = lround(total * 180 / M_PI);
	char amount[48];

	change_card(gesture,
		    ek_transform_rotation(total - (has_just_begun(gesture) ? 0 : applied)));
	applied = total;
	snprintf(amount, sizeof amount, "%ld", degrees);
	track_amount(ROTATE, amount, degrees > -5 && degrees < 5);
}

static void tapped(ek_gesture *gesture, void *data)
{
	track(TAP);
	card_next_color(card);
	report(TAP, "");
}

static void double_tapped(ek_gesture *gesture, void *data)
{
	track(DOUBLE_TAP);
	card_toggle_rings(card);
	report(DOUBLE_TAP, "");
}

static void held(ek_gesture *gesture, void *data)
{
	if (track(LONG_PRESS))
		report(LONG_PRESS, "");
	if (ek_gesture_get_state(gesture) != EK_GESTURE_CHANGED)
		card_set_glows(card, recognizers[LONG_PRESS].running);
}

static void circled(ek_gesture *gesture, void *data)
{
	size_t count = 0;
	const ek_point *points = circle_points(gesture, &count);

	if (track(CIRCLE)) {
		ek_view_animate_transform(card, ek_transform_identity(),
					  EK_STRUCT(ek_timing, .easing = EK_EASE_SPRING,
						    .duration = 0.5, .bounce = 0.25));
		report(CIRCLE, "");
	}
	if (ek_gesture_get_state(gesture) != EK_GESTURE_CHANGED) {
		ek_view_set_needs_display(stage);
		return;
	}

	const ek_point from = points[count - 2], to = points[count - 1];
	const ek_rect piece = { fmin(from.x, to.x), fmin(from.y, to.y), fabs(to.x - from.x),
				fabs(to.y - from.y) };
	ek_view_set_needs_display_in(stage, ek_rect_inset(piece, -INK_WIDTH, -INK_WIDTH));
}

static bool moves_the_card(ek_gesture *gesture, ek_gesture *other, void *data)
{
	return other == recognizers[PAN].gesture || other == recognizers[PINCH].gesture ||
	       other == recognizers[ROTATE].gesture;
}

static bool is_beside_the_card(ek_gesture *gesture, const ek_touch *touch, void *data)
{
	return !ek_view_contains(card, ek_touch_view(touch));
}

static ek_gesture *enlist(enum kind kind, ek_gesture *gesture, ek_gesture_callback callback)
{
	ek_object_set_name(gesture, recognizers[kind].name);
	ek_gesture_on(gesture, callback, NULL);
	recognizers[kind].gesture = gesture;
	return gesture;
}

static void add_recognizers(void)
{
	const ek_gesture_delegate *together =
		EK_STRUCT(ek_gesture_delegate, .should_recognize_simultaneously = moves_the_card);
	ek_tap *single = ek_tap_create(card), *twice = ek_tap_create(card);

	ek_tap_set_taps(twice, 2);
	ek_gesture_require_failure(single, twice);
	enlist(TAP, EK_GESTURE(single), tapped);
	enlist(DOUBLE_TAP, EK_GESTURE(twice), double_tapped);
	enlist(LONG_PRESS, EK_GESTURE(ek_long_press_create(card)), held);

	ek_gesture *pan = enlist(PAN, EK_GESTURE(ek_pan_create(card)), panned);
	ek_gesture_set_sources(pan, ek_gesture_sources(pan) | EK_SOURCE_TOUCHPAD_SCROLL |
					    EK_SOURCE_TOUCHPAD_PINCH);
	enlist(PINCH, EK_GESTURE(ek_pinch_create(card)), pinched);
	enlist(ROTATE, EK_GESTURE(ek_rotation_create(card)), rotated);
	for (enum kind kind = PAN; kind <= ROTATE; kind++)
		ek_gesture_set_delegate(recognizers[kind].gesture, together);

	ek_gesture_set_delegate(
		enlist(CIRCLE, circle_create(stage), circled),
		EK_STRUCT(ek_gesture_delegate, .should_receive_touch = is_beside_the_card));
}

struct stage {
	ek_label *title, *subtitle;
};
EK_DECLARE_CLASS(stage);

static void stage_layout(ek_view *self)
{
	const ek_rect bounds = ek_view_bounds(self);
	const double width = fmax(0, bounds.width - 2 * MARGIN);
	const double pitch = (width + EK_GRID) / KINDS;
	const ek_rect home = { round((bounds.width - CARD_SIDE) / 2),
			       round((bounds.height - CARD_SIDE) / 2), CARD_SIDE, CARD_SIDE };

	ek_view_set_frame(ek_state(stage, self)->title, (ek_rect){ MARGIN, 24, width, 32 });
	ek_view_set_frame(ek_state(stage, self)->subtitle, (ek_rect){ MARGIN, 56, width, 24 });
	ek_view_set_frame(card, home);
	for (enum kind kind = 0; kind < KINDS; kind++) {
		const double left = round(kind * pitch),
			     right = round((kind + 1) * pitch) - EK_GRID;

		ek_view_set_frame(recognizers[kind].chip,
				  (ek_rect){ MARGIN + left, bounds.height - MARGIN - CHIP_HEIGHT,
					     fmax(0, right - left), CHIP_HEIGHT });
	}
}

/* The card's home, and the ink of a circle that is being drawn. */
static void stage_draw(ek_view *self, ek_painter *painter)
{
	size_t count = 0;
	const ek_point *points = circle_points(recognizers[CIRCLE].gesture, &count);

	ek_painter_fill(painter, ek_rect_inset(ek_view_frame(card), 1, 1), 2 * EK_CORNER_RADIUS,
			EK_COLOR_CONTROL);
	if (!recognizers[CIRCLE].running)
		return;

	cairo_t *cr = ek_painter_cairo(painter, EK_COLOR_ACCENT);
	cairo_set_line_width(cr, INK_WIDTH);
	cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
	cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
	for (size_t i = 0; i < count; i++)
		cairo_line_to(cr, points[i].x, points[i].y);
	cairo_stroke(cr);
}

EK_DEFINE_CLASS(stage, ek_view, EK_OVERRIDE(view, .layout = stage_layout, .draw = stage_draw));

static void add_views(ek_view *root)
{
	stage = ek_new(stage, root);
	ek_object_set_name(stage, "stage");
	ek_view_set_fills_parent(stage, true);

	struct stage *state = ek_state(stage, stage);
	state->title = ek_label_create(stage, "Gestures");
	ek_object_set_name(state->title, "title");
	ek_label_set_font(state->title, EK_FONT_TITLE);
	state->subtitle = ek_label_create(
		stage, "Move the card as you like. Draw a circle beside it to bring it home.");
	ek_object_set_name(state->subtitle, "subtitle");
	ek_label_set_color(state->subtitle, EK_COLOR_TEXT_SECONDARY);

	for (struct recognizer *each = recognizers; each < recognizers + KINDS; each++) {
		char name[32];

		snprintf(name, sizeof name, "%s-chip", each->name);
		each->chip = chip_create(stage, each->title, each->hint);
		ek_object_set_name(each->chip, name);
	}
	card = card_create(stage);
}

int main(void)
{
	ek_app *app = ek_app_create("org.example.Gestures");
	if (!app)
		return 1;

	add_views(ek_window_content(ek_window_create(app, "Gestures", WIDTH, HEIGHT)));
	add_recognizers();

	int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
