/* Seeded random numbers (SplitMix64), the same on every platform. */
#ifndef C1KE_BASE_RANDOM_H
#define C1KE_BASE_RANDOM_H

#include <stdint.h>

/* Any number is a seed. */
typedef uint64_t random_state;

static inline uint64_t random_next(random_state *state)
{
    uint64_t bits = *state += 0x9e3779b97f4a7c15U;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
    return bits ^ bits >> 31;
}

/* From 0 to bound - 1. */
static inline uint32_t random_below(random_state *state, uint32_t bound)
{
    return (uint32_t)((random_next(state) >> 32) * bound >> 32);
}

#endif
