/* A three-axis sensor in sysfs, after the kernel's Documentation/ABI/testing/sysfs-bus-iio. Any
 * call here can block for as long as a driver likes. */
#pragma once

#include <ekiden/sensor.h>
#include <glib.h>

enum { EKI_AXES = 3 };

struct eki_iio {
	char *raw_paths[EKI_AXES];
	double offsets[EKI_AXES], scales[EKI_AXES]; /* the scales give SI units */
	double mount[EKI_AXES][EKI_AXES];
};

/* Such as "gyroscope". */
const char *eki_iio_name(ek_sensor_kind kind);
/* The folder of the best device of that kind in `devices`, or NULL. The caller frees it. */
char *eki_iio_find(const char *devices, ek_sensor_kind kind);
/* Fills a zeroed struct, which needs eki_iio_clear() even after a failure. */
bool eki_iio_open(struct eki_iio *iio, const char *device, ek_sensor_kind kind, GError **error);
/* Leaves the sample's time alone. */
bool eki_iio_read(const struct eki_iio *iio, ek_sensor_sample *sample, GError **error);
void eki_iio_clear(struct eki_iio *iio);
