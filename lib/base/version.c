#include "c1ke.h"
#include "config.h"

const char *c1ke_version(void)
{
    return PACKAGE_VERSION;
}
