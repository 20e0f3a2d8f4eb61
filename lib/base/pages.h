/* Where blocks of memory come from. Large ones are mapped in huge pages where the system has them:
 * on large problems that saves most page faults and all copying when an array grows. */
#ifndef C1KE_BASE_PAGES_H
#define C1KE_BASE_PAGES_H

#include <stddef.h>

/* What a block of at least this many bytes takes. The functions below want such sizes. */
size_t pages_round_up(size_t bytes);

/* As calloc, realloc and free, but the caller remembers the sizes. */
void *pages_allocate(size_t bytes);
void *pages_resize(void *block, size_t old_bytes, size_t bytes);
void pages_free(void *block, size_t bytes);

#endif
