/* The handles of the stock classes, and upcasts that the compiler checks. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
#define EK_BEGIN_DECLS extern "C" {
#define EK_END_DECLS }
#define EK_HANDLE_(type, base) \
	struct type : base { \
	}
struct ek_object {
	ek_object() = delete;
};
/* Lets the flags of a mask combine, as they do in C. */
/* NOLINTBEGIN(bugprone-macro-parentheses): a type name */
#define EK_MASK_(type) \
	extern "C++" { \
	constexpr type operator|(type a, type b) \
	{ \
		return type(+a | +b); \
	} \
	constexpr type operator&(type a, int b) \
	{ \
		return type(+a & b); \
	} \
	} \
	static_assert(true, "")
/* NOLINTEND(bugprone-macro-parentheses) */
/* Stands in for C's `void *`, which becomes any handle by itself. */
struct ek_any_ {
	void *object;
	template <class T> operator T *() const
	{
		return static_cast<T *>(object);
	}
};
template <class T> T *ek_address_(T &&temporary)
{
	return &temporary;
}
#else
#define EK_BEGIN_DECLS
#define EK_END_DECLS
#define EK_HANDLE_(type, base) typedef struct type type
#define EK_MASK_(type) _Static_assert(1, "")
typedef struct ek_object ek_object;
#endif

EK_HANDLE_(ek_timer, ek_object);
EK_HANDLE_(ek_watch, ek_object);
EK_HANDLE_(ek_animation, ek_object);
EK_HANDLE_(ek_key_command, ek_object);
EK_HANDLE_(ek_undo_manager, ek_object);
EK_HANDLE_(ek_menu, ek_object);
EK_HANDLE_(ek_menu_item, ek_object);
EK_HANDLE_(ek_sensor, ek_object);
EK_HANDLE_(ek_gesture, ek_object);
EK_HANDLE_(ek_tap, ek_gesture);
EK_HANDLE_(ek_long_press, ek_gesture);
EK_HANDLE_(ek_pan, ek_gesture);
EK_HANDLE_(ek_edge_pan, ek_pan);
EK_HANDLE_(ek_swipe, ek_gesture);
EK_HANDLE_(ek_pinch, ek_gesture);
EK_HANDLE_(ek_rotation, ek_gesture);
EK_HANDLE_(ek_hover, ek_gesture);
EK_HANDLE_(ek_responder, ek_object);
EK_HANDLE_(ek_app, ek_responder);
EK_HANDLE_(ek_app_delegate, ek_responder);
EK_HANDLE_(ek_controller, ek_responder);
EK_HANDLE_(ek_alert, ek_controller);
EK_HANDLE_(ek_navigation, ek_controller);
EK_HANDLE_(ek_tabs, ek_controller);
EK_HANDLE_(ek_view, ek_responder);
EK_HANDLE_(ek_window, ek_view);
EK_HANDLE_(ek_popup, ek_window);
EK_HANDLE_(ek_label, ek_view);
EK_HANDLE_(ek_stack, ek_view);
EK_HANDLE_(ek_grid, ek_view);
EK_HANDLE_(ek_image_view, ek_view);
EK_HANDLE_(ek_progress_bar, ek_view);
EK_HANDLE_(ek_scroll_view, ek_view);
EK_HANDLE_(ek_list, ek_scroll_view);
EK_HANDLE_(ek_text_view, ek_scroll_view);
EK_HANDLE_(ek_list_row, ek_view);
EK_HANDLE_(ek_control, ek_view);
EK_HANDLE_(ek_button, ek_control);
EK_HANDLE_(ek_switch, ek_control);
EK_HANDLE_(ek_checkbox, ek_control);
EK_HANDLE_(ek_slider, ek_control);
EK_HANDLE_(ek_segmented, ek_control);
EK_HANDLE_(ek_text_field, ek_control);

/* clang-format off */
#define EK_PAN_TYPES_(X) X(ek_pan) X(ek_edge_pan)
#define EK_GESTURE_TYPES_(X) \
	X(ek_gesture) X(ek_tap) X(ek_long_press) EK_PAN_TYPES_(X) X(ek_swipe) X(ek_pinch) \
	X(ek_rotation) X(ek_hover)
#define EK_CONTROL_TYPES_(X) \
	X(ek_control) X(ek_button) X(ek_switch) X(ek_checkbox) X(ek_slider) X(ek_segmented) \
	X(ek_text_field)
