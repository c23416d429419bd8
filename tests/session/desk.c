/* A client for the tests: framed windows that print where they are touched. Letters, listed in
 * add_commands(), do things to the window that has the keys. The argument is the first title. */
#include <ekiden/ekiden.h>
#include <stdio.h>

#include "desk.h"
#include "usage.h"

static ek_app *app;
static ek_window *first;
static bool refuses_close;

EK_DECLARE_CLASS(desk);
EK_DECLARE_CLASS(blotter);
EK_DECLARE_CLASS(churner);

static bool desk_should_close(ek_window *self)
{
	const bool refused = refuses_close;

	refuses_close = false;
	if (refused)
		puts("close refused");
	return !refused;
}

EK_DEFINE_STATELESS_CLASS(desk, ek_window, EK_OVERRIDE(window, .should_close = desk_should_close));

static void open_popup(ek_view *anchor, ek_point at, const ek_class *cls)
{
	ek_popup *popup =
		ek_popup_create(EK_STRUCT(ek_popup_options, .cls = cls, .anchor = anchor,
					  .rect = { at.x, at.y, 1, 1 }, .align = EK_ALIGN_START));

	ek_window_set_size(popup, DESK_POPUP_SIDE, DESK_POPUP_SIDE);
	ek_view_set_background(popup, DESK_POPUP_COLOR);
}

static void blotter_touches_began(ek_responder *self, const ek_touches *touches,
				  const ek_event *event)
{
	const ek_touch *touch = ek_touches_at(touches, 0);

	if (ek_touch_buttons(touch) == EK_BUTTON_SECONDARY)
		open_popup((ek_view *)self, ek_touch_position(touch, (ek_view *)self), NULL);
}

static void blotter_touches_ended(ek_responder *self, const ek_touches *touches,
				  const ek_event *event)
{
	const ek_point at = ek_touch_position(ek_touches_at(touches, 0), (ek_view *)self);

	printf("touch %g %g\n", at.x, at.y);
}

static void blotter_draw(ek_view *self, ek_painter *painter)
{
	const double pixel = 1 / ek_window_scale(ek_view_window(self));

	ek_painter_fill(painter, (ek_rect){ DESK_LINE, 0, pixel, 2 * DESK_LINE }, 0,
			DESK_LINE_COLOR);
}

EK_DEFINE_STATELESS_CLASS(blotter, ek_view,
			  EK_OVERRIDE(responder, .touches_began = blotter_touches_began,
				  .touches_ended = blotter_touches_ended),
			  EK_OVERRIDE(view, .draw = blotter_draw));

/* Each popup that has been painted makes way for the next round. */
static ek_timer *churn_timer;
static int rounds_left;

static void churner_draw(ek_view *self, ek_painter *painter)
{
	ek_timer_start(churn_timer, 0);
}

EK_DEFINE_STATELESS_CLASS(churner, ek_popup, EK_OVERRIDE(view, .draw = churner_draw));

static void churn_once(ek_timer *timer, void *data)
{
	if (rounds_left-- > 0) {
		ek_window_set_size(first, DESK_WIDTH + rounds_left, DESK_HEIGHT + rounds_left % 7);
		open_popup(ek_window_content(first), (ek_point){ 10, 10 }, churner_class());
	} else if (rounds_left == -1) {
		puts("churned");
	}
}

static void churn(ek_key_command *command, void *window)
{
	rounds_left = DESK_ROUNDS;
	ek_timer_start(churn_timer, 0);
}

static void print_usage(ek_key_command *command, void *window)
{
	const struct usage usage = usage_now();

	printf("%zu %d %d\n", usage.heap, usage.descriptors, usage.buffers);
}

static void describe(ek_key_command *command, void *data)
{
	ek_window *key = ek_app_key_window(app);
	const ek_window_state state = ek_window_get_state(key);
	const ek_rect content = ek_view_bounds(ek_window_content(key));

	printf("%s %g %g%s%s%s\n", ek_window_title(key), content.width, content.height,
	       state & EK_WINDOW_MAXIMIZED ? " maximized" : "",
	       state & EK_WINDOW_FULLSCREEN ? " fullscreen" : "",
	       state & EK_WINDOW_TILED ? " tiled" : "");
}

static void toggle_fullscreen(ek_key_command *command, void *window)
{
	ek_window_set_fullscreen(window, !(ek_window_get_state(window) & EK_WINDOW_FULLSCREEN));
}

static void limit(ek_key_command *command, void *window)
{
	ek_window_set_min_size(window, DESK_MIN_WIDTH, DESK_MIN_HEIGHT);
	ek_window_set_max_size(window, DESK_MAX_WIDTH, DESK_MAX_HEIGHT);
}

static void shrink(ek_key_command *command, void *window)
{
	ek_window_set_size(window, 1, 1);
}

static void refuse_next_close(ek_key_command *command, void *window)
{
	refuses_close = true;
}

static void open_corner_popup(ek_key_command *command, void *window)
{
	ek_view *content = ek_window_content(window);
	const ek_rect bounds = ek_view_bounds(content);

	open_popup(content, (ek_point){ bounds.width - 10, bounds.height - 10 }, NULL);
}

static void show_again(ek_timer *timer, void *window)
{
	ek_view_set_hidden(window, false);
	ek_destroy(timer);
	puts("shown");
}

static void blink(ek_key_command *command, void *window)
{
	ek_view_set_hidden(window, true);
	ek_timer_start(ek_timer_create(window, show_again, window), 0.1);
}

static void activate_first(ek_key_command *command, void *window)
{
	ek_window_activate(first);
}

static ek_window *open_window(const char *title, int width, int height, ek_color color);

static void open_second(ek_key_command *command, void *window)
{
	open_window("Second", DESK_WIDTH, DESK_HEIGHT, DESK_COLOR);
}

static void open_dialog(ek_key_command *command, void *window)
{
	ek_window_set_parent(
		open_window("Dialog", DESK_WIDTH / 2, DESK_HEIGHT / 2, DESK_DIALOG_COLOR), window);
}

static void add_commands(ek_window *window)
{
	static const struct {
		ek_keysym key;
		ek_key_command_callback callback;
	} commands[] = {
		{ 'a', activate_first },    { 'c', churn },    { 'd', open_dialog },
		{ 'f', toggle_fullscreen }, { 'i', describe }, { 'l', limit },
		{ 'n', open_second },	    { 's', shrink },   { 'r', refuse_next_close },
		{ 'u', print_usage },	    { 'h', blink },    { 'p', open_corner_popup },
	};
	for (size_t i = 0; i < sizeof commands / sizeof commands[0]; i++)
		ek_key_command_create_callback(window, commands[i].key, EK_MOD_NONE,
					       commands[i].callback, window);
}

static ek_window *open_window(const char *title, int width, int height, ek_color color)
{
	ek_window *window = ek_new(desk, app);
	ek_view *blotter = ek_new(blotter, ek_window_content(window));

	ek_window_set_title(window, title);
	ek_window_set_size(window, width, height);
	ek_view_set_background(blotter, color);
	ek_view_set_fills_parent(blotter, true);
	add_commands(window);
	return window;
}

int main(int argc, char *argv[])
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	app = ek_app_create("org.example.Desk");
	if (!app)
		return 1;
	first = open_window(argc > 1 ? argv[1] : "Desk", DESK_WIDTH, DESK_HEIGHT, DESK_COLOR);
	churn_timer = ek_timer_create(first, churn_once, NULL);

	int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
