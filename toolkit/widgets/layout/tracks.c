#include "widgets/layout/tracks.h"

#include <ekiden/painter.h>
#include <glib.h>
#include <math.h>

/* What a growing track keeps before the others start to give: enough to be seen and touched. */
enum { LEAST_GROWN = 6 * EK_GRID };

enum stage { GROW, SHRINK_GROWING, SHRINK_ALL };

/* At a level, a track's length is that many times its weight, held between the two limits. */
struct share {
	double weight, least, most;
	bool settled;
};

static struct share share_of(const struct eki_track *track, enum stage stage)
{
	const double length = track->length;

	if (stage == GROW && track->weight > 0)
		return (struct share){ track->weight, length,
				       track->most < 0 ? INFINITY : fmax(track->most, length),
				       false };
	if (stage == SHRINK_GROWING && track->weight > 0 && !track->rigid)
		return (struct share){ track->weight, fmin(length, LEAST_GROWN), length, false };
	if (stage == SHRINK_ALL && !track->rigid)
		return (struct share){ 1, 0, length, false };
	return (struct share){ 0, length, length, true };
}

/* Divides the room by weight, and settles the tracks that overstep a limit on the side that
 * outweighs the other. False if there were none. */
static bool settle_some(struct eki_track *tracks, struct share *shares, size_t count, double room)
{
	double weights = 0, excess = 0;
	bool settled = false;

	for (size_t i = 0; i < count; i++) {
		room -= shares[i].settled ? tracks[i].length : 0;
		weights += shares[i].settled ? 0 : shares[i].weight;
	}
	for (size_t i = 0; i < count; i++) {
		if (shares[i].settled)
			continue;

		const double fair = room * (shares[i].weight / weights);
		tracks[i].length = CLAMP(fair, shares[i].least, shares[i].most);
		excess += tracks[i].length - fair;
	}
	for (size_t i = 0; i < count; i++) {
		const double limit = excess > 0 ? shares[i].least : shares[i].most;

		if (!shares[i].settled && excess != 0 && tracks[i].length == limit)
			settled = shares[i].settled = true;
	}
	return settled;
}

/* Each passes its fraction on to the next and the last keeps it, so that the sum stays. */
static void round_shares(struct eki_track *tracks, const struct share *shares, size_t count)
{
	struct eki_track *last = NULL;
	double exact = 0, given = 0;

	for (size_t i = 0; i < count; i++) {
		if (shares[i].settled)
			continue;
		last = &tracks[i];
		exact += last->length;
		last->length = round(exact) - given;
		given += last->length;
	}
	/* Anything finer is the error of the division. */
	if (last && fabs(exact - given) > 1e-6)
		last->length = fmax(0, last->length + exact - given);
}

static void share_out(struct eki_track *tracks, size_t count, enum stage stage, double room)
{
	struct share *shares = g_new(struct share, count);

	for (size_t i = 0; i < count; i++)
		shares[i] = share_of(&tracks[i], stage);
	while (settle_some(tracks, shares, count, room))
		continue;
	round_shares(tracks, shares, count);
	g_free(shares);
}

static double total_length(const struct eki_track *tracks, size_t count)
{
	double total = 0;

	for (size_t i = 0; i < count; i++)
		total += tracks[i].length;
	return total;
}

static bool any_grows(const struct eki_track *tracks, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		if (tracks[i].weight > 0)
			return true;
	}
	return false;
}

void eki_tracks_fit(struct eki_track *tracks, size_t count, ek_axis axis, double room)
{
	const double asked = total_length(tracks, count);

	room = fmax(room, 0);
	if (asked != room && any_grows(tracks, count))
		share_out(tracks, count, asked < room ? GROW : SHRINK_GROWING, room);
	if (axis == EK_HORIZONTAL && total_length(tracks, count) > room + 1e-6)
		share_out(tracks, count, SHRINK_ALL, room);
}
