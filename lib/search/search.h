/* What both strategies work with, and what they find. */
#ifndef C1KE_SEARCH_SEARCH_H
#define C1KE_SEARCH_SEARCH_H

#include "logic/valuation.h"
#include "search/statistics.h"
#include "search/trace.h"

typedef struct search_setting {
    problem *problem; /* for its store and its logic */
    statistics *statistics;
    const trace_listener *listener; /* or NULL */
} search_setting;

typedef enum search_result {
    SEARCH_UNDECIDED, /* as a final result: a limit was reached, and the context's error says which
                       */
    SEARCH_CLOSED,
    SEARCH_OPEN
} search_result;

#endif
