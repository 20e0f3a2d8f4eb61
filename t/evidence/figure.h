/* The rules as a reader of the paper and the manual knows them, apart from lib/logic. */
#ifndef C1KE_T_EVIDENCE_FIGURE_H
#define C1KE_T_EVIDENCE_FIGURE_H

#include "formula/sign.h"

/* A signed formula such as "T p ∧ q", or NO_SIGNED_FORMULA if it cannot be read. */
signed_formula parse_signed(c1ke_solver *solver, const char *text);

/* Whether the solver's logic has the rule, and these are an instance of it. A rule without a minor
 * premiss or a conclusion takes NO_SIGNED_FORMULA there. */
bool is_application(c1ke_solver *solver, const char *rule, signed_formula main,
                    signed_formula minor, signed_formula conclusion);

#endif
