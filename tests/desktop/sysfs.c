#include "sysfs.h"

#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <sys/stat.h>

static char *root;

static int remove_entry(const char *path, const struct stat *info, int type, struct FTW *walk)
{
	return remove(path);
}

__attribute__((destructor)) static void remove_root(void)
{
	if (root)
		nftw(root, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
	g_clear_pointer(&root, g_free);
}

void sysfs_start(void)
{
	RUN_UNTIL(count_sensor_threads() == 0);
	remove_root();
	root = g_dir_make_tmp("ekiden-sysfs-XXXXXX", NULL);
	assert_non_null(root);
	g_setenv("EKIDEN_SYSFS", root, true);
}

static char *path_of(int device, const char *attribute)
{
	g_autofree char *folder = g_strdup_printf("%s/bus/iio/devices/iio:device%d", root, device);

	assert_int_equal(g_mkdir_with_parents(folder, 0700), 0);
	return g_build_filename(folder, attribute, NULL);
}

void sysfs_write(int device, const char *attribute, const char *value)
{
	g_autofree char *path = path_of(device, attribute), *draft = path_of(device, "draft");
	g_autofree char *line = g_strconcat(value, "\n", NULL);

	assert_true(
		g_file_set_contents_full(draft, line, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
	assert_int_equal(rename(draft, path), 0);
}

void sysfs_write_axes(int device, const char *channel, int x, int y, int z)
{
	const int values[] = { x, y, z };

	for (int axis = 0; axis < 3; axis++) {
		g_autofree char *attribute = g_strdup_printf("in_%s_%c_raw", channel, 'x' + axis);
		g_autofree char *value = g_strdup_printf("%d", values[axis]);

		sysfs_write(device, attribute, value);
	}
}

void sysfs_remove(int device, const char *attribute)
{
	g_autofree char *path = path_of(device, attribute);

	assert_int_equal(remove(path), 0);
}

static bool open_for_reader(const char *fifo, int *fd)
{
	*fd = open(fifo, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
	return *fd >= 0;
}

void sysfs_block(int device, const char *attribute)
{
	g_autofree char *path = path_of(device, attribute), *draft = path_of(device, "draft");

	assert_int_equal(mkfifo(draft, 0600), 0);
	assert_int_equal(rename(draft, path), 0);
}

int sysfs_await_read(int device, const char *attribute)
{
	g_autofree char *path = path_of(device, attribute);
	int fd;

	RUN_UNTIL(open_for_reader(path, &fd));
	return fd;
}

int sysfs_jam(int device, const char *attribute)
{
	sysfs_block(device, attribute);
	return sysfs_await_read(device, attribute);
}

int count_sensor_threads(void)
{
	g_autoptr(GDir) tasks = g_dir_open("/proc/self/task", 0, NULL);
	int count = 0;

	for (const char *task; (task = g_dir_read_name(tasks));) {
		g_autofree char *path = g_strdup_printf("/proc/self/task/%s/comm", task);
		g_autofree char *name = NULL;

		if (g_file_get_contents(path, &name, NULL, NULL))
			count += g_str_equal(name, "ekiden-sensor\n");
	}
	return count;
}

void turn_loop(int64_t start, const char *condition)
{
	if (g_get_monotonic_time() - start > 20 * G_TIME_SPAN_SECOND)
		fail_msg("never came true: %s", condition);
	if (!g_main_context_iteration(NULL, false))
		g_usleep(500);
}
