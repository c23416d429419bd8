/* Another program's drag over our window, whose right half takes text. */
#include "compositor/drag.h"
#include "script.h"

#include <unistd.h>

#define UTF8 "text/plain;charset=utf-8"
#define OFFER "wl_data_offer"

enum { COPY = EK_DRAG_COPY, MOVE = EK_DRAG_MOVE, ASK = WL_DATA_DEVICE_MANAGER_DND_ACTION_ASK };
enum { BARE = 50, BIN = 150 };

static struct wl_global *global;
static ek_view *bin;

static void note_text(ek_object *target, const char *text, void *data)
{
	journal_add("dropped %s", text);
}

static void note_hover(ek_object *target, bool is_over, void *data)
{
	journal_add(is_over ? "over" : "off");
}

static void start_with_bin(int version)
{
	start(8, SEAT_ALL, 0);
	global = drags_start(version);
	bin = ek_view_create(window.view);
	ek_view_set_frame(bin, (ek_rect){ 100, 0, 100, 100 });
	ek_responder_accept_drops(bin, EK_STRUCT(ek_drop_options, .operations = COPY | MOVE,
						 .on_text = note_text, .on_hover = note_hover));
	forget();
}

static void hover(const char *types)
{
	drag_enter(seat, window.surface, BIN, 50, types, COPY);
	expect("over");
	forget();
}

/* Returns the source's end of the pipe. */
static int drop(void)
{
	drag_drop(seat);
	drag_leave(seat);
	expect("off");
	expect_requests(OFFER, "wl_data_offer.receive " UTF8);
	return selection_take_pipe();
}

static void send_text(int fd)
{
	assert_int_equal(write(fd, "hi", 2), 2);
	close(fd);
}

static void drop_is_finished_only_once_its_data_is_read(void **state)
{
	start_with_bin(3);
	uint32_t serial =
		drag_enter(seat, window.surface, BARE, 50, "image/png " UTF8, COPY | MOVE);
	expect_no_requests(OFFER);
	drag_motion(seat, BIN, 50);
	expect("over");
	expect_requests(OFFER, format_line("wl_data_offer.accept %u " UTF8, serial),
			"wl_data_offer.set_actions 3 1");
	drag_motion(seat, BIN, 60);
	expect_no_requests(OFFER);

	send_text(drop());
	expect("dropped hi");
	expect_requests(OFFER, "wl_data_offer.finish", "wl_data_offer.destroy");
}

static void actions_can_follow_the_enter_with_no_motion(void **state)
{
	start_with_bin(3);
	drag.tells_actions_after_enter = true;
	hover(UTF8);
	send_text(drop());
	expect("dropped hi");
	assert_true(drag.finished);
}

static void source_can_change_its_actions_under_a_resting_drag(void **state)
{
	start_with_bin(3);
	hover(UTF8);
	drag_allow(MOVE | ASK);
	expect_requests(OFFER ".set", "wl_data_offer.set_actions 2 2");
	drag_allow(ASK);
	expect("off");
	expect_requests(OFFER ".set", "wl_data_offer.set_actions 0 0");
}

static void drop_beside_the_target_is_not_finished(void **state)
{
	start_with_bin(3);
	hover(UTF8);
	drag_motion(seat, BARE, 50);
	expect("off");
	assert_false(drag.accepted);
	forget();
	drag_drop(seat);
	expect_requests(OFFER, "wl_data_offer.destroy");
}

static void drop_that_outruns_our_answer_is_not_finished(void **state)
{
	start_with_bin(3);
	drag_enter(seat, window.surface, BIN, 50, UTF8, COPY);
	drag_drop(seat);
	expect("over", "off");
	expect_requests(OFFER, "wl_data_offer.destroy");
}

static void leave_or_a_second_enter_destroys_the_offer(void **state)
{
	start_with_bin(3);
	hover(UTF8);
	drag_enter(seat, window.surface, BARE, 50, UTF8, COPY);
	expect("off");
	assert_int_equal(server_count(&wl_data_offer_interface), 1);
	drag_leave(seat);
	settle();
	assert_int_equal(server_count(&wl_data_offer_interface), 0);
}

