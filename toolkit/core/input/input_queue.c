#include "core/input/input_queue.h"
#include "base/clock.h"
#include "base/geometry.h"
#include "core/app.h"
#include "core/backend.h"
#include "core/input/seat.h"
#include "core/keys/text_input.h"
#include "core/windows/window.h"

struct entry {
	ek_input input;
	bool is_posted; /* by the app or the core, which would post it again in a replay */
	bool alone;	/* it never merges */
};

static GArray *records;
static unsigned head;
static eki_input_observer observe;

void eki_input_set_observer(eki_input_observer observer)
{
	observe = observer;
}

static const ek_input *peek(unsigned ahead)
{
	return records && head + ahead < records->len
		       ? &g_array_index(records, struct entry, head + ahead).input
		       : NULL;
}

bool eki_input_is_waiting(void)
{
	return peek(0) != NULL;
}

void eki_input_copy_data(ek_input *input)
{
	if (input->type == EK_INPUT_TEXT) {
		input->text.commit = g_strdup(input->text.commit);
		input->text.preedit = g_strdup(input->text.preedit);
	} else if (input->type == EK_INPUT_OFFER) {
		input->offer.types = g_strdup(input->offer.types);
	} else if (input->type == EK_INPUT_DRAG_ENTER) {
		input->drag.types = g_strdup(input->drag.types);
	} else if (input->type == EK_INPUT_DATA && input->data.bytes) {
		input->data.bytes = g_string_free(
			g_string_new_len(input->data.bytes, (gssize)input->data.length), false);
	}
}

void eki_input_free_data(ek_input *input)
{
	if (input->type == EK_INPUT_TEXT) {
		g_free((char *)input->text.commit);
		g_free((char *)input->text.preedit);
	} else if (input->type == EK_INPUT_OFFER) {
		g_free((char *)input->offer.types);
	} else if (input->type == EK_INPUT_DRAG_ENTER) {
		g_free((char *)input->drag.types);
	} else if (input->type == EK_INPUT_DATA) {
		g_free((char *)input->data.bytes);
	}
}

void eki_input_discard(void)
{
	for (; peek(0); head++)
		eki_input_free_data(&g_array_index(records, struct entry, head).input);
	if (records)
		g_array_set_size(records, 0);
	head = 0;
}

static void enqueue(struct entry entry)
{
	const double now = eki_seconds(eki_clock_read());

	if (entry.input.time <= 0 || entry.input.time > now)
		entry.input.time = now;
	if (!records)
		records = g_array_new(false, false, sizeof entry);
	eki_input_copy_data(&entry.input);
	g_array_append_val(records, entry);
}

void eki_input_push(const ek_input *input)
{
	enqueue((struct entry){ .input = *input });
}

void eki_input_push_replayed(const ek_input *input, bool alone)
{
	enqueue((struct entry){ .input = *input, .alone = alone });
}

void eki_input_post(const ek_input *input)
{
	enqueue((struct entry){ .input = *input, .is_posted = true });
}

static bool is_text(const char *text, size_t size)
{
	return memchr(text, 0, size) && g_utf8_validate(text, -1, NULL);
}

bool eki_input_is_sound(const ek_input *input)
{
	switch (input->type) {
	case EK_INPUT_TOUCH_DOWN:
	case EK_INPUT_TOUCH_MOTION:
	case EK_INPUT_TOUCH_SHAPE:
		return eki_point_is_finite(input->touch.position) && isfinite(input->touch.radius);
	case EK_INPUT_POINTER_MOTION:
		return eki_point_is_finite(input->pointer.position);
	case EK_INPUT_SCROLL:
		return eki_point_is_finite(input->scroll.delta) &&
		       input->scroll.kind <= EK_SCROLL_LIFT;
	case EK_INPUT_PINCH:
		return eki_point_is_finite(input->pinch.delta) &&
		       isfinite(input->pinch.scale + input->pinch.rotation) &&
		       input->pinch.phase <= EK_PHASE_CANCELLED;
	case EK_INPUT_KEY_DOWN:
	case EK_INPUT_KEY_REPEAT:
		return is_text(input->key.characters, sizeof input->key.characters) &&
		       is_text(input->key.plain_characters, sizeof input->key.plain_characters);
	case EK_INPUT_CONFIGURE:
		return isfinite(input->configure.scale) && input->configure.scale >= 0;
	case EK_INPUT_SHAKE:
		return input->shake <= EK_PHASE_CANCELLED;
	case EK_INPUT_REMOTE:
		return input->remote <= EK_REMOTE_END_SEEKING_BACKWARD;
	case EK_INPUT_OFFER:
		return input->offer.clipboard <= EK_PRIMARY_SELECTION;
	case EK_INPUT_DRAG_ENTER:
	case EK_INPUT_DRAG_MOTION:
		return eki_point_is_finite(input->drag.position) &&
		       input->drag.operations <= (ek_drag_operations)EKI_DRAG_ANY;
	case EK_INPUT_DRAG_DROP:
	case EK_INPUT_DRAG_END:
		return input->drag.operations <= EK_DRAG_MOVE;
	default:
		return input->type <= EK_INPUT_DRAG_END;
	}
}

