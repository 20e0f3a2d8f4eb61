/* Seeded random sequents. Their parts come from a common pool, or few would be valid. */
#ifndef C1KE_T_ORACLE_DRAW_H
#define C1KE_T_ORACLE_DRAW_H

#include "pool.h"

/* Any number is a seed. */
typedef uint64_t dice;

/* From 0 to bound - 1. */
int roll(dice *dice, int bound);

/* A few atoms and formulas over them, with constants, A ∧ ¬A, and towers of ∘ and of ¬. */
pool draw_pool(dice *dice, const oracle_logic *logic);

/* A formula of the pool, or a small one that is built on them and added. */
int draw_formula(dice *dice, pool *pool);

/* Up to five premisses, and mostly a goal. */
sequent draw_sequent(dice *dice, pool *pool);

/* The count, divided by the environment variable C1KE_TEST_DIVISOR if that is set. */
int scaled(int count);

#endif
