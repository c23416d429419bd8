#include "wayland/timeline.h"

#include "base/clock.h"
#include "core/backend.h"

/* How long an event may take from the device to our socket, in microseconds. */
enum { MAX_TRANSIT = 500 * 1000 };

struct entry {
	ek_input input;
	bool stamped;
	uint32_t stamp;
};

void eki_timeline_init(struct eki_timeline *timeline)
{
	/* Stamps have no defined base, but most compositors use our clock. If this one does not,
	 * its first stamp puts that right. */
	int64_t now = eki_clock_read();
	*timeline = (struct eki_timeline){
		.batch = g_array_new(false, false, sizeof(struct entry)),
		.stamp = (uint32_t)(now / 1000),
		.time = now - now % 1000,
		.last_delivery = now,
	};
}

void eki_timeline_finish(struct eki_timeline *timeline)
{
	for (size_t i = 0; i < timeline->batch->len; i++)
		eki_input_free_data(&g_array_index(timeline->batch, struct entry, i).input);
	g_array_unref(timeline->batch);
}

void eki_timeline_add(struct eki_timeline *timeline, ek_input input)
{
	struct entry entry = { .input = input };
	eki_input_copy_data(&entry.input);
	g_array_append_val(timeline->batch, entry);
}

void eki_timeline_add_stamped(struct eki_timeline *timeline, uint32_t stamp, ek_input input)
{
	struct entry entry = { .input = input, .stamped = true, .stamp = stamp };
	eki_input_copy_data(&entry.input);
	g_array_append_val(timeline->batch, entry);
}

static struct entry *entry_at(const struct eki_timeline *timeline, size_t index)
{
	return &g_array_index(timeline->batch, struct entry, index);
}

static int64_t time_of(const struct eki_timeline *timeline, uint32_t stamp)
{
	/* The signed difference is right across a wrap. */
	return timeline->time + (int64_t)(int32_t)(stamp - timeline->stamp) * 1000;
}

/* What we read now happened before now, and not long before the previous read. */
static bool is_plausible(const struct eki_timeline *timeline, int64_t time, int64_t now)
{
	return time <= now && time >= timeline->last_delivery - MAX_TRANSIT;
}

/* Ties the clocks together at the newest stamp, so that older ones keep their distance from it. */
static void synchronize(struct eki_timeline *timeline, int64_t now)
{
	for (size_t i = timeline->batch->len; i-- > 0;) {
		const struct entry *entry = entry_at(timeline, i);
		if (entry->stamped) {
			int64_t time = time_of(timeline, entry->stamp);
			timeline->time = is_plausible(timeline, time, now) ? time : now;
			timeline->stamp = entry->stamp;
			return;
		}
	}
}

/* A record with no stamp takes the time of the one after it. Were it "now", a frame callback just
 * before a release that waited in the socket would run the timers, and make a click a
 * long press. */
static void assign_times(struct eki_timeline *timeline, int64_t now)
{
	int64_t time = now;
	for (size_t i = timeline->batch->len; i-- > 0;) {
		struct entry *entry = entry_at(timeline, i);
		if (entry->stamped && is_plausible(timeline, time_of(timeline, entry->stamp), time))
			time = time_of(timeline, entry->stamp);
		entry->input.time = eki_seconds(time);
	}
}

void eki_timeline_deliver(struct eki_timeline *timeline)
{
	int64_t now = eki_clock_read();
	synchronize(timeline, now);
	assign_times(timeline, now);

	for (size_t i = 0; i < timeline->batch->len; i++) {
		ek_input *input = &entry_at(timeline, i)->input;
		input->size = sizeof(*input);
		eki_input_push(input);
		eki_input_free_data(input);
	}
	g_array_set_size(timeline->batch, 0);
	timeline->last_delivery = now;
	timeline->deliveries++;
}
