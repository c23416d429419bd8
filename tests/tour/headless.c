/* Plays a demo's tour on the headless back end, and saves the file named by TOUR_SCREENSHOT. The
 * linker's --wrap puts these functions between the demo's own objects and the library. */
#include <ekiden/ekiden.h>
#include <ekiden/headless.h>
#include <stdlib.h>

#include "rig/us_keys.h"
#include "script.h"

ek_app *__real_ek_app_create_with(const ek_app_options *options);
ek_app *__wrap_ek_app_create_with(const ek_app_options *options);
ek_app *__wrap_ek_app_create(const char *id);
int __wrap_ek_app_run(ek_app *app);

/* In seconds. The pause lets animations end, and keeps two taps from making a double one. */
static const double hold = 0.05, pause = 1;

static void tap(ek_app *app, uint32_t window, ek_point point)
{
	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_TOUCH_DOWN, .window = window,
					 .touch.position = point));
	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_TOUCH_FRAME));
	ek_headless_advance(app, hold);
	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_TOUCH_UP));
	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_TOUCH_FRAME));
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
	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_KEYBOARD_ENTER, .window = id));

	for (const struct step *step = script_for(TOUR_DEMO); step->caption; step++) {
		step_announce(step);
		if (step->text)
			type(app, step->text);
		else
			tap(app, id, step->point);
		ek_headless_advance(app, pause);
	}

	const char *screenshot = getenv("TOUR_SCREENSHOT");
	return !screenshot || ek_headless_save_png(window, screenshot) ? EXIT_SUCCESS
								       : EXIT_FAILURE;
}
