/* The easings side by side, and a card that springs back when it is let go. */
#include <glib.h>

#include "pages.h"
#include "parts.h"

static const struct {
	const char *title;
	ek_easing easing;
} lanes[] = {
	{ "Linear", EK_EASE_LINEAR },  { "In", EK_EASE_IN },	     { "Out", EK_EASE_OUT },
	{ "In, out", EK_EASE_IN_OUT }, { "Spring", EK_EASE_SPRING },
};

struct motion_page {
	ek_animation *runners[G_N_ELEMENTS(lanes)];
	bool outward;
};

enum { RUNNER = 20 };

static const ek_action race = { "race" };

struct lane {
	double progress;
};
EK_DECLARE_CLASS(lane);

static void lane_draw(ek_view *self, ek_painter *painter)
{
	/* The last tenth is room for the spring to overshoot. */
	double length = MAX(ek_view_bounds(self).width - RUNNER, 0);
	double x = length * (0.05 + 0.9 * ek_state(lane, self)->progress);
	ek_painter_fill(painter, (ek_rect){ 0, RUNNER / 2.0 - 2, length + RUNNER, 4 }, 2,
			EK_COLOR_CONTROL);
	ek_painter_fill(painter, (ek_rect){ x, 0, RUNNER, RUNNER }, RUNNER / 2.0, EK_COLOR_ACCENT);
}

EK_DEFINE_CLASS(lane, ek_view, EK_OVERRIDE(view, .draw = lane_draw));

static void move_runner(ek_view *lane, double value, void *data)
{
	ek_state(lane, lane)->progress = value;
	ek_view_set_needs_display(lane);
}

static void start_race(ek_object *self, ek_object *sender)
{
	struct motion_page *page = ek_state(motion_page, self);
	page->outward = !page->outward;
	for (size_t i = 0; i < G_N_ELEMENTS(lanes); i++)
		ek_animation_start(page->runners[i], page->outward,
				   EK_STRUCT(ek_timing, .easing = lanes[i].easing, .duration = 1,
					     .bounce = 0.3));
}

static void add_lanes(struct motion_page *page, ek_stack *card)
{
	ek_stack_set_spacing(card, 2 * EK_GRID);
	for (size_t i = 0; i < G_N_ELEMENTS(lanes); i++) {
		ek_stack *row = ek_stack_create(card, EK_HORIZONTAL);
		ek_view_set_preferred_size(ek_label_create(row, lanes[i].title),
					   (ek_size){ 8 * EK_GRID, -1 });
		ek_view *lane = ek_new(lane, row);
		ek_object_set_name(lane, lanes[i].title);
		ek_view_set_preferred_size(lane, (ek_size){ -1, RUNNER });
		ek_view_set_grow(lane, 1);
		page->runners[i] = ek_animation_create(lane, move_runner, NULL);
	}
	ek_button *button = add_button(add_flow(card), "Run", &race);
	ek_button_set_style(button, EK_BUTTON_STYLE_PROMINENT);
	ek_button_set_icon(button, EK_ICON_PLAY);
}

static void pull(ek_gesture *gesture, void *data)
{
	ek_view *tile = ek_gesture_view(gesture);
	ek_gesture_state state = ek_gesture_get_state(gesture);
	if (state == EK_GESTURE_BEGAN || state == EK_GESTURE_CHANGED) {
		ek_point by = ek_pan_translation(ek_cast(ek_pan, gesture), NULL);
		ek_view_set_transform(tile,
				      ek_transform_then(ek_transform_rotation(by.x / 600),
							ek_transform_translation(by.x, by.y)));
		return;
	}
	ek_view_animate_transform(
		tile, ek_transform_identity(),
		EK_STRUCT(ek_timing, .easing = EK_EASE_SPRING, .duration = 0.5, .bounce = 0.4));
}

static void add_spring(ek_stack *card)
{
	ek_view_set_clips(card, true);
	ek_stack_set_align(card, EK_ALIGN_CENTER);
	ek_stack_set_padding(card, (ek_insets){ 40, 16, 40, 16 });
	ek_view *tile = add_tile(EK_VIEW(card), "Pull me");
	ek_view_set_preferred_size(tile, (ek_size){ 128, 72 });
	ek_view_set_cursor(tile, EK_CURSOR_GRAB);
	ek_gesture_on(ek_pan_create(tile), pull, NULL);
}

static void load(ek_controller *self)
{
	ek_stack *column = add_page(self);
	add_lanes(ek_state(motion_page, self),
		  add_card(column, "Easing", "A second run interrupts the first."));
	add_spring(add_card(column, "Spring", NULL));
}

EK_DEFINE_CLASS(motion_page, ek_controller, EK_OVERRIDE(controller, .view_did_load = load),
		EK_ACTION(&race, start_race));
