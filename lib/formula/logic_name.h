/* Which logic a problem is in. Its rules and its semantics are in logic/. */
#ifndef C1KE_FORMULA_LOGIC_NAME_H
#define C1KE_FORMULA_LOGIC_NAME_H

#include <stdbool.h>
#include <stddef.h>

typedef enum logic_family { LOGIC_C1, LOGIC_CPL, LOGIC_MBC, LOGIC_MCI, LOGIC_CN } logic_family;

enum { LOGIC_DEGREE_LIMIT = 1000, LOGIC_NAME_SIZE = 8 };

typedef struct logic_name {
    logic_family family;
    unsigned degree; /* the N of cN; 1 for C1, 0 for the logics outside the hierarchy */
    char text[LOGIC_NAME_SIZE];
} logic_name;

/* Reads "c1", "cpl", "mbc", "mci" or "cN", in any case. False if it is none of them. */
bool logic_name_parse(logic_name *logic, const char *text, size_t length);

static inline bool logic_name_equal(const logic_name *first, const logic_name *second)
{
    return first->family == second->family && first->degree == second->degree;
}

static inline bool logic_has_primitive_consistency(const logic_name *logic)
{
    return logic->family == LOGIC_MBC || logic->family == LOGIC_MCI;
}

#endif
