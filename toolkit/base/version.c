#include <ekiden/version.h>

int ek_version(void)
{
	return EK_VERSION;
}
