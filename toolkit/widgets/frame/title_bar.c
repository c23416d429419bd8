#include "frame.h"

#include <ekiden/button.h>
#include <ekiden/class.h>
#include <ekiden/label.h>
#include <ekiden/recognizers.h>
#include <glib.h>
#include <math.h>

enum { CLOSE, MAXIMIZE, MINIMIZE, BUTTON_COUNT };
enum { BUTTON_SIDE = 36, BUTTON_GAP = (EKI_TITLE_BAR_HEIGHT - BUTTON_SIDE) / 2 };

struct eki_title_bar {
	ek_label *title;
	ek_button *buttons[BUTTON_COUNT];
};
EK_DECLARE_CLASS(eki_title_bar);
EK_DECLARE_CLASS(eki_title_button);

/* The compositor has keys of its own for what these do, so Tab passes them by. */
static bool cannot_focus(ek_view *self)
{
	return false;
}

static bool button_point_inside(ek_view *self, ek_point point, const ek_event *event)
{
	return ek_rect_contains(ek_rect_inset(ek_view_bounds(self), -BUTTON_GAP / 2.0, -BUTTON_GAP),
				point);
}

static bool keep_touch(ek_view *self, ek_gesture *gesture)
{
	return false;
}

EK_DEFINE_STATELESS_CLASS(eki_title_button, ek_button,
	EK_OVERRIDE(view,
		.can_focus = cannot_focus,
		.point_inside = button_point_inside,
		.gesture_should_begin = keep_touch));

static void bar_layout(ek_view *self)
{
	const struct eki_title_bar *state = ek_state(eki_title_bar, self);
	const ek_rect own = ek_view_bounds(self);
	double right = own.width;

	for (int i = 0; i < BUTTON_COUNT; i++) {
		if (ek_view_is_hidden(EK_VIEW(state->buttons[i])))
			continue;
		right -= BUTTON_SIDE + BUTTON_GAP;
		/* One that would be cut by the window's edge goes out of sight instead. */
		if (right < 0)
			right = -BUTTON_SIDE - BUTTON_GAP;
		ek_view_set_frame(EK_VIEW(state->buttons[i]),
				  (ek_rect){ right, BUTTON_GAP, BUTTON_SIDE, BUTTON_SIDE });
	}

	/* In the middle of the window, for as long as the buttons leave room for that. */
	const double room = fmax(0, right - 3 * EK_GRID);
	const double width = ek_view_measure(EK_VIEW(state->title), room).width;
	const double x = fmin(floor((own.width - width) / 2), right - EK_GRID - width);
	ek_view_set_frame(EK_VIEW(state->title), (ek_rect){ x, 0, width, own.height });
}

static void bar_draw(ek_view *self, ek_painter *painter)
{
	const ek_rect own = ek_view_bounds(self);
	const ek_window_state state = ek_window_get_state(ek_view_window(self));
	const bool round = eki_frame_shadow(state) > 0;

	ek_painter_fill(painter, (ek_rect){ 0, 0, own.width, own.height + EKI_FRAME_RADIUS },
			round ? EKI_FRAME_RADIUS : 0,
			state & EK_WINDOW_ACTIVATED ? EK_COLOR_SURFACE : EK_COLOR_WINDOW);
	ek_painter_fill(painter, (ek_rect){ 0, own.height - 1, own.width, 1 }, 0,
			EK_COLOR_SEPARATOR);
}

EK_DEFINE_CLASS(eki_title_bar, ek_view,
	EK_OVERRIDE(view, .layout = bar_layout, .draw = bar_draw));

static void toggle_maximized(ek_window *window)
{
	if (ek_window_is_resizable(window))
		ek_window_set_maximized(window,
					!(ek_window_get_state(window) & EK_WINDOW_MAXIMIZED));
}

static void on_button(ek_control *sender, void *bar)
{
	const struct eki_title_bar *state = ek_state(eki_title_bar, bar);
	ek_window *window = ek_view_window(bar);

	if (sender == EK_CONTROL(state->buttons[CLOSE]))
		ek_window_close(window);
	else if (sender == EK_CONTROL(state->buttons[MAXIMIZE]))
		toggle_maximized(window);
	else
		ek_window_minimize(window);
}

static void on_drag(ek_gesture *gesture, void *bar)
{
	if (ek_gesture_get_state(gesture) == EK_GESTURE_BEGAN)
		ek_window_begin_move(ek_view_window(bar));
}

