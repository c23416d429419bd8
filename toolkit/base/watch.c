#include "base/object.h"

#include <ekiden/loop.h>
#include <glib-unix.h>

struct ek_watch {
	ek_object object;
	ek_watch_callback callback;
	void *data;
	unsigned source;
};

static void watch_dispose(ek_object *self)
{
	const ek_watch *watch = (ek_watch *)self;

	if (watch->source)
		g_source_remove(watch->source);
}

EKI_DEFINE_CLASS(ek_watch, ek_object, NULL, EK_OVERRIDE(object, .dispose = watch_dispose));

static gboolean handle_ready(int fd, GIOCondition condition, void *data)
{
	ek_watch *watch = data;
	ek_watch_events ready = 0;

	if (condition & G_IO_IN)
		ready |= EK_WATCH_READABLE;
	if (condition & G_IO_OUT)
		ready |= EK_WATCH_WRITABLE;
	if (condition & (G_IO_HUP | G_IO_ERR | G_IO_NVAL))
		ready |= EK_WATCH_HANGUP;

	ek_dispatch_begin();
	watch->callback(watch, fd, ready, watch->data);
	ek_dispatch_end();
	return G_SOURCE_CONTINUE;
}

ek_watch *ek_watch_create(ek_object *owner, int fd, ek_watch_events events,
			  ek_watch_callback callback, void *data)
{
	if (fd < 0 || !callback) {
		ek_log_client_bug(__func__,
				  callback ? "the fd is negative" : "the callback is NULL");
		return NULL;
	}

	ek_watch *watch = eki_object_create(ek_watch_class(), owner, __func__);
	if (!watch)
		return NULL;

	GIOCondition condition = G_IO_HUP | G_IO_ERR | G_IO_NVAL;
	if (events & EK_WATCH_READABLE)
		condition |= G_IO_IN;
	if (events & EK_WATCH_WRITABLE)
		condition |= G_IO_OUT;
	watch->callback = callback;
	watch->data = data;
	watch->source = g_unix_fd_add(fd, condition, handle_ready, watch);
	return watch;
}
