#include "wayland/text_input.h"

#include "wayland/keyboard.h"
#include "wayland/keymap.h"
#include "wayland/surface.h"

#include "text-input-unstable-v1-client.h"

#include <xkbcommon/xkbcommon.h>

static const struct {
	const char *name;
	ek_modifiers modifier;
} modifier_names[] = {
	{ XKB_MOD_NAME_SHIFT, EK_MOD_SHIFT },
	{ XKB_MOD_NAME_CTRL, EK_MOD_CTRL },
	{ XKB_MOD_NAME_ALT, EK_MOD_ALT },
	{ XKB_MOD_NAME_LOGO, EK_MOD_SUPER },
};

struct eki_text_input_v1 {
	struct eki_seat *seat;
	struct zwp_text_input_v1 *proxy;
	uint32_t requested; /* the window that we last asked for, unless we took that back */
	uint32_t host;	    /* the window that we are active on, or 0 */
	struct eki_text_report sent; /* its window is that one or a popup on it */
	int64_t edited_cursor;	     /* its cursor, after the edits that have come since */
	uint32_t serial, reset_serial;
	bool entered;	/* the compositor has answered our activation */
	bool dismissed; /* the compositor has taken the input method away */
	uint32_t modifier_masks[G_N_ELEMENTS(modifier_names)];

	/* These wait for the string that they belong to. */
	uint32_t delete_before, delete_after;
	bool has_cursor;
	int32_t cursor;
	char *unfinished; /* what a preedit turns into if the focus goes */
};

static void send_content_type(struct zwp_text_input_v1 *proxy, const struct eki_text_report *report)
{
	static const uint32_t purposes[] = {
		[EK_PURPOSE_NORMAL] = ZWP_TEXT_INPUT_V1_CONTENT_PURPOSE_NORMAL,
		[EK_PURPOSE_DIGITS] = ZWP_TEXT_INPUT_V1_CONTENT_PURPOSE_DIGITS,
		[EK_PURPOSE_NUMBER] = ZWP_TEXT_INPUT_V1_CONTENT_PURPOSE_NUMBER,
		[EK_PURPOSE_PHONE] = ZWP_TEXT_INPUT_V1_CONTENT_PURPOSE_PHONE,
		[EK_PURPOSE_URL] = ZWP_TEXT_INPUT_V1_CONTENT_PURPOSE_URL,
		[EK_PURPOSE_EMAIL] = ZWP_TEXT_INPUT_V1_CONTENT_PURPOSE_EMAIL,
		[EK_PURPOSE_NAME] = ZWP_TEXT_INPUT_V1_CONTENT_PURPOSE_NAME,
		[EK_PURPOSE_PASSWORD] = ZWP_TEXT_INPUT_V1_CONTENT_PURPOSE_PASSWORD,
		[EK_PURPOSE_PIN] = ZWP_TEXT_INPUT_V1_CONTENT_PURPOSE_DIGITS,
	};
	uint32_t hints = report->multiline ? ZWP_TEXT_INPUT_V1_CONTENT_HINT_MULTILINE : 0;
	if (report->purpose >= EK_PURPOSE_PASSWORD)
		hints |= ZWP_TEXT_INPUT_V1_CONTENT_HINT_PASSWORD;
	zwp_text_input_v1_set_content_type(proxy, hints, purposes[report->purpose]);
}

static void send_state(struct eki_text_input_v1 *input, const struct eki_text_report *report)
{
	/* Always some text, or the input method would go on with the last editor's. For text that
	 * it may not see it gets a stand-in, as its Backspace does nothing without one. */
	if (report->has_text)
		zwp_text_input_v1_set_surrounding_text(input->proxy, report->text, report->cursor,
						       report->anchor);
	else
		zwp_text_input_v1_set_surrounding_text(input->proxy, "*", 1, 1);
	send_content_type(input->proxy, report);
	zwp_text_input_v1_set_cursor_rectangle(input->proxy, report->caret.x1, report->caret.y1,
					       report->caret.x2 - report->caret.x1,
					       report->caret.y2 - report->caret.y1);
	zwp_text_input_v1_commit_state(input->proxy, ++input->serial);
	input->sent = *report;
	input->edited_cursor = report->has_text ? report->cursor : 1;
}

