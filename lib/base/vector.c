#include "base/vector.h"

#include <string.h>

enum { LEAST_CAPACITY = 16, LARGE_BYTES = 8 << 20 };

void *vector_grow(region *region, void *items, size_t *capacity, size_t total, size_t size)
{
    /* Large arrays move by remapping, which is cheap, and their slack counts against the budget. */
    size_t wanted = *capacity + (*capacity * size < LARGE_BYTES ? *capacity : *capacity / 4);
    if (wanted < LEAST_CAPACITY)
        wanted = LEAST_CAPACITY;
    if (wanted < total)
        wanted = total;
    items = region_resize(region, items, wanted, size);
    *capacity = wanted;
    return items;
}

void *vector_extend(region *region, void *items, size_t *count, size_t *capacity, size_t total,
                    size_t size)
{
    if (total > *capacity)
        items = vector_grow(region, items, capacity, total, size);
    memset((char *)items + *count * size, 0, (total - *count) * size);
    *count = total;
    return items;
}

void vector_append_text(region *region, char_vector *vector, const char *text, size_t length)
{
    if (!length)
        return;
    RESERVE(region, *vector, vector->count + length);
    memcpy(vector->items + vector->count, text, length);
    vector->count += length;
}
