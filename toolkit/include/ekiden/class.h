/* For those who write classes:
 *
 *	struct bubble { int taps; };
 *	EK_DECLARE_CLASS(bubble);
 *	...
 *	EK_DEFINE_CLASS(bubble, ek_view,
 *		EK_OVERRIDE(responder, .touches_ended = bubble_touches_ended),
 *		EK_ACTION(&pop, bubble_pop));
 */
#pragma once

#include <ekiden/object.h>

EK_BEGIN_DECLS

/* A function such as ek_view_class(), which registers its class at first need. */
typedef const ek_class *(*ek_class_getter)(void);

/* One method table or one action of a class. A table is its size and then function pointers; an
 * empty slot inherits. */
typedef struct ek_class_part {
	ek_class_getter level; /* the class that introduced the table; NULL to introduce one */
	const void *methods;
	const ek_action *action;
	ek_action_handler handler;
} ek_class_part;

/* It and all that it points to must last as long as the program. */
typedef struct ek_class_info {
	size_t size;
	const char *name;
	ek_class_getter parent;
	size_t state_size;
	const ek_class_part *parts;
	size_t part_count;
} ek_class_info;

/* Registers a class for good. NULL, with a client bug, for a table of a level that the class does
 * not have or a non-zero slot that this version of the library does not know. */
const ek_class *ek_class_register(const ek_class_info *info);

/* The table that the parent of `cls` has at that level. */
const void *ek_class_super(const ek_class *cls, const ek_class *level);

/* The table that the object has at that level, or NULL if it is not of that class. */
const void *ek_object_methods_at(ek_object *object, const ek_class *level);

/* The state that `cls` keeps in the object. For NULL or an object of another class it reports a
 * client bug in `call` and returns NULL. */
void *ek_object_state(ek_object *object, const ek_class *cls, const char *call);

/* Copies a caller-filled struct that starts with its size, zeroing what an older caller lacks.
 * False, with a client bug in `call`, for NULL, an unset size or a non-zero unknown field. */
bool ek_struct_read(void *copy, size_t copy_size, const void *given, const char *call);

/* Destroyed objects are not freed between these two, which nest. Every handler already runs
 * inside a pair; a function of your own needs one if it uses an object after calling back. */
void ek_dispatch_begin(void);
void ek_dispatch_end(void);

EK_END_DECLS

/* Declares `name_class()`. */
#define EK_DECLARE_CLASS(name) const ek_class *name##_class(void)

/* Defines a class whose state is `struct name`. After the name come the parent, such as ek_view,
 * and then any number of the three parts below. */
#define EK_DEFINE_CLASS(name, ...) EK_CLASS_(name, sizeof(struct name), __VA_ARGS__, EK_NO_PART_)
/* The same with no state. */
#define EK_DEFINE_STATELESS_CLASS(name, ...) EK_CLASS_(name, 0, __VA_ARGS__, EK_NO_PART_)
/* The same with a state of any type, which ek_object_state() gives, and at least one part. */
#define EK_DEFINE_SIZED_CLASS(name, parent, state_size, ...) \
	EK_CLASS_(name, state_size, parent, __VA_ARGS__, EK_NO_PART_)

/* clang-format off */
/* Overrides methods of one level: object, responder, view, control and so on. */
#define EK_OVERRIDE(level, ...) \
	{ ek_##level##_class, EK_TABLE_(ek_##level##_methods, __VA_ARGS__), NULL, NULL }
/* Introduces a table of methods for subclasses to override. */
#define EK_INTRODUCE(type, ...) { NULL, EK_TABLE_(type, __VA_ARGS__), NULL, NULL }
/* Implements an action. */
#define EK_ACTION(action, handler) { NULL, NULL, (action), (handler) }

#define EK_NO_PART_ { NULL, NULL, NULL, NULL }
#define EK_CLASS_(name, state_size, parent, ...) \
	static const ek_class_part name##_parts_[] = { __VA_ARGS__ }; \
	const ek_class *name##_class(void) \
	{ \
		static const ek_class_info info = { \
			sizeof(ek_class_info), #name, parent##_class, (state_size), \
			name##_parts_, sizeof name##_parts_ / sizeof name##_parts_[0] - 1, \
		}; \
		static const ek_class *registered; \
		if (!registered) \
			registered = ek_class_register(&info); \
		return registered; \
	} \
	EK_DECLARE_CLASS(name)
/* clang-format on */

/* The methods that the class with that name inherits at one level. */
#define ek_super(name, level) \
	((const ek_##level##_methods *)ek_class_super(name##_class(), ek_##level##_class()))

/* The object's `struct name`. */
#define ek_state(name, object) \
	((struct name *)ek_object_state(EK_OBJECT(object), name##_class(), __func__))
