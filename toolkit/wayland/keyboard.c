#include "wayland/keyboard.h"

#include "base/clock.h"
#include "wayland/compose.h"
#include "wayland/keymap.h"
#include "wayland/surface.h"

#include <ekiden/log.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
	/* For a seat too old to say. */
	DEFAULT_REPEAT_RATE = 25,
	DEFAULT_REPEAT_DELAY_MS = 600,
	/* In microseconds. */
	MIN_REPEAT_INTERVAL = 1000,
};

struct repeat {
	ek_timer *timer; /* runs while a key repeats */
	uint32_t code;
	int64_t delay, interval; /* an interval of 0 turns repeat off */
	int64_t deadline;
};

struct eki_keyboard {
	struct eki_seat *seat;
	struct wl_keyboard *wl_keyboard;
	uint32_t focus; /* a window, or 0 */

	struct eki_keymap *keymap; /* can be NULL */
	char *waiting_keymap;	   /* compiling takes milliseconds, so a frame goes first */
	struct eki_xkb_masks masks;
	struct eki_compose compose;
	uint64_t press_delivery; /* the timeline's, that takes the latest press to the toolkit */
	struct repeat repeat;
};

static ek_input_key translate(struct eki_keyboard *keyboard, uint32_t code)
{
	eki_keyboard_catch_up(keyboard);
	if (!keyboard->keymap)
		return (ek_input_key){ .code = code };
	return eki_keymap_translate(keyboard->keymap, &keyboard->masks, code);
}

static void configure_repeat(struct repeat *repeat, int32_t rate, int32_t delay_ms)
{
	repeat->delay = (int64_t)MAX(delay_ms, 0) * 1000;
	repeat->interval = rate > 0 ? MAX(G_USEC_PER_SEC / rate, MIN_REPEAT_INTERVAL) : 0;
	if (!repeat->interval)
		ek_timer_stop(repeat->timer);
}

static void schedule_repeat(struct repeat *repeat, int64_t deadline)
{
	repeat->deadline = deadline;
	eki_timer_start_at(repeat->timer, deadline);
}

/* The loop reads before it runs timers, so a release that waited out a stall has stopped this. */
static void repeat_key(ek_timer *timer, void *data)
{
	struct eki_keyboard *keyboard = data;
	struct repeat *repeat = &keyboard->repeat;
	int64_t now = eki_clock_read();

	eki_input_push(EK_STRUCT(ek_input, .type = EK_INPUT_KEY_REPEAT, .time = eki_seconds(now),
				 .seat = keyboard->seat->name,
				 .key = translate(keyboard, repeat->code)));

	/* Keep the beat, but do not make up for those that were missed. */
	int64_t next = repeat->deadline + repeat->interval;
	schedule_repeat(repeat, next > now ? next : now + repeat->interval);
}

static void press_key(struct eki_keyboard *keyboard, uint32_t stamp, uint32_t code)
{
	struct repeat *repeat = &keyboard->repeat;
	ek_input input = { .type = EK_INPUT_KEY_DOWN, .key = translate(keyboard, code) };

	enum eki_compose_result composed = EKI_COMPOSE_PASSED;
	if (eki_modifiers_from_masks(&keyboard->masks) & (EK_MOD_CTRL | EK_MOD_ALT | EK_MOD_SUPER))
		eki_compose_reset(&keyboard->compose);
	else
		composed = eki_compose_feed(&keyboard->compose, &input.key);
	keyboard->press_delivery = keyboard->seat->display->timeline.deliveries + 1;
	if (composed != EKI_COMPOSE_TAKEN_BACK)
		eki_seat_report_at(keyboard->seat, stamp, input);

	if (composed != EKI_COMPOSE_PASSED) {
		ek_timer_stop(repeat->timer);
	} else if (repeat->interval && keyboard->keymap &&
		   eki_keymap_repeats(keyboard->keymap, code)) {
		repeat->code = code;
		schedule_repeat(repeat, eki_clock_read() + repeat->delay);
	}
}

static void release_key(struct eki_keyboard *keyboard, uint32_t stamp, uint32_t code)
{
	if (code == keyboard->repeat.code)
		ek_timer_stop(keyboard->repeat.timer);
	eki_seat_report_at(keyboard->seat, stamp,
			   (ek_input){ .type = EK_INPUT_KEY_UP, .key.code = code });
}

static void set_masks(struct eki_keyboard *keyboard, struct eki_xkb_masks masks)
{
	ek_modifiers modifiers = eki_modifiers_from_masks(&masks);
	if (modifiers != eki_modifiers_from_masks(&keyboard->masks))
		eki_seat_report(keyboard->seat,
				(ek_input){ .type = EK_INPUT_MODIFIERS, .modifiers = modifiers });
	keyboard->masks = masks;
}

static void drop_focus(struct eki_keyboard *keyboard)
{
	if (!keyboard->focus)
		return;
	keyboard->focus = 0;
	ek_timer_stop(keyboard->repeat.timer);
	eki_compose_reset(&keyboard->compose);
	eki_seat_report(keyboard->seat, (ek_input){ .type = EK_INPUT_KEYBOARD_LEAVE });

	/* We will not hear of their release, and a click must not find Ctrl stuck. */
	set_masks(keyboard, (struct eki_xkb_masks){ 0 });
}

static void report_bad_keymap(void)
{
	ek_log_error("ignoring a broken keymap from the Wayland compositor");
}

/* The caller frees the text, which need not have ended with a NUL. */
static char *read_keymap(int fd, size_t size)
{
	/* Reading a mapping past the end of its file raises SIGBUS. */
	struct stat file;
	if (fstat(fd, &file) < 0)
		return NULL;
	size = MIN(size, (size_t)file.st_size);

	char *mapping = mmap(NULL, size, PROT_READ, MAP_PRIVATE, fd, 0);
	if (mapping == MAP_FAILED)
		return NULL;
	char *text = g_strndup(mapping, strnlen(mapping, size));
	munmap(mapping, size);
	return text;
}

