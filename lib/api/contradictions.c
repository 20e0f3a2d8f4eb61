/* The atoms that the premisses make both. Only an atom that is both in every model can be one, so
 * each countermodel that turns up rules out more than the atom that was asked about. */
#include "api/solver.h"

/* Returns whether the goal follows. */
static bool follows(c1ke_solver *solver, formula_id goal)
{
    const c1ke_status status = c1ke_ask(solver, goal, NULL, 0);
    if (!c1ke_is_verdict(status))
        context_raise(&solver->context);
    return status == C1KE_THEOREM;
}

/* Keeps the candidates that are both in the latest model. */
static void sift(c1ke_solver *solver, formula_vector *candidates)
{
    const uint8_t *const values = answer_values(solver);
    size_t kept = 0;
    FOR_EACH (const formula_id, atom, *candidates)
        if (values[*atom] == C1KE_BOTH)
            candidates->items[kept++] = *atom;
    candidates->count = kept;
}

typedef struct contradiction_search {
    c1ke_solver *solver;
    bool trivial;
} contradiction_search;

static void find_contradictions(region *scratch, void *argument)
{
    contradiction_search *const search = argument;
    c1ke_solver *const solver = search->solver;
    formula_store *const store = &solver->problem.store;
    search->trivial = follows(solver, FORMULA_FALSE);
    if (search->trivial)
        return;
    formula_vector candidates = {0};
    for (formula_id formula = store_size(store); formula-- > FORMULA_TRUE;)
        if (formula_connective(store, formula) == CONNECTIVE_ATOM)
            PUSH(scratch, candidates, formula);
    sift(solver, &candidates);
    while (candidates.count) {
        const formula_id atom = POP(candidates);
        if (follows(solver, formula_contradiction(store, atom)))
            PUSH(&solver->memory, solver->contradictions, atom);
        else
            sift(solver, &candidates);
    }
}

c1ke_status c1ke_contradictions(c1ke_solver *solver, const c1ke_formula **atoms, size_t *count)
{
    /* Its many questions are not the user's, so they leave no evidence. */
    const bool record_proofs = solver->record_proofs;
    FILE *const certificate = solver->certificate;
    solver->record_proofs = false;
    solver->certificate = NULL;
    solver->contradictions.count = 0;
    contradiction_search search = {.solver = solver};
    const c1ke_status status = context_run(&solver->context, find_contradictions, &search);
    solver->record_proofs = record_proofs;
    solver->certificate = certificate;
    *atoms = solver->contradictions.items;
    *count = solver->contradictions.count;
    if (!search.trivial)
        answer_clear(solver);
    if (status != C1KE_OK)
        return status;
    return search.trivial ? C1KE_UNSATISFIABLE : C1KE_SATISFIABLE;
}
