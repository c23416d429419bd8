/* The loop: running and quitting, posted functions and watches. */
#include "fixture/fixture.h"

#include <glib.h>
#include <pthread.h>
#include <unistd.h>

static void note_text(void *text)
{
	note("%s", (const char *)text);
}

static void quit_with_7(void *data)
{
	ek_app_quit(app, 7);
}

static ek_app_delegate *add_running_delegate(void)
{
	ek_app_delegate *delegate = add_delegate("delegate");

	spy(delegate)->records = RUNNING;
	return delegate;
}

TEST(run_returns_the_status_given_to_quit)
{
	add_running_delegate();
	ek_app_post(app, quit_with_7, NULL);
	assert_int_equal(ek_app_run(app), 7);
	expect_calls("delegate did-launch, delegate will-quit");
}

TEST(run_returns_0_once_no_window_is_left)
{
	add_running_delegate();
	queue_input((ek_input){ .type = EK_INPUT_CLOSE });
	assert_int_equal(ek_app_run(app), 0);
	expect_calls("delegate did-launch, delegate should-quit, delegate will-quit");
}

static void post_quit(ek_object *subject)
{
	ek_app_post(app, quit_with_7, NULL);
}

TEST(the_delegate_can_keep_an_app_with_no_window_running)
{
	ek_app_delegate *delegate = add_running_delegate();

	spy(delegate)->refuses = "should-quit";
	on_call(delegate, "should-quit", post_quit, NULL);
	queue_input((ek_input){ .type = EK_INPUT_CLOSE });
	assert_int_equal(ek_app_run(app), 7);
	expect_calls("delegate did-launch, delegate should-quit, delegate will-quit");
}

TEST(closing_one_of_two_windows_does_not_end_the_run)
{
	add_running_delegate();
	add_window("other", 100, 100);
	on_call(window, "dispose", post_quit, NULL);
	queue_input((ek_input){ .type = EK_INPUT_CLOSE });
	assert_int_equal(ek_app_run(app), 7);
	expect_calls("delegate did-launch, delegate will-quit");
}

TEST(an_app_can_run_again_after_it_has_quit)
{
	ek_app_post(app, quit_with_7, NULL);
	assert_int_equal(ek_app_run(app), 7);
	queue_input((ek_input){ .type = EK_INPUT_CLOSE });
	assert_int_equal(ek_app_run(app), 0);
}

static void run_nested(void *data)
{
	ek_app_run(app);
	ek_app_quit(app, 7);
}

TEST(loops_do_not_nest)
{
	ek_app_post(app, run_nested, NULL);
	assert_int_equal(ek_app_run(app), 7);
	expect_client_bug("ek_app_run");
}

TEST(a_handler_may_destroy_the_app_while_it_runs)
{
	on_call(window, "began", ek_destroy, app);
	queue_finger_down(0, 10, 10);
	queue_input((ek_input){ .type = EK_INPUT_TOUCH_FRAME });
	ek_app_run(app);
	assert_null(ek_app_current());
}

TEST(a_process_has_one_app_at_a_time)
{
	assert_null(ek_app_create_with(
		EK_STRUCT(ek_app_options, .id = "org.example.Second", .headless = true)));
	expect_client_bug("ek_app_create");
	assert_same(ek_app_current(), app);
}

static gboolean quit_from_glib(void *data)
{
	ek_app_quit(app, 3);
	return G_SOURCE_REMOVE;
}

TEST(other_glib_sources_run_beside_the_app)
{
	g_idle_add(quit_from_glib, NULL);
	assert_int_equal(ek_app_run(app), 3);
}

TEST(posted_functions_run_later_in_the_order_posted)
{
	ek_app_post(app, note_text, "first");
	ek_app_post(app, note_text, "second");
	expect_no_calls();
	settle();
	expect_calls("first, second");
}

TEST(what_is_still_posted_runs_when_the_app_is_destroyed)
{
	ek_app_post(app, note_text, "leftover");
	ek_destroy(app);
	expect_calls("leftover");
}

enum { POSTS = 2000 };

static struct {
	pthread_t main_thread, worker;
	int tickets[POSTS];
	int served;
} relay;

static void serve(void *ticket)
{
	if (!pthread_equal(pthread_self(), relay.main_thread))
		note("on another thread");
	if (ticket != &relay.tickets[relay.served++])
		note("out of order");
}

static void *post_all(void *data)
{
	for (int i = 0; i < POSTS; i++)
		ek_app_post(app, serve, &relay.tickets[i]);
	ek_app_post(app, quit_with_7, NULL);
	return NULL;
}

