/* Shared memory and file descriptors that run out, and come back. */
#include "compositor/drag.h"
#include "script.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#define UTF8 "text/plain;charset=utf-8"
#define NO_FDS "Too many open files"

enum { RED = 0xff0000, GREEN = 0x00ff00, FD_LIMIT = 128 };

/* What the library's next reservations of memory meet. */
static struct {
	int error, interruptions;
	bool spoils_mapping;
	int calls;
	int *copy; /* gets a copy of the fd */
} memory;

static struct {
	struct rlimit normal;
	int fds[FD_LIMIT], count;
} hoard;

/* Takes the place of the C library's. */
int fallocate(int fd, int mode, off_t offset, off_t len)
{
	memory.calls++;
	if (memory.copy)
		*memory.copy = dup(fd);
	if (memory.error || memory.interruptions-- > 0) {
		errno = memory.error ? memory.error : EINTR;
		return -1;
	}
	if (memory.spoils_mapping)
		return fcntl(fd, F_ADD_SEALS, F_SEAL_WRITE);
	return (int)syscall(SYS_fallocate, fd, mode, offset, len);
}

/* The compositor is in this process too, so it must not read until the fds are back. */
static void leave_fds(int left)
{
	server_flush();
	server.stalled = true;
	assert_int_equal(getrlimit(RLIMIT_NOFILE, &hoard.normal), 0);
	assert_int_equal(
		setrlimit(RLIMIT_NOFILE, &(struct rlimit){ FD_LIMIT, hoard.normal.rlim_max }), 0);
	for (int fd; (fd = dup(STDERR_FILENO)) >= 0;)
		hoard.fds[hoard.count++] = fd;
	while (left-- > 0)
		close(hoard.fds[--hoard.count]);
}

static void give_fds_back(void)
{
	if (hoard.count)
		setrlimit(RLIMIT_NOFILE, &hoard.normal);
	while (hoard.count)
		close(hoard.fds[--hoard.count]);
	server.stalled = false;
}

static void paint(uint32_t rgb)
{
	ek_view_set_background(window.view, EK_RGB(rgb));
	settle();
}

static const char *skipped(const char *cause)
{
	return format_line("error: cannot make a buffer of 200 x 100 pixels, so frames are "
			   "skipped: %s",
			   cause);
}

/* The compositor sends nothing and the script sets no timer, so the app has to wake itself. */
static void expect_recovery(uint32_t rgb)
{
	while (surface_pixel(window.surface, 50, 50) != rgb)
		g_main_context_iteration(NULL, true);
	expect_nothing();
	assert_false(next_sleep().has_deadline);
}

static void skip_frames(const char *cause)
{
	paint(RED);
	paint(GREEN);
	expect(skipped(cause));
	assert_int_equal(window.surface->frames, 1);
}

static void no_fd_skips_frames_with_one_message_and_recovers_unprompted(void **state)
{
	start(8, 0, 0);
	leave_fds(0);
	skip_frames(NO_FDS);
	give_fds_back();
	expect_recovery(GREEN);
}

static void last_fd_is_too_few_to_send_a_buffer(void **state)
{
	start(8, 0, 0);
	leave_fds(1);
	skip_frames(NO_FDS);
	give_fds_back();
	expect_recovery(GREEN);
}

static void lack_of_memory_skips_frames_and_input_goes_on(void **state)
{
	start(8, SEAT_TOUCH, RECORD_TOUCHES);
	memory.error = ENOSPC;
	skip_frames("No space left on device");
	touch_down(seat, window.surface, 0, 5, 5);
	touch_up(seat, 0);
	expect("finger began 5,5", "finger ended 5,5");
	memory.error = 0;
	expect_recovery(GREEN);
}

static void mapping_that_fails_skips_frames(void **state)
{
	start(8, 0, 0);
	memory.spoils_mapping = true;
	skip_frames("Operation not permitted");
	memory.spoils_mapping = false;
	expect_recovery(GREEN);
}

static void limit_on_file_size_raises_no_signal(void **state)
{
	struct rlimit normal;

	start(8, 0, 0);
	assert_int_equal(getrlimit(RLIMIT_FSIZE, &normal), 0);
	setrlimit(RLIMIT_FSIZE, &(struct rlimit){ 4096, normal.rlim_max });
	paint(GREEN);
	setrlimit(RLIMIT_FSIZE, &normal);
	expect(skipped("File too large"));
	expect_recovery(GREEN);
}

static void first_frame_comes_late_and_a_second_shortage_has_its_own_message(void **state)
{
	start_compositor();
	connect_app();
	memory.error = ENOMEM;
	window = open_window(NULL);
	expect(skipped("Cannot allocate memory"));
	expect_no_requests("xdg_surface.ack|wl_surface.attach");
	memory.error = 0;
	while (window.surface->frames == 0)
		g_main_context_iteration(NULL, true);

	memory.error = ENOMEM;
	skip_frames("Cannot allocate memory");
}

static void tries_grow_rarer_and_end_with_the_window(void **state)
{
	start(8, 0, 0);
	memory.error = ENOMEM;
	skip_frames("Cannot allocate memory");

	/* The waits are 1, 2, 4 and 8 sixty-fourths of a second. */
	const int64_t began = g_get_monotonic_time();
	for (const int before = memory.calls; memory.calls < before + 4;)
		g_main_context_iteration(NULL, true);
	assert_true(g_get_monotonic_time() - began >= 14 * G_TIME_SPAN_SECOND / 64);

	ek_view_set_hidden(window.handle, true);
	assert_false(next_sleep().has_deadline);
}

