#include "proof/page.h"

#include "base/context.h"
#include "formula/atom_name.h"
#include "logic/rules.h"

#include <errno.h>
#include <string.h>

enum { FLUSH_SIZE = 1 << 16 };

void page_text(page *page, const char *text)
{
    vector_append_text(page->memory, &page->text, text, strlen(text));
}

void page_number(page *page, size_t number)
{
    char digits[sizeof "18446744073709551615"];
    size_t start = sizeof digits;
    do
        digits[--start] = (char)('0' + number % 10);
    while (number /= 10);
    vector_append_text(page->memory, &page->text, digits + start, sizeof digits - start);
}

void page_formula(page *page, formula_id formula)
{
    print_formula(&page->printer, &page->text, formula);
}

void page_flush(page *page)
{
    FILE *const output = page->request->output;
    if ((page->text.count &&
         fwrite(page->text.items, 1, page->text.count, output) != page->text.count) ||
        fflush(output) != 0)
        FAIL(page->memory->context, C1KE_OS_ERROR, "cannot write the proof: %s", strerror(errno));
    page->text.count = 0;
}

void page_end_line(page *page, const char *last_words)
{
    page_text(page, last_words);
    page_text(page, "\n");
    if (page->text.count >= FLUSH_SIZE) {
        limits_enforce(page->memory->context);
        page_flush(page);
    }
}

const char *page_take(page *page, size_t start)
{
    page->taken.count = 0;
    if (start < page->text.count)
        vector_append_text(page->memory, &page->taken, page->text.items + start,
                           page->text.count - start);
    PUSH(page->memory, page->taken, '\0');
    page->text.count = start;
    return page->taken.items;
}

void page_signed(page *page, signed_formula formula)
{
    page_text(page, sign_of(formula) == SIGN_T ? "T " : "F ");
    page_formula(page, formula_of(formula));
}

void page_lemma(page *page, const line *heading)
{
    page_text(page, "Lemma ");
    page_number(page, heading->number);
    for (size_t offset = 1; offset <= heading->origin; offset++) {
        page_text(page, offset == 1 ? ": " : " or ");
        page_signed(page, conjugate(heading[offset].formula));
    }
}

void page_definition(page *page, formula_id named)
{
    page_formula(page, named);
    page_text(page, " = ");
    print_definition(&page->printer, &page->text, named);
}

static void describe_input(page *page, const problem_input *input)
{
    const char *const role = sign_of(input->formula) == SIGN_T ? "premiss" : "goal";
    const char *const name = problem_text(page->request->problem, input->name);
    if (strncmp(name, role, strlen(role)) != 0) {
        page_text(page, role);
        page_text(page, *name ? " " : "");
    }
    if (*name)
        atom_symbol_spell(page->memory, &page->text, name, strlen(name), ATOM_SYNTAX_SEQUENT);
}

void page_reason(page *page, const closed_tableau *tableau, const line *line)
{
    switch (line->kind) {
    case LINE_INPUT:
        describe_input(page, &tableau->inputs->items[line->origin]);
        break;
    case LINE_BY_LEMMA:
        page_text(page, "Lemma ");
        page_number(page, premiss_line(tableau, line, 0)->number);
        break;
    case LINE_LEFT:
        page_text(page, rule_name(RULE_PB));
        break;
    case LINE_RIGHT:
        page_text(page, "PB, beside ");
        page_number(page, tableau->lines.items[line->origin].number);
        break;
    case LINE_ASSUMPTION:
        page_text(page, "assumed");
        break;
    default:
        page_text(page, line->origin == NO_RULE ? "closed" : rule_name((rule_id)line->origin));
    }
}

void page_premisses(page *page, const closed_tableau *tableau, const line *line)
{
    const size_t first = line->kind == LINE_BY_LEMMA;
    for (size_t at = first; at < line->premiss_count; at++) {
        page_text(page, at == first ? ": " : ", ");
        page_number(page, premiss_line(tableau, line, at)->number);
    }
}

const char *value_name(c1ke_value value)
{
    if (value == C1KE_BOTH)
        return "both";
    return value == C1KE_TRUE ? "true" : "false";
}
