/* What the logics mean, in two forms: clauses that every valuation satisfies, to check a closed
 * tableau by, and the three-valued table, to check a model by. Neither comes from lib/logic. */
#include "check/checker.h"

static signed_formula T(formula_id formula)
{
    return with_sign(SIGN_T, formula);
}

static signed_formula F(formula_id formula)
{
    return with_sign(SIGN_F, formula);
}

#define CLAUSE(list, ...) ((list)->items[(list)->count++] = (valuation_clause){{__VA_ARGS__}})

/* In Cn, how many ∘ the formula begins with. In mCi, 1 if it is ¬…¬∘A and else 0. */
static unsigned height(checker *checker, formula_id wanted)
{
    const formula_store *const store = &checker->problem->store;
    for (formula_id formula = (formula_id)checker->heights.count; formula <= wanted; formula++) {
        const formula_id negated = formula_match_not(store, formula);
        const formula_id consistent = formula_match_defined_consistent(store, formula);
        unsigned next = 0;
        if (checker->problem->logic.family == LOGIC_MCI)
            next = negated ? checker->heights.items[negated]
                           : formula_connective(store, formula) == CONNECTIVE_CONSISTENT;
        else if (consistent)
            next = checker->heights.items[consistent] + 1U;
        PUSH(checker->memory, checker->heights,
             (uint16_t)(next < LOGIC_DEGREE_LIMIT ? next : LOGIC_DEGREE_LIMIT));
    }
    return checker->heights.items[wanted];
}

/* In Cn: whether the formula begins with at least n - 1 of ∘, so that A ∧ ¬A is never both. */
static bool is_high(checker *checker, formula_id formula)
{
    const unsigned degree = checker->problem->logic.degree;
    return degree == 1 || height(checker, formula) >= degree - 1;
}

/* What Cn adds for f = ¬X. */
static void add_hierarchy_negation(checker *checker, formula_id f, clause_list *clauses)
{
    formula_store *const store = &checker->problem->store;
    const bool is_c1 = checker->problem->logic.degree == 1;
    const formula_id x = formula_left(store, f);
    const formula_id a = formula_match_contradiction(store, x); /* f = ∘A */
    if (formula_match_not(store, x))
        CLAUSE(clauses, F(f), T(formula_left(store, x)));
    if (!is_c1 && formula_match_defined_consistent(store, x))
        CLAUSE(clauses, T(f), F(formula_left(store, x)));
    if (a && is_high(checker, a))
        CLAUSE(clauses, F(f), F(formula_right(store, x)), F(a));
    if (is_c1 && a && formula_is_binary(store, a)) {
        const formula_id left = formula_consistent(store, formula_left(store, a), false);
        const formula_id right = formula_consistent(store, formula_right(store, a), false);
        CLAUSE(clauses, T(f), F(left), F(right));
    }
}

static void add_negation(checker *checker, formula_id f, clause_list *clauses)
{
    const logic_family family = checker->problem->logic.family;
    const formula_id a = formula_left(&checker->problem->store, f);
    CLAUSE(clauses, T(f), T(a));
    if (a == FORMULA_TRUE)
        CLAUSE(clauses, F(f));
    if (family == LOGIC_CPL || (family == LOGIC_MCI && height(checker, a)))
        CLAUSE(clauses, F(f), F(a));
    if (family == LOGIC_C1 || family == LOGIC_CN)
        add_hierarchy_negation(checker, f, clauses);
}

static void add_conjunction(checker *checker, formula_id f, clause_list *clauses)
{
    formula_store *const store = &checker->problem->store;
    const formula_id a = formula_left(store, f);
    const formula_id b = formula_right(store, f);
    CLAUSE(clauses, F(f), T(a));
    CLAUSE(clauses, F(f), T(b));
    CLAUSE(clauses, T(f), F(a), F(b));
    if (checker->problem->logic.family == LOGIC_CN && formula_match_contradiction(store, f) &&
        formula_is_binary(store, a)) {
        const formula_id left = formula_contradiction(store, formula_left(store, a));
        const formula_id right = formula_contradiction(store, formula_right(store, a));
        CLAUSE(clauses, F(f), T(left), T(right));
    }
}

