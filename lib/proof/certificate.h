/* Streams a certificate, in the format of docs/certificates.md. A failed write is C1KE_OS_ERROR. */
#ifndef C1KE_PROOF_CERTIFICATE_H
#define C1KE_PROOF_CERTIFICATE_H

#include "formula/problem.h"
#include "search/trace.h"

typedef struct certificate certificate;

/* Writes the heading. The file is left open, and is complete only after one of the two ends. */
certificate *certificate_begin(region *memory, const problem *problem, FILE *file);

/* The steps of trace.h. */
void certificate_lemma(certificate *certificate, const traced_lemma *lemma);
void certificate_branch(certificate *certificate, signed_formula left);
void certificate_forget(certificate *certificate, lemma_id lemma);

void certificate_end_closed(certificate *certificate);

/* The values are a c1ke_value for each formula in the store. */
void certificate_end_open(certificate *certificate, const uint8_t *values);

#endif
