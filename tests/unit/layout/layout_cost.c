/* Layout runs once, only where something changed, and at a cost that is linear in depth. */
#include "blocks.h"

struct noted_stack {
	const char *name;
};
EK_DECLARE_CLASS(noted_stack);

static void noted_stack_layout(ek_view *self)
{
	note("%s", ek_state(noted_stack, self)->name);
	ek_super(noted_stack, view)->layout(self);
}

EK_DEFINE_CLASS(noted_stack, ek_stack, EK_OVERRIDE(view, .layout = noted_stack_layout));

static ek_view *add_noted(ek_view *parent, const char *name)
{
	ek_view *stack = ek_new(noted_stack, parent);

	ek_state(noted_stack, stack)->name = name;
	return stack;
}

TEST(a_changed_label_lays_out_only_its_ancestors_and_each_once)
{
	ek_view *page = add_noted(content, "page"), *first = add_noted(page, "first");
	ek_label *label = ek_label_create(add_noted(first, "inner"), "One");

	add_prose(add_noted(page, "second"), 10);
	next_frame();
	expect_calls("page, first, inner, second");
	take_measure_count();
	ek_label_set_text(label, "Two");
	ek_label_set_text(label, "Two\nlines");
	expect_no_calls();
	next_frame();
	expect_calls("page, first, inner");
	assert_int_equal(take_measure_count(), 0);
	ek_label_set_text(label, "Two\nlines");
	ek_label_set_color(label, EK_COLOR_ACCENT);
	pass_time(1);
	expect_no_calls();
}

TEST(layout_stops_climbing_at_a_view_whose_size_does_not_depend_on_its_content)
{
	ek_view *box = add_sized(add_noted(content, "page"), 100, 100);
	ek_label *label = ek_label_create(add_noted(box, "inner"), "One");

	next_frame();
	expect_calls("page, inner");
	ek_label_set_text(label, "Two");
	next_frame();
	expect_calls("inner");
}

static ek_view *add_level(ek_view *parent, int level, ek_align align)
{
	ek_view *view = level % 3 == 2 ? EK_VIEW(ek_grid_create(parent, 2))
				       : EK_VIEW(ek_stack_create(parent, (ek_axis)(level % 3)));

	ek_view_set_grow(view, 1);
	ek_view_set_align(view, EK_HORIZONTAL, align);
	add_prose(view, 5);
	return view;
}

static void check_nesting(int depth, double length, ek_align align)
{
	enum { MOST_PER_VIEW = 10 };
	ek_view *top = add_level(content, 0, align), *view = top;

	for (int level = 1; level < depth; level++)
		view = add_level(view, level, align);
	ek_view *leaf = add_prose(view, length);
	take_measure_count();
	next_frame();
	assert_in_range(take_measure_count(), depth, MOST_PER_VIEW * depth);
	ek_view_invalidate_size(leaf);
	next_frame();
	assert_in_range(take_measure_count(), 1, MOST_PER_VIEW * depth);
	ek_destroy(top);
}

TEST(nested_rows_columns_and_grids_measure_each_view_a_few_times_at_any_depth)
{
	for (int depth = 10; depth <= 320; depth *= 2) {
		check_nesting(depth, 10, EK_ALIGN_FILL);
		check_nesting(depth, 10, EK_ALIGN_CENTER);
		check_nesting(depth, 5000, EK_ALIGN_FILL);
		check_nesting(depth, 5000, EK_ALIGN_CENTER);
	}
}
