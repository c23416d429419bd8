/* A frame of a scrolling list, against a memmove of the window. */
#include "stopwatch.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STEP = 4 };

struct picture {
	char *bytes;
	size_t size, shift;
};

static size_t count_rows(ek_list *list, void *data)
{
	return 100000;
}

static void fill_row(ek_list *list, ek_list_row *row, size_t index, void *data)
{
	char title[64];

	snprintf(title, sizeof title, "Row %zu of a long list of plain text rows", index);
	ek_list_row_set_title(row, title);
}

static void scroll_on(void *list)
{
	ek_scroll_view_set_offset(list, (ek_point){ 0, ek_scroll_view_offset(list).y + STEP },
				  false);
	run_frame();
}

static void shift(void *data)
{
	const struct picture *picture = data;

	memmove(picture->bytes, picture->bytes + picture->shift, picture->size - picture->shift);
}

static bool measure(int width, int height)
{
	ek_list *list = ek_list_create(ek_window_content(open_window(width, height)));
	struct picture picture = { .size = (size_t)width * height * 4,
				   .shift = (size_t)width * STEP * 4 };

	ek_list_set_row_height(list, 32);
	ek_list_set_source(
		list, EK_STRUCT(ek_list_source, .count_rows = count_rows, .fill_row = fill_row));
	run_frame();

	const double frame = time_calls(scroll_on, list, 30);
	close_window();
	picture.bytes = malloc(picture.size);
	if (!picture.bytes)
		return false;
	memset(picture.bytes, 1, picture.size);

	const double copy = time_calls(shift, &picture, 30);
	free(picture.bytes);
	printf("%d x %d: a frame %.0f us, a memmove %.0f us\n", width, height, frame / 1e3,
	       copy / 1e3);
	return meets("a frame over a memmove", frame / copy, 2);
}

int main(void)
{
	const bool full_hd = measure(1920, 1080);

	return !(measure(3840, 2160) && full_hd);
}
