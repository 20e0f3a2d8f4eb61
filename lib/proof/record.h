/* The trace of a search, kept in memory for the proof writers. */
#ifndef C1KE_PROOF_RECORD_H
#define C1KE_PROOF_RECORD_H

#include "search/trace.h"

/* A lemma, or PB on one formula. Its formulas and then its hints are in the record's words. */
typedef struct recorded_step {
    size_t start;
    uint32_t formula_count;
    uint32_t hint_count : 31;
    uint32_t is_branch : 1;
} recorded_step;

/* A record of zeros is empty. */
typedef struct record {
    VECTOR(recorded_step) steps;
    VECTOR(uint32_t) words;
    lemma_id numbered_lemmas;
} record;

void record_lemma(region *memory, record *record, const traced_lemma *lemma);
void record_branch(region *memory, record *record, signed_formula left);

/* The formulas and the hints of a step. Valid until the next step is recorded. */
traced_lemma record_contents(const record *record, const recorded_step *step);

/* For each numbered lemma, whether a step that is not one cites it, directly or through others. */
const bool *record_cited_lemmas(region *memory, const record *record);

#endif
