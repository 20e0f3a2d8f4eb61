/* The words of a rejection. Nothing here can make the checker accept. */
#include "check/checker.h"

#include "base/unicode.h"
#include "formula/print.h"

#include <string.h>

enum { LONGEST_QUOTED = 300 };

static void append(const checker *checker, char_vector *text, const char *piece)
{
    vector_append_text(checker->memory, text, piece, strlen(piece));
}

static const char *shortened(const checker *checker, char_vector *text)
{
    if (text->count > LONGEST_QUOTED) {
        text->count = LONGEST_QUOTED;
        while (text->count && utf8_is_continuation(text->items[text->count]))
            text->count--;
        append(checker, text, " …");
    }
    PUSH(checker->memory, *text, '\0');
    return text->items;
}

void reject(const checker *checker, const char *reason, const signed_formula *formulas,
            size_t count)
{
    char_vector text = {0};
    for (size_t at = 0; at < count && text.count <= LONGEST_QUOTED; at++) {
        append(checker, &text, at ? " or " : "");
        append(checker, &text, sign_of(formulas[at]) == SIGN_T ? "T " : "F ");
        print_alone(checker->memory, checker->problem, &text, formula_of(formulas[at]));
    }
    FAIL(checker->memory->context, CHECK_REJECTED, "step %zu: %s%s", checker->step + 1, reason,
         shortened(checker, &text));
}

void reject_value(const checker *checker, formula_id formula, const char *reason)
{
    char_vector text = {0};
    print_alone(checker->memory, checker->problem, &text, formula);
    FAIL(checker->memory->context, CHECK_REJECTED, "in the model, %s %s", shortened(checker, &text),
         reason);
}
