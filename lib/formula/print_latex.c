/* Users' text in LaTeX: it must stay text, and compile with the fonts that every TeX has. */
#include "formula/print.h"

#include "base/unicode.h"

#include <string.h>

static const char *const GREEK_FROM_ALPHA[] = {
    "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
    "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
    "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
    "\\varphi", "\\chi",  "\\psi",   "\\omega"};

/* The connectives are for the names of rules. */
static const char *math_symbol(code_point character)
{
    static const struct {
        code_point character;
        const char *command;
    } symbols[] = {{U'¬', "\\lnot"}, {U'∘', "\\circ"}, {U'∧', "\\land"},
                   {U'∨', "\\lor"},  {U'→', "\\to"},   {U'⊘', "\\oslash"},
                   {U'⊤', "\\top"},  {U'⊥', "\\bot"},  {U'•', "\\bullet"}};
    for (size_t at = 0; at < LENGTH(symbols); at++)
        if (symbols[at].character == character)
            return symbols[at].command;
    return character - U'α' < LENGTH(GREEK_FROM_ALPHA) ? GREEK_FROM_ALPHA[character - U'α'] : NULL;
}

static bool stands_for_itself(code_point character)
{
    if (character < 0x80)
        return character >= ' ' && character <= '~' && !strchr("\"#$%&<>\\^`{|}~_", (int)character);
    /* Latin-1's letters, but for eth and thorn, which the default font lacks. */
    const code_point lower = character | 0x20;
    return character >= U'À' && character <= U'ÿ' && lower != U'ð' && lower != U'þ' &&
           lower != U'÷';
}

void print_latex_text(region *memory, char_vector *text, const char *plain)
{
    enum { CHARACTERS_BY_LINE = 200 };
    for (size_t count = 1; *plain; count++) {
        code_point character = 0;
        size_t length = utf8_decode(plain, &character);
        if (!length) {
            character = '?';
            length = 1;
        }
        char piece[32];
        if (stands_for_itself(character))
            snprintf(piece, sizeof piece, "%.*s", (int)length, character == '?' ? "?" : plain);
        else if (character == '_')
            snprintf(piece, sizeof piece, "\\_");
        else if (character > ' ' && character <= '~')
            snprintf(piece, sizeof piece, "{\\upshape\\ttfamily\\char%u}", (unsigned)character);
        else if (math_symbol(character))
            snprintf(piece, sizeof piece, "\\ensuremath{{%s}}", math_symbol(character));
        else
            snprintf(piece, sizeof piece, "{[U+%04X]}", (unsigned)character);
        vector_append_text(memory, text, piece, strlen(piece));
        if (count % CHARACTERS_BY_LINE == 0)
            vector_append_text(memory, text, "%\n", 2);
        plain += length;
    }
}
