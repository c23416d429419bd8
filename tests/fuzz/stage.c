#include "stage.h"

#include "app/replay/script.h"
#include "core/app.h"
#include "core/input/seat.h"

enum { HALF = STAGE_SIDE / 2, RECOGNIZERS = 6 };

struct witness {
	GPtrArray *open; /* contacts that have begun here and not ended */
};
EK_DECLARE_CLASS(witness);

static struct {
	GString *journal;
	GPtrArray *witnesses;
	ek_weak window; /* the rest lives as long as this */
	ek_gesture *gestures[RECOGNIZERS];
	bool running[RECOGNIZERS];
	ek_scroll_view *scroll_view;
	ek_text_field *field;
} stage;

G_GNUC_PRINTF(1, 2) static void note(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	if (stage.journal)
		g_string_append_vprintf(stage.journal, format, arguments);
	va_end(arguments);
}

static void follow(ek_responder *self, const void *contact, const ek_event *event)
{
	GPtrArray *open = ek_state(witness, self)->open;
	const ek_phase phase = ek_event_phase(event);

	g_assert_cmpint(g_ptr_array_find(open, contact, NULL), ==, phase != EK_PHASE_BEGAN);
	if (phase == EK_PHASE_BEGAN)
		g_ptr_array_add(open, (void *)contact);
	else if (phase != EK_PHASE_MOVED)
		g_ptr_array_remove(open, (void *)contact);
	note("%.6f %s: type %d phase %d modifiers %x", ek_event_time(event),
	     ek_object_name(EK_OBJECT(self)), ek_event_get_type(event), phase,
	     ek_event_modifiers(event));
}

static void see_touches(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	g_assert_cmpuint(ek_touches_count(touches), >, 0);
	for (size_t i = 0; i < ek_touches_count(touches); i++) {
		const ek_touch *touch = ek_touches_at(touches, i);
		const ek_point point = ek_touch_position(touch, NULL);

		follow(self, touch, event);
		note(" at %g %g taps %d samples %zu\n", point.x, point.y, ek_touch_tap_count(touch),
		     ek_touch_sample_count(touch));
	}
}

static void see_press(ek_responder *self, const ek_press *press, const ek_event *event)
{
	follow(self, press, event);
	g_assert_true(g_utf8_validate(ek_press_characters(press), -1, NULL));
	note(" key %x \"%s\"\n", ek_press_keysym(press), ek_press_characters(press));
}

static void see_run(ek_responder *self, const ek_event *event)
{
	const ek_point point = ek_event_position(event, NULL), delta = ek_event_delta(event);

	follow(self, event->contacts.items[0], event);
	note(" at %g %g by %g %g\n", point.x, point.y, delta.x, delta.y);
}

static bool can_become_first(ek_responder *self)
{
	return true;
}

static void witness_init(ek_object *self)
{
	ek_state(witness, self)->open = g_ptr_array_new();
	g_ptr_array_add(stage.witnesses, self);
}

static void witness_finish(ek_object *self)
{
	g_ptr_array_unref(ek_state(witness, self)->open);
	g_ptr_array_remove(stage.witnesses, self);
}

EK_DEFINE_CLASS(witness, ek_view,
	EK_OVERRIDE(object, .init = witness_init, .finish = witness_finish),
	EK_OVERRIDE(responder, .touches_began = see_touches, .touches_moved = see_touches,
		.touches_ended = see_touches, .touches_cancelled = see_touches,
		.presses_began = see_press, .presses_ended = see_press,
		.presses_cancelled = see_press, .hovered = see_run, .scrolled = see_run,
		.pinched = see_run, .can_become_first = can_become_first));

static ek_view *add_witness(ek_view *parent, const char *name, ek_rect frame)
{
	ek_view *view = ek_new(witness, parent);

	ek_object_set_name(EK_OBJECT(view), name);
	ek_view_set_frame(view, frame);
	ek_view_set_multiple_touch(view, true);
	return view;
}

static void see_gesture(ek_gesture *gesture, void *data)
{
	const ek_gesture_state state = ek_gesture_get_state(gesture);
	bool *running = data;

	/* A discrete one only ends. */
	if (state != EK_GESTURE_ENDED)
		g_assert_cmpint(*running, ==, state != EK_GESTURE_BEGAN);
	*running = state == EK_GESTURE_BEGAN || state == EK_GESTURE_CHANGED;
	note("%.6f recognizer %td: state %d\n", ek_now(), running - stage.running, state);
}

static void add_recognizers(ek_view *view)
{
	ek_gesture *const gestures[RECOGNIZERS] = {
		EK_GESTURE(ek_tap_create(view)),      EK_GESTURE(ek_long_press_create(view)),
		EK_GESTURE(ek_pan_create(view)),      EK_GESTURE(ek_pinch_create(view)),
		EK_GESTURE(ek_rotation_create(view)), EK_GESTURE(ek_hover_create(view)),
	};

	for (size_t i = 0; i < RECOGNIZERS; i++) {
		stage.gestures[i] = gestures[i];
		stage.running[i] = false;
		ek_gesture_on(gestures[i], see_gesture, &stage.running[i]);
	}
}

