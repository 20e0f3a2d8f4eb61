/* The problem families. */
#ifndef C1KE_GEN_FAMILY_H
#define C1KE_GEN_FAMILY_H

#include "gen/writer.h"

/* Where a family is valid by construction, for every n. Elsewhere among cpl, C1, mCi and mbC it is
 * not valid. A random family has no goal and no such status. */
typedef enum validity {
    VALID_IN_CPL = 1,
    VALID_IN_C1 = 2,
    VALID_IN_MCI = 4,
    VALID_IN_MBC = 8,
    VALID_IN_ALL = 15,
    RANDOM = 16
} validity;

typedef struct family {
    const char *name;
    void (*write)(writer *out);
    uint64_t largest; /* the last n */
    unsigned validity;
    const char *description;
} family;

/* Ended by a family without a name. */
extern const family families[];

/* phi.c */
void write_phi1(writer *out);
void write_phi2(writer *out);
void write_phi3(writer *out);
void write_phi4(writer *out);
void write_phi5(writer *out);
void write_phi5_open(writer *out);
void write_phi6(writer *out);
void write_phi6_open(writer *out);
void write_phi7(writer *out);
void write_phi8(writer *out);
void write_phi9(writer *out);

/* classical.c */
void write_gamma(writer *out);
void write_statman(writer *out);
void write_h(writer *out);
void write_php(writer *out);
void write_urquhart(writer *out);

/* random.c */
void write_clauses(writer *out);
void write_nested(writer *out);

#endif
