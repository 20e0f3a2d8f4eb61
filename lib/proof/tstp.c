/* Proofs and models in TPTP's syntax. T A is written A. F A is not ~ A but A => $false, which holds
 * just when A does not, so each step is valid in the problem's logic as it stands. */
#include "base/unicode.h"
#include "formula/atom_name.h"
#include "logic/rules.h"
#include "proof/page.h"

#include <string.h>

typedef struct derivation {
    page *page;
    const closed_tableau *tableau;
    bool has_one_goal; /* it can be TPTP's conjecture; several F formulas cannot */
    size_t start;      /* of the current line in the page's text */
} derivation;

static void begin_formula(derivation *derivation, const char *prefix, size_t number,
                          const char *role)
{
    page *const page = derivation->page;
    derivation->start = page->text.count;
    page_text(page, page->printer.has_consistency ? "tff(" : "fof(");
    page_text(page, prefix);
    page_number(page, number);
    page_text(page, ", ");
    page_text(page, role);
    page_text(page, ", ");
}

/* TPTP is printable ASCII, so any other character, which is within quotes, is given by number. */
static void end_formula(const derivation *derivation, const char *last_words)
{
    page *const page = derivation->page;
    size_t plain = derivation->start;
    while (plain < page->text.count && page->text.items[plain] >= ' ' &&
           page->text.items[plain] <= '~')
        plain++;
    for (const char *rest = page_take(page, plain); *rest;) {
        code_point character = (unsigned char)*rest;
        const size_t length = utf8_decode(rest, &character);
        char piece[sizeof "<U+FFFFFFFF>"];
        if (*rest >= ' ' && *rest <= '~')
            snprintf(piece, sizeof piece, "%c", *rest);
        else
            snprintf(piece, sizeof piece, "<U+%04X>", (unsigned)character);
        page_text(page, piece);
        rest += length ? length : 1;
    }
    page_text(page, last_words);
    page_end_line(page, ").");
}

static void write_operand(page *page, formula_id formula)
{
    print_operand(&page->printer, &page->text, formula);
}

static void write_signed(page *page, signed_formula formula)
{
    page_text(page, sign_of(formula) == SIGN_T ? "" : "(");
    write_operand(page, formula_of(formula));
    page_text(page, sign_of(formula) == SIGN_T ? "" : " => $false)");
}

static void write_definitions(derivation *derivation)
{
    page *const page = derivation->page;
    for (size_t at = 0; at < page->printer.named.count; at++) {
        const formula_id named = page->printer.named.items[at];
        begin_formula(derivation, "d", at + 1, "definition");
        page_formula(page, named);
        page_text(page, " <=> (");
        print_definition(&page->printer, &page->text, named);
        page_text(page, "), introduced(definition, [new_symbols(definition, [");
        page_formula(page, named);
        end_formula(derivation, "])], [])");
    }
}

static void write_symbol(page *page, const char *symbol)
{
    atom_symbol_spell(page->memory, &page->text, symbol, strlen(symbol), ATOM_SYNTAX_TPTP);
}

/* An input without a name is known by its position, from 1. */
static void end_with_source(const derivation *derivation, const problem_input *input,
                            size_t position)
{
    page *const page = derivation->page;
    const char *const file = problem_text(page->request->problem, input->source);
    const char *const name = problem_text(page->request->problem, input->name);
    page_text(page, ", file(");
    write_symbol(page, *file ? file : "<text>");
    page_text(page, ", ");
    if (!*name) {
        page_text(page, sign_of(input->formula) == SIGN_T ? "premiss_" : "goal_");
        page_number(page, position);
    } else if (!name[strspn(name, "0123456789")] && (name[0] != '0' || !name[1])) {
        page_text(page, name);
    } else {
        write_symbol(page, name);
    }
    end_formula(derivation, ")");
}

static void write_numbered_names(page *page, const char *prefix, size_t count, bool first)
{
    for (size_t number = 1; number <= count; number++, first = false) {
        page_text(page, first ? "" : ", ");
        page_text(page, prefix);
        page_number(page, number);
    }
}

static void write_goal(derivation *derivation, const line *line, const problem_input *goal)
{
    page *const page = derivation->page;
    const input_vector *const conjectures = &page->request->problem->conjectures;
    const bool has_parts = page->request->with_conjectures && conjectures->count > 1;
    const size_t count = has_parts ? conjectures->count : 1;
    for (size_t at = 0; at < count; at++) {
        const problem_input *const part = has_parts ? &conjectures->items[at] : goal;
        begin_formula(derivation, "goal", at + 1, "conjecture");
        write_operand(page, formula_of(part->formula));
        end_with_source(derivation, part, line->origin + 1U);
    }
    begin_formula(derivation, "s", line->number, "negated_conjecture");
    write_signed(page, line->formula);
    page_text(page, ", inference(assume_false, [status(cth)], [");
    write_numbered_names(page, "goal", count, true);
    end_formula(derivation, "])");
}

static void write_input(derivation *derivation, const line *line)
{
    const problem_input *const input = &derivation->tableau->inputs->items[line->origin];
    const bool is_premiss = sign_of(line->formula) == SIGN_T;
    if (!is_premiss && derivation->has_one_goal) {
        write_goal(derivation, line, input);
        return;
    }
    begin_formula(derivation, "s", line->number, is_premiss ? "axiom" : "negated_conjecture");
    write_signed(derivation->page, line->formula);
    end_with_source(derivation, input, line->origin + 1U);
}

