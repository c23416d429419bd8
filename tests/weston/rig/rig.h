/* A private headless weston, worked from outside as a user would work it. There is one at a time.
 * Points are relative to the front window, which can be a popup, and each action returns once
 * everything has settled. */
#pragma once

#include <cairo.h>
#include <ekiden/geometry.h>
#include <linux/input-event-codes.h>

#include "../module/commands.h"
#include "session/session.h"

enum rig_shell {
	RIG_KIOSK,   /* a window fills the screen */
	RIG_DESKTOP, /* a window floats at its own size */
	RIG_TABLET,  /* the same, with weston's on-screen keyboard */
};

enum { RIG_KIOSK_WIDTH = 800, RIG_KIOSK_HEIGHT = 600 };
enum { RIG_DESKTOP_WIDTH = 1280, RIG_DESKTOP_HEIGHT = 900 };

/* Why this build cannot drive weston, or NULL if it can. */
const char *rig_unavailable(void);

/* Takes the place of any rig that still runs. */
void rig_start(enum rig_shell shell);
/* The screen keeps its logical size, which points count in. Only rig_screenshot_of() counts in
 * device pixels, and nothing that is built on rig_screenshot() works above scale 1. */
void rig_start_at_scale(enum rig_shell shell, int scale);
/* Starts a second weston as a client of the first. Programs launched from now on run inside it. */
void rig_nest(void);
/* Kills all that was started and removes its files. Does nothing if nothing was. */
void rig_stop(void);
/* The outer weston. */
struct process *rig_compositor(void);

/* As rig_spawn(), and waits for its window. */
struct process *rig_launch(const char *program, const char *argument);

/* Waits until all input is handled and all that was drawn is on the screen. Timers may
 * still run. */
void rig_settle(void);
/* Runs one command of the module, with no settling. */
struct reply rig_command(const struct command *command);
/* The same for COMMAND_STATUS. */
struct reply rig_status(void);
/* What the screen shows of the front window. The caller destroys it. */
cairo_surface_t *rig_screenshot(void);
/* The same for any part of the screen. */
cairo_surface_t *rig_screenshot_of(struct compat_box box);

void rig_touch_down(int finger, ek_point point);
void rig_touch_move(int finger, ek_point point);
void rig_touch_up(int finger);
void rig_touch_cancel(void);
void rig_tap(ek_point point);
void rig_taps(ek_point point, int count);
/* Fingers 0 and up come down in one frame. */
void rig_touch_down_all(int fingers, const ek_point points[]);
/* They come down, move in even steps and lift, all in step with each other. */
void rig_drag(int fingers, const ek_point from[], const ek_point to[]);

/* Buttons and keys are evdev codes. */
void rig_point(ek_point point);
void rig_button_down(int button);
void rig_button_up(int button);
void rig_click(ek_point point);
void rig_wheel(enum wl_pointer_axis axis, int clicks);
/* A distance of 0 lifts the fingers. */
void rig_touchpad_scroll(enum wl_pointer_axis axis, double distance);

void rig_key_down(int key);
void rig_key_up(int key);
/* Presses up to four keys in order and releases them in reverse. */
#define rig_keys(...) rig_chord((const int[]){ __VA_ARGS__, 0 })
void rig_chord(const int keys[]);
/* Presses the keys that type this on a US layout. */
void rig_type(const char *text);
void rig_set_layout(const char *layout);

/* Takes the front window to the top left, with a margin. weston puts it anywhere, and lets popups
 * run off the screen and its keyboard cover it. */
void rig_make_room(void);
/* Asks every window to close. */
void rig_close(void);
