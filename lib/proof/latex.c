/* Proofs and models as a LaTeX document. A small tableau is set as a tree. Any other is a paragraph
 * for each line, which TeX can break across lines and pages. */
#include "proof/gutter.h"

#include <string.h>

enum { TREE_LINES = 48, TREE_BRANCHES = 4, TREE_FORMULA_BYTES = 400 };

static const char PREAMBLE[] =
    "\\documentclass{article}\n"
    "\\usepackage[margin=2cm]{geometry}\n"
    "\\usepackage{graphicx}\n"
    "\\newcommand{\\T}{\\mathsf{T}\\;}\n"
    "\\newcommand{\\F}{\\mathsf{F}\\;}\n"
    "\\newsavebox{\\kebox}\n"
    "% \\keline{number}{gutter}{statement}{reason}\n"
    "\\newcommand{\\keline}[4]{\\par\\sbox{\\kebox}{\\makebox[3.5em][r]{#1\\quad}#2}%\n"
    "  {\\raggedright\\parfillskip0pt\\hangindent\\dimexpr\\wd\\kebox+2em\\relax\\noindent\n"
    "  "
    "\\usebox{\\kebox}#3\\nobreak\\hfill\\penalty50\\null\\quad\\ifx\\relax#4\\relax\\hfill\\else\n"
    "  \\leaders\\hbox to 1em{\\hss.\\hss}\\hskip0pt plus "
    "1filll\\quad{\\small#4}\\fi\\null\\par}}\n"
    "% \\kegutter{width of the upper rule}{of the lower one}{length of the twig}\n"
    "\\newcommand{\\kegutter}[3]{\\makebox[1.4em][l]{\\smash{%\n"
    "  \\rlap{\\rule[2.5pt]{#1}{6pt}}\\rlap{\\rule[-3.5pt]{#2}{6pt}}\\rule[2.5pt]{#3}{.4pt}}}}\n"
    "\\begin{document}";

static const char *const PIECES[GUTTER_PIECE_COUNT] = {
    [GUTTER_LEFT] = "\\kegutter{.4pt}{.4pt}{1em}",
    [GUTTER_IN_LEFT] = "\\kegutter{.4pt}{.4pt}{0pt}",
    [GUTTER_RIGHT] = "\\kegutter{.4pt}{0pt}{1em}",
    [GUTTER_IN_RIGHT] = "\\kegutter{0pt}{0pt}{0pt}",
    [GUTTER_IN_LEMMA] = "\\kegutter{1.2pt}{1.2pt}{0pt}",
    [GUTTER_DEPTH_START] = "{[",
    [GUTTER_DEPTH_END] = "]} "};

static void escape_since(page *page, size_t start)
{
    const char *const plain = page_take(page, start);
    print_latex_text(page->memory, &page->text, plain);
}

static void write_signed(page *page, signed_formula formula)
{
    page_text(page, sign_of(formula) == SIGN_T ? "$\\T " : "$\\F ");
    page_formula(page, formula_of(formula));
    page_text(page, "$");
}

static void write_statement(page *page, const line *line)
{
    if (line->formula) {
        write_signed(page, line->formula);
    } else if (line->kind == LINE_CLOSED) {
        page_text(page, "$\\times$");
    } else {
        page_text(page, "\\textbf{Lemma ");
        page_number(page, line->number);
        for (size_t offset = 1; offset <= line->origin; offset++) {
            page_text(page, offset == 1 ? ":} " : " or\n");
            write_signed(page, conjugate(line[offset].formula));
        }
    }
}

static void write_reason(page *page, const closed_tableau *tableau, const line *line)
{
    size_t start = page->text.count;
    page_reason(page, tableau, line);
    const bool has_subscript = line->kind == LINE_RULE && strchr("12", LAST(page->text));
    const char subscript[] = {'$', '_', has_subscript ? POP(page->text) : ' ', '$', '\0'};
    escape_since(page, start);
    page_text(page, has_subscript ? subscript : "");
    start = page->text.count;
    page_premisses(page, tableau, line);
    escape_since(page, start);
}

