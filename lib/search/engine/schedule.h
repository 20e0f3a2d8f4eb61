/* When each technique has its next turn. Turns are counted in closed branches or in ticks. */
#ifndef C1KE_SEARCH_ENGINE_SCHEDULE_H
#define C1KE_SEARCH_ENGINE_SCHEDULE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#define TUNE(name, value)                                                                          \
    ({                                                                                             \
        static long tuned = -1;                                                                    \
        if (tuned < 0)                                                                             \
            tuned = getenv("T_" #name) ? atol(getenv("T_" #name)) : (value);                       \
        (uint64_t) tuned;                                                                          \
    })

typedef struct turn {
    uint64_t due;          /* in closed branches */
    uint64_t taken;        /* how many turns so far */
    uint64_t search_ticks; /* at the last one */
} turn;

/* A moving average that forgets, corrected for its start at zero. */
typedef struct average {
    double biased, weight;
} average;

typedef struct schedule {
    uint64_t closed;     /* branches, by the search proper */
    uint64_t side_ticks; /* spent outside the search proper */
    uint64_t in_turn;
    uint64_t poll_ticks; /* when to look at the limits next */
    turn forget, reset, probe, eliminate;
    uint64_t first_simplification_ticks;
    uint32_t elimination_slack; /* how many more clauses than it removes an elimination may add */
    uint32_t next_probe;        /* the literal that probing goes on with */

    /* The focused mode restarts often and follows recency, which suits tableaux that close.
     * The stable mode stays near its longest open branch, which suits those that do not. */
    bool stable;
    uint64_t mode_switches, mode_ticks, mode_due_ticks;
    uint64_t restart_due;
    uint64_t luby_round, luby_factor;
    average fast_glue, slow_glue;
} schedule;

void schedule_init(schedule *schedule);

#endif
