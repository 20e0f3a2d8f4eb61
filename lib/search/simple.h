/* The paper's Simple Strategy (section 4.1), with the repair of its restriction on PB. */
#ifndef C1KE_SEARCH_SIMPLE_H
#define C1KE_SEARCH_SIMPLE_H

#include "search/search.h"

/* An open branch is left in the valuation, as wishes. A limit makes it fail. */
search_result simple_search(const search_setting *setting, const input_vector *inputs,
                            region *scratch, valuation *valuation);

#endif
