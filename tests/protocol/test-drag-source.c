/* Our drag of a card, as the compositor and another program see it. */
#include "compositor/drag.h"
#include "script.h"

#include "fractional-scale-v1-server.h"
#include "viewporter-server.h"

#include <unistd.h>

#define UTF8 "text/plain;charset=utf-8"
#define ICON "wl_data_device.start|wp_viewport.set|wl_surface.(attach|set_buffer_scale|commit)"

enum { COPY = EK_DRAG_COPY, MOVE = EK_DRAG_MOVE };

static struct wl_global *global;
static ek_view *card;

static void note_end(ek_view *source, ek_drag_operations operation, void *data)
{
	journal_add("end %s", (const char *[]){ "none", "copy", "move" }[operation]);
}

static void note_text(ek_object *target, const char *text, void *data)
{
	journal_add("dropped %s", text);
}

static ek_payload *provide(ek_view *source, ek_point point, void *data)
{
	ek_payload *payload = ek_payload_create();

	journal_add("lift");
	ek_payload_add_text(payload, "card");
	return payload;
}

/* Version 0 leaves the data device out. */
static void show_card(int version)
{
	journal.recording = 0;
	global = version ? drags_start(version) : NULL;
	seat = seat_add(8, SEAT_ALL);
	connect_app();
	window = open_window(NULL);
	ek_responder_accept_drops(window.view, EK_STRUCT(ek_drop_options, .operations = COPY | MOVE,
							 .on_text = note_text));

	card = ek_view_create(window.view);
	ek_view_set_frame(card, (ek_rect){ 10, 10, 41, 31 });
	ek_view_set_background(card, EK_RGB(0xff0000));
	ek_view_make_draggable(
		card, provide,
		EK_STRUCT(ek_drag_options, .operations = COPY | MOVE, .on_end = note_end));
	forget();
}

static void start_with_card(int version)
{
	start_compositor();
	show_card(version);
}

/* Returns the serial of the press. */
static uint32_t lift(void)
{
	pointer_enter(seat, window.surface, 20, 20);
	pointer_press(seat, BTN_LEFT);
	const uint32_t serial = server_last_serial();
	pointer_frame(seat);
	forget();
	pointer_motion(seat, 30, 20);
	pointer_frame(seat);
	expect("lift");
	return serial;
}

static void expect_text(int fd, const char *text)
{
	char got[64] = "";

	settle();
	assert_int_equal(read(fd, got, sizeof(got) - 1), strlen(text));
	assert_string_equal(got, text);
	close(fd);
}

static void expect_nothing_left(void)
{
	expect_nothing();
	assert_int_equal(server_count(&wl_data_source_interface), 0);
	assert_null(surface_resource(drag.icon));
}

static const char *start_request(uint32_t serial)
{
	return format_line("wl_data_device.start_drag wl_data_source wl_surface wl_surface %u",
			   serial);
}

static void actions_come_before_the_start_and_the_icon_after_it(void **state)
{
	start_with_card(3);
	uint32_t serial = lift();
	expect_requests("wl_data_source.set|" ICON, "wl_data_source.set_actions 3",
			start_request(serial), "wl_surface.attach wl_buffer -20 -10",
			"wl_surface.commit");
	assert_int_equal(drag.icon->width, 41);
	assert_int_equal(drag.icon->height, 31);
}

static void source_serves_after_the_drop_and_ends_with_the_last_action(void **state)
{
	start_with_card(3);
	lift();
	wl_data_source_send_target(selection_source(), NULL);
	wl_data_source_send_action(selection_source(), COPY);
	wl_data_source_send_dnd_drop_performed(selection_source());
	expect_text(selection_ask(UTF8), "card");
	expect_nothing();

	wl_data_source_send_action(selection_source(), MOVE);
	wl_data_source_send_dnd_finished(selection_source());
	expect("end move");
	expect_nothing_left();
}

static void cancel_after_the_drop_ends_with_none(void **state)
{
	start_with_card(3);
	lift();
	wl_data_source_send_action(selection_source(), MOVE);
	wl_data_source_send_dnd_drop_performed(selection_source());
	selection_cancel();
	expect("end none");
	expect_nothing_left();
}

static void own_drop_is_served_from_memory_and_ends_once(void **state)
{
	start_with_card(3);
	lift();
	drag_enter(seat, window.surface, 150, 50, selection_source_types(), COPY | MOVE);
	forget();
	drag_drop(seat);
	expect("dropped card", "end move");
	expect_requests("wl_data_(offer|source)", "wl_data_offer.finish", "wl_data_offer.destroy",
			"wl_data_source.destroy");
	expect_nothing_left();
}

