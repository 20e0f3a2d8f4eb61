/* The proof writers. A failed write is C1KE_OS_ERROR. Whatever ends the work early, the output
 * ends with a whole line. */
#ifndef C1KE_PROOF_WRITE_H
#define C1KE_PROOF_WRITE_H

#include "proof/tableau.h"

typedef struct proof_request {
    const problem *problem;
    FILE *output;
    c1ke_proof_format format;
    bool expand;
    bool with_conjectures; /* the goal is the problem's own, and no question that was asked */
} proof_request;

typedef struct model_listing {
    const c1ke_assignment *items;
    size_t count;
} model_listing;

/* The tableau has been pruned. */
void write_tableau(region *memory, const proof_request *request, const closed_tableau *tableau);
void write_model(region *memory, const proof_request *request, const model_listing *model);

#endif
