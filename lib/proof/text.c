/* Proofs and models for a terminal. */
#include "base/unicode.h"
#include "proof/gutter.h"

/* A line that is wider than this does not push the reasons of the others to the right. */
enum { WIDEST_ALIGNED = 64, GAP = 3 };

static const char *const PIECES[GUTTER_PIECE_COUNT] = {"├─ ", "│  ", "└─ ", "   ", "┃ ", "[", "] "};

static size_t width_since(const page *page, size_t start)
{
    size_t width = 0;
    for (size_t at = start; at < page->text.count; at++)
        width += !utf8_is_continuation(page->text.items[at]);
    return width;
}

/* Takes back the text since the start, and widens the column to hold it. */
static void measure(page *page, size_t start, size_t *column)
{
    const size_t width = width_since(page, start);
    if (width > *column && width <= WIDEST_ALIGNED)
        *column = width;
    page->text.count = start;
}

static void pad(page *page, size_t width, size_t wanted)
{
    for (; width < wanted; width++)
        PUSH(page->memory, page->text, ' ');
}

static void move_to_column(page *page, size_t start, size_t column)
{
    pad(page, width_since(page, start), column);
    pad(page, 0, GAP);
}

static size_t count_digits(size_t number)
{
    size_t digits = 1;
    while (number /= 10)
        digits++;
    return digits;
}

static void write_names(page *page)
{
    FOR_EACH (const formula_id, named, page->printer.named) {
        page_text(page, named == page->printer.named.items ? "\nwhere " : "      ");
        page_definition(page, *named);
        page_end_line(page, "");
    }
}

static void write_statement(page *page, const gutter *gutter, const line *line)
{
    gutter_draw(gutter, page, PIECES);
    if (line->formula)
        page_signed(page, line->formula);
    else if (line->kind == LINE_LEMMA)
        page_lemma(page, line);
    else
        page_text(page, "×");
}

typedef struct columns {
    size_t number, statement;
} columns;

static columns measure_lines(page *page, const closed_tableau *tableau)
{
    columns columns = {0};
    gutter gutter = gutter_begin(page->memory, tableau);
    for (const line *line; (line = gutter_next(&gutter));) {
        if (!line->formula)
            continue;
        columns.number = line->number;
        if (columns.statement < WIDEST_ALIGNED) {
            write_statement(page, &gutter, line);
            measure(page, 0, &columns.statement);
        }
    }
    columns.number = count_digits(columns.number);
    return columns;
}

static void write_lines(page *page, const closed_tableau *tableau)
{
    const columns columns = measure_lines(page, tableau);
    gutter gutter = gutter_begin(page->memory, tableau);
    for (const line *line; (line = gutter_next(&gutter));) {
        pad(page, line->formula ? count_digits(line->number) : 0, columns.number);
        if (line->formula)
            page_number(page, line->number);
        page_text(page, "  ");
        const size_t start = page->text.count;
        write_statement(page, &gutter, line);
        if (line->kind != LINE_LEMMA) {
            move_to_column(page, start, columns.statement);
            page_reason(page, tableau, line);
            page_premisses(page, tableau, line);
        }
        page_end_line(page, "");
    }
    write_names(page);
}

static void write_values(page *page, const model_listing *model)
{
    size_t column = 0;
    for (size_t at = 0; at < model->count; at++) {
        page_formula(page, model->items[at].formula);
        measure(page, 0, &column);
    }
    for (size_t at = 0; at < model->count; at++) {
        const size_t start = page->text.count;
        page_formula(page, model->items[at].formula);
        move_to_column(page, start, column);
        page_end_line(page, value_name(model->items[at].value));
    }
    write_names(page);
}

const proof_writer text_writer = {NOTATION_SEQUENT, write_lines, write_values};
