/* What follows a verdict in its report. Each stops at the first failure, and then cuts the report
 * short. */
#ifndef C1KE_PROVER_DETAILS_H
#define C1KE_PROVER_DETAILS_H

#include "prover/settings.h"

/* The proof, the model and the explanation of the latest verdict, as far as they are wanted. */
void write_details(c1ke_solver *solver, const settings *settings, c1ke_status verdict);

/* A minimal set of premisses for the latest verdict. `atom` is the contradiction that they are
 * behind, or C1KE_NO_FORMULA. False if there is no point in explaining any more. */
bool write_explanation(c1ke_solver *solver, const settings *settings, c1ke_formula atom);

void write_export(c1ke_solver *solver, const settings *settings);

#endif
