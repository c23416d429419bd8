/* Plays a demo's tour on the headless back end, and saves the file named by TOUR_SCREENSHOT. The
 * linker's --wrap puts these functions between the demo's own objects and the library. */
#include <ekiden/ekiden.h>
#include <ekiden/headless.h>
#include <stdlib.h>

#include "rig/rig.h"
#include "rig/us_keys.h"
#include "script.h"

ek_app *__real_ek_app_create_with(const ek_app_options *options);
ek_app *__wrap_ek_app_create_with(const ek_app_options *options);
ek_app *__wrap_ek_app_create(const char *id);
int __wrap_ek_app_run(ek_app *app);

/* In seconds. The pause lets animations end, and keeps two taps from making a double one. */
static const double hold = 0.05, pause = 1;

static void touch(ek_app *app, uint32_t window, ek_input_type type, int fingers,
		  const ek_point points[])
{
	for (int i = 0; i < fingers; i++)
		ek_app_post_input(app, EK_STRUCT(ek_input, .type = type, .window = window,
						 .touch = { .id = i, .position = points[i] }));
	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_TOUCH_FRAME));
	ek_headless_advance(app, hold);
}

static void tap(ek_app *app, uint32_t window, const struct step *step)
{
	for (int left = step->twice ? 2 : 1; left > 0; left--) {
		touch(app, window, EK_INPUT_TOUCH_DOWN, 1, &step->point);
		touch(app, window, EK_INPUT_TOUCH_UP, 1, &step->point);
	}
}

static void drag(ek_app *app, uint32_t window, const struct step *step)
{
	touch(app, window, EK_INPUT_TOUCH_DOWN, step->fingers, step->from);
	touch(app, window, EK_INPUT_TOUCH_MOTION, step->fingers, step->to);
	touch(app, window, EK_INPUT_TOUCH_UP, step->fingers, step->to);
}

static ek_input_key key_for(char character)
{
	struct us_key us = us_key_for(character);
	ek_input_key key = { .code = us.code };
	if (character == '\n') {
		key.keysym = EK_KEY_RETURN;
	} else if (character == '\b') {
		key.keysym = EK_KEY_BACKSPACE;
	} else {
		key.keysym = (unsigned char)character;
		key.characters[0] = character;
		key.plain_characters[0] = us.plain;
	}
	return key;
}

static void type(ek_app *app, const char *text)
{
	for (; *text; text++) {
		ek_input_key key = key_for(*text);
		ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_KEY_DOWN, .key = key));
		ek_headless_advance(app, hold);
		ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_KEY_UP, .key = key));
	}
}

static bool close_window(ek_app *app, uint32_t window, const struct step *last)
{
	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_CLOSE, .window = window));
	ek_headless_advance(app, pause);
	if (last->answers_close && ek_app_key_window(app)) {
		step_announce(last);
		tap(app, window, last);
		ek_headless_advance(app, pause);
	}
	if (ek_app_key_window(app))
		ek_log_error("%s did not close", TOUR_DEMO);
	return !ek_app_key_window(app);
}

ek_app *__wrap_ek_app_create_with(const ek_app_options *options)
{
	ek_app_options headless = *options;
	headless.headless = true;
	return __real_ek_app_create_with(&headless);
}

ek_app *__wrap_ek_app_create(const char *id)
{
	return __wrap_ek_app_create_with(EK_STRUCT(ek_app_options, .id = id));
}

int __wrap_ek_app_run(ek_app *app)
{
	ek_headless_advance(app, pause);
	ek_window *window = ek_app_key_window(app);
	if (!window) {
		ek_log_error("%s shows no window", TOUR_DEMO);
		return EXIT_FAILURE;
	}
	uint32_t id = ek_window_id(window);
	/* The size that weston's kiosk gives it, so that one script serves both. */
	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_CONFIGURE, .window = id,
					 .configure = { .width = RIG_KIOSK_WIDTH,
							.height = RIG_KIOSK_HEIGHT }));
	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_KEYBOARD_ENTER, .window = id));
	ek_headless_advance(app, pause);

	const struct step *step = script_for(TOUR_DEMO);
	for (; step->caption && !step->answers_close; step++) {
		step_announce(step);
		if (step->text)
			type(app, step->text);
		else if (step->fingers)
			drag(app, id, step);
		else
			tap(app, id, step);
		ek_headless_advance(app, pause);
	}

	const char *screenshot = getenv("TOUR_SCREENSHOT");
	if (screenshot && !ek_headless_save_png(window, screenshot))
		return EXIT_FAILURE;
	return close_window(app, id, step) ? EXIT_SUCCESS : EXIT_FAILURE;
}
