/* Screenshots against reference files. */
#include "../fixture/fixture.h"

#include <glib.h>
#include <glib/gstdio.h>

static char folder[4096], reference[4096], actual[4096];
static ek_view *patch;

static void start(void)
{
	g_autofree char *made = g_dir_make_tmp("kit-XXXXXX", NULL);

	g_strlcpy(folder, made, sizeof folder);
	g_snprintf(reference, sizeof reference, "%s/a.png", made);
	g_snprintf(actual, sizeof actual, "%s/a.actual.png", made);
	g_unsetenv("EKIDEN_UPDATE_SCREENSHOTS");
	patch = ek_view_create(content);
	ek_view_set_frame(patch, (ek_rect){ 10, 20, 5, 4 });
	ek_view_set_background(patch, 0xff804020);
}

static void finish(void)
{
	(void)g_remove(reference);
	(void)g_remove(actual);
	assert_int_equal(g_rmdir(folder), 0);
}

static bool update(const char *path)
{
	g_setenv("EKIDEN_UPDATE_SCREENSHOTS", "1", true);

	const bool done = ek_test_match_png(window, path, 0);
	g_unsetenv("EKIDEN_UPDATE_SCREENSHOTS");
	return done;
}

TEST(a_missing_reference_fails_until_it_is_asked_for)
{
	start();
	assert_false(ek_test_match_png(window, reference, 0));
	expect_error("it does not exist");
	assert_false(g_file_test(reference, G_FILE_TEST_EXISTS));
	assert_true(update(reference));
	assert_true(ek_test_match_png(window, reference, 0));
	finish();
}

TEST(a_difference_past_the_tolerance_fails_and_is_saved)
{
	start();
	assert_true(update(reference));
	ek_view_set_background(patch, 0xff804320);
	assert_true(ek_test_match_png(window, reference, 3));
	assert_false(g_file_test(actual, G_FILE_TEST_EXISTS));
	assert_false(ek_test_match_png(window, reference, 2));
	expect_error("20 pixels differ by up to 3, within 5 x 4 at (10, 20)");
	assert_true(ek_test_match_png(window, actual, 0));
	assert_true(update(reference));
	assert_true(ek_test_match_png(window, reference, 0));
	finish();
}

TEST(another_size_never_matches)
{
	start();
	assert_true(update(reference) && ek_test_resize(window, 400, 300));
	assert_false(ek_test_match_png(window, reference, 255));
	expect_error("it is 400 x 400, and the window is 400 x 300");
	finish();
}

TEST(translucent_pixels_survive_the_file)
{
	start();
	ek_view_set_background(window, 0x35c08040);
	assert_true(update(reference));
	assert_true(ek_test_match_png(window, reference, 0));
	finish();
}

TEST(what_cannot_be_written_or_shown_fails)
{
	g_autofree char *nowhere = NULL;

	start();
	nowhere = g_build_filename(folder, "missing", "a.png", NULL);
	assert_false(update(nowhere));
	expect_error("cannot write");
	assert_false(ek_test_match_png(window, reference, 256));
	expect_client_bug("ek_test_match_png");
	assert_int_not_equal(ek_test_compare(NULL, NULL, 0).pixels, 0);
	expect_client_bug("ek_test_compare");
	ek_view_set_hidden(window, true);
	assert_false(ek_test_match_png(window, reference, 0));
	expect_error("the window does not show");
	finish();
}
