/* Sharing a length among the views of a stack or the columns of a grid. */
#pragma once

#include <ekiden/geometry.h>

struct eki_track {
	double length; /* first what it asks for, then what it gets */
	double weight; /* 0 if it does not grow */
	double most;   /* negative for no limit */
	bool rigid;    /* it never gets less than it asks for */
};

/* Spare room goes to the tracks that grow, and they are the first to give when room is short. After
 * them the widest give. Heights do not, since nothing can wrap to make up for it. */
void eki_tracks_fit(struct eki_track *tracks, size_t count, ek_axis axis, double room);
