#include "wayland/text_input.h"

#include "wayland/seat.h"
#include "wayland/surface.h"

#include "text-input-unstable-v3-client.h"

struct eki_text_input_v3 {
	struct eki_seat *seat;
	struct zwp_text_input_v3 *proxy;
	uint32_t focus;		      /* the window that it has entered */
	struct eki_text_report state; /* its window is 0 while we are disabled */
	bool owes_state;
	struct wl_callback *catching_up; /* while the compositor is known to lag behind us */
	uint32_t commits, enabling_commit;
	bool shows_preedit;

	/* These wait for `done`. */
	ek_input edit;
	char *commit_text, *preedit_text;
};

static void commit(struct eki_text_input_v3 *input)
{
	zwp_text_input_v3_commit(input->proxy);
	input->commits++;
}

static void send_content_type(struct zwp_text_input_v3 *proxy, const struct eki_text_report *report)
{
	static const uint32_t purposes[] = {
		[EK_PURPOSE_NORMAL] = ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_NORMAL,
		[EK_PURPOSE_DIGITS] = ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_DIGITS,
		[EK_PURPOSE_NUMBER] = ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_NUMBER,
		[EK_PURPOSE_PHONE] = ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_PHONE,
		[EK_PURPOSE_URL] = ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_URL,
		[EK_PURPOSE_EMAIL] = ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_EMAIL,
		[EK_PURPOSE_NAME] = ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_NAME,
		[EK_PURPOSE_PASSWORD] = ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_PASSWORD,
		[EK_PURPOSE_PIN] = ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_PIN,
	};
	uint32_t hints = report->multiline ? ZWP_TEXT_INPUT_V3_CONTENT_HINT_MULTILINE : 0;
	if (report->purpose >= EK_PURPOSE_PASSWORD)
		hints |= ZWP_TEXT_INPUT_V3_CONTENT_HINT_HIDDEN_TEXT |
			 ZWP_TEXT_INPUT_V3_CONTENT_HINT_SENSITIVE_DATA;
	zwp_text_input_v3_set_content_type(proxy, hints, purposes[report->purpose]);
}

static void send_state(struct eki_text_input_v3 *input)
{
	const struct eki_text_report *report = &input->state;

	if (!input->owes_state || input->catching_up)
		return;
	if (report->has_text)
		zwp_text_input_v3_set_surrounding_text(input->proxy, report->text, report->cursor,
						       report->anchor);
	zwp_text_input_v3_set_text_change_cause(
		input->proxy, report->edited_by_method ? ZWP_TEXT_INPUT_V3_CHANGE_CAUSE_INPUT_METHOD
						       : ZWP_TEXT_INPUT_V3_CHANGE_CAUSE_OTHER);
	send_content_type(input->proxy, report);
	zwp_text_input_v3_set_cursor_rectangle(input->proxy, report->caret.x1, report->caret.y1,
					       report->caret.x2 - report->caret.x1,
					       report->caret.y2 - report->caret.y1);
	commit(input);
	input->owes_state = false;
}

static void clear_edit(struct eki_text_input_v3 *input)
{
	input->edit = (ek_input){ .type = EK_INPUT_TEXT };
	g_clear_pointer(&input->commit_text, g_free);
	g_clear_pointer(&input->preedit_text, g_free);
}

/* False if the edit changes nothing. */
static bool report_edit(struct eki_text_input_v3 *input)
{
	ek_input *edit = &input->edit;
	bool has_preedit = input->preedit_text && *input->preedit_text;
	bool changes = input->shows_preedit || has_preedit || input->commit_text ||
		       edit->text.delete_before || edit->text.delete_after;

	if (!input->state.window || !changes)
		return false;
	edit->window = input->state.window;
	edit->text.commit = input->commit_text;
	edit->text.preedit = input->preedit_text;
	eki_seat_report(input->seat, *edit);
	input->shows_preedit = has_preedit;
	return true;
}

static bool end_preedit(struct eki_text_input_v3 *input)
{
	clear_edit(input);
	return report_edit(input);
}

static void disable(struct eki_text_input_v3 *input)
{
	zwp_text_input_v3_disable(input->proxy);
	commit(input);
	input->state.window = 0;
	input->shows_preedit = input->owes_state = false;
	g_clear_pointer(&input->catching_up, wl_callback_destroy);
}

/* Only an enable is sure to change the content type, or whether there is surrounding text. */
static bool is_same_kind(const struct eki_text_report *a, const struct eki_text_report *b)
{
	return a->purpose == b->purpose && a->multiline == b->multiline &&
	       a->has_text == b->has_text;
}