static void signal_does_not_cost_a_frame(void **state)
{
	start(8, 0, 0);
	memory.interruptions = 2;
	paint(RED);
	assert_int_equal(surface_pixel(window.surface, 50, 50), RED);
}

/* Those are the two ways to a SIGBUS. */
static void pages_are_reserved_and_nobody_can_take_them_away(void **state)
{
	struct stat status;
	int fd = -1;

	start(8, 0, 0);
	memory.copy = &fd;
	paint(RED);
	assert_int_equal(fstat(fd, &status), 0);
	assert_int_equal(status.st_size, WINDOW_WIDTH * WINDOW_HEIGHT * 4);
	assert_true(status.st_blocks * 512 >= status.st_size);
	assert_int_equal(ftruncate(fd, 0), -1);
	close(fd);
}

static void note_text(ek_object *reader, const char *text, void *data)
{
	journal_add("got %s", text ? text : "nothing");
}

static void start_with_clipboard(void)
{
	start(8, SEAT_TOUCH, 0);
	drags_start(3);
	settle();
	touch_down(seat, window.surface, 0, 5, 5);
	touch_up(seat, 0);
	forget();
}

static void paste_fails_with_one_message_and_the_next_one_works(void **state)
{
	start_with_clipboard();
	selection_offer(seat, UTF8);
	settle();
	for (int left = 0; left <= 2; left++) {
		leave_fds(left);
		ek_clipboard_read_text(EK_CLIPBOARD, NULL, note_text, NULL);
		expect("error: cannot read another program's data: " NO_FDS, "got nothing");
		give_fds_back();
	}

	ek_clipboard_read_text(EK_CLIPBOARD, NULL, note_text, NULL);
	settle();
	int fd = selection_take_pipe();
	assert_int_equal(write(fd, "hi", 2), 2);
	close(fd);
	expect("got hi");
}

static void drop_fails_with_one_message_and_is_not_finished(void **state)
{
	start_with_clipboard();
	ek_responder_accept_drops(window.view, EK_STRUCT(ek_drop_options, .on_text = note_text));
	drag_enter(seat, window.surface, 50, 50, UTF8, EK_DRAG_COPY);
	forget();
	drag_drop(seat);
	leave_fds(2);
	expect("error: cannot read another program's data: " NO_FDS);
	give_fds_back();
	expect_requests("wl_data_offer", "wl_data_offer.destroy");
}

static void copy_is_served_with_no_fd_left(void **state)
{
	start_with_clipboard();
	ek_clipboard_set_text(EK_CLIPBOARD, "mine");
	settle();
	for (int round = 0; round < 3; round++) {
		const int readers[] = { selection_ask(UTF8), selection_ask("text/plain") };

		leave_fds(0);
		expect_nothing();
		give_fds_back();
		for (size_t i = 0; i < G_N_ELEMENTS(readers); i++) {
			char text[8] = "";
			assert_int_equal(read(readers[i], text, sizeof(text)), 4);
			assert_string_equal(text, "mine");
			close(readers[i]);
		}
	}
}

static void show_cursor_late(int left)
{
	start(8, SEAT_POINTER, RECORD_HOVER);
	pointer_enter(seat, window.surface, 10, 20);
	pointer_frame(seat);
	leave_fds(left);
	expect("hover began 10,20");
	give_fds_back();

	pointer_motion(seat, 11, 20);
	pointer_frame(seat);
	expect("hover moved 11,20");
	assert_non_null(seat->cursor);
	assert_true(seat->cursor->width > 0);
}

static void cursor_that_found_no_fd_shows_at_the_next_motion(void **state)
{
	show_cursor_late(0);
}

static void cursor_that_found_one_fd_shows_at_the_next_motion(void **state)
{
	show_cursor_late(1);
}

static int tear_down(void **state)
{
	give_fds_back();
	memset(&memory, 0, sizeof(memory));
	return script_tear_down(state);
}

#define SHORTAGE(name) cmocka_unit_test_setup_teardown(name, script_set_up, tear_down)

int main(void)
{
	const struct CMUnitTest tests[] = {
		SHORTAGE(no_fd_skips_frames_with_one_message_and_recovers_unprompted),
		SHORTAGE(last_fd_is_too_few_to_send_a_buffer),
		SHORTAGE(lack_of_memory_skips_frames_and_input_goes_on),
		SHORTAGE(mapping_that_fails_skips_frames),
		SHORTAGE(limit_on_file_size_raises_no_signal),
		SHORTAGE(first_frame_comes_late_and_a_second_shortage_has_its_own_message),
		SHORTAGE(tries_grow_rarer_and_end_with_the_window),
		SHORTAGE(signal_does_not_cost_a_frame),
		SHORTAGE(pages_are_reserved_and_nobody_can_take_them_away),
		SHORTAGE(paste_fails_with_one_message_and_the_next_one_works),
		SHORTAGE(drop_fails_with_one_message_and_is_not_finished),
		SHORTAGE(copy_is_served_with_no_fd_left),
		SHORTAGE(cursor_that_found_no_fd_shows_at_the_next_motion),
		SHORTAGE(cursor_that_found_one_fd_shows_at_the_next_motion),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
