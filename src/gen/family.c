#include "gen/family.h"

/* By how a family grows, the n at which its file takes some hundreds of gigabytes. */
enum { LINEAR = 1000000000, QUADRATIC = 100000, CUBIC = 3000, EXPONENTIAL = 30 };

const family families[] = {
    {"phi1", write_phi1, LINEAR, VALID_IN_ALL, "No atom can be consistent, so the last case holds"},
    {"phi2", write_phi2, QUADRATIC, VALID_IN_ALL, "Each consistent atom defers to the later ones"},
    {"phi3", write_phi3, QUADRATIC, VALID_IN_ALL, "As phi2, with parts that no proof needs"},
    {"phi4", write_phi4, LINEAR, VALID_IN_ALL, "A true and consistent atom has a double negation"},
    {"phi5", write_phi5, LINEAR, VALID_IN_CPL | VALID_IN_C1,
     "The proof must drop a double negation"},
    {"phi5-open", write_phi5_open, LINEAR, VALID_IN_CPL,
     "As phi5, but the first atom may be inconsistent"},
    {"phi6", write_phi6, LINEAR, VALID_IN_CPL | VALID_IN_C1,
     "Consistency must spread from atoms to an implication"},
    {"phi6-open", write_phi6_open, LINEAR, VALID_IN_CPL,
     "As phi6, but the consequents may be inconsistent"},
    {"phi7", write_phi7, LINEAR, VALID_IN_ALL, "A long conjunction, each part by gentle explosion"},
    {"phi8", write_phi8, LINEAR, VALID_IN_CPL | VALID_IN_C1 | VALID_IN_MCI,
     "Some atom is inconsistent, so it and its negation hold"},
    {"phi9", write_phi9, LINEAR, VALID_IN_CPL | VALID_IN_C1 | VALID_IN_MCI,
     "The proof needs the consistency of consistency"},
    {"gamma", write_gamma, LINEAR, VALID_IN_ALL, "A ladder of cases, hard without lemmas"},
    {"statman", write_statman, QUADRATIC, VALID_IN_ALL, "Statman's formulas, hard without cut"},
    {"h", write_h, EXPONENTIAL, VALID_IN_ALL, "One of all the rows of a truth table holds"},
    {"php", write_php, CUBIC, VALID_IN_ALL, "Of n+1 pigeons in n holes, two share a hole"},
    {"urquhart", write_urquhart, LINEAR, VALID_IN_ALL, "Nested equivalences with each atom twice"},
    {"clauses", write_clauses, LINEAR, RANDOM, "Random clauses over mostly consistent atoms"},
    {"nested", write_nested, LINEAR, RANDOM, "Random nested formulas over mostly consistent atoms"},
    {0},
};
