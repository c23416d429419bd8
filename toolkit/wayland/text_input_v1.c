#include "wayland/text_input.h"

#include "wayland/seat.h"
#include "wayland/surface.h"

#include "text-input-unstable-v1-client.h"

#include <xkbcommon/xkbcommon.h>

struct eki_text_input_v1 {
	struct eki_seat *seat;
	struct zwp_text_input_v1 *proxy;
	struct eki_text_report sent; /* its window is 0 while we are not active */
	uint32_t serial, reset_serial;
	bool entered;	/* the compositor has answered our activation */
	bool dismissed; /* the compositor has taken the input method away */
	uint32_t shift_mask;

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
}

/* With real keys at hand the panel would only be in the way, until a finger asks for it. At
 * start-up the seat may not have named its devices yet, but it has by the time of `enter`. */
static bool needs_panel(const struct eki_text_input_v1 *input)
{
	return input->entered && !input->seat->keyboard;
}

void eki_text_input_v1_sync(struct eki_text_input_v1 *input)
{
	struct eki_seat *seat = input->seat;
	const struct eki_text_report *report = &seat->display->text;
	const struct eki_surface *surface = eki_surface_find(seat->display, report->window);
	bool fresh = input->sent.window != report->window || input->sent.session != report->session;

	if (!surface) {
		if (input->sent.window)
			zwp_text_input_v1_deactivate(input->proxy, seat->wl_seat);
		input->sent.window = 0;
		return;
	}
	if (input->dismissed && !fresh && !report->wants_keyboard)
		return;

	if (input->dismissed || input->sent.window != report->window) {
		zwp_text_input_v1_activate(input->proxy, seat->wl_seat, surface->wl_surface);
		input->entered = false;
		fresh = true;
	} else if (fresh) {
		zwp_text_input_v1_reset(input->proxy);
	}
	if (fresh) {
		g_clear_pointer(&input->unfinished, g_free);
		input->reset_serial = input->serial + 1;
	}
	input->dismissed = false;

	if (report->wants_keyboard || (fresh && needs_panel(input)))
		zwp_text_input_v1_show_input_panel(input->proxy);
	if (fresh || !eki_text_reports_agree(&input->sent, report))
		send_state(input, report);
}

void eki_text_input_v1_refocus(struct eki_text_input_v1 *input)
{
	if (input->dismissed)
		input->sent.window = 0;
	eki_text_input_v1_sync(input);
}

/* An on-screen key such as Return is a whole stroke at its press, so none can stick. It comes as a
 * seat of its own, so that the real keyboard's modifiers stay as they are. */
static void report_stroke(struct eki_text_input_v1 *input, uint32_t keysym, ek_modifiers modifiers)
{
	struct eki_timeline *timeline = &input->seat->display->timeline;
	ek_input key = { .type = EK_INPUT_KEY_DOWN,
			 .seat = ~input->seat->name,
			 .key.keysym = keysym };
	ek_input shift = { .type = EK_INPUT_MODIFIERS, .seat = key.seat };

	shift.modifiers = modifiers;
	xkb_keysym_to_utf8(keysym, key.key.characters, sizeof(key.key.characters));
	eki_timeline_add(timeline, shift);
	eki_timeline_add(timeline, key);
	key.type = EK_INPUT_KEY_UP;
	eki_timeline_add(timeline, key);
}

/* Bytes of the stand-in mean nothing in the real text, and it has to be there for the next time. */
static void delete_from_stand_in(struct eki_text_input_v1 *input)
{
	if (input->delete_before) {
		report_stroke(input, XKB_KEY_BackSpace, EK_MOD_NONE);
		send_state(input, &input->sent);
	}
	input->delete_before = input->delete_after = 0;
}