void eki_text_input_v3_sync(struct eki_text_input_v3 *input)
{
	struct eki_display *display = input->seat->display;
	struct eki_text_report report = display->text;

	/* Some compositors leave the focus with the parent while a popup has the keys. */
	bool wanted = input->focus &&
		      eki_surface_convert_box(display, report.window, input->focus, &report.caret);

	if (input->state.window && (!wanted || report.session != input->state.session)) {
		disable(input);
	} else if (input->state.window && !is_same_kind(&report, &input->state)) {
		/* The editor does not know of this fresh start, and no read may follow. */
		if (end_preedit(input))
			eki_timeline_deliver(&display->timeline);
		disable(input);
	}
	if (!wanted)
		return;

	bool enables = !input->state.window;
	if (enables) {
		zwp_text_input_v3_enable(input->proxy);
		input->enabling_commit = input->commits + 1;
	}
	/* Compositors answer each commit with `done`, so an idle one would never end. */
	if (enables || report.wants_keyboard || !eki_text_reports_agree(&input->state, &report)) {
		if (input->owes_state && !input->state.edited_by_method)
			report.edited_by_method = false;
		input->state = report;
		input->owes_state = true;
	}
	send_state(input);
}

static void handle_leave(void *data, struct zwp_text_input_v3 *proxy, struct wl_surface *surface)
{
	struct eki_text_input_v3 *input = data;
	end_preedit(input);
	input->focus = 0;
	eki_text_input_v3_sync(input);
}

static void handle_enter(void *data, struct zwp_text_input_v3 *proxy, struct wl_surface *surface)
{
	struct eki_text_input_v3 *input = data;

	/* All state is void after an enter, whether or not a leave came first. */
	handle_leave(input, proxy, NULL);
	input->focus = eki_surface_window(surface);
	eki_text_input_v3_sync(input);
}

static void handle_preedit(void *data, struct zwp_text_input_v3 *proxy, const char *text,
			   int32_t cursor_start, int32_t cursor_end)
{
	struct eki_text_input_v3 *input = data;
	g_free(input->preedit_text);
	input->preedit_text = g_strdup(text);
	input->edit.text.cursor_start = cursor_start;
	input->edit.text.cursor_end = cursor_end;
}

static void handle_commit(void *data, struct zwp_text_input_v3 *proxy, const char *text)
{
	struct eki_text_input_v3 *input = data;
	g_free(input->commit_text);
	input->commit_text = g_strdup(text);
}

static void handle_delete(void *data, struct zwp_text_input_v3 *proxy, uint32_t before,
			  uint32_t after)
{
	struct eki_text_input_v3 *input = data;
	input->edit.text.delete_before = before;
	input->edit.text.delete_after = after;
}

static void handle_caught_up(void *data, struct wl_callback *callback, uint32_t serial)
{
	struct eki_text_input_v3 *input = data;
	g_clear_pointer(&input->catching_up, wl_callback_destroy);
	send_state(input);
}

static const struct wl_callback_listener catch_up_listener = {
	.done = handle_caught_up,
};

static void handle_done(void *data, struct zwp_text_input_v3 *proxy, uint32_t serial)
{
	struct eki_text_input_v3 *input = data;

	/* An edit from before we last enabled was meant for another editor. */
	bool edited = (int32_t)(serial - input->enabling_commit) >= 0 && report_edit(input);
	clear_edit(input);

	/* After an old serial, state has to wait for the matching one. wlroots sends that only with
	 * its next edit, so a round trip, by which it has seen all our commits, also ends
	 * the wait. */
	g_clear_pointer(&input->catching_up, wl_callback_destroy);
	if (serial != input->commits && input->state.window) {
		input->catching_up = wl_display_sync(input->seat->display->wl_display);
		wl_callback_add_listener(input->catching_up, &catch_up_listener, input);
	} else if (!edited) {
		send_state(input);
	}
}

static const struct zwp_text_input_v3_listener listener = {
	.enter = handle_enter,
	.leave = handle_leave,
	.preedit_string = handle_preedit,
	.commit_string = handle_commit,
	.delete_surrounding_text = handle_delete,
	.done = handle_done,
};

struct eki_text_input_v3 *eki_text_input_v3_create(struct eki_seat *seat)
{
	struct eki_text_input_v3 *input = g_new0(struct eki_text_input_v3, 1);
	input->seat = seat;
	input->proxy = zwp_text_input_manager_v3_get_text_input(seat->display->text_inputs_v3,
								seat->wl_seat);
	zwp_text_input_v3_add_listener(input->proxy, &listener, input);
	clear_edit(input);
	return input;
}

void eki_text_input_v3_destroy(struct eki_text_input_v3 *input)
{
	end_preedit(input);
	g_clear_pointer(&input->catching_up, wl_callback_destroy);
	zwp_text_input_v3_destroy(input->proxy);
	g_free(input);
}
