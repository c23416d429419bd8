/* The clipboard and the primary selection, which all but the slow scripts run for in turn. */
#include "compositor/selection.h"
#include "script.h"

#include <errno.h>
#include <unistd.h>

#define UTF8 "text/plain;charset=utf-8"
#define RECEIVE ".*\\.receive"

enum { MIB = 1024 * 1024 };

static ek_clipboard board;
static struct wl_global *global;

static void start_with_selection(void)
{
	start(8, SEAT_ALL, RECORD_TEXT);
	global = selection_add(board);
	keyboard_layout(seat, "us", NULL, NULL);
	keyboard_enter(seat, window.surface, 0);
	forget();
}

static void note_text(ek_object *reader, const char *text, void *data)
{
	journal_add("pasted %s", text ? text : "nothing");
}

static void note_length(ek_object *reader, const void *bytes, size_t length, void *data)
{
	if (bytes)
		journal_add("got %zu bytes", length);
	else
		journal_add("got nothing");
}

static void paste(void)
{
	settle();
	ek_clipboard_read_text(board, window.view, note_text, NULL);
	settle();
}

/* Returns the owner's end of the pipe. */
static int begin_paste(void)
{
	selection_offer(seat, UTF8);
	paste();
	return selection_take_pipe();
}

static void finish_with(int fd, const char *text)
{
	assert_int_equal(write(fd, text, strlen(text)), strlen(text));
	close(fd);
}

static void copy(const char *text)
{
	ek_clipboard_set_text(board, text);
	settle();
}

static const char *read_to_end(int fd)
{
	g_autoptr(GString) all = g_string_new("");
	char chunk[10000];
	for (ssize_t length; (length = read(fd, chunk, sizeof(chunk))) != 0; settle()) {
		if (length > 0)
			g_string_append_len(all, chunk, length);
		else
			assert_int_equal(errno, EAGAIN);
	}
	close(fd);
	return format_line("%s", all->str);
}

static const char *long_text(void)
{
	g_autoptr(GString) text = g_string_new("");
	while (text->len < MIB)
		g_string_append_printf(text, "%zu ", text->len);
	return format_line("%s", text->str);
}

static void expect_set_with(struct seat *on, uint32_t serial)
{
	settle();
	copy("a");
	assert_true(g_str_has_suffix(take_requests(".*set_selection"), format_line(" %u", serial)));
	assert_ptr_equal(selection_source_seat(), on);
}

static struct seat *add_seat(void)
{
	struct seat *other = seat_add(8, SEAT_TOUCH);
	settle();
	return other;
}

static void touch(struct seat *on)
{
	touch_down(on, window.surface, 0, 5, 5);
	touch_up(on, 0);
}

static void text_is_served_under_three_types_and_no_other(void **state)
{
	start_with_selection();
	copy("żółw");
	assert_true(g_str_has_prefix(selection_source_types(), UTF8 " UTF8_STRING text/plain "));
	assert_string_equal(read_to_end(selection_ask(UTF8)), "żółw");
	assert_string_equal(read_to_end(selection_ask("UTF8_STRING")), "żółw");
	assert_string_equal(read_to_end(selection_ask("text/plain")), "żółw");
	assert_string_equal(read_to_end(selection_ask("image/png")), "");
	copy("");
	assert_string_equal(read_to_end(selection_ask(UTF8)), "");
}

static void best_of_the_three_types_is_asked_for(void **state)
{
	static const char *const cases[][2] = {
		{ "text/html text/plain UTF8_STRING " UTF8, UTF8 },
		{ "text/plain UTF8_STRING", "UTF8_STRING" },
		{ "image/png text/plain", "text/plain" },
	};
	start_with_selection();
	for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
		selection_offer(seat, cases[i][0]);
		paste();
		assert_string_equal(strchr(take_requests(RECEIVE), ' ') + 1, cases[i][1]);
		finish_with(selection_take_pipe(), "hi");
		expect("pasted hi");
	}
}