static void report_edit(struct eki_text_input_v1 *input, uint32_t serial, ek_input edit)
{
	/* An edit from before the last reset was meant for other text. */
	bool is_current = input->sent.window && (int32_t)(serial - input->reset_serial) >= 0;
	if (is_current && !input->sent.has_text)
		delete_from_stand_in(input);

	edit.type = EK_INPUT_TEXT;
	edit.window = input->sent.window;
	edit.text.delete_before = input->delete_before;
	edit.text.delete_after = input->delete_after;
	input->delete_before = input->delete_after = 0;
	input->has_cursor = false;
	if (is_current)
		eki_seat_report(input->seat, edit);
}

static void handle_commit(void *data, struct zwp_text_input_v1 *proxy, uint32_t serial,
			  const char *text)
{
	struct eki_text_input_v1 *input = data;
	report_edit(input, serial, (ek_input){ .text.commit = text });
	g_clear_pointer(&input->unfinished, g_free);
}

static void handle_preedit(void *data, struct zwp_text_input_v1 *proxy, uint32_t serial,
			   const char *text, const char *commit)
{
	struct eki_text_input_v1 *input = data;
	int32_t cursor = input->has_cursor ? input->cursor : (int32_t)strlen(text);

	report_edit(input, serial,
		    (ek_input){ .text = { .preedit = text,
					  .cursor_start = cursor,
					  .cursor_end = cursor } });
	g_free(input->unfinished);
	input->unfinished = g_strdup(commit);
}

static void handle_preedit_cursor(void *data, struct zwp_text_input_v1 *proxy, int32_t index)
{
	struct eki_text_input_v1 *input = data;
	input->has_cursor = true;
	input->cursor = index;
}

static void handle_delete(void *data, struct zwp_text_input_v1 *proxy, int32_t index,
			  uint32_t length)
{
	struct eki_text_input_v1 *input = data;
	int64_t end = (int64_t)index + length;

	/* The range counts from the cursor, and only one that touches it can be passed on. */
	if (index <= 0 && end >= 0) {
		input->delete_before = (uint32_t) - (int64_t)index;
		input->delete_after = (uint32_t)end;
	}
}

static void handle_leave(void *data, struct zwp_text_input_v1 *proxy)
{
	struct eki_text_input_v1 *input = data;
	if (input->unfinished)
		handle_commit(input, proxy, input->serial, input->unfinished);
	input->dismissed = input->sent.window != 0;
}

static void handle_enter(void *data, struct zwp_text_input_v1 *proxy, struct wl_surface *surface)
{
	struct eki_text_input_v1 *input = data;
	input->dismissed = false;
	input->entered = true;
	if (input->sent.window && needs_panel(input))
		zwp_text_input_v1_show_input_panel(proxy);
}

/* The map is a row of names, each with its NUL, for the bits of `modifiers` below. */
static void handle_modifiers_map(void *data, struct zwp_text_input_v1 *proxy, struct wl_array *map)
{
	struct eki_text_input_v1 *input = data;
	const char *names = map->data;

	input->shift_mask = 0;
	for (size_t at = 0, bit = 0; at < map->size && bit < 32; bit++) {
		size_t length = strnlen(names + at, map->size - at);
		if (length == strlen(XKB_MOD_NAME_SHIFT) &&
		    memcmp(names + at, XKB_MOD_NAME_SHIFT, length) == 0)
			input->shift_mask = 1U << bit;
		at += length + 1;
	}
}

static void handle_keysym(void *data, struct zwp_text_input_v1 *proxy, uint32_t serial,
			  uint32_t stamp, uint32_t keysym, uint32_t state, uint32_t modifiers)
{
	struct eki_text_input_v1 *input = data;
	if (state == WL_KEYBOARD_KEY_STATE_PRESSED && input->sent.window)
		report_stroke(input, keysym,
			      modifiers & input->shift_mask ? EK_MOD_SHIFT : EK_MOD_NONE);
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
	zwp_text_input_v1_destroy(input->proxy);
	g_free(input->unfinished);
	g_free(input);
}
