/* An app in C++ has all that one in C has: masks, structs, classes and actions. */
#include <cstdio>
#include <ekiden/ekiden.h>

static const ek_action pop = { "pop" };

struct bubble {
	int pops;
};
EK_DECLARE_CLASS(bubble);

static bool can_become_first(ek_responder *self)
{
	return true;
}

static void bubble_pop(ek_object *self, ek_object *sender)
{
	ek_state(bubble, self)->pops++;
}

EK_DEFINE_CLASS(bubble, ek_button,
	EK_OVERRIDE(responder, .can_become_first = can_become_first),
	EK_ACTION(&pop, bubble_pop));

int main()
{
	ek_app *app = ek_app_create_with(EK_STRUCT(ek_app_options, .id = "c", .headless = true));
	ek_button *button = ek_new(bubble, ek_window_content(ek_window_create(app, "C++", 90, 90)));

	ek_view_set_fills_parent(button, true);
	ek_control_add_target(button, EK_CONTROL_TOUCH_DOWN | EK_CONTROL_TOUCH_CANCEL, nullptr,
			      &pop);
	ek_key_command_create(button, 'p', EK_MOD_CTRL | EK_MOD_SHIFT, &pop);
	const bool passed = ek_test_tap(ek_cast(ek_control, button)) &&
			    ek_test_press(button, "Ctrl+Shift+P") &&
			    ek_state(bubble, button)->pops == 2;

	ek_destroy(app);
	std::printf("1..1\n%sok 1 - a class in C++ takes a tap and a shortcut\n",
		    passed ? "" : "not ");
}
