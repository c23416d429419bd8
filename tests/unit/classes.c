/* Classes: inheritance, state, method tables, and what registration refuses. */
#include "fixture/fixture.h"

#include <stdalign.h>

/* animal introduces a table, dog overrides part of it, and puppy extends what dog does. */
typedef struct ek_animal_methods {
	size_t size;
	void (*speak)(ek_object *self);
	void (*sleep)(ek_object *self);
} ek_animal_methods;

struct ek_animal {
	char tag;
};

struct dog {
	long double weight;
};

EK_DECLARE_CLASS(ek_animal);
EK_DECLARE_CLASS(dog);
EK_DECLARE_CLASS(puppy);

#define NOTING(function, text) \
	static void function(ek_object *self) \
	{ \
		note(text); \
	}

NOTING(animal_init, "animal init")
NOTING(animal_dispose, "animal dispose")
NOTING(animal_finish, "animal finish")
NOTING(animal_speak, "animal speak")
NOTING(animal_sleep, "animal sleep")
NOTING(dog_init, "dog init")
NOTING(dog_dispose, "dog dispose")
NOTING(dog_finish, "dog finish")

static void animal_save(ek_object *self, ek_object *sender)
{
	note("animal save");
}

static void animal_open(ek_object *self, ek_object *sender)
{
	note("animal open");
}

EK_DEFINE_CLASS(ek_animal, ek_object,
		EK_OVERRIDE(object, .init = animal_init, .dispose = animal_dispose,
			    .finish = animal_finish),
		EK_INTRODUCE(ek_animal_methods, .speak = animal_speak, .sleep = animal_sleep),
		EK_ACTION(&save_action, animal_save), EK_ACTION(&open_action, animal_open));

static void dog_speak(ek_object *self)
{
	note("dog speak");
	ek_super(dog, animal)->speak(self);
}

static void dog_save(ek_object *self, ek_object *sender)
{
	note("dog save");
}

EK_DEFINE_CLASS(dog, ek_animal,
		EK_OVERRIDE(object, .init = dog_init, .dispose = dog_dispose, .finish = dog_finish),
		EK_OVERRIDE(animal, .speak = dog_speak), EK_ACTION(&save_action, dog_save));

static void puppy_speak(ek_object *self)
{
	note("puppy speak");
	ek_super(puppy, animal)->speak(self);
}

EK_DEFINE_STATELESS_CLASS(puppy, dog, EK_OVERRIDE(animal, .speak = puppy_speak));

static ek_object *add_animal(const ek_class *cls)
{
	ek_object *animal = ek_object_create(cls, app);

	forget_calls();
	return animal;
}

static const ek_animal_methods *methods_of(ek_object *animal)
{
	return ek_object_methods_at(animal, ek_animal_class());
}

TEST(init_runs_from_the_root_class_down_and_dispose_and_finish_from_the_leaf_up)
{
	ek_object *puppy = ek_new(puppy, NULL);

	expect_calls("animal init, dog init");
	ek_destroy(puppy);
	expect_calls("dog dispose, animal dispose, dog finish, animal finish");
}

TEST(super_is_the_parent_of_the_class_that_asks_and_not_of_the_object)
{
	ek_object *puppy = add_animal(puppy_class());

	methods_of(puppy)->speak(puppy);
	expect_calls("puppy speak, dog speak, animal speak");
}

TEST(an_empty_slot_inherits)
{
	ek_object *puppy = add_animal(puppy_class());

	methods_of(puppy)->sleep(puppy);
	expect_calls("animal sleep");
}

TEST(an_override_leaves_the_parent_class_as_it_was)
{
	add_animal(puppy_class());
	ek_object *animal = add_animal(ek_animal_class());

	methods_of(animal)->speak(animal);
	expect_calls("animal speak");
}

TEST(an_object_has_no_table_at_a_level_that_its_class_lacks)
{
	assert_null(methods_of(EK_OBJECT(content)));
}

TEST(actions_are_inherited_and_can_be_overridden)
{
	ek_object *puppy = add_animal(puppy_class());

	ek_app_send_action(app, EK_STRUCT(ek_message, .action = &save_action, .target = puppy));
	ek_app_send_action(app, EK_STRUCT(ek_message, .action = &open_action, .target = puppy));
	expect_calls("dog save, animal open");
}

TEST(each_class_has_its_own_zeroed_and_aligned_state)
{
	ek_object *puppy = add_animal(puppy_class());
	struct dog *dog = ek_state(dog, puppy);

	assert_int_equal((uintptr_t)dog % alignof(struct dog), 0);
	assert_true(dog->weight == 0);
	dog->weight = -1.1L;
	assert_int_equal(ek_state(ek_animal, puppy)->tag, 0);
	ek_state(ek_animal, puppy)->tag = 'x';
	assert_true(dog->weight == -1.1L);
}

TEST(asking_for_the_state_of_another_class_is_a_client_bug_that_names_the_caller)
{
	assert_null(ek_state(dog, content));
	expect_client_bug(__func__);
	assert_null(ek_state(dog, NULL));
	expect_client_bug(__func__);
}

TEST(a_downcast_is_checked)
{
	ek_view *view = EK_VIEW(ek_button_create(content, "OK"));

	assert_same(ek_cast(ek_button, view), view);
	assert_same(ek_cast(ek_control, view), view);
	assert_null(ek_cast(ek_label, view));
	assert_null(ek_cast(ek_button, NULL));
	assert_true(ek_is(ek_responder, view));
	assert_false(ek_is(ek_controller, view));
}

