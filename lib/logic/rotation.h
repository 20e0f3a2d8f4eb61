/* Model rotation. A valuation that satisfies all premisses but one shows that this one is needed.
 * Changing one of its atoms often moves the failure to just one other, which is then needed too.
 * That spares a search for each link of a long derivation. */
#ifndef C1KE_LOGIC_ROTATION_H
#define C1KE_LOGIC_ROTATION_H

#include "logic/valuation.h"

typedef struct rotation {
    valuation *valuation;           /* complete; it satisfies all of the below but `failing` */
    const signed_vector *given;     /* these are never left out */
    const signed_vector *premisses; /* with the sign T, and `failing` among them */
    formula_id failing;
    bool *needed; /* by formula */
} rotation;

/* Adds to `needed`, in time linear in the store. It leaves the valuation fit only to be reset. */
void rotate_model(context *context, rotation rotation);

#endif
