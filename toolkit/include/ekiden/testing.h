/* The test kit: a user at a headless app, for any test framework. Its input takes the same way as a
 * real user's. A call that fails returns false or NULL and logs the cause. Call it from the test,
 * never from a handler. */
#pragma once

#include <ekiden/color.h>
#include <ekiden/keys.h>
#include <ekiden/window.h>

EK_BEGIN_DECLS

/* Makes a headless app, on which the other calls act. The caller destroys it. */
ek_app *ek_test_app_create(const char *id);

/* Moves the clock on by `seconds`, which can be 0, running each timer and frame at its time. */
bool ek_test_advance(double seconds);
/* Moves it on until no animation runs in a window. False if one still does after 30 seconds. */
bool ek_test_settle(void);

/* The one view, in any window or popup, with that name, else with that caption. Hidden views count
 * only if no other matches. NULL if there is none, or more than one. */
ek_view *ek_test_find(const char *name);
/* The same among a view, such as a window, and all below it. */
ek_view *ek_test_find_in(ek_view *root, const char *name);
/* How many views that are not hidden have that name or caption. None is no failure. */
size_t ek_test_count(const char *name);

/* Acts on a view. Each starts at the middle of the part that is in sight, and sends nothing unless
 * a touch there would hit the view or one below it. Half a second passes after each. Distances
 * are logical pixels of the window. */

/* With one finger. */
bool ek_test_tap(ek_view *view);
bool ek_test_double_tap(ek_view *view);
/* At a point of the view's bounds. */
bool ek_test_tap_at(ek_view *view, ek_point point);
/* On the segment with that title, of a view that is a segmented control. */
bool ek_test_tap_segment(ek_view *view, const char *title);
/* On the item of the open menu, or of its open submenu, that shows that title. Items are no views,
 * so ek_test_find() does not know them. False for one that is disabled. */
bool ek_test_tap_menu_item(const char *title);
/* Takes one button. The pointer stays on the view. */
bool ek_test_click(ek_view *view, ek_buttons button);
/* Holds a finger down for that long. */
bool ek_test_long_press(ek_view *view, double seconds);
/* Moves a finger by `distance`, and rests before it lifts, so that nothing coasts. */
bool ek_test_drag(ek_view *view, ek_point distance);
/* Moves two fingers until they are `scale` times as far apart. Both must reach the view. */
bool ek_test_pinch(ek_view *view, double scale);
/* Turns the wheel over the view. A positive distance goes right or down. */
bool ek_test_scroll(ek_view *view, ek_point distance);

/* These two give the keyboard to the view's window. For a window the keys go to whoever has them;
 * any other view must hold the first responder, or be within reach and able to become it. */

/* One key for each character of the UTF-8 text. "\n" is Enter and "\t" is Tab. */
bool ek_test_type(ek_view *view, const char *text);
/* Takes a shortcut as a menu spells it, in either case: "Ctrl+Shift+Z", "Alt+Left", "Esc". */
bool ek_test_press(ek_view *view, const char *shortcut);

/* Single steps, which go wherever they land and take no time. Points are in the window. */

/* The seat of all that follows. Each app starts with seat 1. */
bool ek_test_use_seat(uint32_t seat);
/* `finger` is any number that tells the fingers apart. */
bool ek_test_finger_down(ek_window *window, int finger, ek_point point);
bool ek_test_finger_move(int finger, ek_point point);
bool ek_test_finger_up(int finger);
/* The compositor takes all fingers away. */
bool ek_test_cancel_fingers(void);

/* Puts the pointer there, or takes it out of all windows. */
bool ek_test_pointer_move(ek_window *window, ek_point point);
bool ek_test_pointer_leave(void);
/* These act where the pointer is. */
bool ek_test_button_down(ek_buttons button);
bool ek_test_button_up(ek_buttons button);
bool ek_test_wheel(ek_point distance);

/* Makes it the key window, which gets the keys below. */
bool ek_test_keyboard_enter(ek_window *window);
/* Holds just these until the next call. */
bool ek_test_hold_modifiers(ek_modifiers modifiers);
/* A key types its character unless Ctrl, Alt or Super is held. */
bool ek_test_key_down(ek_keysym key);
bool ek_test_key_repeat(ek_keysym key);
bool ek_test_key_up(ek_keysym key);

/* What a compositor does to a window. Its state stays as it is. */
bool ek_test_resize(ek_window *window, int width, int height);
bool ek_test_rescale(ek_window *window, double scale);
/* As the close button does. The window may refuse, which is no failure. */
bool ek_test_ask_to_close(ek_window *window);

/* A copy of what a window shows. */
typedef struct ek_test_picture {
	int width, height; /* in device pixels */
	ek_color *pixels;  /* premultiplied, row by row */
} ek_test_picture;

/* Where two pictures differ, and by how much. */
typedef struct ek_test_difference {
	size_t pixels; /* how many differ */
	ek_rect box;   /* around them */
	int greatest;  /* in any one channel */
} ek_test_difference;

/* Lets the window paint, which takes one frame, and copies it. Free the copy with free(). */
ek_test_picture *ek_test_screenshot(ek_window *window);
/* The pixels in which a channel differs by more than `tolerance`, from 0 to 255. A pixel that only
 * one of the two has differs by 255. */
ek_test_difference ek_test_compare(const ek_test_picture *a, const ek_test_picture *b,
				   int tolerance);
/* Whether a screenshot matches the PNG in that way. If not, it is saved beside "NAME.png" as
 * "NAME.actual.png"; or, with EKIDEN_UPDATE_SCREENSHOTS=1, in its place, which counts as
 * a match. */
bool ek_test_match_png(ek_window *window, const char *path, int tolerance);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_test_find_in(v, name) ek_test_find_in(EK_VIEW(v), name)
#define ek_test_tap(v) ek_test_tap(EK_VIEW(v))
#define ek_test_double_tap(v) ek_test_double_tap(EK_VIEW(v))
#define ek_test_click(v, button) ek_test_click(EK_VIEW(v), button)
#define ek_test_long_press(v, seconds) ek_test_long_press(EK_VIEW(v), seconds)
#define ek_test_drag(v, ...) ek_test_drag(EK_VIEW(v), __VA_ARGS__)
#define ek_test_pinch(v, scale) ek_test_pinch(EK_VIEW(v), scale)
#define ek_test_scroll(v, ...) ek_test_scroll(EK_VIEW(v), __VA_ARGS__)
#define ek_test_type(v, text) ek_test_type(EK_VIEW(v), text)
#define ek_test_press(v, shortcut) ek_test_press(EK_VIEW(v), shortcut)
#define ek_test_finger_down(w, ...) ek_test_finger_down(EK_WINDOW(w), __VA_ARGS__)
#define ek_test_pointer_move(w, ...) ek_test_pointer_move(EK_WINDOW(w), __VA_ARGS__)
#define ek_test_screenshot(w) ek_test_screenshot(EK_WINDOW(w))
#define ek_test_match_png(w, ...) ek_test_match_png(EK_WINDOW(w), __VA_ARGS__)
#define ek_test_tap_at(v, ...) ek_test_tap_at(EK_VIEW(v), __VA_ARGS__)
#define ek_test_tap_segment(v, title) ek_test_tap_segment(EK_VIEW(v), title)
#endif
