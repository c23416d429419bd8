/* Pipes to and from other programs, which never block the loop. */
#pragma once

#include "wayland/display.h"

/* Both take the fd. A transfer that is still under way ends with the display. */
void eki_transfer_send(struct eki_display *display, int fd, GBytes *bytes);
/* Queues one EK_INPUT_DATA for the request. */
void eki_transfer_receive(struct eki_display *display, int fd, uint32_t request);
