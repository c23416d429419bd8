/* Cairo decodes. Its errors name no cause and it allocates whatever a header claims, so the file
 * is looked at first. */
#include "png_file.h"

#include <ekiden/log.h>
#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Near 32,767 a side, cairo still reads an image but draws nothing. */
enum { MOST_SIDE = 32000, MOST_PIXELS = 64 * 1000 * 1000 };

struct header {
	char signature[8], chunk[8];
	uint32_t width, height; /* big-endian */
};

static bool refuse(const char *path, const char *cause)
{
	ek_log_error("cannot load the image \"%s\": %s", path, cause);
	return false;
}

static FILE *open_regular(const char *path)
{
	/* Without O_NONBLOCK a pipe would hang the app here. */
	const int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
	struct stat info;
	const bool known = fd >= 0 && fstat(fd, &info) == 0;
	const bool irregular = known && !S_ISREG(info.st_mode);
	FILE *file = known && !irregular ? fdopen(fd, "rb") : NULL;

	if (file)
		return file;
	refuse(path, irregular ? "it is not a regular file" : g_strerror(errno));
	if (fd >= 0)
		close(fd);
	return NULL;
}

static const char *read_failure(FILE *file)
{
	if (ferror(file))
		return "reading it failed";
	return feof(file) ? "it is cut short" : "its data is damaged";
}

static bool check_header(FILE *file, const char *path)
{
	struct header header;
	const size_t length = fread(&header, 1, sizeof header, file);

	if (length == 0 && feof(file))
		return refuse(path, "it is empty");
	if (memcmp(header.signature, "\x89PNG\r\n\x1a\n", MIN(length, sizeof header.signature)) !=
	    0)
		return refuse(path, "it is not a PNG file");
	if (length < sizeof header ||
	    memcmp(header.chunk, "\0\0\0\rIHDR", sizeof header.chunk) != 0)
		return refuse(path, read_failure(file));

	const uint32_t width = GUINT32_FROM_BE(header.width),
		       height = GUINT32_FROM_BE(header.height);
	if (width > MOST_SIDE || height > MOST_SIDE || width * height > MOST_PIXELS) {
		g_autofree char *cause = g_strdup_printf(
			"%u x %u pixels is too large; the limits are %d a side and %d in all",
			width, height, MOST_SIDE, MOST_PIXELS);

		return refuse(path, cause);
	}
	return fseek(file, 0, SEEK_SET) == 0 || refuse(path, g_strerror(errno));
}

static cairo_status_t read_bytes(void *file, unsigned char *bytes, unsigned length)
{
	return fread(bytes, 1, length, file) == length ? CAIRO_STATUS_SUCCESS
						       : CAIRO_STATUS_READ_ERROR;
}

static cairo_surface_t *decode(FILE *file, const char *path)
{
	cairo_surface_t *surface = cairo_image_surface_create_from_png_stream(read_bytes, file);

	if (!cairo_surface_status(surface))
		return surface;
	cairo_surface_destroy(surface);
	refuse(path, read_failure(file));
	return NULL;
}

cairo_surface_t *eki_png_file_read(const char *path)
{
	FILE *file = open_regular(path);

	if (!file)
		return NULL;

	cairo_surface_t *surface = check_header(file, path) ? decode(file, path) : NULL;
	(void)fclose(file);
	return surface;
}