void ek_app_post_input(ek_app *app, const ek_input *input)
{
	ek_input record;

	if (!eki_expect(ek_app, app) || !ek_struct_read(&record, sizeof record, input, __func__))
		return;
	if (!isfinite(record.time) || !eki_input_is_sound(&record))
		ek_log_client_bug(__func__,
				  "the record has an unknown kind, a NaN or invalid UTF-8");
	else if (eki_alive(app))
		eki_input_post(&record);
}

static bool follows_directly(const ek_input *next, const ek_input *input)
{
	return next && next->seat == input->seat && eki_timers_next() > eki_micros(next->time);
}

/* Whether the next records only move on from this one, with no timer between. */
static bool merges(const ek_input *input)
{
	const ek_input *next = peek(0);

	if (input->type == EK_INPUT_POINTER_MOTION) {
		return follows_directly(next, input) && next->type == input->type &&
		       next->window == input->window;
	}
	if (input->type != EK_INPUT_TOUCH_FRAME)
		return false;
	for (unsigned ahead = 0; follows_directly(next, input); next = peek(++ahead)) {
		if (next->type != EK_INPUT_TOUCH_MOTION && next->type != EK_INPUT_TOUCH_SHAPE)
			return ahead > 0 && next->type == EK_INPUT_TOUCH_FRAME;
	}
	return false;
}

static void window_input(ek_window *window, const ek_input *input)
{
	if (!window)
		return;
	if (input->type == EK_INPUT_CONFIGURE)
		eki_window_configure(window, input);
	else if (input->type == EK_INPUT_CLOSE)
		ek_window_close(window);
	else if (input->type == EK_INPUT_TEXT)
		eki_text_input_apply(window, input);
	else
		window->awaits_frame = false;
}

static void show_to_observer(ek_app *app, const struct entry *entry)
{
	const ek_input *input = &entry->input;
	const bool is_motion =
		input->type == EK_INPUT_POINTER_MOTION || input->type == EK_INPUT_TOUCH_FRAME;

	/* A back end's own timer, such as for key repeat, parts motion and is gone in a replay. */
	if (!entry->is_posted)
		observe(app, input, is_motion && peek(0) && (entry->alone || !merges(input)));
}

static bool is_the_users_doing(ek_input_type type)
{
	return type <= EK_INPUT_TOUCH_UP || type == EK_INPUT_POINTER_MOTION ||
	       (type >= EK_INPUT_BUTTON_DOWN && type <= EK_INPUT_PINCH) ||
	       (type >= EK_INPUT_KEY_DOWN && type <= EK_INPUT_KEY_UP) || type == EK_INPUT_TEXT ||
	       type == EK_INPUT_DRAG_MOTION;
}

static void handle_record(ek_app *app, const struct entry *entry)
{
	const ek_input *input = &entry->input;

	if (observe)
		show_to_observer(app, entry);
	if (eki_alive(app) && app->drags.sources)
		eki_drag_observe(app, input);
	if (!eki_alive(app))
		return;
	if (is_the_users_doing(input->type))
		app->last_input_time = eki_seconds(eki_clock_now());

	if (input->type <= EK_INPUT_TOUCH_CANCEL)
		eki_finger_input(eki_seat_get(app, input->seat), input,
				 !entry->alone && merges(input));
	else if (input->type <= EK_INPUT_PINCH)
		eki_pointer_input(eki_seat_get(app, input->seat), input,
				  !entry->alone && merges(input));
	else if (input->type <= EK_INPUT_KEY_UP)
		eki_keyboard_input(eki_seat_get(app, input->seat), input);
	else if (input->type == EK_INPUT_SHAKE)
		eki_shake_input(eki_seat_get(app, input->seat), input->shake);
	else if (input->type == EK_INPUT_REMOTE)
		eki_remote_input(eki_seat_get(app, input->seat), input->remote);
	else if (input->type == EK_INPUT_OFFER || input->type == EK_INPUT_DATA)
		eki_clipboard_input(app, input);
	else if (input->type >= EK_INPUT_DRAG_ENTER && input->type <= EK_INPUT_DRAG_END)
		eki_drop_input(app, input);
	else
		window_input(eki_app_find_window(app, input->window), input);
}

void eki_input_handle(ek_app *app, int64_t now)
{
	while (eki_alive(app)) {
		const int64_t time = peek(0) ? eki_micros(peek(0)->time) : now;

		ek_dispatch_begin();
		if (eki_timers_next() <= time) {
			eki_clock_pin(eki_timers_next());
			eki_timers_run();
		} else if (peek(0)) {
			/* A copy, since a handler can queue more. */
			struct entry entry = g_array_index(records, struct entry, head++);

			eki_clock_pin(time);
			handle_record(app, &entry);
			eki_input_free_data(&entry.input);
		} else {
			eki_input_discard();
			for (unsigned i = 0; i < app->seats->len; i++)
				eki_fingers_forget_orphans(app->seats->pdata[i]);
			ek_dispatch_end();
			break;
		}
		ek_dispatch_end();
	}
	eki_clock_unpin();
}