static const char *name_prefix(const line *line)
{
    if (line->formula)
        return "s";
    return line->kind == LINE_CLOSED ? "closed" : "lemma";
}

static void write_name(page *page, const line *line)
{
    page_text(page, name_prefix(line));
    page_number(page, line->number);
}

/* A right branch has its left one for a premiss here. */
static void write_premisses(const derivation *derivation, const line *line)
{
    if (line->kind == LINE_RIGHT)
        write_name(derivation->page, &derivation->tableau->lines.items[line->origin]);
    for (size_t at = 0; at < line->premiss_count; at++) {
        page_text(derivation->page, at ? ", " : "");
        write_name(derivation->page, premiss_line(derivation->tableau, line, at));
    }
}

/* "F∘⊘1" is f_consistent_binary_1. */
static void write_rule(page *page, rule_id rule)
{
    static const char *const words[][2] = {{"T", "t"},
                                           {"F", "f"},
                                           {"1", "_1"},
                                           {"2", "_2"},
                                           {"¬", "_not"},
                                           {"∧", "_and"},
                                           {"∨", "_or"},
                                           {"→", "_implies"},
                                           {"⊘", "_binary"},
                                           {"∘", "_consistent"},
                                           {"•", "_contradiction"},
                                           {"⊤", "_true"},
                                           {"⊥", "_false"}};
    for (const char *rest = rule_name(rule); *rest; rest++)
        for (size_t at = 0; at < LENGTH(words); at++)
            if (strncmp(rest, words[at][0], strlen(words[at][0])) == 0)
                page_text(page, words[at][1]);
}

static void write_inference(const derivation *derivation, const line *line)
{
    page *const page = derivation->page;
    const bool discharges = line->kind == LINE_RIGHT || line->kind == LINE_PROVED;
    page_text(page, ", inference(");
    if (discharges)
        page_text(page, line->kind == LINE_RIGHT ? "pb" : "lemma");
    else if (line->origin == NO_RULE)
        page_text(page, line->kind == LINE_CLOSED ? "close" : "by_lemma");
    else
        write_rule(page, (rule_id)line->origin);
    page_text(page, ", [status(thm)");
    if (discharges) {
        page_text(page, line->kind == LINE_RIGHT ? ", pb(discharge, [" : ", lemma(discharge, [");
        write_premisses(derivation, line);
        page_text(page, "])");
    }
    page_text(page, "], [");
    write_premisses(derivation, line);
    if (discharges) {
        page_text(page, ", ");
        write_name(page, line - 1); /* the closure that ends the branch or the lemma */
    }
    if (line == &LAST(derivation->tableau->lines))
        write_numbered_names(page, "d", page->printer.named.count, false);
    end_formula(derivation, "])");
}

static void write_step(derivation *derivation, const line *line)
{
    page *const page = derivation->page;
    const bool assumed = line->kind == LINE_LEFT || line->kind == LINE_ASSUMPTION;
    begin_formula(derivation, name_prefix(line), line->number, assumed ? "assumption" : "plain");
    if (line->formula) {
        write_signed(page, line->formula);
    } else if (line->kind == LINE_CLOSED) {
        page_text(page, "$false");
    } else {
        for (size_t at = 0; at < line->premiss_count; at++) {
            page_text(page, at ? " | " : "");
            write_signed(page, conjugate(premiss_line(derivation->tableau, line, at)->formula));
        }
    }
    if (assumed)
        end_formula(derivation, ", introduced(assumption, [], [])");
    else
        write_inference(derivation, line);
}

static void write_derivation(page *page, const closed_tableau *tableau)
{
    size_t goals = 0;
    FOR_EACH (const problem_input, input, *tableau->inputs)
        goals += sign_of(input->formula) == SIGN_F;
    derivation derivation = {.page = page, .tableau = tableau, .has_one_goal = goals == 1};
    write_definitions(&derivation);
    for (line_id id = FIRST_LINE; id < tableau->lines.count; id++) {
        const line *const line = &tableau->lines.items[id];
        if (line->kind == LINE_INPUT)
            write_input(&derivation, line);
        else if (line->kind != LINE_LEMMA)
            write_step(&derivation, line);
    }
}

static void write_interpretation(page *page, const model_listing *model)
{
    derivation derivation = {.page = page};
    write_definitions(&derivation);
    for (size_t at = 0; at < model->count; at++) {
        const c1ke_assignment *const assignment = &model->items[at];
        begin_formula(&derivation, "m", at + 1, "interpretation");
        write_signed(page, with_sign(assignment->value == C1KE_FALSE ? SIGN_F : SIGN_T,
                                     assignment->formula));
        if (assignment->value != C1KE_FALSE) {
            page_text(page, assignment->value == C1KE_BOTH ? " & ~ " : " & (~ ");
            write_operand(page, assignment->formula);
            page_text(page, assignment->value == C1KE_BOTH ? "" : " => $false)");
        }
        end_formula(&derivation, "");
    }
}

const proof_writer tstp_writer = {NOTATION_TPTP, write_derivation, write_interpretation};
