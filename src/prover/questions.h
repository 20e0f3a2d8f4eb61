/* The questions of --contradictions, --ask and --ask-file, in that order. */
#ifndef C1KE_PROVER_QUESTIONS_H
#define C1KE_PROVER_QUESTIONS_H

#include "prover/settings.h"

void answer_questions(c1ke_solver *solver, const settings *settings);

#endif