/* With real keys at hand the panel would only be in the way, until a finger asks for it. At
 * start-up the seat may not have named its devices yet, but it has by the time of `enter`. */
static bool needs_panel(const struct eki_text_input_v1 *input)
{
	return input->entered && !input->seat->keyboard;
}

/* It hits whoever has the seat's input method, so it is not for after the compositor's leave. */
static void deactivate(struct eki_text_input_v1 *input)
{
	if (input->host)
		zwp_text_input_v1_deactivate(input->proxy, input->seat->wl_seat);
	input->host = input->requested = 0;
	input->entered = false;
}

/* An activation lasts while its surface has the keyboard. Some compositors give that to a popup,
 * and others leave it with the toplevel. */
static const struct eki_surface *find_host(struct eki_seat *seat, uint32_t window)
{
	uint32_t focus = seat->keyboard ? eki_keyboard_focus(seat->keyboard) : 0;
	const struct eki_surface *surface = eki_surface_find(seat->display, window);

	while (surface && surface->window != focus && surface->parent)
		surface = eki_surface_find(seat->display, surface->parent);
	return surface;
}

/* Activating takes the input method from any other program, so it takes the user's wish. */
static bool may_activate(const struct eki_text_input_v1 *input, uint32_t host, bool fresh)
{
	const struct eki_seat *seat = input->seat;
	bool has_focus = !seat->keyboard || eki_keyboard_focus(seat->keyboard) == host;

	return seat->display->text.wants_keyboard || (has_focus && (fresh || !input->dismissed));
}

void eki_text_input_v1_sync(struct eki_text_input_v1 *input)
{
	struct eki_seat *seat = input->seat;
	struct eki_text_report report = seat->display->text;
	const struct eki_surface *host = find_host(seat, report.window);
	bool fresh = input->sent.window != report.window || input->sent.session != report.session;

	/* weston ignores an activation while another stands. */
	if (!host || host->window != input->requested)
		deactivate(input);
	/* A popup that has no place yet brings us back here when it gets one. */
	if (!host ||
	    !eki_surface_convert_box(seat->display, report.window, host->window, &report.caret))
		return;

	if (!input->host) {
		if (!may_activate(input, host->window, fresh))
			return;
		zwp_text_input_v1_activate(input->proxy, seat->wl_seat, host->wl_surface);
		input->host = input->requested = host->window;
		input->dismissed = false;
		fresh = true;
	} else if (fresh) {
		zwp_text_input_v1_reset(input->proxy);
	}
	if (fresh) {
		g_clear_pointer(&input->unfinished, g_free);
		input->reset_serial = input->serial + 1;
	}

	if (report.wants_keyboard || (fresh && needs_panel(input)))
		zwp_text_input_v1_show_input_panel(input->proxy);
	if (fresh || !eki_text_reports_agree(&input->sent, &report))
		send_state(input, &report);
}

void eki_text_input_v1_refocus(struct eki_text_input_v1 *input)
{
	input->dismissed = false;
	eki_text_input_v1_sync(input);
}

void eki_text_input_v1_forget_window(struct eki_text_input_v1 *input, uint32_t window)
{
	if (input->host == window)
		deactivate(input);
}

/* An on-screen key such as Return is a whole stroke at its press, so none can stick. It comes as a
 * seat of its own, so that the real keyboard's modifiers stay as they are. */
static void report_stroke(struct eki_text_input_v1 *input, uint32_t keysym, ek_modifiers modifiers)
{
	struct eki_timeline *timeline = &input->seat->display->timeline;
	ek_input key = { .type = EK_INPUT_KEY_DOWN,
			 .seat = ~input->seat->name,
			 .key.keysym = keysym };
	ek_input held = { .type = EK_INPUT_MODIFIERS, .seat = key.seat, .modifiers = modifiers };

	xkb_keysym_to_utf8(keysym, key.key.characters, sizeof(key.key.characters));
	eki_trim_characters(key.key.characters);
	eki_timeline_add(timeline, held);
	eki_timeline_add(timeline, key);
	key.type = EK_INPUT_KEY_UP;
	eki_timeline_add(timeline, key);
}