static void handle_keymap(void *data, struct wl_keyboard *wl_keyboard, uint32_t format, int32_t fd,
			  uint32_t size)
{
	struct eki_keyboard *keyboard = data;

	if (format == WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1) {
		/* One that still waits is what we fall back on if this one is broken. */
		eki_keyboard_catch_up(keyboard);
		keyboard->waiting_keymap = read_keymap(fd, size);
		if (!keyboard->waiting_keymap)
			report_bad_keymap();
	}
	close(fd);
}

/* The keys that are already held were pressed for somebody else. */
static void handle_enter(void *data, struct wl_keyboard *wl_keyboard, uint32_t serial,
			 struct wl_surface *surface, struct wl_array *held_keys)
{
	struct eki_keyboard *keyboard = data;
	drop_focus(keyboard);
	keyboard->focus = eki_surface_window(surface);

	ek_input input = { .type = EK_INPUT_KEYBOARD_ENTER, .window = keyboard->focus };
	if (!keyboard->focus)
		return;
	eki_seat_report(keyboard->seat, input);
	keyboard->seat->last_window = keyboard->focus;
	eki_seat_note_keyboard_enter(keyboard->seat, serial);
}

static void handle_leave(void *data, struct wl_keyboard *wl_keyboard, uint32_t serial,
			 struct wl_surface *surface)
{
	drop_focus(data);
}

static void handle_key(void *data, struct wl_keyboard *wl_keyboard, uint32_t serial, uint32_t stamp,
		       uint32_t code, uint32_t state)
{
	struct eki_keyboard *keyboard = data;
	if (!keyboard->focus)
		return;

	eki_seat_note_serial(keyboard->seat, serial, state == WL_KEYBOARD_KEY_STATE_PRESSED);
	if (state == WL_KEYBOARD_KEY_STATE_PRESSED)
		press_key(keyboard, stamp, code);
	else
		release_key(keyboard, stamp, code);
}

static void handle_modifiers(void *data, struct wl_keyboard *wl_keyboard, uint32_t serial,
			     uint32_t depressed, uint32_t latched, uint32_t locked, uint32_t group)
{
	set_masks(data, (struct eki_xkb_masks){ depressed, latched, locked, group });
}

static void handle_repeat_info(void *data, struct wl_keyboard *wl_keyboard, int32_t rate,
			       int32_t delay_ms)
{
	struct eki_keyboard *keyboard = data;
	configure_repeat(&keyboard->repeat, rate, delay_ms);
}

static const struct wl_keyboard_listener keyboard_listener = {
	.keymap = handle_keymap,
	.enter = handle_enter,
	.leave = handle_leave,
	.key = handle_key,
	.modifiers = handle_modifiers,
	.repeat_info = handle_repeat_info,
};

struct eki_keyboard *eki_keyboard_create(struct eki_seat *seat)
{
	struct eki_keyboard *keyboard = g_new0(struct eki_keyboard, 1);
	keyboard->seat = seat;
	keyboard->wl_keyboard = wl_seat_get_keyboard(seat->wl_seat);
	wl_keyboard_add_listener(keyboard->wl_keyboard, &keyboard_listener, keyboard);
	keyboard->repeat.timer = ek_timer_create(NULL, repeat_key, keyboard);
	configure_repeat(&keyboard->repeat, DEFAULT_REPEAT_RATE, DEFAULT_REPEAT_DELAY_MS);
	return keyboard;
}

void eki_keyboard_destroy(struct eki_keyboard *keyboard)
{
	drop_focus(keyboard);
	/* The pointer's focus alone can bring modifiers. */
	set_masks(keyboard, (struct eki_xkb_masks){ 0 });

	if (wl_keyboard_get_version(keyboard->wl_keyboard) >= WL_KEYBOARD_RELEASE_SINCE_VERSION)
		wl_keyboard_release(keyboard->wl_keyboard);
	else
		wl_keyboard_destroy(keyboard->wl_keyboard);
	ek_destroy(EK_OBJECT(keyboard->repeat.timer));
	eki_compose_finish(&keyboard->compose);
	g_clear_pointer(&keyboard->keymap, eki_keymap_destroy);
	g_free(keyboard->waiting_keymap);
	g_free(keyboard);
}

void eki_keyboard_forget_window(struct eki_keyboard *keyboard, uint32_t window)
{
	if (keyboard->focus == window)
		drop_focus(keyboard);
}

uint32_t eki_keyboard_focus(const struct eki_keyboard *keyboard)
{
	return keyboard->focus;
}

void eki_keyboard_abandon_sequence(struct eki_keyboard *keyboard)
{
	eki_compose_reset(&keyboard->compose);
}

void eki_keyboard_note_new_responder(struct eki_keyboard *keyboard)
{
	/* We read ahead of the toolkit: a dead key just behind a Tab is for where that led. */
	if (keyboard->press_delivery < keyboard->seat->display->timeline.deliveries)
		eki_keyboard_abandon_sequence(keyboard);
}

void eki_keyboard_catch_up(struct eki_keyboard *keyboard)
{
	if (!keyboard->waiting_keymap)
		return;

	struct eki_keymap *keymap = eki_keymap_create(keyboard->waiting_keymap);
	g_clear_pointer(&keyboard->waiting_keymap, g_free);
	if (!keymap) {
		report_bad_keymap();
		return;
	}
	g_clear_pointer(&keyboard->keymap, eki_keymap_destroy);
	keyboard->keymap = keymap;
}
