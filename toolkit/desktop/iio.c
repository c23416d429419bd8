#include "desktop/iio.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <unistd.h>

enum { LONGEST_ATTRIBUTE = 512 };

static const struct {
	const char *name, *channel;
	double to_si;
} kinds[] = {
	[EK_SENSOR_ACCELEROMETER] = { "accelerometer", "accel", 1 },
	[EK_SENSOR_GYROSCOPE] = { "gyroscope", "anglvel", 1 },
	[EK_SENSOR_MAGNETOMETER] = { "magnetometer", "magn", 1e-4 }, /* from gauss */
};

const char *eki_iio_name(ek_sensor_kind kind)
{
	return kinds[kind].name;
}

static bool read_attribute(const char *path, char text[static LONGEST_ATTRIBUTE], GError **error)
{
	const int fd = open(path, O_RDONLY | O_CLOEXEC);
	const ssize_t length =
		fd < 0 ? -1 : TEMP_FAILURE_RETRY(read(fd, text, LONGEST_ATTRIBUTE - 1));
	const int cause = errno;

	if (fd >= 0)
		close(fd);
	if (length < 0) {
		g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(cause), "%s: %s", path,
			    g_strerror(cause));
		return false;
	}
	text[length] = '\0';
	return true;
}

/* One number, or a matrix such as "0, 1, 0; 1, 0, 0; 0, 0, -1". */
static bool read_numbers(const char *path, double *numbers, int count, GError **error)
{
	char text[LONGEST_ATTRIBUTE], *rest = text;
	bool is_sound = true;

	if (!read_attribute(path, text, error))
		return false;
	for (int i = 0; is_sound && i < count; i++) {
		const char *start = rest + (i > 0 ? strspn(rest, " ,;") : 0);

		numbers[i] = g_ascii_strtod(start, &rest);
		/* No driver gives more, and so no product of these overflows. */
		is_sound = rest != start && fabs(numbers[i]) < 1e20;
	}
	if (is_sound && !*g_strchug(rest))
		return true;
	g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_INVAL, "%s holds no %s", path,
		    count == 1 ? "number" : "3 by 3 matrix");
	return false;
}

/* The path of the most specific of in_accel_x_NAME, in_accel_NAME, in_NAME and NAME that exists, or
 * NULL. With an axis of -1 the first is left out. */
static char *find_attribute(const char *device, ek_sensor_kind kind, int axis, const char *name)
{
	g_autofree char *of_type = g_strdup_printf("in_%s_", kinds[kind].channel);
	g_autofree char *of_axis = g_strdup_printf("%s%c_", of_type, 'x' + axis);
	const char *const prefixes[] = { of_axis, of_type, "in_", "" };

	for (size_t i = axis < 0; i < G_N_ELEMENTS(prefixes); i++) {
		g_autofree char *path = g_strconcat(device, "/", prefixes[i], name, NULL);

		if (g_file_test(path, G_FILE_TEST_EXISTS))
			return g_steal_pointer(&path);
	}
	return NULL;
}

static char *raw_path(const char *device, ek_sensor_kind kind, int axis)
{
	return g_strdup_printf("%s/in_%s_%c_raw", device, kinds[kind].channel, 'x' + axis);
}

static bool has_all_axes(const char *device, ek_sensor_kind kind)
{
	for (int axis = 0; axis < EKI_AXES; axis++) {
		g_autofree char *path = raw_path(device, kind, axis);

		if (!g_file_test(path, G_FILE_TEST_EXISTS))
			return false;
	}
	return true;
}

/* In the order of choice: a convertible has several, and the user holds the display. */
enum place { IN_DISPLAY, UNSTATED, ELSEWHERE };

/* The label is such as "accel-base". Chromebooks have said "lid" or "base" in `location`. */
static enum place place_of(const char *device)
{
	static const char *const attributes[] = { "label", "location" };

	for (size_t i = 0; i < G_N_ELEMENTS(attributes); i++) {
		g_autofree char *path = g_build_filename(device, attributes[i], NULL);
		char text[LONGEST_ATTRIBUTE];

		if (!read_attribute(path, text, NULL))
			continue;

		const char *dash = strrchr(g_strchomp(text), '-'), *word = dash ? dash + 1 : text;
		if (g_str_equal(word, "display") || g_str_equal(word, "lid"))
			return IN_DISPLAY;
		if (g_str_equal(word, "base") || g_str_equal(word, "camera"))
			return ELSEWHERE;
	}
	return UNSTATED;
}

static bool is_better(const char *device, const char *other)
{
	const int order = (int)place_of(device) - (int)place_of(other);

	return (order ? order : strverscmp(device, other)) < 0;
}

char *eki_iio_find(const char *devices, ek_sensor_kind kind)
{
	g_autoptr(GDir) folder = g_dir_open(devices, 0, NULL);
	char *best = NULL;

	for (const char *name; folder && (name = g_dir_read_name(folder));) {
		g_autofree char *device = g_build_filename(devices, name, NULL);

		if (has_all_axes(device, kind) && (!best || is_better(device, best))) {
			g_free(best);
			best = g_steal_pointer(&device);
		}
	}
	return best;
}

bool eki_iio_open(struct eki_iio *iio, const char *device, ek_sensor_kind kind, GError **error)
{
	g_autofree char *mount = find_attribute(device, kind, -1, "mount_matrix");
	double matrix[EKI_AXES * EKI_AXES] = { 1, 0, 0, 0, 1, 0, 0, 0, 1 };

	if (mount && !read_numbers(mount, matrix, G_N_ELEMENTS(matrix), error))
		return false;
	memcpy(iio->mount, matrix, sizeof matrix);

	for (int axis = 0; axis < EKI_AXES; axis++) {
		g_autofree char *offset = find_attribute(device, kind, axis, "offset");
		g_autofree char *scale = find_attribute(device, kind, axis, "scale");

		iio->raw_paths[axis] = raw_path(device, kind, axis);
		iio->scales[axis] = 1;
		if ((offset && !read_numbers(offset, &iio->offsets[axis], 1, error)) ||
		    (scale && !read_numbers(scale, &iio->scales[axis], 1, error)))
			return false;
		iio->scales[axis] *= kinds[kind].to_si;
	}
	return true;
}

bool eki_iio_read(const struct eki_iio *iio, ek_sensor_sample *sample, GError **error)
{
	double turned[EKI_AXES] = { 0 };

	for (int axis = 0; axis < EKI_AXES; axis++) {
		double raw;

		if (!read_numbers(iio->raw_paths[axis], &raw, 1, error))
			return false;

		const double value = (raw + iio->offsets[axis]) * iio->scales[axis];
		for (int row = 0; row < EKI_AXES; row++)
			turned[row] += iio->mount[row][axis] * value;
	}
	*sample = (ek_sensor_sample){ sample->time, turned[0], turned[1], turned[2] };
	return true;
}

void eki_iio_clear(struct eki_iio *iio)
{
	for (int axis = 0; axis < EKI_AXES; axis++)
		g_free(iio->raw_paths[axis]);
}
