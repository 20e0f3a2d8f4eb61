/* What the files behind c1ke.h share. */
#ifndef C1KE_API_SOLVER_H
#define C1KE_API_SOLVER_H

#include "base/context.h"
#include "search/learner.h"

typedef VECTOR(c1ke_premiss) premiss_vector;

/* The latest question, and what is known about its verdict. */
typedef struct answer {
    region memory;
    c1ke_status verdict; /* C1KE_OK if there is none */
    /* The question is the first input_count inputs of the problem, less its goals unless they are
     * wanted, and then the assumptions and the goal that were asked. */
    size_t input_count;
    bool with_goals;
    signed_vector asked;
    valuation *valuation;
    VECTOR(c1ke_assignment) model;
    bool model_is_listed;
    premiss_vector premisses;
    struct evidence *evidence;
} answer;

struct c1ke_solver {
    context context;
    region memory;
    problem problem;
    c1ke_strategy strategy;
    bool record_proofs;
    FILE *certificate;
    c1ke_progress_handler *on_progress;
    void *progress_user;
    statistics statistics;
    /* The learner that is kept between questions, with its lemmas; NULL until it is needed. */
    learner *learner;
    region learner_memory;
    logic_name learner_logic;
    size_t inputs_learnt;
    bool learner_has_goals;
    bool learner_is_busy; /* so a failure may have left it half changed */
    bool has_warned_of_lone_goal;
    answer answer;
    formula_vector contradictions;
    char_vector formula_text;
};

/* Fails with a usage error unless the formula is one of the solver's. */
void solver_require_formula(c1ke_solver *solver, c1ke_formula formula);

/* As c1ke_ask, for the premisses and any signed formulas: Theorem if the tableau closes. */
c1ke_status solver_refute(c1ke_solver *solver, const signed_vector *assumed);

void answer_clear(c1ke_solver *solver);

/* Completes answer.valuation, and fails unless it satisfies the question. */
void answer_check_valuation(c1ke_solver *solver);

/* The inputs of the latest question, as a new vector. */
input_vector answer_inputs(const c1ke_solver *solver, region *memory);

/* After an open branch: a c1ke_value for each formula now in the store, by id, with no free choice
 * that the question does not need. It also fills answer.model. */
const uint8_t *answer_values(c1ke_solver *solver);

/* Before the search of a question for which a proof or a certificate is wanted. What it makes
 * lives in answer.memory. */
const trace_listener *evidence_begin(c1ke_solver *solver);

/* After that search, if it gave answer.verdict. */
void evidence_end(c1ke_solver *solver);

#endif
