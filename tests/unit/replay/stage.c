#include "stage.h"

#include <glib/gstdio.h>

static char *folder;

static void remove_folder(void)
{
	g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);

	for (const char *name; (name = g_dir_read_name(files));)
		g_remove(scratch_path(name));
	g_rmdir(folder);
}

const char *scratch_path(const char *name)
{
	if (!folder) {
		folder = g_dir_make_tmp("ekiden-replay-XXXXXX", NULL);
		assert_non_null(folder);
		assert_int_equal(atexit(remove_folder), 0);
	}

	g_autofree char *path = g_build_filename(folder, name, NULL);
	return g_intern_string(path);
}

bool restart_with(const char *variable)
{
	ek_destroy(ek_app_current());
	g_setenv(variable, scratch_path("input"), true);
	app = ek_app_create_with(EK_STRUCT(ek_app_options, .id = "org.example.Test",
					   .headless = g_str_equal(variable, "EKIDEN_RECORD")));
	g_unsetenv(variable);
	if (!app)
		return false;
	window = add_window("window", WINDOW_SIDE, WINDOW_SIDE);
	content = ek_window_content(window);
	input_start(window);
	return true;
}

bool restart_on(const char *text)
{
	assert_true(g_file_set_contents(scratch_path("input"), text, -1, NULL));
	return restart_with("EKIDEN_REPLAY");
}
