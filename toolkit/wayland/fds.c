#include "wayland/fds.h"

#include <fcntl.h>
#include <glib.h>
#include <sys/eventfd.h>
#include <unistd.h>

bool eki_can_send_fd(int fd)
{
	int copy = fcntl(fd, F_DUPFD_CLOEXEC, 0);
	return copy >= 0 && close(copy) == 0;
}

bool eki_can_send_new_fd(void)
{
	int fd = eventfd(0, EFD_CLOEXEC);
	if (fd < 0)
		return false;

	bool can_send = eki_can_send_fd(fd);
	close(fd);
	return can_send;
}

void eki_fd_reserve_fill(struct eki_fd_reserve *reserve)
{
	while (reserve->is_needed && reserve->count < G_N_ELEMENTS(reserve->fds)) {
		int fd = eventfd(0, EFD_CLOEXEC);
		if (fd < 0)
			return;
		reserve->fds[reserve->count++] = fd;
	}
}

void eki_fd_reserve_lend(struct eki_fd_reserve *reserve)
{
	if (reserve->count && !eki_can_send_fd(reserve->fds[0]))
		eki_fd_reserve_empty(reserve);
}

void eki_fd_reserve_empty(struct eki_fd_reserve *reserve)
{
	while (reserve->count)
		close(reserve->fds[--reserve->count]);
}
