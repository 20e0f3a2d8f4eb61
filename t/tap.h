/* TAP output for the tests that are written in C. */
#ifndef C1KE_T_TAP_H
#define C1KE_T_TAP_H

#include <stdbool.h>

/* Each reports one test, described as by printf, and returns whether it passed. */
bool ok(bool passed, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool is(long long got, long long wanted, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
bool is_text(const char *got, const char *wanted, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* A comment in the output. */
void note(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Prints the plan and returns the exit code for main. */
int done_testing(void);

#endif
