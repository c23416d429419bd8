/* Image views. */
#include "fixture/fixture.h"

#include <cairo.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/stat.h>

#define RED EK_RGB(0xff0000)
#define BLUE EK_RGB(0x0000ff)

/* 40 x 20, red on the left and blue on the right. */
static ek_image_view *add_image(void)
{
	ek_image_view *view = ek_image_view_create(content);
	cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 40, 20);
	cairo_t *cairo = cairo_create(surface);

	cairo_set_source_rgb(cairo, 1, 0, 0);
	cairo_paint(cairo);
	cairo_set_source_rgb(cairo, 0, 0, 1);
	cairo_rectangle(cairo, 20, 0, 20, 20);
	cairo_fill(cairo);
	cairo_destroy(cairo);
	ek_image_view_set_surface(view, surface);
	cairo_surface_destroy(surface);
	ek_view_set_frame(view, (ek_rect){ 100, 100, 100, 100 });
	return view;
}

static ek_rect painted_in(ek_image_view *view, ek_image_mode mode)
{
	ek_view_set_hidden(view, true);
	const struct picture *blank = take_picture(window);

	ek_view_set_hidden(view, false);
	ek_image_view_set_mode(view, mode);
	return compare_pictures(blank, take_picture(window)).box;
}

TEST(each_mode_places_the_image_with_sharp_edges)
{
	ek_image_view *view = add_image();

	assert_rect(painted_in(view, EK_IMAGE_FIT), 100, 125, 100, 50);
	assert_pixel(window, 100, 125, RED);
	assert_pixel(window, 199, 174, BLUE);
	assert_rect(painted_in(view, EK_IMAGE_FILL), 100, 100, 100, 100);
	assert_pixel(window, 145, 100, RED);
	assert_pixel(window, 155, 199, BLUE);
	assert_rect(painted_in(view, EK_IMAGE_CENTER), 130, 140, 40, 20);
	ek_image_view_set_surface(view, NULL);
	assert_rect(painted_in(view, EK_IMAGE_FIT), 0, 0, 0, 0);
}

TEST(it_asks_for_the_images_size_by_its_device_scale_and_shrinks_in_proportion)
{
	ek_image_view *view = add_image();

	assert_near(ek_view_measure(view, EK_UNBOUNDED).width, 40);
	assert_near(ek_view_measure(view, 10).height, 5);
	cairo_surface_set_device_scale(ek_image_view_surface(view), 2, 2);
	ek_image_view_set_surface(view, ek_image_view_surface(view));
	assert_near(ek_view_measure(view, EK_UNBOUNDED).width, 20);
	assert_rect(painted_in(view, EK_IMAGE_CENTER), 140, 145, 20, 10);
}

TEST(an_unfit_surface_path_or_mode_is_a_client_bug)
{
	ek_image_view *view = add_image();
	cairo_surface_t *old = ek_image_view_surface(view);
	cairo_surface_t *unfit[] = { cairo_image_surface_create(CAIRO_FORMAT_RGB24, -1, 1),
				     cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL) };

	for (size_t i = 0; i < COUNT(unfit); i++) {
		ek_image_view_set_surface(view, unfit[i]);
		cairo_surface_destroy(unfit[i]);
		expect_client_bug("ek_image_view_set_surface");
	}
	assert_false(ek_image_view_load_png(view, NULL));
	expect_client_bug("ek_image_view_load_png");
	ek_image_view_set_mode(view, (ek_image_mode)7);
	expect_client_bug("ek_image_view_set_mode");
	assert_int_equal(ek_image_view_mode(view), EK_IMAGE_FIT);
	assert_ptr_equal(ek_image_view_surface(view), old);
}

static void expect_refusal(ek_image_view *view, const char *path, const char *cause)
{
	const cairo_surface_t *old = ek_image_view_surface(view);

	assert_false(ek_image_view_load_png(view, path));
	assert_non_null(strstr(expect_error(cause), path));
	assert_ptr_equal(ek_image_view_surface(view), old);
}

static cairo_status_t append(void *array, const unsigned char *bytes, unsigned length)
{
	g_byte_array_append(array, bytes, length);
	return CAIRO_STATUS_SUCCESS;
}

static GByteArray *encode(ek_image_view *view)
{
	GByteArray *png = g_byte_array_new();

	cairo_surface_write_to_png_stream(ek_image_view_surface(view), append, png);
	return png;
}

static void write_file(const char *path, const void *bytes, size_t length)
{
	assert_true(g_file_set_contents_full(path, bytes, (gssize)length, G_FILE_SET_CONTENTS_NONE,
					     0600, NULL));
}

TEST(a_png_file_is_shown_and_what_is_no_file_is_refused)
{
	ek_image_view *view = add_image();
	g_autoptr(GByteArray) png = encode(view);
	g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
	g_autofree char *path = g_build_filename(folder, "caf\xc3\xa9 100%s.png", NULL);

	ek_image_view_set_surface(view, NULL);
	write_file(path, png->data, png->len);
	assert_true(ek_image_view_load_png(view, path));
	g_remove(path);
	expect_refusal(view, path, "No such file");
	expect_refusal(view, folder, "not a regular file");
	assert_int_equal(mkfifo(path, 0600), 0);
	expect_refusal(view, path, "not a regular file");
	g_remove(path);
	g_rmdir(folder);
	next_frame();
	assert_pixel(window, 100, 125, RED);
	assert_pixel(window, 199, 174, BLUE);
}

TEST(a_broken_file_gives_one_error_with_its_cause_and_keeps_the_old_image)
{
	enum { SIZE_OFFSET = 16, DATA_FROM_END = 20 };
	static const guint32 absurd[][2] = { { 32767, 1 }, { 30000, 30000 }, { 65536, 65536 } };
	ek_image_view *view = add_image();
	g_autoptr(GByteArray) png = encode(view);
	g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
	g_autofree char *path = g_build_filename(folder, "broken.png", NULL);

	for (size_t length = 0; length < png->len; length++) {
		write_file(path, png->data, length);
		expect_refusal(view, path, length ? "cut short" : "empty");
	}
	write_file(path, "GIF89a", 6);
	expect_refusal(view, path, "not a PNG");
	png->data[png->len - DATA_FROM_END] ^= 0xff;
	write_file(path, png->data, png->len);
	expect_refusal(view, path, "damaged");
	for (size_t i = 0; i < COUNT(absurd); i++) {
		const guint32 size[] = { GUINT32_TO_BE(absurd[i][0]), GUINT32_TO_BE(absurd[i][1]) };

		memcpy(png->data + SIZE_OFFSET, size, sizeof size);
		write_file(path, png->data, png->len);
		expect_refusal(view, path, "too large");
	}
	g_remove(path);
	g_rmdir(folder);
}