static void end_document(page *page)
{
    FOR_EACH (const formula_id, named, page->printer.named) {
        if (named == page->printer.named.items)
            page_end_line(page, "\\par\\bigskip\\noindent where");
        page_text(page, "\\keline{}{}{$");
        page_definition(page, *named);
        page_end_line(page, "$}{}");
    }
    page_end_line(page, "\\end{document}");
}

static void set_as_list(page *page, const closed_tableau *tableau)
{
    gutter gutter = gutter_begin(page->memory, tableau);
    for (const line *line; (line = gutter_next(&gutter));) {
        page_text(page, "\\keline{");
        if (line->formula)
            page_number(page, line->number);
        page_text(page, "}{");
        gutter_draw(&gutter, page, PIECES);
        page_text(page, "}{");
        write_statement(page, line);
        page_text(page, "}{");
        if (line->kind != LINE_LEMMA)
            write_reason(page, tableau, line);
        page_end_line(page, "}");
    }
}

static bool fits_as_tree(page *page, const closed_tableau *tableau)
{
    bool fits = tableau->lines.count <= TREE_LINES && LAST(tableau->lines).number <= TREE_BRANCHES;
    for (line_id id = FIRST_LINE; fits && id < tableau->lines.count; id++) {
        const line *const line = &tableau->lines.items[id];
        const size_t start = page->text.count;
        write_statement(page, line);
        fits = line->kind != LINE_LEMMA && page->text.count - start <= TREE_FORMULA_BYTES;
        page->text.count = start;
    }
    return fits;
}

/* A branch is a column of its lines and then its fork, and a fork is a row of two branches. */
static void set_as_tree(page *page, const closed_tableau *tableau)
{
    static const char begin_branch[] = "\\begin{tabular}[t]{@{}c@{}}\\begin{tabular}[t]{@{}rll@{}}";
    size_t rights[TREE_BRANCHES] = {0}; /* the forks that end with each left branch, or the root */
    size_t depth = 0;
    page_text(page, "\\sbox{\\kebox}{");
    page_end_line(page, begin_branch);
    for (line_id id = FIRST_LINE; id < tableau->lines.count; id++) {
        const line *const line = &tableau->lines.items[id];
        if (line->kind == LINE_LEFT) {
            page_end_line(page, "\\end{tabular}\\\\\\noalign{\\smallskip}"
                                "\\begin{tabular}[t]{c|c}\\hline\\rule{0pt}{3ex}%");
            rights[++depth] = 0;
        } else if (line->kind == LINE_RIGHT) {
            page_text(page, "&");
            rights[--depth]++;
        }
        if (line->kind == LINE_LEFT || line->kind == LINE_RIGHT)
            page_end_line(page, begin_branch);
        if (line->formula)
            page_number(page, line->number);
        page_text(page, " & ");
        write_statement(page, line);
        page_text(page, " & \\small ");
        if (line->kind == LINE_RIGHT)
            page_text(page, "PB");
        else
            write_reason(page, tableau, line);
        page_end_line(page, "\\\\");
        for (size_t ended = 0; line->kind == LINE_CLOSED && ended <= rights[depth]; ended++)
            page_end_line(page, "\\end{tabular}\\end{tabular}%");
    }
    page_end_line(page, "}\\begin{center}\\ifdim\\wd\\kebox>\\linewidth"
                        "\\resizebox{\\linewidth}{!}{\\usebox{\\kebox}}%\n"
                        "\\else\\usebox{\\kebox}\\fi\\end{center}");
}

static void set_tableau(page *page, const closed_tableau *tableau)
{
    page_end_line(page, PREAMBLE);
    if (fits_as_tree(page, tableau))
        set_as_tree(page, tableau);
    else
        set_as_list(page, tableau);
    end_document(page);
}

static void set_model(page *page, const model_listing *model)
{
    page_end_line(page, PREAMBLE);
    page_end_line(page, "\\noindent The model:");
    for (size_t at = 0; at < model->count; at++) {
        page_text(page, "\\keline{}{}{$");
        page_formula(page, model->items[at].formula);
        page_text(page, "$ is ");
        page_text(page, value_name(model->items[at].value));
        page_end_line(page, "}{}");
    }
    end_document(page);
}

const proof_writer latex_writer = {NOTATION_LATEX, set_tableau, set_model};
