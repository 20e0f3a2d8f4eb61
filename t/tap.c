#include "tap.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static int tests, failures;

static void report(bool passed, const char *format, va_list arguments)
{
    failures += !passed;
    printf("%sok %d - ", passed ? "" : "not ", ++tests);
    vprintf(format, arguments);
    putchar('\n');
    fflush(stdout);
}

#define REPORT(passed, format)                                                                     \
    do {                                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        report(passed, format, arguments);                                                         \
        va_end(arguments);                                                                         \
    } while (0)

bool ok(bool passed, const char *format, ...)
{
    REPORT(passed, format);
    return passed;
}

bool is(long long got, long long wanted, const char *format, ...)
{
    REPORT(got == wanted, format);
    if (got != wanted)
        note("got %lld, wanted %lld", got, wanted);
    return got == wanted;
}

bool is_text(const char *got, const char *wanted, const char *format, ...)
{
    bool passed = got && strcmp(got, wanted) == 0;
    REPORT(passed, format);
    if (!passed)
        note("got '%s', wanted '%s'", got ? got : "(null)", wanted);
    return passed;
}

void note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("# ", stdout);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
}

int done_testing(void)
{
    printf("1..%d\n", tests);
    return failures > 0;
}