#define EK_SCROLL_VIEW_TYPES_(X) X(ek_scroll_view) X(ek_list) X(ek_text_view)
#define EK_WINDOW_TYPES_(X) X(ek_window) X(ek_popup)
#define EK_VIEW_TYPES_(X) \
	X(ek_view) EK_WINDOW_TYPES_(X) X(ek_label) X(ek_stack) X(ek_grid) X(ek_image_view) \
	X(ek_progress_bar) EK_SCROLL_VIEW_TYPES_(X) X(ek_list_row) EK_CONTROL_TYPES_(X)
#define EK_CONTROLLER_TYPES_(X) X(ek_controller) X(ek_alert) X(ek_navigation) X(ek_tabs)
#define EK_RESPONDER_TYPES_(X) \
	X(ek_responder) X(ek_app) X(ek_app_delegate) EK_CONTROLLER_TYPES_(X) EK_VIEW_TYPES_(X)
#define EK_OBJECT_TYPES_(X) \
	X(ek_object) X(ek_timer) X(ek_watch) X(ek_animation) X(ek_key_command) \
	X(ek_undo_manager) X(ek_menu) X(ek_menu_item) X(ek_sensor) EK_GESTURE_TYPES_(X) \
	EK_RESPONDER_TYPES_(X)

#ifdef __cplusplus
/* NOLINTNEXTLINE(bugprone-macro-parentheses): a type name */
#define EK_UPCAST_(type, subtypes, object) static_cast<type *>(object)
#else
#define EK_ACCEPT_(type) , type *: 0 /* NOLINT(bugprone-macro-parentheses): a type name */
#define EK_UPCAST_(type, subtypes, object) \
	((void)_Generic((object), void *: 0 subtypes(EK_ACCEPT_)), (type *)(object))
#endif
/* clang-format on */

/* Each takes a handle of that class or of a subclass; any other handle does not compile. A
 * `void *` passes too, and the function that gets it checks its class. */
#define EK_OBJECT(object) EK_UPCAST_(ek_object, EK_OBJECT_TYPES_, object)
#define EK_RESPONDER(object) EK_UPCAST_(ek_responder, EK_RESPONDER_TYPES_, object)
#define EK_CONTROLLER(object) EK_UPCAST_(ek_controller, EK_CONTROLLER_TYPES_, object)
#define EK_VIEW(object) EK_UPCAST_(ek_view, EK_VIEW_TYPES_, object)
#define EK_WINDOW(object) EK_UPCAST_(ek_window, EK_WINDOW_TYPES_, object)
#define EK_CONTROL(object) EK_UPCAST_(ek_control, EK_CONTROL_TYPES_, object)
#define EK_SCROLL_VIEW(object) EK_UPCAST_(ek_scroll_view, EK_SCROLL_VIEW_TYPES_, object)
#define EK_GESTURE(object) EK_UPCAST_(ek_gesture, EK_GESTURE_TYPES_, object)
#define EK_PAN(object) EK_UPCAST_(ek_pan, EK_PAN_TYPES_, object)

/* In C, a macro of each function's own name applies these upcasts to its arguments. Define
 * EK_NO_UPCASTS to get the plain functions. C++ needs no macros: its handles inherit. */
#if !defined(__cplusplus) && !defined(EK_NO_UPCASTS)
#define EK_UPCASTS_ 1
#endif

/* A pointer to a caller-filled struct with its `size` set: EK_STRUCT(ek_message, .action = &a). In
 * C++, which must be C++20, give the fields in their order and use it within the statement. */
#define EK_STRUCT(type, ...) EK_STRUCT_(type, __VA_ARGS__)

#ifdef __cplusplus
#define EK_STRUCT_(type, ...) ek_address_(type{ .size = sizeof(type), __VA_ARGS__ })
#define EK_TABLE_(type, ...) \
	[]() noexcept { \
		static const type table = { .size = sizeof(type), __VA_ARGS__ }; \
		return &table; \
	}()
#define EK_ANY_(object) (ek_any_{ object })
#else
#define EK_STRUCT_(type, ...) (&(type){ .size = sizeof(type), __VA_ARGS__ })
#define EK_TABLE_(type, ...) EK_STRUCT_(const type, __VA_ARGS__)
#define EK_ANY_(object) object
#endif
