#include "spies.h"

#include "chance.h"
#include "checks.h"
#include "inside.h"
#include "mischief.h"
#include "plants.h"
#include "scene.h"

const ek_action spy_action = { "spy" };

static const ek_class_getter stock_classes[] = {
	ek_app_class,	     ek_window_class,	 ek_popup_class,      ek_view_class,
	ek_stack_class,	     ek_grid_class,	 ek_label_class,      ek_control_class,
	ek_button_class,     ek_switch_class,	 ek_checkbox_class,   ek_slider_class,
	ek_segmented_class,  ek_list_class,	 ek_list_row_class,   ek_scroll_view_class,
	ek_text_field_class, ek_text_view_class, ek_controller_class, ek_navigation_class,
	ek_tabs_class,	     ek_gesture_class,	 ek_tap_class,	      ek_long_press_class,
	ek_pan_class,	     ek_edge_pan_class,	 ek_swipe_class,      ek_pinch_class,
	ek_rotation_class,   ek_hover_class,
};

static struct spy {
	const ek_class *cls;
	ek_class_info info;
	ek_class_part parts[5];
} spies[G_N_ELEMENTS(stock_classes)];

static void init(ek_object *self)
{
	for (size_t i = 0; i < G_N_ELEMENTS(spies); i++) {
		if (ek_object_cast(self, spies[i].cls))
			cast_enter(self, spies[i].cls);
	}
}

static void dispose(ek_object *self)
{
	cast_retire(self);
	meddle_rarely(self);
}

static void perform(ek_object *self, ek_object *sender)
{
	note_call(self, __func__);
	meddle_often(self);
}

static ek_view *hit_test(ek_view *self, ek_point point, const ek_event *event)
{
	note_call(self, __func__);
	ek_view *hit = STOCK(self, view)->hit_test(self, point, event);
	meddle_rarely(self);
	return hit;
}

static ek_size measure(ek_view *self, double width)
{
	note_call(self, __func__);
	const ek_size size = STOCK(self, view)->measure(self, width);
	meddle_rarely(self);
	return size;
}

static void layout(ek_view *self)
{
	note_call(self, __func__);
	STOCK(self, view)->layout(self);
	meddle_rarely(self);
}

static void draw(ek_view *self, ek_painter *painter)
{
	note_call(self, __func__);
	STOCK(self, view)->draw(self, painter);
	meddle_rarely(self);
}

static void window_changed(ek_view *self)
{
	note_call(self, __func__);
	STOCK(self, view)->window_changed(self);
	meddle(self);
}

static void hover_changed(ek_view *self)
{
	note_call(self, __func__);
	STOCK(self, view)->hover_changed(self);
	meddle(self);
}

static bool gesture_should_begin(ek_view *self, ek_gesture *gesture)
{
	note_call(self, __func__);
	const bool may = STOCK(self, view)->gesture_should_begin(self, gesture);
	meddle(self);
	return may && !one_in(app_dice, 30);
}

static bool can_focus(ek_view *self)
{
	note_call(self, __func__);
	const bool can = STOCK(self, view)->can_focus(self);
	meddle_rarely(self);
	return can || (actor_of(self)->cls == spy_class(ek_view_class()) &&
		       actor_of(self)->habits % 5 == 0);
}

static void reveal(ek_view *self, ek_rect rect)
{
	note_call(self, __func__);
	STOCK(self, view)->reveal(self, rect);
	meddle_rarely(self);
}

static ek_view *load_view(ek_controller *self)
{
	note_call(self, __func__);
	if (actor_of(self)->cls == spy_class(ek_controller_class()))
		return grow_page_view();
	return STOCK(self, controller)->load_view(self);
}

static void view_did_load(ek_controller *self)
{
	note_call(self, __func__);
	STOCK(self, controller)->view_did_load(self);
	meddle(self);
}

static void view_did_appear(ek_controller *self)
{
	note_call(self, __func__);
	book(self, "appearance", self, EK_PHASE_BEGAN);
	STOCK(self, controller)->view_did_appear(self);
	meddle(self);
}

