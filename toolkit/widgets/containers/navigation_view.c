#include "navigation_view.h"
#include "deck.h"
#include "navigation_bar.h"

#include <ekiden/class.h>
#include <ekiden/recognizers.h>
#include <math.h>

/* A swipe goes back if, coasting this many seconds more, it would be over halfway. */
#define COAST_TIME 0.2

struct eki_navigation_view {
	ek_view *bar, *deck;
};

EK_DECLARE_CLASS(eki_navigation_view);

static void view_layout(ek_view *self)
{
	const struct eki_navigation_view *state = ek_state(eki_navigation_view, self);
	const ek_rect bounds = ek_view_bounds(self);
	const double bar = EKI_NAVIGATION_BAR_HEIGHT;

	ek_view_set_frame(state->bar, (ek_rect){ 0, 0, bounds.width, bar });
	ek_view_set_frame(state->deck,
			  (ek_rect){ 0, bar, bounds.width, fmax(0, bounds.height - bar) });
}

EK_DEFINE_CLASS(eki_navigation_view, ek_view, EK_OVERRIDE(view, .layout = view_layout));

static bool can_go_back(ek_gesture *gesture, const ek_touch *touch, void *navigation)
{
	return ek_navigation_page_count(navigation) > 1;
}

static bool heads_right(ek_gesture *swipe, void *navigation)
{
	const ek_point moved = ek_pan_translation((ek_pan *)swipe, ek_gesture_view(swipe));

	return moved.x > fabs(moved.y) && ek_navigation_page_count(navigation) > 1;
}

/* Whatever else follows a moving finger in the page waits, but for an inner stack's own swipe. */
static bool comes_before(ek_gesture *swipe, ek_gesture *other, void *navigation)
{
	return !ek_is(ek_edge_pan, other) && !ek_is(ek_tap, other) && !ek_is(ek_long_press, other);
}

static void swiped(ek_gesture *swipe, void *navigation)
{
	ek_view *deck = ek_gesture_view(swipe);
	const ek_gesture_state phase = ek_gesture_get_state(swipe);
	const double distance = ek_pan_translation((ek_pan *)swipe, deck).x;
	const double reach = distance + COAST_TIME * ek_pan_velocity((ek_pan *)swipe, deck).x;

	if (phase == EK_GESTURE_BEGAN && ek_navigation_page_count(navigation) > 1)
		eki_deck_begin_pull(
			deck, ek_navigation_page_at(navigation,
						    ek_navigation_page_count(navigation) - 2));
	if (!ek_is_alive(EK_OBJECT(deck)) || !eki_deck_is_pulled(deck))
		return;
	if (phase == EK_GESTURE_BEGAN || phase == EK_GESTURE_CHANGED)
		eki_deck_pull(deck, distance);
	else if (phase == EK_GESTURE_ENDED && reach > ek_view_frame(deck).width / 2 &&
		 !ek_controller_is_covered(navigation))
		ek_navigation_pop(navigation, true);
	else
		eki_deck_release(deck);
}

static void add_swipe(ek_view *deck, ek_navigation *navigation)
{
	ek_gesture *swipe = EK_GESTURE(ek_edge_pan_create(deck, EK_EDGE_LEFT));

	ek_object_set_name(EK_OBJECT(swipe), "back-swipe");
	/* Sliders and switches hold their own only against pans of the primary button. */
	ek_gesture_set_sources(swipe, EK_SOURCE_FINGER);
	ek_gesture_set_buttons(swipe, EK_BUTTON_BACK);
	ek_gesture_set_delays_began(swipe, true);
	ek_gesture_set_delegate(swipe, EK_STRUCT(ek_gesture_delegate, .data = navigation,
						 .should_receive_touch = can_go_back,
						 .should_begin = heads_right,
						 .should_be_required_to_fail_by = comes_before));
	ek_gesture_on(swipe, swiped, navigation);
}

static void back_clicked(ek_gesture *click, void *navigation)
{
	ek_navigation_pop(navigation, true);
}

static void add_back_click(ek_view *view, ek_navigation *navigation)
{
	ek_gesture *click = EK_GESTURE(ek_tap_create(view));

	ek_object_set_name(EK_OBJECT(click), "back-click");
	ek_gesture_set_sources(click, EK_SOURCE_POINTER);
	ek_gesture_set_buttons(click, EK_BUTTON_BACK);
	ek_gesture_set_delegate(click, EK_STRUCT(ek_gesture_delegate, .data = navigation,
						 .should_receive_touch = can_go_back));
	ek_gesture_on(click, back_clicked, navigation);
}

static void back_chosen(ek_control *button, void *navigation)
{
	ek_navigation_pop(navigation, true);
}

ek_view *eki_navigation_view_create(ek_navigation *navigation)
{
	ek_view *view = ek_new(eki_navigation_view, NULL);
	struct eki_navigation_view *state = ek_state(eki_navigation_view, view);

	state->bar = eki_navigation_bar_create(view, back_chosen, navigation);
	state->deck = eki_deck_create(view);
	add_swipe(state->deck, navigation);
	add_back_click(view, navigation);
	return view;
}

ek_view *eki_navigation_view_bar(ek_view *view)
{
	return ek_state(eki_navigation_view, view)->bar;
}

ek_view *eki_navigation_view_deck(ek_view *view)
{
	return ek_state(eki_navigation_view, view)->deck;
}
