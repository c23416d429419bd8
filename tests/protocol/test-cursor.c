#include "script.h"

/* Writes an Xcursor file with blank images of two sizes. The hotspot tells files apart. */
static void install_sizes(const char *theme, const char *name, uint32_t hotspot, uint32_t large)
{
	enum { MAGIC = 0x72756358, VERSION = 0x10000, FILE_HEADER = 16, IMAGE_HEADER = 36 };
	enum { ENTRY = 12, IMAGES = 2 };
	const uint32_t image_type = 0xfffd0002;
	const uint32_t sizes[IMAGES] = { 24, large };

	g_autoptr(GArray) words = g_array_new(false, true, sizeof(uint32_t));
	g_array_append_vals(words, (uint32_t[]){ MAGIC, FILE_HEADER, VERSION, IMAGES }, 4);

	uint32_t offset = FILE_HEADER + IMAGES * ENTRY;
	for (int i = 0; i < IMAGES; i++) {
		g_array_append_vals(words, (uint32_t[]){ image_type, sizes[i], offset }, 3);
		offset += IMAGE_HEADER + sizes[i] * sizes[i] * 4;
	}
	for (int i = 0; i < IMAGES; i++) {
		uint32_t side = sizes[i];
		uint32_t header[] = { IMAGE_HEADER, image_type, side,	 1, side,
				      side,	    hotspot,	hotspot, 0 };
		g_array_append_vals(words, header, G_N_ELEMENTS(header));
		g_array_set_size(words, words->len + side * side);
	}
	for (unsigned i = 0; i < words->len; i++)
		g_array_index(words, uint32_t, i) =
			GUINT32_TO_LE(g_array_index(words, uint32_t, i));
	write_file(format_line("%s/cursors/%s", theme, name), words->data,
		   words->len * sizeof(uint32_t));
}

static void install_cursor(const char *theme, const char *name, uint32_t hotspot)
{
	install_sizes(theme, name, hotspot, 48);
}

static void enter_and_expect_cursor(int hotspot, int size)
{
	uint32_t serial = pointer_enter(seat, window.surface, 10, 20);
	pointer_frame(seat);
	expect_requests("wl_pointer", format_line("wl_pointer.set_cursor %u wl_surface %d %d",
						  serial, hotspot, hotspot));
	assert_int_equal(seat->cursor->width, size);
	expect_nothing();
}

static void cursor_is_set_after_each_enter_with_its_serial(void **state)
{
	install_cursor("default", "default", 1);
	start(8, SEAT_POINTER, 0);
	enter_and_expect_cursor(1, 24);
	pointer_motion(seat, 30, 40);
	pointer_leave(seat, window.surface);
	pointer_frame(seat);
	expect_no_requests("wl_pointer");
	enter_and_expect_cursor(1, 24);
}

static void css_name_comes_first(void **state)
{
	install_cursor("default", "left_ptr", 2);
	install_cursor("default", "default", 1);
	start(8, SEAT_POINTER, 0);
	enter_and_expect_cursor(1, 24);
}

static void x11_name_serves_an_old_theme(void **state)
{
	install_cursor("default", "left_ptr", 2);
	start(8, SEAT_POINTER, 0);
	enter_and_expect_cursor(2, 24);
}

static void environment_chooses_theme_and_size(void **state)
{
	install_cursor("default", "default", 1);
	install_cursor("chosen", "default", 3);
	g_setenv("XCURSOR_THEME", "chosen", true);
	g_setenv("XCURSOR_SIZE", "48", true);
	start(8, SEAT_POINTER, 0);
	enter_and_expect_cursor(3, 48);
}

static void install_index(const char *theme, const char *text)
{
	write_file(format_line("%s/index.theme", theme), text, strlen(text));
}

