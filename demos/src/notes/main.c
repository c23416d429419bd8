/* A small text editor: notes [FILE...] */
#include "notes.h"

#include <glib-unix.h>
#include <locale.h>
#include <stdio.h>

static const char usage[] = "usage: notes [--] [FILE...]\n";

static gboolean stop(void *app)
{
	ek_app_quit(app, 1);
	return G_SOURCE_CONTINUE;
}

int main(int argc, char *argv[])
{
	char **paths = argv + MIN(argc, 1);

	if (*paths && g_str_equal(*paths, "--")) {
		paths++;
	} else if (*paths && **paths == '-') {
		const bool asked = g_str_equal(*paths, "--help") || g_str_equal(*paths, "-h");

		if (!asked)
			fprintf(stderr, "notes: no option %s\n", *paths);
		fputs(usage, asked ? stdout : stderr);
		return asked ? 0 : 2;
	}

	setlocale(LC_ALL, "");
	ek_app *app = ek_app_create("org.example.Notes");
	if (!app)
		return 1;

	/* A limit on file sizes fails a save, and the others leave time to rescue the text. */
	signal(SIGXFSZ, SIG_IGN);
	g_unix_signal_add(SIGHUP, stop, app);
	g_unix_signal_add(SIGINT, stop, app);
	g_unix_signal_add(SIGTERM, stop, app);
	notes_create(app, (const char *const *)paths);

	const int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
