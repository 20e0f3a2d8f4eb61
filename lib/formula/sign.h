/* Signed formulas, as integers. */
#ifndef C1KE_FORMULA_SIGN_H
#define C1KE_FORMULA_SIGN_H

#include "formula/store.h"

typedef enum sign { SIGN_T, SIGN_F } sign;

typedef uint32_t signed_formula;
typedef VECTOR(signed_formula) signed_vector;

enum { NO_SIGNED_FORMULA = 0 };

static inline signed_formula with_sign(sign sign, formula_id formula)
{
    return formula << 1 | sign;
}

static inline sign sign_of(signed_formula signed_formula)
{
    return (sign)(signed_formula & 1);
}

static inline formula_id formula_of(signed_formula signed_formula)
{
    return signed_formula >> 1;
}

static inline signed_formula conjugate(signed_formula signed_formula)
{
    return signed_formula ^ 1;
}

#endif
