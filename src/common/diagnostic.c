#include "common/diagnostic.h"

void print_inline(FILE *output, const char *text)
{
    while (*text) {
        size_t length = 0;
        while ((unsigned char)text[length] >= ' ' && text[length] != '\x7f')
            length++;
        fwrite(text, 1, length, output);
        text += length;
        if (*text) {
            putc(' ', output);
            text++;
        }
    }
}

static void print_diagnostic(const char *program, const char *label, const c1ke_error *error)
{
    print_inline(stderr, *error->source ? error->source : program);
    if (error->line)
        fprintf(stderr, ":%zu", error->line);
    if (error->line && error->column)
        fprintf(stderr, ":%zu", error->column);
    fprintf(stderr, ": %s", label);
    print_inline(stderr, error->message);
    if (*error->excerpt) {
        fputs("\n    ", stderr);
        print_inline(stderr, error->excerpt);
        fprintf(stderr, "\n    %*s^", (int)error->caret, "");
    }
    putc('\n', stderr);
}

void print_error(const char *program, const c1ke_error *error)
{
    print_diagnostic(program, "", error);
}

void print_warning(const char *program, const c1ke_error *warning)
{
    print_diagnostic(program, "warning: ", warning);
}
