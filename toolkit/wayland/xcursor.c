#include "wayland/xcursor.h"

#include <fcntl.h>
#include <glib.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

enum { MAX_ENTRIES = 4096, MAX_SIDE = 2048, MAX_THEMES = 16 };

#define FILE_MAGIC 0x72756358 /* "Xcur" */
#define IMAGE_TYPE 0xfffd0002

/* A file is little-endian 32-bit words throughout. */
static bool read_words(int fd, uint32_t offset, uint32_t *words, size_t count)
{
	if (pread(fd, words, count * sizeof(*words), offset) != (ssize_t)(count * sizeof(*words)))
		return false;
	for (size_t i = 0; i < count; i++)
		words[i] = GUINT32_FROM_LE(words[i]);
	return true;
}

/* Where the best image starts, or 0. */
static uint32_t find_image(int fd, int size)
{
	enum { MAGIC, HEADER_BYTES, VERSION, ENTRIES, HEADER_WORDS };
	enum { TYPE, SIZE, POSITION, ENTRY_WORDS };
	uint32_t header[HEADER_WORDS];
	if (!read_words(fd, 0, header, HEADER_WORDS) || header[MAGIC] != FILE_MAGIC ||
	    header[ENTRIES] > MAX_ENTRIES)
		return 0;

	size_t words = (size_t)header[ENTRIES] * ENTRY_WORDS;
	uint32_t *table = g_new(uint32_t, words + 1);
	const uint32_t *best = NULL;
	if (!read_words(fd, header[HEADER_BYTES], table, words))
		words = 0;
	for (const uint32_t *entry = table; entry < table + words; entry += ENTRY_WORDS) {
		if (entry[TYPE] == IMAGE_TYPE &&
		    (!best ||
		     llabs((int64_t)entry[SIZE] - size) < llabs((int64_t)best[SIZE] - size)))
			best = entry;
	}

	uint32_t position = best ? best[POSITION] : 0;
	g_free(table);
	return position;
}

static struct eki_xcursor *read_image(int fd, uint32_t position)
{
	enum { TYPE = 1, WIDTH = 4, HEIGHT, HOTSPOT_X, HOTSPOT_Y, DELAY, HEADER_WORDS };
	uint32_t header[HEADER_WORDS];
	if (!position || !read_words(fd, position, header, HEADER_WORDS) ||
	    header[TYPE] != IMAGE_TYPE || header[WIDTH] - 1 >= MAX_SIDE ||
	    header[HEIGHT] - 1 >= MAX_SIDE || header[HOTSPOT_X] > header[WIDTH] ||
	    header[HOTSPOT_Y] > header[HEIGHT])
		return NULL;

	size_t count = (size_t)header[WIDTH] * header[HEIGHT];
	struct eki_xcursor *image = g_malloc(sizeof(*image) + count * sizeof(uint32_t));
	*image = (struct eki_xcursor){ (int)header[WIDTH], (int)header[HEIGHT],
				       (int)header[HOTSPOT_X], (int)header[HOTSPOT_Y] };
	if (!read_words(fd, position + sizeof(header), image->pixels, count))
		g_clear_pointer(&image, g_free);
	return image;
}

static char *theme_file(const char *folder, const char *theme, const char *part, const char *name)
{
	bool at_home = folder[0] == '~';
	return g_build_filename(at_home ? g_get_home_dir() : "", folder + at_home, theme, part,
				name, NULL);
}

static struct eki_xcursor *load_from(char *const *folders, const char *theme, const char *name,
				     int size)
{
	struct eki_xcursor *image = NULL;
	for (; *folders && !image; folders++) {
		g_autofree char *path = theme_file(*folders, theme, "cursors", name);
		int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
		if (fd >= 0) {
			image = read_image(fd, find_image(fd, size));
			close(fd);
		}
	}
	return image;
}

/* Users write these by hand, and libXcursor takes the line wherever it is. GKeyFile would refuse
 * the whole file for a byte-order mark, a stray line or a missing group. */
static char *read_inherited(const char *path)
{
	static const char key[] = "Inherits";
	g_autofree char *text = NULL;

	if (!g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
	    !g_file_get_contents(path, &text, NULL, NULL))
		return NULL;
	for (char *rest = text; rest;) {
		char *line = g_strchug(strsep(&rest, "\r\n"));

		if (g_str_has_prefix(line, key) && *g_strchug(line + strlen(key)) == '=')
			return g_strdup(line + strlen(key) + 1);
	}
	return NULL;
}

static void add_inherited(GPtrArray *themes, char *const *folders, const char *theme)
{
	g_autofree char *list = NULL;
	for (; *folders && !list; folders++) {
		g_autofree char *path = theme_file(*folders, theme, "index.theme", NULL);
		list = read_inherited(path);
	}

	g_auto(GStrv) parents = g_strsplit_set(list ? list : "", ",; \t", -1);
	for (char **parent = parents; *parent && themes->len < MAX_THEMES; parent++) {
		if (**parent &&
		    !g_ptr_array_find_with_equal_func(themes, *parent, g_str_equal, NULL))
			g_ptr_array_add(themes, g_strdup(*parent));
	}
}

struct eki_xcursor *eki_xcursor_load(const char *theme, const char *name, int size)
{
	g_autofree char *usual = g_strconcat(g_get_user_data_dir(),
					     "/icons:~/.icons:/usr/share/icons:/usr/share/pixmaps:"
					     "~/.cursors:/usr/share/cursors/xorg-x11",
					     NULL);
	const char *path = secure_getenv("XCURSOR_PATH");
	g_auto(GStrv) folders = g_strsplit(path ? path : usual, ":", -1);
	g_autoptr(GPtrArray) themes = g_ptr_array_new_with_free_func(g_free);
	struct eki_xcursor *image = NULL;

	g_ptr_array_add(themes, g_strdup(theme));
	for (unsigned i = 0; i < themes->len && !image; i++) {
		image = load_from(folders, themes->pdata[i], name, size);
		if (!image)
			add_inherited(themes, folders, themes->pdata[i]);
	}
	return image;
}