TEST(a_void_pointer_to_the_wrong_class_is_a_client_bug)
{
	void *controller = ek_window_root(window);

	ek_view_set_hidden(controller, true);
	expect_client_bug("ek_view_set_hidden");
	ek_label_set_text(controller, "Text");
	expect_client_bug("ek_label_set_text");
	ek_view_set_hidden(NULL, true);
	expect_client_bug("ek_view_set_hidden");
}

TEST(an_object_goes_by_its_class_until_it_is_given_a_name)
{
	ek_object *dog = add_animal(dog_class());
	char name[] = "Rex";

	assert_string_equal(ek_object_name(dog), "dog");
	ek_object_set_name(dog, name);
	name[0] = 'T';
	assert_string_equal(ek_object_name(dog), "Rex");
	ek_object_set_name(dog, ek_object_name(dog));
	assert_string_equal(ek_object_name(dog), "Rex");
	ek_object_set_name(dog, NULL);
	assert_string_equal(ek_object_name(dog), "dog");
}

EK_DECLARE_CLASS(misfit);
EK_DEFINE_STATELESS_CLASS(misfit, ek_view, EK_OVERRIDE(animal, .speak = dog_speak));

TEST(registration_refuses_a_table_of_a_level_that_the_class_does_not_have)
{
	assert_null(misfit_class());
	expect_client_bug("ek_class_register");
}

/* The table as a later version of the header might have it. */
struct newer_methods {
	ek_animal_methods known;
	void (*fly)(ek_object *self);
};

static const struct newer_methods flying = {
	{ .size = sizeof flying, .speak = animal_sleep },
	animal_speak,
};
static const struct newer_methods grounded = {
	{ .size = sizeof grounded, .speak = animal_sleep },
	NULL,
};
/* What lies past its size stands for whatever follows an older, shorter table in memory. */
static const ek_animal_methods older = { offsetof(ek_animal_methods, sleep), animal_sleep,
					 animal_speak };

EK_DECLARE_CLASS(flier);
EK_DECLARE_CLASS(walker);
EK_DECLARE_CLASS(elder);
EK_DEFINE_STATELESS_CLASS(flier, ek_animal, { .level = ek_animal_class, .methods = &flying });
EK_DEFINE_STATELESS_CLASS(walker, ek_animal, { .level = ek_animal_class, .methods = &grounded });
EK_DEFINE_STATELESS_CLASS(elder, ek_animal, { .level = ek_animal_class, .methods = &older });

TEST(registration_refuses_a_slot_that_it_does_not_know)
{
	assert_null(flier_class());
	expect_client_bug("ek_class_register");
}

TEST(a_longer_table_is_taken_if_its_unknown_slots_are_empty)
{
	ek_object *walker = add_animal(walker_class());

	methods_of(walker)->speak(walker);
	expect_calls("animal sleep");
}

TEST(a_shorter_table_inherits_the_slots_that_it_lacks)
{
	ek_object *elder = add_animal(elder_class());

	assert_true(methods_of(elder)->speak == animal_sleep);
	assert_true(methods_of(elder)->sleep == animal_sleep);
}

struct options {
	size_t size;
	int64_t old_field, new_field;
};

static const size_t old_size = offsetof(struct options, new_field);

TEST(an_older_callers_struct_is_filled_up_with_zeros)
{
	const struct options given = { old_size, 1, 2 };
	struct options copy = { 9, 9, 9 };

	assert_true(ek_struct_read(&copy, sizeof copy, &given, "call"));
	assert_int_equal(copy.old_field, 1);
	assert_int_equal(copy.new_field, 0);
}

TEST(a_newer_callers_struct_is_taken_only_if_its_unknown_fields_are_zero)
{
	struct options given = { sizeof given, 1, 0 };
	struct options copy = { 9, 9, 9 };

	assert_true(ek_struct_read(&copy, old_size, &given, "some_call"));
	assert_int_equal(copy.old_field, 1);
	assert_int_equal(copy.new_field, 9);
	given.new_field = 2;
	assert_false(ek_struct_read(&copy, old_size, &given, "some_call"));
	expect_client_bug("some_call");
}

TEST(a_missing_struct_or_an_unset_size_is_a_client_bug)
{
	assert_false(ek_app_send_action(app, NULL));
	expect_client_bug("ek_app_send_action");
	assert_false(ek_app_send_action(app, &(ek_message){ .action = &save_action }));
	expect_client_bug("ek_app_send_action");
}

struct bubble {
	int taps;
};
EK_DECLARE_CLASS(bubble);

static bool bubble_point_inside(ek_view *self, ek_point p, const ek_event *event)
{
	return hypot(p.x - 40, p.y - 40) <= 40;
}

static void bubble_touches_ended(ek_responder *self, const ek_touches *touches,
				 const ek_event *event)
{
	ek_super(bubble, responder)->touches_ended(self, touches, event);
	if (++ek_state(bubble, self)->taps == 3)
		ek_destroy(self);
}

EK_DEFINE_CLASS(bubble, ek_view, EK_OVERRIDE(responder, .touches_ended = bubble_touches_ended),
		EK_OVERRIDE(view, .point_inside = bubble_point_inside));

TEST(a_round_bubble_passes_its_taps_on_and_pops_at_the_third)
{
	ek_view *panel = add_view(content, "panel", 0, 0, 200, 200);
	ek_view *bubble = ek_new(bubble, panel);

	ek_view_set_frame(bubble, (ek_rect){ 0, 0, 80, 80 });
	tap(2, 2);
	assert_int_equal(ek_state(bubble, bubble)->taps, 0);
	forget_calls();
	for (int taps = 0; taps < 3; taps++) {
		assert_same(ek_view_first_subview(panel), bubble);
		tap(40, 40);
		expect_calls("panel began, panel ended");
	}
	assert_same(ek_view_first_subview(panel), NULL);
}