static void on_double_tap(ek_gesture *gesture, void *bar)
{
	toggle_maximized(ek_view_window(bar));
}

static void on_hold(ek_gesture *gesture, void *bar)
{
	if (ek_gesture_get_state(gesture) == EK_GESTURE_BEGAN)
		ek_window_show_system_menu(ek_view_window(bar), ek_gesture_position(gesture, NULL));
}

static void add_gestures(ek_view *bar)
{
	ek_tap *twice = ek_tap_create(bar);
	ek_long_press *hold = ek_long_press_create(bar);
	ek_long_press *right_press = ek_long_press_create(bar);

	ek_object_set_name(EK_OBJECT(twice), "maximize-double-tap");
	ek_object_set_name(EK_OBJECT(hold), "window-menu-hold");
	ek_object_set_name(EK_OBJECT(right_press), "window-menu-click");
	ek_tap_set_taps(twice, 2);
	ek_gesture_set_delays_ended(EK_GESTURE(twice), false);
	ek_gesture_on(EK_GESTURE(twice), on_double_tap, bar);
	ek_gesture_on(EK_GESTURE(ek_pan_create(bar)), on_drag, bar);

	ek_gesture_set_sources(EK_GESTURE(hold), EK_SOURCE_FINGER);
	ek_gesture_on(EK_GESTURE(hold), on_hold, bar);
	ek_gesture_set_sources(EK_GESTURE(right_press), EK_SOURCE_POINTER);
	ek_gesture_set_buttons(EK_GESTURE(right_press), EK_BUTTON_SECONDARY);
	ek_long_press_set_duration(right_press, 0);
	ek_gesture_on(EK_GESTURE(right_press), on_hold, bar);
}

ek_view *eki_title_bar_create(ek_view *frame)
{
	static const char *const names[] = { "window-close", "window-maximize", "window-minimize" };
	static const ek_icon icons[] = { EK_ICON_CLOSE, EK_ICON_MAXIMIZE, EK_ICON_MINIMIZE };
	ek_view *bar = ek_new(eki_title_bar, frame);
	struct eki_title_bar *state = ek_state(eki_title_bar, bar);

	ek_object_set_name(EK_OBJECT(bar), "window-title-bar");
	ek_view_set_clips(bar, true);
	state->title = ek_label_create(bar, NULL);
	ek_label_set_font(state->title, EK_FONT_STRONG);
	for (int i = 0; i < BUTTON_COUNT; i++) {
		ek_button *button = state->buttons[i] = ek_new(eki_title_button, bar);

		ek_object_set_name(EK_OBJECT(button), names[i]);
		ek_button_set_style(button, EK_BUTTON_STYLE_FLAT);
		ek_button_set_icon(button, icons[i]);
		ek_control_on(EK_CONTROL(button), EK_CONTROL_PRIMARY_ACTION, on_button, bar);
	}
	add_gestures(bar);
	return bar;
}

/* The bar has room for one line. The caller frees it. */
static char *on_one_line(const char *title)
{
	GString *line = g_string_new(title);

	g_string_replace(line, "\u2028", " ", 0);
	g_string_replace(line, "\u2029", " ", 0);
	return g_strdelimit(g_string_free(line, false), "\n\r\t\v\f", ' ');
}

void eki_title_bar_update(ek_view *bar)
{
	const struct eki_title_bar *state = ek_state(eki_title_bar, bar);
	ek_window *window = ek_view_window(bar);

	if (!window)
		return;

	const ek_window_state now = ek_window_get_state(window);
	g_autofree char *title = on_one_line(ek_window_title(window));

	ek_label_set_text(state->title, title);
	for (int i = 0; i < BUTTON_COUNT; i++)
		ek_view_set_alpha(EK_VIEW(state->buttons[i]), now & EK_WINDOW_ACTIVATED ? 1 : 0.55);
	ek_label_set_color(state->title,
			   now & EK_WINDOW_ACTIVATED ? EK_COLOR_TEXT : EK_COLOR_TEXT_SECONDARY);
	ek_button_set_icon(state->buttons[MAXIMIZE],
			   now & EK_WINDOW_MAXIMIZED ? EK_ICON_RESTORE : EK_ICON_MAXIMIZE);
	ek_view_set_hidden(EK_VIEW(state->buttons[MAXIMIZE]), !ek_window_is_resizable(window));
}
