/* The store's table of atoms by name. */
#include "base/context.h"
#include "formula/store.h"

#include <string.h>

/* Names that differ only in their last letter get neighbouring slots. Large problems number their
 * atoms, so this turns most look-ups into cache hits. */
static uint32_t hash_name(const char *name, size_t length)
{
    uint64_t hash = length;
    for (size_t at = 0; at + 1 < length; at++)
        hash = (hash ^ (unsigned char)name[at]) * 0x9e3779b97f4a7c15U;
    hash = (hash ^ hash >> 29) * 0xbf58476d1ce4e5b9U;
    return (uint32_t)(hash >> 32) + (length ? (unsigned char)name[length - 1] : 0U);
}

static bool has_name(const formula_store *store, formula_id atom, const char *name, size_t length)
{
    const char *const stored = formula_name(store, atom);
    for (size_t at = 0; at < length; at++)
        if (stored[at] != name[at])
            return false;
    return stored[length] == '\0';
}

static formula_id add_atom(formula_store *store, const char *name, size_t length)
{
    const size_t start = store->names.count;
    if (length >= UINT32_MAX - start)
        FAIL(store->memory.context, C1KE_INPUT_ERROR, "more than 4 GiB of atom names");
    RESERVE(&store->memory, store->names, start + length + 1);
    memcpy(store->names.items + start, name, length);
    store->names.items[start + length] = '\0';
    store->names.count += length + 1;
    return store_add_node(store, CONNECTIVE_ATOM, (uint32_t)start);
}

formula_id formula_atom(formula_store *store, const char *name, size_t length)
{
    hash_table *const table = &store->atoms;
    store_reserve_slot(store, table);
    const uint32_t hash = hash_name(name, length);
    size_t at = hash & (table->capacity - 1);
    for (; table->slots[at].formula; at = (at + 1) & (table->capacity - 1))
        if (table->slots[at].hash == hash &&
            has_name(store, table->slots[at].formula, name, length))
            return table->slots[at].formula;
    const formula_id added = add_atom(store, name, length);
    table->slots[at] = (hash_slot){hash, added};
    table->count++;
    return added;
}
