/* Screenshots, and their references. */
#include "kit.h"
#include "widgets/controls/png_file.h"

#include <ekiden/headless.h>
#include <math.h>
#include <stdlib.h>

#define UPDATE_VARIABLE "EKIDEN_UPDATE_SCREENSHOTS"

enum { FULL_CHANNEL = 255 };

/* One clear block, for free(). */
static ek_test_picture *create_picture(int width, int height)
{
	ek_test_picture *picture = g_malloc0(sizeof *picture + sizeof(ek_color) * width * height);

	*picture = (ek_test_picture){ width, height, (ek_color *)(picture + 1) };
	return picture;
}

static ek_test_picture *copy_frame(ek_window *window)
{
	ek_test_picture *picture =
		create_picture((int)lround(window->view.frame.width * window->scale),
			       (int)lround(window->view.frame.height * window->scale));

	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			picture->pixels[y * picture->width + x] = ek_headless_pixel(window, x, y);
	return picture;
}

static ek_test_picture *take_screenshot(ek_window *window, const char *call)
{
	if (!eki_test_is_ready(call) ||
	    !eki_object_expect(EK_OBJECT(window), ek_window_class(), call))
		return NULL;

	eki_hold(window);
	eki_test_wait(EKI_TEST_FRAME);

	const bool shows = eki_alive(window) && ek_headless_frame_count(window) > 0;
	ek_test_picture *picture = shows ? copy_frame(window) : NULL;
	if (!shows)
		ek_log_error("%s: the window does not show", call);
	eki_release(window);
	return picture;
}

ek_test_picture *ek_test_screenshot(ek_window *window)
{
	return take_screenshot(window, __func__);
}

static int distance_at(const ek_test_picture *a, const ek_test_picture *b, int x, int y)
{
	if (x >= MIN(a->width, b->width) || y >= MIN(a->height, b->height))
		return FULL_CHANNEL;

	const ek_color one = a->pixels[y * a->width + x], other = b->pixels[y * b->width + x];
	int greatest = 0;

	for (int shift = 0; one != other && shift < 32; shift += 8)
		greatest = MAX(greatest,
			       abs((int)(one >> shift & 0xff) - (int)(other >> shift & 0xff)));
	return greatest;
}

static bool is_tolerance(int tolerance, const char *call)
{
	return eki_test_require(tolerance >= 0 && tolerance <= FULL_CHANNEL,
				"the tolerance is not from 0 to 255", call);
}

ek_test_difference ek_test_compare(const ek_test_picture *a, const ek_test_picture *b,
				   int tolerance)
{
	/* Misuse must not pass for a match. */
	if (!a || !b || !is_tolerance(tolerance, __func__)) {
		eki_test_require(a && b, "a picture is NULL", __func__);
		return (ek_test_difference){ .pixels = SIZE_MAX, .greatest = FULL_CHANNEL };
	}

	const int width = MAX(a->width, b->width), height = MAX(a->height, b->height);
	int left = width, top = height, right = 0, bottom = 0;
	ek_test_difference found = { 0 };

	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++) {
			const int distance = distance_at(a, b, x, y);

			if (distance <= tolerance)
				continue;
			found.pixels++;
			found.greatest = MAX(found.greatest, distance);
			left = MIN(left, x);
			right = MAX(right, x + 1);
			top = MIN(top, y);
			bottom = y + 1;
		}
	}
	if (found.pixels > 0)
		found.box = (ek_rect){ left, top, right - left, bottom - top };
	return found;
}

/* Painting it brings any kind of PNG into our format. */
static ek_test_picture *read_picture(const char *path)
{
	cairo_surface_t *file = eki_png_file_read(path);

	if (!file)
		return NULL;

	ek_test_picture *picture = create_picture(cairo_image_surface_get_width(file),
						  cairo_image_surface_get_height(file));
	cairo_surface_t *target = cairo_image_surface_create_for_data(
		(unsigned char *)picture->pixels, CAIRO_FORMAT_ARGB32, picture->width,
		picture->height, picture->width * 4);
	cairo_t *cairo = cairo_create(target);

	cairo_set_source_surface(cairo, file, 0, 0);
	cairo_paint(cairo);
	cairo_destroy(cairo);
	cairo_surface_destroy(target);
	cairo_surface_destroy(file);
	return picture;
}

/* NULL if there is none. */
static char *describe_mismatch(const ek_test_picture *actual, const char *path, int tolerance)
{
	if (!g_file_test(path, G_FILE_TEST_EXISTS))
		return g_strdup("it does not exist");

	g_autofree ek_test_picture *wanted = read_picture(path);
	if (!wanted)
		return g_strdup("it cannot be read");
	if (wanted->width != actual->width || wanted->height != actual->height)
		return g_strdup_printf("it is %d x %d, and the window is %d x %d", wanted->width,
				       wanted->height, actual->width, actual->height);

	const ek_test_difference found = ek_test_compare(actual, wanted, tolerance);
	if (found.pixels == 0)
		return NULL;
	return g_strdup_printf("%zu pixels differ by up to %d, within %g x %g at (%g, %g)",
			       found.pixels, found.greatest, found.box.width, found.box.height,
			       found.box.x, found.box.y);
}

static char *path_for_actual(const char *path)
{
	const size_t stem = strlen(path) - (g_str_has_suffix(path, ".png") ? strlen(".png") : 0);

	return g_strdup_printf("%.*s.actual.png", (int)stem, path);
}

bool ek_test_match_png(ek_window *window, const char *path, int tolerance)
{
	if (!eki_test_require(path && *path, "the path is NULL or empty", __func__) ||
	    !is_tolerance(tolerance, __func__))
		return false;

	g_autofree ek_test_picture *actual = take_screenshot(window, __func__);
	if (!actual)
		return false;

	g_autofree char *mismatch = describe_mismatch(actual, path, tolerance);
	if (!mismatch)
		return true;
	if (g_strcmp0(secure_getenv(UPDATE_VARIABLE), "1") == 0)
		return ek_headless_save_png(window, path);

	g_autofree char *copy = path_for_actual(path);
	const bool saved = ek_headless_save_png(window, copy);
	ek_log_error("%s: no match with %s: %s. The screenshot %s %s; " UPDATE_VARIABLE
		     "=1 makes it the reference",
		     __func__, path, mismatch, saved ? "is in" : "could not go to", copy);
	return false;
}
