/* The application: it owns the windows, runs the loop and ends the chain. A process has one at a
 * time. Its loop is GLib's default main context, so other GLib sources run beside it. */
#pragma once

#include <ekiden/responder.h>

EK_BEGIN_DECLS

/* An action on its way. */
typedef struct ek_message {
	size_t size;
	const ek_action *action;
	ek_object *sender;   /* can be NULL */
	ek_object *target;   /* NULL: whoever in the chain can perform it */
	ek_responder *start; /* where that search starts; NULL: the first responder */
} ek_message;

/* What a subclass of the app can override. */
typedef struct ek_app_methods {
	size_t size;
	/* Sees every event before its window does. Not calling ek_super() drops it. */
	void (*send_event)(ek_app *self, const ek_event *event);
	/* Sees every action. Returns whether anybody took it. */
	bool (*send_action)(ek_app *self, const ek_message *message);
} ek_app_methods;

/* What a subclass of ek_app_delegate hears of the app's life. */
typedef struct ek_app_delegate_methods {
	size_t size;
	/* ek_app_run() starts. */
	void (*did_launch)(ek_app_delegate *self, ek_app *app);
	/* The app has no window left. Yes, the default, ends ek_app_run() with status 0. */
	bool (*should_quit)(ek_app_delegate *self, ek_app *app);
	/* ek_app_run() is about to return, for whatever reason: the time to save. */
	void (*will_quit)(ek_app_delegate *self, ek_app *app);
} ek_app_delegate_methods;

/* What ek_app_create_with() makes. */
typedef struct ek_app_options {
	size_t size;
	const char *id;	     /* such as "org.example.Hello": the name of its desktop file */
	const ek_class *cls; /* a subclass of ek_app, or NULL */
	bool headless;	     /* no compositor, and a virtual clock: see headless.h */
} ek_app_options;

const ek_class *ek_app_class(void);
const ek_class *ek_app_delegate_class(void);

/* Connects to the compositor. NULL, with the cause logged, if that fails. The caller
 * destroys it. */
ek_app *ek_app_create(const char *id);
/* The same, with more choices. */
ek_app *ek_app_create_with(const ek_app_options *options);
/* The living app, or NULL. */
ek_app *ek_app_current(void);

/* Runs until ek_app_quit() and returns its status; 0 once no window is left; or 1, with the cause
 * logged, when the compositor is lost. Loops do not nest. */
int ek_app_run(ek_app *app);
/* Has ek_app_run() return after the present turn. */
void ek_app_quit(ek_app *app, int status);

/* Runs a function on the loop, in the order posted. Any thread may call this while the app lives.
 * What is still waiting when the app is destroyed runs then, so that `data` can always be freed. */
void ek_app_post(ek_app *app, void (*function)(void *data), void *data);

/* The delegate is weak and can be NULL. An ek_app_delegate gets the calls above; any responder but
 * a view, a controller or the app follows the app in the chain. */
ek_object *ek_app_get_delegate(ek_app *app);
void ek_app_set_delegate(ek_app *app, ek_object *delegate);

/* Its windows, hidden ones too but no popups, oldest first. NULL past the end. */
size_t ek_app_window_count(ek_app *app);
ek_window *ek_app_window_at(ek_app *app, size_t index);
/* The shown window that was last focused, activated or touched, else the first shown, or NULL. */
ek_window *ek_app_key_window(ek_app *app);

/* When the user last worked a finger, the pointer or a key in the app, on the clock of ek_now(); 0
 * if never. For a screen that dims, or a kiosk that starts afresh. */
double ek_app_last_input_time(ek_app *app);

/* Sends an action through the app's `send_action`. True if anybody took it. */
bool ek_app_send_action(ek_app *app, const ek_message *message);
/* True if somebody would take the command's action, searching from the first responder. That
 * responder may change the command's title and check mark. */
bool ek_app_validate_command(ek_app *app, ek_command *command, ek_object *sender);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_app_set_delegate(app, delegate) ek_app_set_delegate(app, EK_OBJECT(delegate))
#define ek_app_validate_command(app, command, sender) \
	ek_app_validate_command(app, command, EK_OBJECT(sender))
#endif
