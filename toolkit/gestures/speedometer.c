#include "stock.h"

/* Long enough to smooth a sensor's jitter, and short enough to follow a flick. The extra keeps a
 * sample that is exactly that old from going either way by rounding. */
#define SPAN 0.1001

static size_t slot(const struct eki_speedometer *meter, size_t age)
{
	return (meter->count - 1 - age) % (sizeof meter->samples / sizeof meter->samples[0]);
}

void eki_speedometer_add(struct eki_speedometer *meter, double time, ek_point change)
{
	const ek_point last = meter->count ? meter->samples[slot(meter, 0)].value : (ek_point){ 0 };

	/* Samples that crowd together share a slot, so that a fast device still fills the span. */
	if (meter->count < 2 || (time > meter->samples[slot(meter, 0)].time &&
				 time - meter->samples[slot(meter, 1)].time > SPAN / 16))
		meter->count++;
	meter->samples[slot(meter, 0)].time = time;
	meter->samples[slot(meter, 0)].value = (ek_point){ last.x + change.x, last.y + change.y };
}

ek_point eki_speedometer_read(const struct eki_speedometer *meter, double now)
{
	const size_t room = sizeof meter->samples / sizeof meter->samples[0];
	size_t age = 1;

	if (meter->count < 2 || now - meter->samples[slot(meter, 0)].time >= SPAN * 0.8)
		return (ek_point){ 0, 0 };

	const double newest = meter->samples[slot(meter, 0)].time;
	while (age + 1 < meter->count && age + 1 < room &&
	       newest - meter->samples[slot(meter, age + 1)].time <= SPAN)
		age++;

	const double seconds = newest - meter->samples[slot(meter, age)].time;
	const ek_point to = meter->samples[slot(meter, 0)].value;
	const ek_point from = meter->samples[slot(meter, age)].value;
	if (seconds <= 0)
		return (ek_point){ 0, 0 };
	return (ek_point){ (to.x - from.x) / seconds, (to.y - from.y) / seconds };
}
