#include "base/memory.h"

#include "base/context.h"
#include "base/pages.h"

#include <stdalign.h>
#include <string.h>

/* The header before each array, which chains it into its region. */
typedef struct block {
    alignas(max_align_t) struct block *next;
    struct block **link; /* the pointer that points here */
    size_t bytes;
} block;

static _Noreturn void run_out(context *context)
{
    FAIL(context, C1KE_MEMORY_OUT, "out of memory");
}

/* The size of a block for the array, if the budget has room for it in place of `freed` bytes. */
static size_t afford(context *context, size_t count, size_t size, size_t freed)
{
    const memory_budget *const budget = &context->budget;
    if (size && count > (PTRDIFF_MAX - sizeof(block)) / size)
        run_out(context);
    const size_t bytes = pages_round_up(sizeof(block) + count * size);
    if (budget->limit && bytes > freed && budget->used - freed + bytes > budget->limit)
        FAIL(context, C1KE_MEMORY_OUT, "memory limit of %g MiB reached",
             (double)budget->limit / (1024 * 1024));
    return bytes;
}

static void *attach(region *region, block *added, size_t bytes)
{
    memory_budget *const budget = &region->context->budget;
    *added = (block){.next = region->blocks, .link = &region->blocks, .bytes = bytes};
    if (added->next)
        added->next->link = &added->next;
    region->blocks = added;
    budget->used += bytes;
    if (budget->used > budget->peak)
        budget->peak = budget->used;
    return added + 1;
}

static void detach(region *region, const block *removed)
{
    *removed->link = removed->next;
    if (removed->next)
        removed->next->link = removed->link;
    region->context->budget.used -= removed->bytes;
}

void *region_allocate(region *region, size_t count, size_t size)
{
    const size_t bytes = afford(region->context, count, size, 0);
    block *const added = pages_allocate(bytes);
    if (!added)
        run_out(region->context);
    return attach(region, added, bytes);
}

void *region_resize(region *region, void *items, size_t count, size_t size)
{
    block *const old = items ? (block *)items - 1 : NULL;
    const size_t old_bytes = old ? old->bytes : 0;
    const size_t bytes = afford(region->context, count, size, old_bytes);
    block *const moved = pages_resize(old, old_bytes, bytes);
    if (!moved)
        run_out(region->context);
    if (items)
        detach(region, moved);
    return attach(region, moved, bytes);
}

void region_release(region *region, void *items)
{
    if (!items)
        return;
    block *const removed = (block *)items - 1;
    detach(region, removed);
    pages_free(removed, removed->bytes);
}

void region_clear(region *region)
{
    for (block *next = region->blocks; next;) {
        block *const removed = next;
        next = removed->next;
        region->context->budget.used -= removed->bytes;
        pages_free(removed, removed->bytes);
    }
    region->blocks = NULL;
}

char *region_copy_text(region *region, const char *text, size_t length)
{
    return memcpy(region_allocate(region, length + 1, 1), text, length);
}