static void own_selection_is_served_from_memory(void **state)
{
	start_with_selection();
	copy("mine");
	paste();
	selection_offer(seat, selection_source_types());
	paste();
	expect("pasted mine", "pasted mine");
	expect_no_requests(RECEIVE);
}

static void news_from_before_our_copy_does_not_undo_it(void **state)
{
	start_with_selection();
	selection_offer(seat, UTF8);
	settle();
	copy("mine");
	selection_offer(seat, NULL);
	paste();
	selection_offer(seat, UTF8);
	selection_offer(seat, selection_source_types());
	paste();
	expect("pasted mine", "pasted mine");
}

static void new_owner_is_read_whether_cancelled_comes_first_or_last(void **state)
{
	start_with_selection();
	copy("mine");
	selection_cancel();
	finish_with(begin_paste(), "first");
	expect("pasted first");

	copy("mine");
	selection_offer(seat, UTF8);
	selection_cancel();
	paste();
	finish_with(selection_take_pipe(), "last");
	expect("pasted last");
}

static void cancelled_alone_leaves_nothing(void **state)
{
	start_with_selection();
	copy("mine");
	selection_offer(seat, selection_source_types());
	selection_cancel();
	paste();
	expect("pasted nothing");
}

static void refused_copy_leaves_what_was_there(void **state)
{
	start_with_selection();
	selection_offer(seat, UTF8);
	settle();
	copy("mine");
	selection_cancel();
	paste();
	finish_with(selection_take_pipe(), "theirs");
	expect("pasted theirs");
}

static void old_copy_that_a_manager_brings_back_is_not_our_newest(void **state)
{
	start_with_selection();
	copy("old");
	const char *types = selection_source_types();
	copy("new");
	selection_cancel();
	selection_offer(seat, types);
	paste();
	finish_with(selection_take_pipe(), "old");
	expect("pasted old");
}

static void partial_writes_resume_and_outlive_the_selection(void **state)
{
	start_with_selection();
	const char *text = long_text();
	copy(text);
	int first = selection_ask(UTF8), second = selection_ask(UTF8);
	key_tap(seat, KEY_A);
	expect("text a");
	copy("newer");
	assert_true(g_str_equal(read_to_end(second), text));
	assert_true(g_str_equal(read_to_end(first), text));
}

static void closed_pipe_raises_no_sigpipe(void **state)
{
	start_with_selection();
	copy(long_text());
	close(selection_ask(UTF8));
	int midway = selection_ask(UTF8);
	settle();
	close(midway);
	key_tap(seat, KEY_A);
	expect("text a");
}

static void text_is_repaired_across_the_edges_of_chunks(void **state)
{
	static const char sent[] = "\xef\xbb\xbf한\r\nb\xff\0c\xe2\x82";
	start_with_selection();
	int fd = begin_paste();
	for (size_t i = 0; i < sizeof(sent) - 1; i++) {
		assert_int_equal(write(fd, &sent[i], 1), 1);
		expect_nothing();
	}
	close(fd);
	expect("pasted 한\nb\uFFFD\uFFFDc\uFFFD\uFFFD");
}

static void send_zeros(size_t count)
{
	static const char zeros[64 * 1024];
	selection_offer(seat, "image/png");
	settle();
	ek_clipboard_read(board, "image/png", NULL, note_length, NULL);
	settle();
	int fd = selection_take_pipe();
	for (; count > 0; settle()) {
		ssize_t written = write(fd, zeros, MIN(count, sizeof(zeros)));
		assert_true(written > 0);
		count -= (size_t)written;
	}
	close(fd);
}

static void limit_is_accepted_and_a_byte_more_refused_with_one_message(void **state)
{
	start_with_selection();
	send_zeros(EK_MAX_TRANSFER);
	expect("got 67108864 bytes");
	send_zeros(EK_MAX_TRANSFER + 1);
	expect("error: refused another program's data: it is over 64 MiB", "got nothing");
}

