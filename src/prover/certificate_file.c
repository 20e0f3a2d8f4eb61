#include "prover/certificate_file.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *_Atomic claimed;

void certificate_file_claim(const char *path)
{
    claimed = path;
}

void certificate_file_keep(void)
{
    claimed = NULL;
}

void certificate_file_discard(void)
{
    struct stat file;
    const char *const path = claimed;
    if (path && lstat(path, &file) == 0 && S_ISREG(file.st_mode))
        unlink(path);
    claimed = NULL;
}

FILE *certificate_file_open(void)
{
    FILE *const file = fopen(claimed, "we");
    if (!file)
        certificate_file_keep(); /* what we may not write, we do not remove */
    return file;
}

bool certificate_file_close(FILE *file)
{
    const bool failed_before = ferror(file);
    errno = EIO;
    return fclose(file) == 0 && !failed_before;
}