/* The one call that a destroyed object may get. */
static void view_did_disappear(ek_controller *self)
{
	book(self, "appearance", self, EK_PHASE_ENDED);
	STOCK(self, controller)->view_did_disappear(self);
	meddle(self);
}

static bool should_dismiss(ek_controller *self)
{
	note_call(self, __func__);
	meddle_often(self);
	return !one_in(app_dice, 5);
}

static void window_send_event(ek_window *self, const ek_event *event)
{
	note_call(self, __func__);
	meddle_rarely(self);
	if (!one_in(app_dice, 300))
		STOCK(self, window)->send_event(self, event);
}

static bool should_close(ek_window *self)
{
	note_call(self, __func__);
	meddle_often(self);
	return !one_in(app_dice, 4);
}

static void state_changed(ek_window *self)
{
	note_call(self, __func__);
	meddle(self);
}

static void app_send_event(ek_app *self, const ek_event *event)
{
	note_call(self, __func__);
	plant_grow();
	mischief_refresh();
	meddle(self);
	if (!one_in(app_dice, 300))
		STOCK(self, app)->send_event(self, event);
}

static bool app_send_action(ek_app *self, const ek_message *message)
{
	note_call(self, __func__);
	meddle(self);
	return STOCK(self, app)->send_action(self, message);
}

static const ek_class_part object_part =
	EK_OVERRIDE(object, .init = init, .dispose = dispose, .finish = cast_forget);
static const ek_class_part view_part = EK_OVERRIDE(
	view, .hit_test = hit_test, .measure = measure, .layout = layout, .draw = draw,
	.window_changed = window_changed, .hover_changed = hover_changed,
	.gesture_should_begin = gesture_should_begin, .can_focus = can_focus, .reveal = reveal);
static const ek_class_part controller_part =
	EK_OVERRIDE(controller, .load_view = load_view, .view_did_load = view_did_load,
		    .view_did_appear = view_did_appear, .view_did_disappear = view_did_disappear,
		    .should_dismiss = should_dismiss);
static const ek_class_part window_part =
	EK_OVERRIDE(window, .send_event = window_send_event, .should_close = should_close,
		    .state_changed = state_changed);
static const ek_class_part app_part =
	EK_OVERRIDE(app, .send_event = app_send_event, .send_action = app_send_action);

static void register_spy(struct spy *spy, ek_class_getter stock)
{
	ek_class_part *part = spy->parts;

	*part++ = object_part;
	if (is_subclass(stock(), ek_gesture_class())) {
		*part++ = (ek_class_part){ ek_gesture_class, .methods = &spy_gesture_methods };
	} else {
		*part++ = (ek_class_part){ ek_responder_class, .methods = &spy_responder_methods };
		*part++ = (ek_class_part)EK_ACTION(&spy_action, perform);
	}
	if (is_subclass(stock(), ek_view_class()))
		*part++ = view_part;
	if (is_subclass(stock(), ek_window_class()))
		*part++ = window_part;
	if (is_subclass(stock(), ek_controller_class()))
		*part++ = controller_part;
	if (stock == ek_app_class)
		*part++ = app_part;
	spy->info = (ek_class_info){ sizeof spy->info, class_name(stock()),	   stock, 0,
				     spy->parts,       (size_t)(part - spy->parts) };
	spy->cls = ek_class_register(&spy->info);
}

const ek_class *spy_class(const ek_class *stock)
{
	for (size_t i = 0; i < G_N_ELEMENTS(spies); i++) {
		if (stock_classes[i]() != stock)
			continue;
		if (!spies[i].cls)
			register_spy(&spies[i], stock_classes[i]);
		return spies[i].cls;
	}
	fail("there is no spy for %s", class_name(stock));
}

void *spy_create(const ek_class *stock, void *parent)
{
	return ek_object_create(spy_class(stock), parent);
}