/* Bytes of the stand-in mean nothing in the real text, and it has to be there for the next time.
 * Bytes that count from the cursor of a selection are a Backspace too, which takes all of it. */
static void delete_by_key(struct eki_text_input_v1 *input)
{
	if (input->delete_before || (input->delete_after && input->sent.has_text)) {
		report_stroke(input, XKB_KEY_BackSpace, EK_MOD_NONE);
		if (!input->sent.has_text)
			send_state(input, &input->sent);
	}
	input->delete_before = input->delete_after = 0;
}

/* `unfinished` can be NULL. */
static void report_edit(struct eki_text_input_v1 *input, uint32_t serial, const char *unfinished,
			ek_input edit)
{
	/* An edit from before the last reset was meant for other text. */
	if (input->host && (int32_t)(serial - input->reset_serial) >= 0) {
		input->edited_cursor += (int64_t)(edit.text.commit ? strlen(edit.text.commit) : 0) -
					input->delete_before;
		if (!input->sent.has_text || input->sent.cursor != input->sent.anchor)
			delete_by_key(input);
		edit.type = EK_INPUT_TEXT;
		edit.window = input->sent.window;
		edit.text.delete_before = input->delete_before;
		edit.text.delete_after = input->delete_after;
		eki_seat_report(input->seat, edit);
		g_free(input->unfinished);
		input->unfinished = g_strdup(unfinished);
	}
	input->delete_before = input->delete_after = 0;
	input->has_cursor = false;
}

static void finish_preedit(struct eki_text_input_v1 *input)
{
	input->delete_before = input->delete_after = 0;
	if (input->unfinished)
		report_edit(input, input->serial, NULL,
			    (ek_input){ .text.commit = input->unfinished });
}

static void handle_commit(void *data, struct zwp_text_input_v1 *proxy, uint32_t serial,
			  const char *text)
{
	report_edit(data, serial, NULL, (ek_input){ .text.commit = text });
}

static void handle_preedit(void *data, struct zwp_text_input_v1 *proxy, uint32_t serial,
			   const char *text, const char *commit)
{
	struct eki_text_input_v1 *input = data;
	int32_t cursor = input->has_cursor ? input->cursor : (int32_t)strlen(text);

	report_edit(input, serial, commit,
		    (ek_input){ .text = { .preedit = text,
					  .cursor_start = cursor,
					  .cursor_end = cursor } });
}

static void handle_preedit_cursor(void *data, struct zwp_text_input_v1 *proxy, int32_t index)
{
	struct eki_text_input_v1 *input = data;
	input->has_cursor = true;
	input->cursor = index;
}

/* weston 14's keyboard counts its Backspace from the start of the text, against the protocol. Read
 * as the protocol says, such a range misses the cursor, unless it is that of the first character.
 */
static bool counts_from_start(const struct eki_text_input_v1 *input, int32_t index, int64_t end)
{
	const char *text = input->sent.has_text && input->sent.cursor ? input->sent.text : NULL;

	return end == input->edited_cursor &&
	       (index > 0 || (index == 0 && (!text || end == g_utf8_next_char(text) - text)));
}

static void handle_delete(void *data, struct zwp_text_input_v1 *proxy, int32_t index,
			  uint32_t length)
{
	struct eki_text_input_v1 *input = data;
	int64_t end = (int64_t)index + length;

	if (counts_from_start(input, index, end)) {
		input->delete_before = length;
		input->delete_after = 0;
	} else if (index <= 0 && end >= 0) {
		/* Only a range that touches the cursor can be passed on. */
		input->delete_before = (uint32_t) - (int64_t)index;
		input->delete_after = (uint32_t)end;
	}
}

static void handle_leave(void *data, struct zwp_text_input_v1 *proxy)
{
	struct eki_text_input_v1 *input = data;

	/* One that comes before the enter is for an activation that we have ended. */
	if (!input->entered)
		return;
	finish_preedit(input);
	input->host = 0;
	input->entered = false;
	input->dismissed = true;
}