static void theme_inherits_from_others_even_in_a_circle(void **state)
{
	install_index("default", "[Icon Theme]\r\nInherits=missing, middle\r\n");
	install_index("middle", "[Icon Theme]\nInherits=default;base\n");
	install_cursor("base", "left_ptr", 4);
	start(8, SEAT_POINTER, 0);
	enter_and_expect_cursor(4, 24);
}

static void index_that_is_no_strict_key_file_still_counts(void **state)
{
	install_index("default", "\xef\xbb\xbf[Icon Theme]\rstray\rInherits = middle\r");
	install_index("middle", "InheritsNot=other\nInherits=base");
	install_cursor("base", "left_ptr", 4);
	start(8, SEAT_POINTER, 0);
	enter_and_expect_cursor(4, 24);
}

static void broken_cursor_file_is_passed_over(void **state)
{
	static const char cut_short[] = "Xcur\20\0\0\0\0\0\1\0\2\0\0\0\2\0\375";

	write_file("chosen/cursors/default", cut_short, sizeof(cut_short));
	install_cursor("chosen", "left_ptr", 9999); /* a hotspot outside its image */
	install_cursor("default", "default", 1);
	g_setenv("XCURSOR_THEME", "chosen", true);
	start(8, SEAT_POINTER, 0);
	enter_and_expect_cursor(1, 24);
}

static void senseless_size_is_ignored(void **state)
{
	install_cursor("default", "default", 1);
	g_setenv("XCURSOR_SIZE", "99999999", true);
	start(8, SEAT_POINTER, 0);
	enter_and_expect_cursor(1, 24);
}

static void theme_is_not_loaded_before_the_first_enter(void **state)
{
	start(8, SEAT_POINTER, 0);
	install_cursor("default", "default", 5);
	enter_and_expect_cursor(5, 24);
}

static void expect_hotspot(uint32_t serial, int hotspot)
{
	pointer_frame(seat);
	expect_requests("wl_pointer", format_line("wl_pointer.set_cursor %u wl_surface %d %d",
						  serial, hotspot, hotspot));
}

static ek_view *start_with_text_area(void)
{
	install_cursor("default", "default", 1);
	install_cursor("default", "text", 6);
	start(8, SEAT_POINTER, 0);

	ek_view *area = ek_view_create(window.view);
	ek_view_set_frame(area, (ek_rect){ 100, 0, 100, 100 });
	ek_view_set_cursor(area, EK_CURSOR_TEXT);
	ek_view_set_frame(ek_view_create(area), (ek_rect){ 50, 0, 50, 100 });
	return area;
}

static void each_view_shows_its_cursor_and_subviews_inherit_it(void **state)
{
	start_with_text_area();
	uint32_t serial = pointer_enter(seat, window.surface, 110, 20);
	expect_hotspot(serial, 6);
	pointer_motion(seat, 160, 20);
	pointer_frame(seat);
	expect_no_requests("wl_pointer");
	pointer_motion(seat, 10, 20);
	expect_hotspot(serial, 1);
}

static void cursor_stays_through_a_drag(void **state)
{
	start_with_text_area();
	uint32_t serial = pointer_enter(seat, window.surface, 110, 20);
	expect_hotspot(serial, 6);
	pointer_press(seat, BTN_LEFT);
	pointer_motion(seat, 10, 20);
	pointer_frame(seat);
	expect_no_requests("wl_pointer");
	pointer_release(seat, BTN_LEFT);
	expect_hotspot(serial, 1);
}

static void cursor_changes_under_a_resting_pointer(void **state)
{
	ek_view *area = start_with_text_area();
	uint32_t serial = pointer_enter(seat, window.surface, 110, 20);
	expect_hotspot(serial, 6);
	ek_view_set_cursor(area, EK_CURSOR_NONE);
	expect_requests("wl_pointer", format_line("wl_pointer.set_cursor %u null 0 0", serial));
	ek_destroy(area);
	expect_hotspot(serial, 1);
}

