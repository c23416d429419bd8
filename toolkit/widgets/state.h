/* A stock class keeps its state in a struct that is not named after its handle, so that a handle
 * cannot be dereferenced by mistake. */
#pragma once

#include <ekiden/class.h>

/* The `struct name` of an ek_name; NULL, with a client bug, for anything else. */
#define STATE_OF(name, object) \
	((struct name *)ek_object_state(EK_OBJECT(object), ek_##name##_class(), __func__))

#define DEFINE_STOCK_CLASS(name, parent, ...) \
	EK_DEFINE_SIZED_CLASS(ek_##name, parent, sizeof(struct name), __VA_ARGS__)