static void drag_of_which_no_word_came_ends_at_the_next(void **state)
{
	start_with_card(3);
	lift();
	pointer_leave(seat, window.surface);
	pointer_enter(seat, window.surface, 20, 20);
	pointer_press(seat, BTN_LEFT);
	pointer_frame(seat);
	pointer_motion(seat, 30, 20);
	pointer_frame(seat);
	expect("lift", "end none");
	assert_int_equal(server_count(&wl_data_source_interface), 1);
}

static void seat_that_goes_ends_the_drag(void **state)
{
	start_with_card(3);
	lift();
	seat_remove(seat);
	expect("end none");
	expect_nothing_left();
}

static void global_that_goes_ends_the_drag(void **state)
{
	start_with_card(3);
	lift();
	wl_global_remove(global);
	expect("end none");
	expect_nothing_left();
}

static void data_outlives_the_window_that_it_came_from(void **state)
{
	start_with_card(3);
	lift();
	ek_destroy(window.handle);
	expect_text(selection_ask(UTF8), "card");
	wl_data_source_send_dnd_finished(selection_source());
	expect_nothing_left();
}

static void drag_within_the_window(int version)
{
	start_with_card(version);
	lift();
	pointer_motion(seat, 150, 50);
	pointer_release(seat, BTN_LEFT);
	pointer_frame(seat);
	expect("dropped card", "end move");
	expect_no_requests("wl_data");
}

static void with_no_data_device_a_drag_stays_in_its_window(void **state)
{
	drag_within_the_window(0);
}

static void before_version_3_a_drag_stays_in_its_window(void **state)
{
	drag_within_the_window(2);
}

static void fingers_drag_that_never_began_is_withdrawn_at_the_next_touch(void **state)
{
	start_with_card(3);
	touch_down(seat, window.surface, 0, 20, 20);
	const uint32_t serial = server_last_serial();
	touch_frame(seat);
	while (journal.lines->len == 0)
		g_main_context_iteration(NULL, true);
	expect("lift");
	expect_requests("wl_data_device.start", start_request(serial));

	touch_down(seat, window.surface, 0, 150, 50);
	touch_up(seat, 0);
	expect("end none");
	expect_nothing_left();
}

static void describe_output(struct wl_resource *output)
{
	wl_output_send_scale(output, 2);
	wl_output_send_done(output);
}

static void icon_has_the_windows_whole_scale(void **state)
{
	start_compositor();
	server_add_global(&wl_output_interface, 2, NULL, describe_output);
	show_card(3);
	uint32_t serial = lift();
	expect_requests(ICON, "wl_surface.set_buffer_scale 2", start_request(serial),
			"wl_surface.attach wl_buffer -20 -10", "wl_surface.commit");
	assert_int_equal(drag.icon->width, 82);
}

static void lift_at_preferred_scale(int compositor_version, uint32_t scale120)
{
	server_start();
	shell_start(compositor_version, NULL);
	server_add_global(&wp_viewporter_interface, 1, NULL, NULL);
	server_add_global(&wp_fractional_scale_manager_v1_interface, 1, NULL, NULL);
	show_card(3);
	wp_fractional_scale_v1_send_preferred_scale(
		server_get(&wp_fractional_scale_v1_interface, NULL), scale120);
	lift();
}

static void icon_has_a_viewport_at_a_fractional_scale(void **state)
{
	lift_at_preferred_scale(4, 150);
	expect_requests("wp_viewport.set|wl_surface.set_b", "wp_viewport.set_destination 41 31");
	assert_int_equal(drag.icon->width, 51);
	selection_cancel();
	expect("end none");
	expect_requests("wp_viewport.d|wl_surface.des", "wp_viewport.destroy",
			"wl_surface.destroy");
}

static void icon_needs_no_buffer_scale_of_an_old_compositor(void **state)
{
	lift_at_preferred_scale(2, 240);
	expect_requests("wp_viewport.set|wl_surface.set_b", "wp_viewport.set_destination 41 31");
	assert_int_equal(drag.icon->width, 82);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(actions_come_before_the_start_and_the_icon_after_it),
		SCRIPT(source_serves_after_the_drop_and_ends_with_the_last_action),
		SCRIPT(cancel_after_the_drop_ends_with_none),
		SCRIPT(own_drop_is_served_from_memory_and_ends_once),
		SCRIPT(drag_of_which_no_word_came_ends_at_the_next),
		SCRIPT(seat_that_goes_ends_the_drag),
		SCRIPT(global_that_goes_ends_the_drag),
		SCRIPT(data_outlives_the_window_that_it_came_from),
		SCRIPT(with_no_data_device_a_drag_stays_in_its_window),
		SCRIPT(before_version_3_a_drag_stays_in_its_window),
		SCRIPT(fingers_drag_that_never_began_is_withdrawn_at_the_next_touch),
		SCRIPT(icon_has_the_windows_whole_scale),
		SCRIPT(icon_has_a_viewport_at_a_fractional_scale),
		SCRIPT(icon_needs_no_buffer_scale_of_an_old_compositor),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
