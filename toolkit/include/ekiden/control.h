/* Controls: views that consume their touches, track one of them and send actions. */
#pragma once

#include <ekiden/app.h>
#include <ekiden/view.h>

EK_BEGIN_DECLS

/* A mask. For a finger "inside" reaches 70 px past the bounds. */
typedef enum ek_control_events {
	EK_CONTROL_TOUCH_DOWN = 1 << 0,
	EK_CONTROL_TOUCH_DOWN_REPEAT = 1 << 1, /* follows the down of a second or later tap */
	EK_CONTROL_DRAG_INSIDE = 1 << 2,
	EK_CONTROL_DRAG_OUTSIDE = 1 << 3,
	EK_CONTROL_DRAG_ENTER = 1 << 4,
	EK_CONTROL_DRAG_EXIT = 1 << 5,
	EK_CONTROL_TOUCH_UP_INSIDE = 1 << 6,
	EK_CONTROL_TOUCH_UP_OUTSIDE = 1 << 7,
	EK_CONTROL_TOUCH_CANCEL = 1 << 8,
	EK_CONTROL_VALUE_CHANGED = 1 << 9,
	EK_CONTROL_PRIMARY_ACTION = 1 << 10, /* a click, a change or Return */
	EK_CONTROL_EDITING_BEGAN = 1 << 11,
	EK_CONTROL_EDITING_CHANGED = 1 << 12,
	EK_CONTROL_EDITING_ENDED = 1 << 13,
	EK_CONTROL_EDITING_ENDED_ON_RETURN = 1 << 14,
} ek_control_events;
EK_MASK_(ek_control_events);

/* Hears of the events that it was added for. */
typedef void (*ek_control_callback)(ek_control *sender, void *data);

/* What a subclass of a control can override. */
typedef struct ek_control_methods {
	size_t size;
	/* A finger or the primary button came down. Yes, the default, tracks it. */
	bool (*begin_tracking)(ek_control *self, const ek_touch *touch, const ek_event *event);
	/* It moved. No cancels the tracking. */
	bool (*continue_tracking)(ek_control *self, const ek_touch *touch, const ek_event *event);
	/* It went up, inside or outside. */
	void (*end_tracking)(ek_control *self, const ek_touch *touch, const ek_event *event);
	void (*cancel_tracking)(ek_control *self);
	/* It went up inside, and the control has sent that event; or Space or Return was pressed
	 * while it has the focus. Nothing by default. */
	void (*activate)(ek_control *self);
	/* Sees each of the control's actions. By default it hands them to the app. */
	bool (*send_action)(ek_control *self, const ek_message *message);
} ek_control_methods;

const ek_class *ek_control_class(void);

/* Calls back at each of those events. Callbacks and targets are served in the order added. */
void ek_control_on(ek_control *control, ek_control_events events, ek_control_callback callback,
		   void *data);
/* Takes those events from the entries with that callback and data. */
void ek_control_off(ek_control *control, ek_control_events events, ek_control_callback callback,
		    void *data);

/* Sends the action at each of those events: to `target`, which is weak and must implement it, or
 * for NULL to the first responder from the control upwards that can perform it. */
void ek_control_add_target(ek_control *control, ek_control_events events, ek_object *target,
			   const ek_action *action);
/* Takes those events from the entries with that target and action. */
void ek_control_remove_target(ek_control *control, ek_control_events events, ek_object *target,
			      const ek_action *action);
/* Has nil targets searched from the first responder, as a toolbar's Copy button needs. */
void ek_control_set_targets_first_responder(ek_control *control, bool enabled);

/* Makes it work as a menu item does: its primary action sends `action` from the first responder,
 * and it is enabled exactly while somebody would take that. NULL ends this. */
void ek_control_set_command(ek_control *control, const ek_action *action);

/* Serves each entry that has one of those events, once. True if anybody took an action. */
bool ek_control_send(ek_control *control, ek_control_events events);

/* A disabled control is still hit, and swallows the touch. Disabling cancels tracking, and takes
 * the focus away. */
bool ek_control_is_enabled(ek_control *control);
void ek_control_set_enabled(ek_control *control, bool enabled);
/* Whether it follows a touch. */
bool ek_control_is_tracking(ek_control *control);
/* Whether that touch is inside. */
bool ek_control_is_highlighted(ek_control *control);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_control_add_target(c, events, target, action) \
	ek_control_add_target(EK_CONTROL(c), events, EK_OBJECT(target), action)
#define ek_control_remove_target(c, events, target, action) \
	ek_control_remove_target(EK_CONTROL(c), events, EK_OBJECT(target), action)
#define ek_control_is_enabled(c) ek_control_is_enabled(EK_CONTROL(c))
#define ek_control_is_tracking(c) ek_control_is_tracking(EK_CONTROL(c))
#define ek_control_is_highlighted(c) ek_control_is_highlighted(EK_CONTROL(c))
#define ek_control_on(c, ...) ek_control_on(EK_CONTROL(c), __VA_ARGS__)
#define ek_control_off(c, ...) ek_control_off(EK_CONTROL(c), __VA_ARGS__)
#define ek_control_set_targets_first_responder(c, ...) \
	ek_control_set_targets_first_responder(EK_CONTROL(c), __VA_ARGS__)
#define ek_control_set_command(c, action) ek_control_set_command(EK_CONTROL(c), action)
#define ek_control_send(c, ...) ek_control_send(EK_CONTROL(c), __VA_ARGS__)
#define ek_control_set_enabled(c, ...) ek_control_set_enabled(EK_CONTROL(c), __VA_ARGS__)
#endif
