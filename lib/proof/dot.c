/* Proofs and models for Graphviz. A run of lines without a fork is one node, which is a table. */
#include "base/unicode.h"
#include "proof/page.h"

/* Graphviz has limits on the length of a piece of text and on the size of a table. */
enum { ROWS_BY_NODE = 60, CHARACTERS_BY_ROW = 100 };

typedef struct graph {
    page *page;
    size_t nodes; /* they are numbered from 1 */
    size_t above; /* the node that is being filled, or that the next hangs from; 0 for none */
    size_t rows;  /* in the node that is being filled */
    VECTOR(size_t) waiting;
} graph;

static graph begin_graph(page *page)
{
    page_end_line(page, "digraph proof {");
    page_end_line(page, "  graph [ordering=out, ranksep=0.3, nodesep=0.3, pad=0.15];");
    page_end_line(page, "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#f6f8fa\", "
                        "color=\"#8c959f\", fontname=\"DejaVu Sans\", fontsize=11];");
    page_end_line(page, "  edge [arrowhead=none, color=\"#8c959f\"];");
    return (graph){.page = page};
}

static void end_node(graph *graph)
{
    if (graph->rows)
        page_end_line(graph->page, "  </table>>];");
    graph->rows = 0;
}

static void begin_row(graph *graph)
{
    page *const page = graph->page;
    if (graph->rows == ROWS_BY_NODE)
        end_node(graph);
    if (!graph->rows++) {
        graph->nodes++;
        if (graph->above) {
            page_text(page, "  n");
            page_number(page, graph->above);
            page_text(page, " -> n");
            page_number(page, graph->nodes);
            page_end_line(page, ";");
        }
        graph->above = graph->nodes;
        page_text(page, "  n");
        page_number(page, graph->nodes);
        page_end_line(page, " [label=<<table border=\"0\" cellspacing=\"0\" cellpadding=\"2\">");
    }
    page_text(page, "    <tr>");
}

static const char *escape(char byte)
{
    switch (byte) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '\\':
        return "\\\\";
    case ']':
        return "&#93;";
    default:
        return NULL;
    }
}

/* Makes a cell of the plain text since the start. */
static void make_cell(page *page, size_t start, const char *opening, const char *closing)
{
    const char *text = page_take(page, start);
    page_text(page, opening);
    for (size_t characters = 0; *text; text++) {
        if (!utf8_is_continuation(*text) && ++characters % CHARACTERS_BY_ROW == 0)
            page_text(page, "<br/>");
        if (escape(*text))
            page_text(page, escape(*text));
        else
            PUSH(page->memory, page->text, *text);
    }
    page_text(page, closing);
}

static void make_main_cell(page *page, size_t start)
{
    make_cell(page, start, "<td align=\"left\" balign=\"left\">", "</td>");
}

static void make_side_cell(page *page, size_t start)
{
    make_cell(page, start, "<td align=\"left\" balign=\"left\"><font color=\"#57606a\">  ",
              "</font></td>");
}

static void end_graph(graph *graph)
{
    page *const page = graph->page;
    end_node(graph);
    graph->above = 0;
    FOR_EACH (const formula_id, named, page->printer.named) {
        begin_row(graph);
        const size_t start = page->text.count;
        page_definition(page, *named);
        make_main_cell(page, start);
        page_end_line(page, "</tr>");
    }
    end_node(graph);
    page_end_line(page, "}");
}

/* A lemma is a tree of its own, beside the main one. */
static void move_in_tree(graph *graph, line_kind kind)
{
    if (kind == LINE_LEFT || kind == LINE_LEMMA) {
        end_node(graph);
        PUSH(graph->page->memory, graph->waiting, graph->above);
        graph->above = kind == LINE_LEFT ? graph->above : 0;
    } else if (graph->waiting.count && (kind == LINE_RIGHT || kind == LINE_PROVED)) {
        end_node(graph);
        graph->above = POP(graph->waiting);
    }
}

static void write_cells(page *page, const closed_tableau *tableau, const line *line)
{
    size_t start = page->text.count;
    if (line->kind == LINE_LEMMA) {
        page_lemma(page, line);
        make_cell(page, start, "<td colspan=\"3\" align=\"left\" balign=\"left\"><b>", "</b></td>");
        return;
    }
    if (line->formula)
        page_number(page, line->number);
    make_cell(page, start, "<td align=\"right\"><font color=\"#57606a\">", " </font></td>");
    start = page->text.count;
    if (line->formula)
        page_signed(page, line->formula);
    else
        page_text(page, "×");
    make_main_cell(page, start);
    start = page->text.count;
    if (line->kind == LINE_RIGHT)
        page_text(page, "PB");
    else
        page_reason(page, tableau, line);
    page_premisses(page, tableau, line);
    make_side_cell(page, start);
}

static void draw_tableau(page *page, const closed_tableau *tableau)
{
    graph graph = begin_graph(page);
    for (line_id id = FIRST_LINE; id < tableau->lines.count; id++) {
        const line *const line = &tableau->lines.items[id];
        move_in_tree(&graph, line->kind);
        if (line->kind == LINE_PROVED)
            continue;
        begin_row(&graph);
        write_cells(page, tableau, line);
        page_end_line(page, "</tr>");
    }
    end_graph(&graph);
}

static void draw_model(page *page, const model_listing *model)
{
    graph graph = begin_graph(page);
    for (size_t at = 0; at < model->count; at++) {
        begin_row(&graph);
        size_t start = page->text.count;
        page_formula(page, model->items[at].formula);
        make_main_cell(page, start);
        start = page->text.count;
        page_text(page, value_name(model->items[at].value));
        make_side_cell(page, start);
        page_end_line(page, "</tr>");
    }
    end_graph(&graph);
}

const proof_writer dot_writer = {NOTATION_SEQUENT, draw_tableau, draw_model};
