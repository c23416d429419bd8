/* libwayland ends the connection when it lacks a file descriptor to send or to receive one. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Whether libwayland could make its copy of `fd` just now. If not, errno says why. */
bool eki_can_send_fd(int fd);
/* The same for an fd that has yet to be opened. */
bool eki_can_send_new_fd(void);

/* Fds that are held only to be given up, so that other programs can still ask for our data. It
 * starts zeroed. */
struct eki_fd_reserve {
	bool is_needed;
	int fds[8];
	size_t count;
};

/* Takes as many as it lacks and can get, if it is needed. */
void eki_fd_reserve_fill(struct eki_fd_reserve *reserve);
/* Gives them up if the process has no other. */
void eki_fd_reserve_lend(struct eki_fd_reserve *reserve);
void eki_fd_reserve_empty(struct eki_fd_reserve *reserve);