/* At the lowest priority, so that the worker starts when the loop is about to sleep. */
static gboolean start_worker(void *data)
{
	if (pthread_create(&relay.worker, NULL, post_all, NULL) != 0)
		ek_app_quit(app, 1);
	return G_SOURCE_REMOVE;
}

TEST(another_thread_wakes_the_loop_and_its_functions_run_there_in_order)
{
	relay.main_thread = pthread_self();
	g_idle_add_full(G_PRIORITY_LOW, start_worker, NULL, NULL);
	assert_int_equal(ek_app_run(app), 7);
	assert_int_equal(pthread_join(relay.worker, NULL), 0);
	assert_int_equal(relay.served, POSTS);
}

struct channel {
	int reader, writer;
};

static struct channel open_channel(const char *waiting)
{
	int ends[2];

	assert_int_equal(pipe(ends), 0);
	assert_int_equal(write(ends[1], waiting, strlen(waiting)), strlen(waiting));
	return (struct channel){ ends[0], ends[1] };
}

static void close_channel(struct channel channel)
{
	close(channel.reader);
	close(channel.writer);
}

static void read_one_byte(ek_watch *watch, int fd, ek_watch_events ready, void *data)
{
	char byte;

	if ((ready & EK_WATCH_READABLE) && read(fd, &byte, 1) == 1) {
		note("read %c", byte);
	} else if (ready & EK_WATCH_HANGUP) {
		note("hangup");
		ek_destroy(watch);
		ek_app_quit(app, 7);
	}
}

TEST(a_watch_calls_back_only_while_its_fd_is_ready)
{
	const struct channel channel = open_channel("");
	ek_watch *watch =
		ek_watch_create(app, channel.reader, EK_WATCH_READABLE, read_one_byte, NULL);

	settle();
	expect_no_calls();
	assert_int_equal(write(channel.writer, "x", 1), 1);
	settle();
	settle();
	expect_calls("read x");
	ek_destroy(watch);
	close_channel(channel);
}

TEST(a_watch_is_called_on_each_turn_and_hears_of_a_hangup_unasked)
{
	const struct channel channel = open_channel("ab");

	close(channel.writer);
	ek_watch_create(app, channel.reader, EK_WATCH_READABLE, read_one_byte, NULL);
	assert_int_equal(ek_app_run(app), 7);
	expect_calls("read a, read b, hangup");
	assert_int_equal(close(channel.reader), 0);
}

static void note_writable(ek_watch *watch, int fd, ek_watch_events ready, void *data)
{
	note("%s", ready == EK_WATCH_WRITABLE ? "writable" : "something else");
	ek_destroy(watch);
}

TEST(a_watch_can_wait_for_room_to_write)
{
	const struct channel channel = open_channel("");

	ek_watch_create(app, channel.writer, EK_WATCH_WRITABLE, note_writable, NULL);
	settle();
	settle();
	expect_calls("writable");
	close_channel(channel);
}

TEST(a_watch_ends_with_its_owner)
{
	const struct channel channel = open_channel("x");
	ek_view *owner = ek_view_create(content);

	ek_watch_create(owner, channel.reader, EK_WATCH_READABLE, read_one_byte, NULL);
	ek_destroy(owner);
	settle();
	expect_no_calls();
	close_channel(channel);
}

TEST(the_time_of_the_last_input_follows_the_user_and_not_the_compositor)
{
	assert_near(ek_app_last_input_time(app), 0);
	tap(10, 10);
	const double tapped = ek_now();
	pass_time(5);
	configure(window, 300, 300, 0);
	keyboard_enter(window);
	pass_time(5);
	assert_near(ek_app_last_input_time(app), tapped);
	press_key('a');
	assert_near(ek_app_last_input_time(app), ek_now());
}

TEST(the_app_lists_its_windows_without_popups)
{
	ek_window *dialog = ek_window_create(app, "Dialog", 100, 100);

	ek_window_set_parent(dialog, window);
	ek_view_set_hidden(dialog, true);
	assert_non_null(ek_popup_create(EK_STRUCT(ek_popup_options, .anchor = content)));
	assert_int_equal(ek_app_window_count(app), 2);
	assert_same(ek_app_window_at(app, 1), dialog);
	assert_null(ek_app_window_at(app, 2));
	assert_same(ek_window_parent(dialog), window);
	assert_null(ek_window_parent(window));
}

static bool answer_close(ek_window *asked, void *agrees)
{
	return *(const bool *)agrees;
}

TEST(a_close_callback_can_keep_a_window_open)
{
	bool agrees = false;

	ek_window_set_close_callback(window, answer_close, &agrees);
	ask_to_close(window);
	assert_int_equal(ek_app_window_count(app), 1);
	agrees = true;
	ask_to_close(window);
	assert_int_equal(ek_app_window_count(app), 0);
}