/* Of all the scripts only this one waits for the timeout, so it checks all that depends on it. */
static void only_a_stalled_owner_times_out(void **state)
{
	start_with_selection();
	const char *text = long_text();
	copy(text);
	int slow_reader = selection_ask(UTF8);
	selection_cancel();
	int slow_owner = begin_paste();
	int64_t began = g_get_monotonic_time();
	int stalled_owner = begin_paste();
	key_tap(seat, KEY_A);
	expect("text a");

	/* The app is busy, which is not the owner's fault. */
	g_usleep(2200 * G_TIME_SPAN_MILLISECOND);
	outlast(1);
	assert_int_equal(write(slow_owner, "slow", 4), 4);
	while (journal.lines->len == 0)
		g_main_context_iteration(NULL, true);
	expect("error: gave up on another program's data: it sent nothing for 5 s",
	       "pasted nothing");
	assert_true(g_get_monotonic_time() - began > 5500 * G_TIME_SPAN_MILLISECOND);

	finish_with(slow_owner, "ly");
	expect("pasted slowly");
	assert_true(g_str_equal(read_to_end(slow_reader), text));
	close(stalled_owner);
}

static void copy_uses_the_latest_key_button_or_touch_and_its_seat(void **state)
{
	start_with_selection();
	key_down(seat, KEY_F1);
	expect_set_with(seat, server_last_serial());

	struct seat *other = add_seat();
	touch(other);
	expect_set_with(other, server_last_serial());

	pointer_enter(seat, window.surface, 5, 5);
	pointer_press(seat, BTN_LEFT);
	uint32_t press = server_last_serial();
	pointer_frame(seat);
	keyboard_modifiers(seat, 0, 0, 0);
	expect_set_with(seat, press);
}

static void paste_reads_from_the_seat_in_use(void **state)
{
	start_with_selection();
	struct seat *other = add_seat();
	selection_offer(seat, UTF8);
	selection_offer(other, UTF8);
	struct seat *turns[] = { seat, other, seat };
	for (size_t i = 0; i < G_N_ELEMENTS(turns); i++) {
		touch(turns[i]);
		paste();
		assert_ptr_equal(selection_asked_seat(), turns[i]);
	}
}

static void reader_can_be_gone_when_the_data_arrives(void **state)
{
	start_with_selection();
	int fd = begin_paste();
	ek_destroy(window.view);
	finish_with(fd, "late");
	expect_nothing();
}

static void transfer_outlives_its_seat(void **state)
{
	start_with_selection();
	int fd = begin_paste();
	seat_remove(seat);
	paste();
	finish_with(fd, "still");
	expect("pasted nothing", "pasted still");
}

static void transfer_outlives_its_global_and_the_app_keeps_its_own(void **state)
{
	start_with_selection();
	int fd = begin_paste();
	wl_global_remove(global);
	paste();
	finish_with(fd, "still");
	expect("pasted nothing", "pasted still");

	copy("mine");
	paste();
	expect("pasted mine");
	expect_no_requests(".*set_selection");
}

static void end_of_the_app_closes_its_pipes(void **state)
{
	start_with_selection();
	copy(long_text());
	int reader = selection_ask(UTF8);
	int owner = begin_paste();
	ek_destroy(ek_app_current());
	assert_in_range(strlen(read_to_end(reader)), 1, MIB - 1);
	close(owner);
}

static void replaced_offers_and_sources_are_destroyed(void **state)
{
	start_with_selection();
	selection_offer(seat, UTF8);
	selection_offer(seat, UTF8);
	selection_offer(seat, NULL);
	settle();
	copy("a");
	copy("b");
	ek_clipboard_set(board, NULL);
	const char *offer =
		board ? "zwp_primary_selection_offer_v1.destroy" : "wl_data_offer.destroy";
	const char *source =
		board ? "zwp_primary_selection_source_v1.destroy" : "wl_data_source.destroy";
	expect_requests(".*(offer|source).*destroy", offer, offer, source, source);
}

