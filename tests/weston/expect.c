#include "expect.h"

#include <glib.h>
#include <string.h>

int finish_weston_test(void **state)
{
	for (unsigned i = 0; rig_program(i); i++) {
		if (!process_was_awaited(rig_program(i))) {
			rig_close();
			expect_clean_exit(rig_program(i));
		}
	}
	rig_stop();
	return 0;
}

int run_weston_test_array(const struct CMUnitTest *tests, size_t count, const char *pattern)
{
	int status = run_session_tests(tests, count, pattern, rig_unavailable());
	rig_stop();
	return status;
}

void expect_output(struct process *program, const char *text)
{
	await_output(program, text);
	rig_settle();
	take_output(program, text);
}

void expect_failure(struct process *program, const char *words)
{
	int status = process_wait(program);
	const char *errors = process_errors(program), *line_end = strchr(errors, '\n');
	if (status != 1 || !line_end || line_end[1] || !strstr(errors, words))
		rig_fail(
			"%s should end with status 1 and one line about '%s', not with %d and:\n%s",
			process_name(program), words, status, errors);
}

static bool window_has_size(int width, int height)
{
	struct compat_box window = rig_status().window;
	return window.width == width && window.height == height;
}

void expect_window_size(int width, int height)
{
	WAIT_UNTIL(window_has_size(width, height), "the window is %d x %d, not %d x %d",
		   rig_status().window.width, rig_status().window.height, width, height);
	rig_settle();
}

/* The area's opaque colours, row by row. The caller frees them. */
static ek_color *read_area(ek_rect area)
{
	int left = area.x, top = area.y, width = area.width, height = area.height;
	cairo_surface_t *shot = rig_screenshot();
	if (left < 0 || left + width > cairo_image_surface_get_width(shot) || top < 0 ||
	    top + height > cairo_image_surface_get_height(shot)) {
		cairo_surface_destroy(shot);
		rig_fail("%d x %d at %d, %d is not all in the window", width, height, left, top);
	}

	const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(shot);
	int stride = cairo_image_surface_get_stride(shot) / 4;
	ek_color *colors = g_new0(ek_color, width * height);
	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			colors[y * width + x] = EK_RGB(pixels[(top + y) * stride + left + x]);
	cairo_surface_destroy(shot);
	return colors;
}

static ek_color pixel_at(ek_point point)
{
	ek_color *colors = read_area((ek_rect){ point.x, point.y, 1, 1 });
	ek_color color = colors[0];
	g_free(colors);
	return color;
}

void expect_pixel(ek_point point, ek_color color)
{
	ek_color expected = ek_color_resolve(color);
	WAIT_UNTIL(pixel_at(point) == expected, "the pixel at %g, %g is %08x, not %08x", point.x,
		   point.y, pixel_at(point), expected);
}

uint32_t look_of(ek_rect area)
{
	ek_color *colors = read_area(area);
	uint32_t hash = 2166136261; /* FNV-1a */
	for (int i = 0; i < (int)area.width * (int)area.height; i++)
		hash = (hash ^ colors[i]) * 16777619;
	g_free(colors);
	return hash;
}

void expect_look(ek_rect area, uint32_t look)
{
	WAIT_UNTIL(look_of(area) == look, "the area at %g, %g does not look as it did", area.x,
		   area.y);
}

void expect_new_look(ek_rect area, uint32_t old_look)
{
	WAIT_UNTIL(look_of(area) != old_look, "the area at %g, %g has not changed", area.x, area.y);
}

int ink_width(ek_rect area, ek_color background)
{
	ek_color *colors = read_area(area);
	ek_color paper = ek_color_resolve(background);
	int width = area.width, widest = 0;
	for (int i = 0; i < width * (int)area.height; i++)
		if (colors[i] != paper)
			widest = MAX(widest, i % width + 1);
	g_free(colors);
	return widest;
}

void forget_damage(void)
{
	rig_command(&(struct command){ .type = COMMAND_RESET_DAMAGE });
}

void expect_damage_within(ek_rect area)
{
	WAIT_UNTIL(rig_status().damage.pixels > 0, "nothing was damaged");
	rig_settle();
	struct compat_box box = rig_status().damage.extents;
	if (box.x < area.x || box.x + box.width > area.x + area.width || box.y < area.y ||
	    box.y + box.height > area.y + area.height)
		rig_fail("the damage is %d x %d at %d, %d, which is not within %g x %g at %g, %g",
			 box.width, box.height, box.x, box.y, area.width, area.height, area.x,
			 area.y);
}
