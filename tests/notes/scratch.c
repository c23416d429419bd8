#include "scratch.h"

#include <ftw.h>
#include <glib.h>
#include <stdio.h>
#include <unistd.h>

static char *root;

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	return remove(path);
}

static void remove_root(void)
{
	nftw(root, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

/* Before GLib first reads where the user's state goes. */
__attribute__((constructor)) static void make_root(void)
{
	root = g_dir_make_tmp("notes-XXXXXX", NULL);
	g_assert(root);
	g_setenv("XDG_STATE_HOME", root, true);
	atexit(remove_root);
}

void enter_scratch(void)
{
	g_autofree char *folder = g_build_filename(root, "XXXXXX", NULL);

	assert_non_null(g_mkdtemp(folder));
	assert_int_equal(chdir(folder), 0);
}

void put_bytes(const char *path, const char *bytes, size_t length)
{
	FILE *file = fopen(path, "w");

	assert_non_null(file);
	assert_int_equal(fwrite(bytes, 1, length, file), length);
	assert_int_equal(fclose(file), 0);
}

void check_file(struct place place, const char *path, const char *bytes, size_t length)
{
	g_autofree char *actual = NULL;
	size_t size = 0;

	if (!g_file_get_contents(path, &actual, &size, NULL))
		fail_at(place, "%s cannot be read", path);
	if (size != length || memcmp(actual, bytes, length) != 0)
		fail_at(place, "%s holds %zu bytes: %s", path, size, g_strescape(actual, NULL));
}

int count_files(void)
{
	g_autoptr(GDir) dir = g_dir_open(".", 0, NULL);
	int count = 0;

	while (g_dir_read_name(dir))
		count++;
	return count;
}