void valuation_clauses(checker *checker, formula_id f, clause_list *clauses)
{
    formula_store *const store = &checker->problem->store;
    const formula_id a = formula_left(store, f);
    const formula_id b = formula_right(store, f);
    clauses->count = 0;
    switch (formula_connective(store, f)) {
    case CONNECTIVE_TRUE:
        CLAUSE(clauses, T(f));
        break;
    case CONNECTIVE_FALSE:
        CLAUSE(clauses, F(f));
        break;
    case CONNECTIVE_NOT:
        add_negation(checker, f, clauses);
        break;
    case CONNECTIVE_CONSISTENT: /* only mbC and mCi have it */
        CLAUSE(clauses, F(f), F(formula_not(store, a)), F(a));
        if (checker->problem->logic.family == LOGIC_MCI) {
            CLAUSE(clauses, T(f), T(a));
            CLAUSE(clauses, T(f), T(formula_not(store, a)));
        }
        break;
    case CONNECTIVE_AND:
        add_conjunction(checker, f, clauses);
        break;
    case CONNECTIVE_OR:
        CLAUSE(clauses, T(f), F(a));
        CLAUSE(clauses, T(f), F(b));
        CLAUSE(clauses, F(f), T(a), T(b));
        break;
    case CONNECTIVE_IMPLIES:
        CLAUSE(clauses, T(f), T(a));
        CLAUSE(clauses, T(f), F(b));
        CLAUSE(clauses, F(f), F(a), T(b));
        break;
    default:
        break;
    }
}

enum { IS_FALSE = 1 << C1KE_FALSE, IS_TRUE = 1 << C1KE_TRUE, IS_BOTH = 1 << C1KE_BOTH };

/* The values of a formula that holds. */
static unsigned holding_values(checker *checker, formula_id formula)
{
    const formula_store *const store = &checker->problem->store;
    const logic_family family = checker->problem->logic.family;
    if (family == LOGIC_CPL || (family == LOGIC_MCI && height(checker, formula)))
        return IS_TRUE;
    if (family == LOGIC_MBC || family == LOGIC_MCI ||
        formula_connective(store, formula) == CONNECTIVE_ATOM)
        return IS_TRUE | IS_BOTH;
    if (checker->values.items[formula_left(store, formula)] != C1KE_BOTH &&
        checker->values.items[formula_right(store, formula)] != C1KE_BOTH)
        return IS_TRUE;
    if (formula_match_defined_consistent(store, formula))
        return IS_BOTH;
    const formula_id contradicted = formula_match_contradiction(store, formula);
    return contradicted && is_high(checker, contradicted) ? IS_TRUE : IS_TRUE | IS_BOTH;
}

unsigned allowed_values(checker *checker, formula_id formula)
{
    const formula_store *const store = &checker->problem->store;
    const c1ke_value a = checker->values.items[formula_left(store, formula)];
    const c1ke_value b = checker->values.items[formula_right(store, formula)];
    const unsigned holds = holding_values(checker, formula);
    switch (formula_connective(store, formula)) {
    case CONNECTIVE_ATOM:
        return IS_FALSE | holds;
    case CONNECTIVE_TRUE:
        return IS_TRUE;
    case CONNECTIVE_NOT:
        return a != C1KE_TRUE ? holds : IS_FALSE;
    case CONNECTIVE_CONSISTENT:
        if (a == C1KE_BOTH)
            return IS_FALSE;
        return checker->problem->logic.family == LOGIC_MBC ? IS_FALSE | holds : holds;
    case CONNECTIVE_AND:
        return a != C1KE_FALSE && b != C1KE_FALSE ? holds : IS_FALSE;
    case CONNECTIVE_OR:
        return a != C1KE_FALSE || b != C1KE_FALSE ? holds : IS_FALSE;
    case CONNECTIVE_IMPLIES:
        return a == C1KE_FALSE || b != C1KE_FALSE ? holds : IS_FALSE;
    default:
        return IS_FALSE;
    }
}