static void events_with_no_enter_or_no_offer_do_nothing(void **state)
{
	start_with_bin(3);
	for (int i = 0; i < 2; i++) {
		drag_motion(seat, BIN, 50);
		drag_drop(seat);
		drag_leave(seat);
		drag_enter_without_offer(seat, window.surface);
	}
	expect_no_requests("");
	expect_nothing();
}

static void enter_can_name_a_surface_that_we_have_destroyed(void **state)
{
	start_with_bin(3);
	struct window gone = open_window("gone");
	drag_enter(seat, gone.surface, BIN, 50, UTF8, COPY);
	ek_destroy(gone.handle);
	drag_motion(seat, BIN, 60);
	drag_drop(seat);
	expect_requests(OFFER, "wl_data_offer.destroy");
	expect_nothing();
}

static void target_that_is_gone_when_the_data_arrives_fails_the_drop(void **state)
{
	start_with_bin(3);
	hover(UTF8);
	int fd = drop();
	ek_destroy(bin);
	send_text(fd);
	expect_requests(OFFER, "wl_data_offer.destroy");
	expect_nothing();
}

static void next_drag_can_come_while_a_drop_is_read(void **state)
{
	start_with_bin(3);
	hover(UTF8);
	int first = drop();
	hover(UTF8);
	send_text(first);
	expect("dropped hi");
	expect_requests(OFFER, "wl_data_offer.finish", "wl_data_offer.destroy");
	assert_false(drag.finished);
	send_text(drop());
	expect("dropped hi");
	assert_true(drag.finished);
}

static void seat_that_goes_ends_the_hover_and_a_read_outlives_it(void **state)
{
	start_with_bin(3);
	hover(UTF8);
	int fd = drop();
	hover(UTF8);
	seat_remove(seat);
	expect("off");
	send_text(fd);
	expect("dropped hi");
	expect_requests(OFFER, "wl_data_offer.destroy", "wl_data_offer.destroy");
}

static void global_that_goes_ends_the_hover(void **state)
{
	start_with_bin(3);
	hover(UTF8);
	wl_global_remove(global);
	expect("off");
	expect_requests("wl_data", "wl_data_offer.destroy", "wl_data_device.release");
}

static void before_version_3_a_drop_is_a_copy_with_no_actions_and_no_finish(void **state)
{
	start_with_bin(1);
	uint32_t serial = drag_enter(seat, window.surface, BIN, 50, UTF8, 0);
	expect("over");
	expect_requests(OFFER, format_line("wl_data_offer.accept %u " UTF8, serial));
	send_text(drop());
	expect("dropped hi");
	expect_requests(OFFER, "wl_data_offer.destroy");
	wl_global_remove(global);
	expect_no_requests("wl_data");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(drop_is_finished_only_once_its_data_is_read),
		SCRIPT(actions_can_follow_the_enter_with_no_motion),
		SCRIPT(source_can_change_its_actions_under_a_resting_drag),
		SCRIPT(drop_beside_the_target_is_not_finished),
		SCRIPT(drop_that_outruns_our_answer_is_not_finished),
		SCRIPT(leave_or_a_second_enter_destroys_the_offer),
		SCRIPT(events_with_no_enter_or_no_offer_do_nothing),
		SCRIPT(enter_can_name_a_surface_that_we_have_destroyed),
		SCRIPT(target_that_is_gone_when_the_data_arrives_fails_the_drop),
		SCRIPT(next_drag_can_come_while_a_drop_is_read),
		SCRIPT(seat_that_goes_ends_the_hover_and_a_read_outlives_it),
		SCRIPT(global_that_goes_ends_the_hover),
		SCRIPT(before_version_3_a_drop_is_a_copy_with_no_actions_and_no_finish),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