static void type_that_is_too_long_or_has_a_line_break_is_left_out(void **state)
{
	const char *longest = format_line("a/%02046d", 0), *too_long = format_line("%sb", longest);

	start_with_selection();
	selection_offer(seat, format_line("%s %s b/c\n" UTF8, longest, too_long));
	settle();
	assert_true(ek_clipboard_has(board, longest));
	assert_false(ek_clipboard_has(board, too_long));
	assert_false(ek_clipboard_has_text(board));
}

static void events_that_are_meant_for_drags_leave_the_selection_alone(void **state)
{
	start_with_selection();
	copy("mine");
	wl_data_source_send_target(selection_source(), NULL);
	wl_data_source_send_action(selection_source(), WL_DATA_DEVICE_MANAGER_DND_ACTION_MOVE);
	wl_data_source_send_dnd_drop_performed(selection_source());
	wl_data_source_send_dnd_finished(selection_source());
	assert_string_equal(read_to_end(selection_ask(UTF8)), "mine");
}

static void works_both_ways_at_version_1(void **state)
{
	start(1, SEAT_TOUCH, 0);
	selection_add_version(EK_CLIPBOARD, 1);
	settle();
	touch(seat);
	finish_with(begin_paste(), "theirs");
	expect("pasted theirs");
	copy("mine");
	assert_string_equal(read_to_end(selection_ask(UTF8)), "mine");
}

static int set_up_clipboard(void **state)
{
	board = EK_CLIPBOARD;
	return script_set_up(state);
}

static int set_up_primary(void **state)
{
	board = EK_PRIMARY_SELECTION;
	return script_set_up(state);
}

#define ON(board, name) \
	((struct CMUnitTest){ #board "_" #name, name, set_up_##board, script_tear_down, NULL })
#define ON_BOTH(name) ON(clipboard, name), ON(primary, name)

int main(void)
{
	const struct CMUnitTest tests[] = {
		ON_BOTH(text_is_served_under_three_types_and_no_other),
		ON_BOTH(best_of_the_three_types_is_asked_for),
		ON_BOTH(own_selection_is_served_from_memory),
		ON_BOTH(news_from_before_our_copy_does_not_undo_it),
		ON_BOTH(new_owner_is_read_whether_cancelled_comes_first_or_last),
		ON_BOTH(cancelled_alone_leaves_nothing),
		ON_BOTH(refused_copy_leaves_what_was_there),
		ON_BOTH(old_copy_that_a_manager_brings_back_is_not_our_newest),
		ON_BOTH(partial_writes_resume_and_outlive_the_selection),
		ON_BOTH(closed_pipe_raises_no_sigpipe),
		ON_BOTH(text_is_repaired_across_the_edges_of_chunks),
		ON(clipboard, limit_is_accepted_and_a_byte_more_refused_with_one_message),
		ON(clipboard, only_a_stalled_owner_times_out),
		ON_BOTH(copy_uses_the_latest_key_button_or_touch_and_its_seat),
		ON_BOTH(paste_reads_from_the_seat_in_use),
		ON_BOTH(reader_can_be_gone_when_the_data_arrives),
		ON_BOTH(transfer_outlives_its_seat),
		ON_BOTH(transfer_outlives_its_global_and_the_app_keeps_its_own),
		ON_BOTH(end_of_the_app_closes_its_pipes),
		ON_BOTH(replaced_offers_and_sources_are_destroyed),
		ON_BOTH(type_that_is_too_long_or_has_a_line_break_is_left_out),
		ON(clipboard, events_that_are_meant_for_drags_leave_the_selection_alone),
		ON(clipboard, works_both_ways_at_version_1),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
