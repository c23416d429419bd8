#include "wayland/transfer.h"

#include <ekiden/class.h>
#include <ekiden/log.h>
#include <ekiden/loop.h>
#include <errno.h>
#include <glib-unix.h>
#include <signal.h>
#include <unistd.h>

enum { PATIENCE = 5 /* seconds with no progress */, CHUNK = 64 * 1024 };

struct eki_transfer {
	int fd;
	ek_timer *beat;
	int silent_seconds;
	GBytes *outgoing;
	size_t sent;
	GString *incoming;
	uint32_t request;
};
EK_DECLARE_CLASS(eki_transfer);

static void transfer_finish(ek_object *self)
{
	struct eki_transfer *transfer = ek_state(eki_transfer, self);
	close(transfer->fd);
	g_bytes_unref(transfer->outgoing);
	if (transfer->incoming)
		g_string_free(transfer->incoming, true);
}

EK_DEFINE_CLASS(eki_transfer, ek_object, EK_OVERRIDE(object, .finish = transfer_finish));

static void conclude(ek_object *self, bool whole)
{
	const struct eki_transfer *transfer = ek_state(eki_transfer, self);
	if (transfer->incoming) {
		eki_input_push(EK_STRUCT(ek_input, .type = EK_INPUT_DATA,
					 .data = { transfer->request,
						   whole ? transfer->incoming->str : NULL,
						   transfer->incoming->len }));
	}
	ek_destroy(self);
}

/* Beats that we miss are not counted, so an owner is never blamed for our being busy. */
static void handle_beat(ek_timer *timer, void *self)
{
	if (++ek_state(eki_transfer, self)->silent_seconds < PATIENCE)
		return;
	ek_log_error("gave up on another program's data: it sent nothing for %d s", PATIENCE);
	conclude(self, false);
}

static void renew_patience(struct eki_transfer *transfer)
{
	transfer->silent_seconds = 0;
	ek_timer_start_repeating(transfer->beat, 1);
}

/* A write to a closed pipe raises SIGPIPE, whose handling is the app's own business. */
static ssize_t write_without_signal(int fd, const void *bytes, size_t length)
{
	sigset_t pipe_only, old_mask, pending;
	sigemptyset(&pipe_only);
	sigaddset(&pipe_only, SIGPIPE);
	pthread_sigmask(SIG_BLOCK, &pipe_only, &old_mask);
	sigpending(&pending);

	ssize_t written = write(fd, bytes, length);
	int error = errno;
	/* A write that is cut short by the reader's leaving raises it too. */
	if (!sigismember(&pending, SIGPIPE))
		sigtimedwait(&pipe_only, NULL, &(struct timespec){ 0 });
	pthread_sigmask(SIG_SETMASK, &old_mask, NULL);
	errno = error;
	return written;
}

static void handle_writable(ek_watch *watch, int fd, ek_watch_events ready, void *self)
{
	struct eki_transfer *transfer = ek_state(eki_transfer, self);
	size_t length = 0;
	const char *bytes = g_bytes_get_data(transfer->outgoing, &length);
	ssize_t written =
		length ? write_without_signal(fd, bytes + transfer->sent, length - transfer->sent)
		       : 0;
	if (written < 0 && (errno == EAGAIN || errno == EINTR))
		return;

	transfer->sent += (size_t)MAX(written, 0);
	if (written <= 0 || transfer->sent == length)
		conclude(self, true);
}

static void handle_readable(ek_watch *watch, int fd, ek_watch_events ready, void *self)
{
	struct eki_transfer *transfer = ek_state(eki_transfer, self);
	char chunk[CHUNK];
	ssize_t length = read(fd, chunk, sizeof(chunk));

	if (length > 0 && transfer->incoming->len + (size_t)length > EK_MAX_TRANSFER) {
		ek_log_error("refused another program's data: it is over %d MiB",
			     EK_MAX_TRANSFER >> 20);
		conclude(self, false);
	} else if (length > 0) {
		g_string_append_len(transfer->incoming, chunk, length);
		renew_patience(transfer);
	} else if (length == 0) {
		conclude(self, true);
	} else if (errno != EAGAIN && errno != EINTR) {
		ek_log_error("cannot read another program's data: %s", g_strerror(errno));
		conclude(self, false);
	}
}

static ek_object *start(struct eki_display *display, int fd, ek_watch_events events,
			ek_watch_callback callback)
{
	if (!display->transfers)
		display->transfers = ek_object_create(ek_object_class(), NULL);

	ek_object *self = ek_new(eki_transfer, display->transfers);
	ek_state(eki_transfer, self)->fd = fd;
	g_unix_set_fd_nonblocking(fd, true, NULL);
	ek_watch_create(self, fd, events, callback, self);
	return self;
}

/* A reader may take its time, as a pager does: it could not tell a cut from the end. */
void eki_transfer_send(struct eki_display *display, int fd, GBytes *bytes)
{
	ek_object *self = start(display, fd, EK_WATCH_WRITABLE, handle_writable);
	ek_state(eki_transfer, self)->outgoing = g_bytes_ref(bytes);
}

void eki_transfer_receive(struct eki_display *display, int fd, uint32_t request)
{
	ek_object *self = start(display, fd, EK_WATCH_READABLE, handle_readable);
	struct eki_transfer *transfer = ek_state(eki_transfer, self);
	transfer->beat = ek_timer_create(self, handle_beat, self);
	renew_patience(transfer);
	transfer->incoming = g_string_new(NULL);
	transfer->request = request;
}