static void handle_enter(void *data, struct zwp_text_input_v1 *proxy, struct wl_surface *surface)
{
	struct eki_text_input_v1 *input = data;

	/* We may have moved on since we asked for it. */
	if (!input->requested || eki_surface_window(surface) != input->requested)
		return;
	/* And the leave for an earlier activation on the same window may have come in between. */
	input->host = input->requested;
	input->entered = true;
	input->dismissed = false;
	if (needs_panel(input))
		zwp_text_input_v1_show_input_panel(proxy);
}

/* The map is a row of names, each with its NUL, for the bits of `modifiers` below. */
static void handle_modifiers_map(void *data, struct zwp_text_input_v1 *proxy, struct wl_array *map)
{
	struct eki_text_input_v1 *input = data;

	memset(input->modifier_masks, 0, sizeof(input->modifier_masks));
	for (size_t at = 0, bit = 0; at < map->size && bit < 32; bit++) {
		g_autofree char *name = g_strndup((const char *)map->data + at, map->size - at);
		for (size_t i = 0; i < G_N_ELEMENTS(modifier_names); i++) {
			if (g_str_equal(name, modifier_names[i].name))
				input->modifier_masks[i] |= 1U << bit;
		}
		at += strlen(name) + 1;
	}
}

static void handle_keysym(void *data, struct zwp_text_input_v1 *proxy, uint32_t serial,
			  uint32_t stamp, uint32_t keysym, uint32_t state, uint32_t mask)
{
	struct eki_text_input_v1 *input = data;
	ek_modifiers modifiers = EK_MOD_NONE;

	for (size_t i = 0; i < G_N_ELEMENTS(modifier_names); i++) {
		if (mask & input->modifier_masks[i])
			modifiers |= modifier_names[i].modifier;
	}
	if (state == WL_KEYBOARD_KEY_STATE_PRESSED && input->host)
		report_stroke(input, keysym, modifiers);
}

static void ignore_panel_state(void *data, struct zwp_text_input_v1 *proxy, uint32_t state)
{
}

static void ignore_styling(void *data, struct zwp_text_input_v1 *proxy, uint32_t index,
			   uint32_t length, uint32_t style)
{
}

static void ignore_cursor_position(void *data, struct zwp_text_input_v1 *proxy, int32_t index,
				   int32_t anchor)
{
}

static void ignore_language(void *data, struct zwp_text_input_v1 *proxy, uint32_t serial,
			    const char *language)
{
}

static void ignore_direction(void *data, struct zwp_text_input_v1 *proxy, uint32_t serial,
			     uint32_t direction)
{
}

static const struct zwp_text_input_v1_listener listener = {
	.enter = handle_enter,
	.leave = handle_leave,
	.modifiers_map = handle_modifiers_map,
	.input_panel_state = ignore_panel_state,
	.preedit_string = handle_preedit,
	.preedit_styling = ignore_styling,
	.preedit_cursor = handle_preedit_cursor,
	.commit_string = handle_commit,
	.cursor_position = ignore_cursor_position,
	.delete_surrounding_text = handle_delete,
	.keysym = handle_keysym,
	.language = ignore_language,
	.text_direction = ignore_direction,
};

struct eki_text_input_v1 *eki_text_input_v1_create(struct eki_seat *seat)
{
	struct eki_text_input_v1 *input = g_new0(struct eki_text_input_v1, 1);
	input->seat = seat;
	input->proxy = zwp_text_input_manager_v1_create_text_input(seat->display->text_inputs_v1);
	zwp_text_input_v1_add_listener(input->proxy, &listener, input);
	eki_text_input_v1_sync(input);
	return input;
}

void eki_text_input_v1_destroy(struct eki_text_input_v1 *input)
{
	/* The protocol has no destructor, so the compositor would keep the panel up. */
	finish_preedit(input);
	deactivate(input);
	zwp_text_input_v1_destroy(input->proxy);
	g_free(input->unfinished);
	g_free(input);
}
