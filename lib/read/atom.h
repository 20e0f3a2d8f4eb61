/* Atoms, as TPTP and the sequent syntax both have them: words, quoted names and ground terms. */
#ifndef C1KE_READ_ATOM_H
#define C1KE_READ_ATOM_H

#include "read/reader.h"

/* A word or a quoted name, without its quotes and escapes; empty if there is none at `at`.
 * It is valid until the next symbol or atom is read. */
span read_symbol(reader *reader);

/* The atom that is this one symbol. */
formula_id symbol_atom(reader *reader, span symbol);

/* The atom that has this symbol before the '(' at `at`, or before the '@' there as in thf.
 * NO_FORMULA if it is not ground or not first-order; `at` is then at the cause. */
formula_id read_term_atom(reader *reader, span symbol);

/* The end of the TPTP number at `at`, which is `at` if there is none. */
const char *number_end(const char *at);

#endif
