#include <glib.h>

#include "rig.h"
#include "us_keys.h"

static void act(struct command command)
{
	rig_command(&command);
	rig_settle();
}

static struct command at_point(enum command_type type, int code, ek_point point)
{
	struct reply status = rig_status();
	if (!status.has_window)
		rig_fail("there is no window to aim at");
	return (struct command){ type, code, .x = status.window.x + point.x,
				 .y = status.window.y + point.y };
}

static void touch(struct command command)
{
	rig_command(&command);
	act((struct command){ .type = COMMAND_TOUCH_FRAME });
}

void rig_touch_down(int finger, ek_point point)
{
	touch(at_point(COMMAND_TOUCH_DOWN, finger, point));
}

void rig_touch_move(int finger, ek_point point)
{
	touch(at_point(COMMAND_TOUCH_MOTION, finger, point));
}

void rig_touch_up(int finger)
{
	touch((struct command){ COMMAND_TOUCH_UP, .code = finger });
}

void rig_touch_cancel(void)
{
	act((struct command){ .type = COMMAND_TOUCH_CANCEL });
}

static void touch_all(enum command_type type, int fingers, const ek_point points[])
{
	for (int i = 0; i < fingers; i++) {
		const struct command command = at_point(type, i, points[i]);
		rig_command(&command);
	}
	rig_command(&(struct command){ .type = COMMAND_TOUCH_FRAME });
}

static void lift_all(int fingers)
{
	for (int i = 0; i < fingers; i++)
		rig_command(&(struct command){ COMMAND_TOUCH_UP, .code = i });
	rig_command(&(struct command){ .type = COMMAND_TOUCH_FRAME });
}

void rig_touch_down_all(int fingers, const ek_point points[])
{
	touch_all(COMMAND_TOUCH_DOWN, fingers, points);
	rig_settle();
}

/* Drags, taps and clicks do not settle halfway: on a slow machine they would be long presses. */
void rig_drag(int fingers, const ek_point from[], const ek_point to[])
{
	enum { STEPS = 8 };
	g_autofree ek_point *points = g_new(ek_point, fingers);

	touch_all(COMMAND_TOUCH_DOWN, fingers, from);
	for (int step = 1; step <= STEPS; step++) {
		for (int i = 0; i < fingers; i++)
			points[i] = (ek_point){ from[i].x + (to[i].x - from[i].x) * step / STEPS,
						from[i].y + (to[i].y - from[i].y) * step / STEPS };
		touch_all(COMMAND_TOUCH_MOTION, fingers, points);
	}
	lift_all(fingers);
	rig_settle();
}

void rig_taps(ek_point point, int count)
{
	for (int i = 0; i < count; i++) {
		touch_all(COMMAND_TOUCH_DOWN, 1, &point);
		lift_all(1);
	}
	rig_settle();
}

void rig_tap(ek_point point)
{
	rig_taps(point, 1);
}

void rig_click(ek_point point)
{
	rig_point(point);
	rig_command(&(struct command){ COMMAND_BUTTON, BTN_LEFT, .pressed = true });
	rig_button_up(BTN_LEFT);
}

void rig_point(ek_point point)
{
	act(at_point(COMMAND_POINTER_MOTION, 0, point));
}

void rig_button_down(int button)
{
	act((struct command){ COMMAND_BUTTON, button, .pressed = true });
}

void rig_button_up(int button)
{
	act((struct command){ COMMAND_BUTTON, button, .pressed = false });
}

void rig_wheel(enum wl_pointer_axis axis, int clicks)
{
	act((struct command){ COMMAND_WHEEL, axis, .amount = clicks });
}

void rig_touchpad_scroll(enum wl_pointer_axis axis, double distance)
{
	act((struct command){ COMMAND_TOUCHPAD, axis, .amount = distance });
}

void rig_key_down(int key)
{
	act((struct command){ COMMAND_KEYS, .keys = { key } });
}

void rig_key_up(int key)
{
	act((struct command){ COMMAND_KEYS, .keys = { -key } });
}

void rig_chord(const int keys[])
{
	int count = 0;
	while (keys[count])
		count++;
	if (2 * count > MAX_KEY_CHANGES)
		rig_fail("a chord of %d keys is too large", count);

	struct command command = { .type = COMMAND_KEYS };
	for (int i = 0; i < count; i++) {
		command.keys[i] = keys[i];
		command.keys[2 * count - 1 - i] = -keys[i];
	}
	act(command);
}

void rig_type(const char *text)
{
	for (; *text; text++) {
		struct us_key key = us_key_for(*text);
		if (!key.code)
			rig_fail("no key types the byte 0x%02x", (unsigned char)*text);
		if (key.shifted)
			rig_keys(KEY_LEFTSHIFT, key.code);
		else
			rig_keys(key.code);
	}
}

void rig_set_layout(const char *layout)
{
	struct command command = { .type = COMMAND_LAYOUT };
	g_strlcpy(command.text, layout, sizeof command.text);
	act(command);
}

void rig_make_room(void)
{
	act((struct command){ COMMAND_MOVE, .x = 50, .y = 50 });
}

void rig_close(void)
{
	act((struct command){ .type = COMMAND_CLOSE });
}
