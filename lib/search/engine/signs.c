/* The signs that PB tries first. The stable mode aims at its longest open branch, and every so
 * often starts afresh from other signs. */
#include "search/engine/engine.h"

#include <string.h>

static void copy_branch_signs(const engine *engine, uint8_t *signs, uint32_t length)
{
    for (uint32_t at = engine->levels.items[1].start; at < length; at++)
        signs[variable_of(engine->branch[at])] = (uint8_t)(literal_sign(engine->branch[at]) + 1);
}

void remember_open_part(engine *engine)
{
    const uint32_t length = engine->levels.items[engine->level].start;
    if (!engine->schedule.stable)
        return;
    if (length > engine->target_length) {
        engine->target_length = length;
        copy_branch_signs(engine, engine->target_signs, length);
    }
    if (length > engine->best_length) {
        engine->best_length = length;
        copy_branch_signs(engine, engine->best_signs, length);
    }
}

static void take_best_signs(engine *engine)
{
    for (variable each = 0; each < engine->prepared; each++)
        if (engine->best_signs[each])
            engine->saved_signs[each] = (uint8_t)(engine->best_signs[each] - 1);
    engine->best_length = 0;
}

void reset_signs(engine *engine, uint64_t walk_ticks)
{
    typedef enum source { BEST, WALK, FIRST, INVERTED } source;
    static const source cycle[] = {WALK, BEST, WALK, INVERTED, BEST, WALK, FIRST, BEST};
    switch (cycle[engine->schedule.reset.taken % LENGTH(cycle)]) {
    case BEST:
        take_best_signs(engine);
        break;
    case WALK:
        walk(engine, walk_ticks);
        break;
    case FIRST:
        memset(engine->saved_signs, FIRST_SIGN, engine->prepared);
        break;
    case INVERTED:
        memset(engine->saved_signs, !FIRST_SIGN, engine->prepared);
        break;
    }
    memset(engine->target_signs, 0, engine->prepared);
    engine->target_length = 0;
}
