/* What a logic consists of: its own rules, and what its valuations allow. One file defines each. */
#ifndef C1KE_LOGIC_LOGIC_H
#define C1KE_LOGIC_LOGIC_H

#include "logic/calculus.h"

/* Whether a formula that holds is "both": whether its negation holds too. */
typedef enum both_option { NEVER_BOTH, MAY_BE_BOTH, ALWAYS_BOTH } both_option;

typedef struct logic {
    const rule *rules; /* besides common_rules; ended by NO_RULE */
    /* `values` has a c1ke_value for each subformula. ALWAYS_BOTH needs a left child that is both.
     */
    both_option (*both)(calculus *calculus, const uint8_t *values, formula_id formula);
    /* Asked of ¬A and primitive ∘A: whether it involves no free choice, so that with either sign
     * it says no more than its rule instances do. */
    bool (*is_determined)(calculus *calculus, formula_id formula);
    bool both_is_inherited;   /* a compound formula is both only if a child is */
    bool consistency_is_free; /* primitive ∘A may fail although A is not both */
} logic;

extern const logic logic_c1, logic_cpl, logic_mbc, logic_mci, logic_cn;

/* The rules for ∧ ∨ →, F¬ and the constants, which all the logics have. */
extern const rule common_rules[];

/* The valuations of C1 and of the rest of its hierarchy. */
both_option hierarchy_both(calculus *calculus, const uint8_t *values, formula_id formula);
bool hierarchy_is_determined(calculus *calculus, formula_id formula);

/* So that a row of rules reads like the paper's figure. */
/* clang-format off */
#define MAIN(sign, shape) {SIGN_##sign, SHAPE_##shape}
#define T(part) {SIGN_T, PART_##part}
#define F(part) {SIGN_F, PART_##part}
#define NONE {SIGN_T, NO_PART}
#define END_OF_RULES {NO_RULE, MAIN(T, TRUE), NONE, NONE, NO_RULE}
/* clang-format on */

#endif
