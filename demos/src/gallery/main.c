/* Every widget and container, on pages: gallery [PAGE] */
#include <stdlib.h>
#include <string.h>

#include "gallery.h"

enum { EXIT_USAGE = 2 };

static void print_usage(FILE *stream)
{
	fputs("usage: gallery [PAGE]\n\nThe pages are:", stream);
	for (size_t i = 0; gallery_page_name(i); i++)
		fprintf(stream, " %s", gallery_page_name(i));
	fputc('\n', stream);
}

int main(int argc, char *argv[])
{
	const char *page = argc > 1 ? argv[1] : NULL;
	if (page && (strcmp(page, "--help") == 0 || strcmp(page, "-h") == 0)) {
		print_usage(stdout);
		return EXIT_SUCCESS;
	}
	if (argc > 2 || (page && !gallery_has_page(page))) {
		fprintf(stderr, "gallery: %s '%s'\n", argc > 2 ? "unexpected argument" : "no page",
			argv[argc > 2 ? 2 : 1]);
		print_usage(stderr);
		return EXIT_USAGE;
	}

	ek_app *app = ek_app_create("org.example.Gallery");
	if (!app)
		return EXIT_FAILURE;
	int status = gallery_create(app, page, stdout) ? ek_app_run(app) : EXIT_FAILURE;
	ek_destroy(app);
	return status;
}