void stage_open(void)
{
	ek_window *window = ek_window_create(ek_app_current(), "First", STAGE_SIDE, STAGE_SIDE);
	ek_window *second = ek_window_create(ek_app_current(), "Second", HALF, HALF);
	ek_view *content = ek_window_content(window);

	if (!stage.witnesses)
		stage.witnesses = g_ptr_array_new();
	stage.journal = g_string_new(NULL);
	ek_weak_set(&stage.window, EK_OBJECT(window));

	ek_responder_become_first(add_witness(content, "plain", (ek_rect){ 0, 0, HALF, HALF }));
	add_recognizers(add_witness(content, "gestures", (ek_rect){ HALF, 0, HALF, HALF }));

	stage.scroll_view = ek_scroll_view_create(content);
	ek_view_set_frame(stage.scroll_view, (ek_rect){ 0, HALF, HALF, HALF });
	ek_scroll_view_set_content_size(stage.scroll_view, (ek_size){ HALF, 4 * HALF });
	add_witness(EK_VIEW(stage.scroll_view), "scrolled", (ek_rect){ 0, 0, HALF / 2.0, HALF });

	stage.field = ek_text_field_create(content);
	ek_view_set_frame(stage.field, (ek_rect){ HALF, HALF, HALF, HALF });
	ek_text_field_set_caret_blinks(stage.field, false);

	ek_responder_become_first(
		add_witness(ek_window_content(second), "second", (ek_rect){ 0, 0, HALF, HALF }));
}

void stage_check_rest(void)
{
	const GPtrArray *seats = ek_app_current()->seats;

	for (unsigned i = 0; i < stage.witnesses->len; i++) {
		ek_object *witness = stage.witnesses->pdata[i];

		if (ek_is_alive(witness))
			g_assert_cmpuint(ek_state(witness, witness)->open->len, ==, 0);
	}
	for (size_t i = 0; stage.window.object && i < RECOGNIZERS; i++) {
		g_assert_false(stage.running[i]);
		g_assert_cmpint(ek_gesture_get_state(stage.gestures[i]), ==, EK_GESTURE_POSSIBLE);
	}
	for (unsigned i = 0; i < seats->len; i++) {
		const struct eki_seat *seat = seats->pdata[i];

		g_assert_cmpuint(seat->touches->len, ==, 0);
		g_assert_cmpuint(seat->presses->len, ==, 0);
		g_assert_cmpuint(seat->pointer.buttons, ==, EK_BUTTON_NONE);
		g_assert_cmpuint(seat->pointer.hovered->len, ==, 0);
		g_assert_true(!seat->pointer.hover && !seat->pointer.scroll &&
			      !seat->pointer.pinch);
	}
}

char *stage_take_journal(void)
{
	if (stage.window.object) {
		g_assert_true(g_utf8_validate(ek_text_field_text(stage.field), -1, NULL));
		note("text \"%s\", scrolled to %g\n", ek_text_field_text(stage.field),
		     ek_scroll_view_offset(stage.scroll_view).y);
	}
	return g_string_free(g_steal_pointer(&stage.journal), false);
}

static void take_devices_away(ek_app *app)
{
	static const ek_input_type ends[] = { EK_INPUT_TOUCH_CANCEL, EK_INPUT_POINTER_LEAVE,
					      EK_INPUT_KEYBOARD_LEAVE };

	for (unsigned i = 0; i < app->seats->len; i++) {
		const struct eki_seat *seat = app->seats->pdata[i];

		for (size_t j = 0; j < G_N_ELEMENTS(ends); j++)
			ek_app_post_input(app,
					  EK_STRUCT(ek_input, .type = ends[j], .seat = seat->id));
	}
	ek_headless_advance(app, 1);
}

void stage_check_replay(const struct memory_file *recording, const char *journal)
{
	g_autofree char *text = NULL, *error = NULL;
	size_t length;

	g_setenv("EKIDEN_REPLAY", recording->path, true);
	ek_app *app = ek_app_create("org.example.Fuzz");
	g_unsetenv("EKIDEN_REPLAY");
	g_assert_true(g_file_get_contents(recording->path, &text, &length, NULL));
	if (!app) {
		g_assert_null(eki_script_parse(text, length, &error));
		g_error("our own recording is refused: %s\n%s", error, text);
	}

	stage_open();
	g_assert_cmpint(ek_app_run(app), ==, 0);

	g_autofree char *replayed = stage_take_journal();
	if (!g_str_equal(replayed, journal))
		g_error("the replay differs\n%s\nat first:\n%s\nreplayed:\n%s", text, journal,
			replayed);
	take_devices_away(app);
	stage_check_rest();
	ek_destroy(app);
}
