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

/* Defines a class whose state is `struct name`, from one or more of the three parts below. */
#define EK_DEFINE_CLASS(name, parent, ...) \
	EK_DEFINE_SIZED_CLASS(name, parent, sizeof(struct name), __VA_ARGS__)

/* The same with the size of the state given, which may be 0. */
#define EK_DEFINE_SIZED_CLASS(name, parent, state_size, ...) \
	static const ek_class_part name##_parts_[] = { __VA_ARGS__ }; \
	const ek_class *name##_class(void) \
	{ \
		static const ek_class_info info = { \
			sizeof(ek_class_info), #name, \
			parent##_class,	       (state_size), \
			name##_parts_,	       sizeof name##_parts_ / sizeof name##_parts_[0], \
		}; \
		static const ek_class *registered; \
		if (!registered) \
			registered = ek_class_register(&info); \
		return registered; \
	} \
	EK_DECLARE_CLASS(name)

/* Overrides methods of one level: object, responder, view, control and so on. */
#define EK_OVERRIDE(name, ...) \
	{ \
		.level = ek_##name##_class, \
		.methods = EK_STRUCT(const ek_##name##_methods, __VA_ARGS__) \
	}

/* Introduces a table of methods for subclasses to override. */
#define EK_INTRODUCE(type, ...) \
	{ \
		.methods = EK_STRUCT(const type, __VA_ARGS__) \
	}

/* Implements an action. */
#define EK_ACTION(selector, function) \
	{ \
		.action = (selector), .handler = (function) \
	}

/* The methods that the class with that name inherits at one level. */
#define ek_super(name, level) \
	((const ek_##level##_methods *)ek_class_super(name##_class(), ek_##level##_class()))

/* The object's `struct name`. */
#define ek_state(name, object) \
	((struct name *)ek_object_state(EK_OBJECT(object), name##_class(), __func__))
