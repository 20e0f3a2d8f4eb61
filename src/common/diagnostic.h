/* Errors and warnings of the library, as the programs show them. */
#ifndef C1KE_COMMON_DIAGNOSTIC_H
#define C1KE_COMMON_DIAGNOSTIC_H

#include "c1ke.h"

/* Each prints `file:line:column: cause` on stderr, then the line and a caret. Where the cause has
 * no place, the program's name stands for it. */
void print_error(const char *program, const c1ke_error *error);
void print_warning(const char *program, const c1ke_error *warning);

/* Prints text from outside with a space for each control character, so that it stays on its line
 * and cannot steer a terminal. */
void print_inline(FILE *output, const char *text);

#endif
