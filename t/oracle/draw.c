#include "draw.h"

#include <stdlib.h>

/* The most formulas that one step adds to a pool. */
enum { LARGEST_STEP = 12 };

int roll(dice *dice, int bound)
{
    *dice = *dice * 6364136223846793005U + 1442695040888963407U;
    const uint64_t bits = (*dice ^ *dice >> 29) * 0xd6e8feb86659fd93U;
    return (int)((bits >> 33) % (uint64_t)bound);
}

/* The later formulas, which are the larger, come up more often. */
static int pick(dice *dice, const pool *pool)
{
    const int first = roll(dice, pool->count), second = roll(dice, pool->count);
    return first > second && roll(dice, 2) ? first : second;
}

static int draw_binary(dice *dice, pool *pool, int left)
{
    const node_kind kind = (node_kind)(AND + roll(dice, 3));
    const int other = pick(dice, pool);
    return roll(dice, 2) ? pool_make(pool, kind, left, other) : pool_make(pool, kind, other, left);
}

static int tower(pool *pool, int (*storey)(struct pool *, int), int formula, int height)
{
    while (height--)
        formula = storey(pool, formula);
    return formula;
}

static int build_on(dice *dice, pool *pool, int base)
{
    switch (roll(dice, 16)) {
    case 0:
    case 1:
    case 2:
        return pool_not(pool, base);
    case 3:
        return tower(pool, pool_not, base, 2 + roll(dice, 3));
    case 4:
    case 5:
        return pool_circle(pool, base);
    case 6:
        return tower(pool, pool_circle, base, 1 + roll(dice, pool->logic->boths + 1));
    case 7:
        return pool_not(pool, pool_circle(pool, base));
    case 8:
        return pool_contradiction(pool, base);
    case 9:
        return pool_make(pool, AND, pool_not(pool, base), base);
    case 10:
    case 11:
        return pool_not(pool, draw_binary(dice, pool, base));
    default:
        return draw_binary(dice, pool, base);
    }
}

static bool has_room(const pool *pool, int steps)
{
    return pool->count + steps * LARGEST_STEP <= POOL_SIZE;
}

pool draw_pool(dice *dice, const oracle_logic *logic)
{
    pool pool = {.logic = logic};
    for (int atom = roll(dice, 3); atom >= 0; atom--)
        pool_atom(&pool, (char)('p' + atom));
    if (!roll(dice, 8))
        pool_make(&pool, TOP, NONE, NONE);
    if (!roll(dice, 8))
        pool_make(&pool, BOTTOM, NONE, NONE);
    for (int steps = 1 + roll(dice, 6); steps && has_room(&pool, 2); steps--)
        build_on(dice, &pool, pick(dice, &pool));
    return pool;
}

int draw_formula(dice *dice, pool *pool)
{
    const int base = pick(dice, pool);
    return has_room(pool, 1) && roll(dice, 2) ? build_on(dice, pool, base) : base;
}

sequent draw_sequent(dice *dice, pool *pool)
{
    sequent drawn = {.count = roll(dice, 6), .goal = NONE};
    formula_set premisses = 0;
    for (int index = 0; index < drawn.count; index++) {
        drawn.premisses[index] = draw_formula(dice, pool);
        premisses |= only(drawn.premisses[index]);
    }
    if (drawn.count && !roll(dice, 8))
        return drawn;
    /* A goal that is a premiss tests little. */
    for (int tries = 3; tries && (drawn.goal == NONE || premisses & only(drawn.goal)); tries--)
        drawn.goal = draw_formula(dice, pool);
    return drawn;
}

int scaled(int count)
{
    const char *const text = getenv("C1KE_TEST_DIVISOR");
    const long divisor = text ? strtol(text, NULL, 10) : 1;
    return divisor > 1 ? (int)((count + divisor - 1) / divisor) : count;
}
