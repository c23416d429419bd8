/* The clock, timers and file descriptor watches. Times are in seconds. */
#pragma once

#include <ekiden/object.h>

EK_BEGIN_DECLS

/* The app's monotonic clock. While an event is handled it stands at the time of that event, so
 * input that waited behind a slow handler is judged by when it happened. */
double ek_now(void);

/* Hears that the timer has fired. */
typedef void (*ek_timer_callback)(ek_timer *timer, void *data);

const ek_class *ek_timer_class(void);
/* Makes a stopped timer that ends with `owner`; with a NULL owner the caller destroys it. */
ek_timer *ek_timer_create(ek_object *owner, ek_timer_callback callback, void *data);
/* Fires once, `delay` after ek_now(), in place of any earlier setting. */
void ek_timer_start(ek_timer *timer, double delay);
/* Fires every `interval`. Beats that a busy app missed are skipped. */
void ek_timer_start_repeating(ek_timer *timer, double interval);
/* Does nothing if it is not running. */
void ek_timer_stop(ek_timer *timer);
/* Whether it will fire again. */
bool ek_timer_is_running(ek_timer *timer);

/* A mask of what a file descriptor is ready for. */
typedef enum ek_watch_events {
	EK_WATCH_READABLE = 1 << 0,
	EK_WATCH_WRITABLE = 1 << 1,
	EK_WATCH_HANGUP = 1 << 2, /* closed or failed; reported whether asked for or not */
} ek_watch_events;
EK_MASK_(ek_watch_events);

/* Reads or writes as far as that does not block. */
typedef void (*ek_watch_callback)(ek_watch *watch, int fd, ek_watch_events ready, void *data);

const ek_class *ek_watch_class(void);
/* Calls back on each turn of the loop in which `fd` is ready, until the watch or its `owner` is
 * destroyed. The fd stays the caller's, to close afterwards. */
ek_watch *ek_watch_create(ek_object *owner, int fd, ek_watch_events events,
			  ek_watch_callback callback, void *data);

/* Calls back in each turn of the loop, after its input and timers and before its frames, until the
 * observer or its `owner` is destroyed. The place to bring buttons and titles in line with whatever
 * has changed. It never wakes an idle app, unless it changes what shows each time. */
ek_object *ek_update_observer_create(ek_object *owner, ek_observer_callback callback, void *data);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_timer_create(owner, ...) ek_timer_create(EK_OBJECT(owner), __VA_ARGS__)
#define ek_update_observer_create(owner, ...) \
	ek_update_observer_create(EK_OBJECT(owner), __VA_ARGS__)
#define ek_watch_create(owner, ...) ek_watch_create(EK_OBJECT(owner), __VA_ARGS__)
#endif
