#include "model.h"

#include <glib.h>

struct model model;
ek_list *list;

static void run_once(enum hook hook)
{
	void (*function)(void) = model.once[hook];

	model.once[hook] = NULL;
	if (function)
		function();
}

static size_t count_rows(ek_list *sender, void *data)
{
	run_once(COUNTING);
	return model.count;
}

static void fill_row(ek_list *sender, ek_list_row *row, size_t index, void *data)
{
	g_autofree char *title = g_strdup_printf("%zu", index);

	if (index >= model.count)
		note("filled %zu of %zu", index, model.count);
	model.fills++;
	ek_list_row_set_title(row, title);
	if (model.decorate)
		model.decorate(row);
	run_once(FILLING);
}

static void add_actions(ek_list *sender, ek_list_row *row, size_t index, void *data)
{
	if (index != 9)
		ek_weak_set(&model.button, ek_list_row_add_action(row, "Go", &save_action));
	run_once(ADDING_ACTIONS);
}

static void selection_changed(ek_list *sender, void *data)
{
	note("selected %s", selection());
	run_once(SELECTING);
}

static void row_activated(ek_list *sender, size_t index, void *data)
{
	note("activated %zu", index);
	run_once(ACTIVATING);
}

const ek_list_source model_source = {
	.size = sizeof model_source,
	.count_rows = count_rows,
	.fill_row = fill_row,
	.add_actions = add_actions,
	.selection_changed = selection_changed,
	.row_activated = row_activated,
};

static void counting_row_draw(ek_view *self, ek_painter *painter)
{
	model.draws++;
	ek_super(counting_row, view)->draw(self, painter);
}

EK_DEFINE_STATELESS_CLASS(counting_row, ek_list_row, EK_OVERRIDE(view, .draw = counting_row_draw));

void add_list(size_t count)
{
	ek_list_source source = model_source;

	ek_weak_set(&model.button, NULL);
	model = (struct model){ .count = count };
	source.row_class = counting_row_class();
	list = ek_list_create(content);
	ek_list_set_row_height(list, ROW);
	ek_list_set_source(list, &source);
	next_frame();
}

void scroll_to(double offset)
{
	ek_scroll_view_set_offset(list, (ek_point){ 0, offset }, false);
	next_frame();
}

double scroll_offset(void)
{
	return ek_scroll_view_offset(list).y;
}

const char *selection(void)
{
	static char text[256];
	size_t length = 0;

	for (size_t start = ek_list_next_selected(list, 0); start != EK_NO_INDEX;) {
		size_t last = start;

		while (ek_list_next_selected(list, last + 1) == last + 1)
			last++;
		length += g_snprintf(text + length, sizeof text - length, " %zu", start);
		if (last > start)
			length += g_snprintf(text + length, sizeof text - length, "-%zu", last);
		start = ek_list_next_selected(list, last + 1);
	}
	return length ? text + 1 : "none";
}

const char *title_at(double y)
{
	ek_list_row *row = ek_cast(ek_list_row, ek_view_hit_test(window, (ek_point){ 8, y }, NULL));

	return row ? ek_list_row_title(row) : "no row";
}

size_t row_views(void)
{
	size_t count = 0;

	ek_for_each_subview (view, list)
		count += ek_is(ek_list_row, view);
	return count;
}

double middle_of(size_t row)
{
	return ((double)row + 0.5) * ROW - scroll_offset();
}

void drag_finger(ek_point from, double dx, double dy)
{
	for (int step = 1; step <= 10; step++) {
		finger_move(0, from.x + dx * step / 10, from.y + dy * step / 10);
		pass_time(0.01);
	}
	pass_time(0.2);
}

void swipe_row(size_t row, double dx)
{
	const ek_point from = { 200, middle_of(row) };

	finger_down(0, from.x, from.y);
	drag_finger(from, dx, 0);
	finger_up(0);
	pass_time(1);
}
