/* The file of --certificate, which stays only if the run reaches a verdict. */
#ifndef C1KE_PROVER_CERTIFICATE_FILE_H
#define C1KE_PROVER_CERTIFICATE_FILE_H

#include <stdbool.h>
#include <stdio.h>

/* From now on certificate_file_discard removes the file, so that the certificate of an earlier run
 * cannot pass for this one's. The path may be NULL. */
void certificate_file_claim(const char *path);

/* Leaves the file as it is, whatever happens later. */
void certificate_file_keep(void);

/* Removes the claimed file, unless it is a link, a pipe or a device. Async-signal-safe. */
void certificate_file_discard(void);

/* Each sets errno if it fails. */
FILE *certificate_file_open(void);
bool certificate_file_close(FILE *file);

#endif