static void names_go_from_css_to_x11_to_the_arrow(void **state)
{
	static const char *const names[] = { "default", "left_ptr", "xterm", "text" };

	start(8, SEAT_POINTER, 0);
	ek_view_set_cursor(window.view, EK_CURSOR_TEXT);
	for (int i = 0; i < (int)G_N_ELEMENTS(names); i++) {
		install_cursor("default", names[i], i + 1);
		enter_and_expect_cursor(i + 1, 24);
	}
}

static void with_no_theme_a_built_in_image_serves(void **state)
{
	start(8, SEAT_POINTER, 0);
	ek_view_set_cursor(window.view, EK_CURSOR_NOT_ALLOWED);
	pointer_enter(seat, window.surface, 10, 20);
	expect_nothing();
	assert_non_null(seat->cursor);
	assert_int_equal(seat->cursor->frames, 1);
}

static void image_is_attached_at_a_scale_only_if_it_divides_and_is_large_enough(void **state)
{
	static const struct {
		uint32_t large;
		int size, scale;
	} cases[] = { { 48, 48, 2 }, { 49, 49, 1 }, { 24, 24, 1 } };

	start(8, SEAT_POINTER, 0);
	show_at_scale(window.surface, 2);
	for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
		forget();
		install_sizes("default", "default", 6, cases[i].large);
		enter_and_expect_cursor(6 / cases[i].scale, cases[i].size);
		expect_requests("wl_surface.set_buffer_scale",
				format_line("wl_surface.set_buffer_scale %d", cases[i].scale));
	}
}

static void image_follows_the_scale_under_a_resting_pointer(void **state)
{
	install_cursor("default", "default", 6);
	start(8, SEAT_POINTER, 0);
	uint32_t serial = pointer_enter(seat, window.surface, 10, 20);
	expect_hotspot(serial, 6);
	show_at_scale(window.surface, 2);
	expect_hotspot(serial, 3);
	assert_int_equal(seat->cursor->width, 48);
}

static void change_waits_while_the_compositor_holds_every_buffer(void **state)
{
	enum { BUFFERS = 4 };

	start_with_text_area();
	shell.holds_buffers = true;
	for (int i = 0; i < BUFFERS; i++)
		enter_and_expect_cursor(1, 24);
	uint32_t serial = pointer_enter(seat, window.surface, 110, 20);
	expect_no_requests("wl_pointer");
	surface_release_buffer(seat->cursor);
	expect_hotspot(serial, 6);
}

static void serials_wrap(void **state)
{
	install_cursor("default", "default", 1);
	start(8, SEAT_POINTER, 0);
	for (uint32_t serial = UINT32_MAX; serial != 2; serial++) {
		wl_pointer_send_enter(server_get(&wl_pointer_interface, seat), serial,
				      surface_resource(window.surface), 0, 0);
		expect_hotspot(serial, 1);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(cursor_is_set_after_each_enter_with_its_serial),
		SCRIPT(css_name_comes_first),
		SCRIPT(x11_name_serves_an_old_theme),
		SCRIPT(environment_chooses_theme_and_size),
		SCRIPT(theme_inherits_from_others_even_in_a_circle),
		SCRIPT(index_that_is_no_strict_key_file_still_counts),
		SCRIPT(broken_cursor_file_is_passed_over),
		SCRIPT(senseless_size_is_ignored),
		SCRIPT(theme_is_not_loaded_before_the_first_enter),
		SCRIPT(each_view_shows_its_cursor_and_subviews_inherit_it),
		SCRIPT(cursor_stays_through_a_drag),
		SCRIPT(cursor_changes_under_a_resting_pointer),
		SCRIPT(names_go_from_css_to_x11_to_the_arrow),
		SCRIPT(with_no_theme_a_built_in_image_serves),
		SCRIPT(image_is_attached_at_a_scale_only_if_it_divides_and_is_large_enough),
		SCRIPT(image_follows_the_scale_under_a_resting_pointer),
		SCRIPT(change_waits_while_the_compositor_holds_every_buffer),
		SCRIPT(serials_wrap),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
