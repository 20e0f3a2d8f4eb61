/* A problem as classical clauses, of linear size, that have a model just if it has one.
 *
 * The clauses come from the semantics, not from the rules in logic/, so that a SAT solver's answer
 * on them is a second opinion on the search. */
#ifndef C1KE_EXPORT_ENCODING_H
#define C1KE_EXPORT_ENCODING_H

#include "formula/problem.h"

/* As in DIMACS: a variable from 1, or its negative. */
typedef int32_t literal;

typedef struct encoding {
    region *memory;
    const problem *problem;
    /* By formula A: the literals [A] and [¬A], or 0 where the clauses need none. */
    literal *holds, *negation_holds;
    literal variable_count;
    size_t clause_count;
    VECTOR(literal) clauses; /* each ended by 0 */
} encoding;

/* What the problem's inputs assert, as clauses of signed formulas, each ended by
 * NO_SIGNED_FORMULA. An input that is a clause, or a conjunction of them, needs no definitions. */
signed_vector clauses_of_inputs(const problem *problem, region *memory);

/* The clauses of the inputs, and those that tie each formula in them to its parts. */
encoding encode(const problem *problem, region *memory);

/* The format is DIMACS or TPTP. Comments say which variable stands for each atom. */
void encoding_write(const encoding *encoding, FILE *output, c1ke_format format);

#endif
