/* The `learn` strategy: KE with a memory. It can be asked again and again, and keeps its lemmas.
 *
 * A limit that is reached in the search proper gives SEARCH_UNDECIDED, and leaves the learner
 * whole. After any failure through the context, it is fit only to be freed with its region. */
#ifndef C1KE_SEARCH_LEARNER_H
#define C1KE_SEARCH_LEARNER_H

#include "search/search.h"

typedef struct learner learner;

/* With a listener, it may be asked only once, and without assumptions. */
learner *learner_new(const search_setting *setting, region *memory);

void learner_assert(learner *learner, signed_formula formula);

/* Searches a tableau for all that is asserted and, for this once, the assumptions. */
search_result learner_search(learner *learner, const signed_vector *assumptions);

/* Whether the formulas of past assumptions far outweigh what is asserted. Every open branch must
 * give them signs too, so a new learner would be quicker. */
bool learner_is_cluttered(const learner *learner);

/* After SEARCH_OPEN: leaves the open branch in the valuation, as wishes. */
void learner_wish(const learner *learner, valuation *valuation);

/* After SEARCH_CLOSED: assumptions that suffice to close the tableau. */
const signed_vector *learner_assumptions_used(const learner *learner);

#endif
