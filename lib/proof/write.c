#include "proof/write.h"

#include "base/context.h"
#include "proof/page.h"

static const proof_writer *const WRITERS[] = {[C1KE_PROOF_TEXT] = &text_writer,
                                              [C1KE_PROOF_TSTP] = &tstp_writer,
                                              [C1KE_PROOF_DOT] = &dot_writer,
                                              [C1KE_PROOF_LATEX] = &latex_writer};

static page begin_page(region *memory, const proof_request *request)
{
    if ((size_t)request->format >= LENGTH(WRITERS))
        FAIL(memory->context, C1KE_USAGE_ERROR, "there is no proof format %d",
             (int)request->format);
    return (page){.memory = memory,
                  .request = request,
                  .printer = {.memory = memory,
                              .problem = request->problem,
                              .notation = WRITERS[request->format]->notation,
                              .expand = request->expand}};
}

void write_tableau(region *memory, const proof_request *request, const closed_tableau *tableau)
{
    page page = begin_page(memory, request);
    for (line_id id = FIRST_LINE; id < tableau->lines.count; id++) {
        limits_poll(memory->context, id);
        const line *const line = &tableau->lines.items[id];
        printer_expect(&page.printer, formula_of(line->formula));
        if (line->kind == LINE_ASSUMPTION) /* it is in the lemma's heading too */
            printer_expect(&page.printer, formula_of(line->formula));
    }
    printer_choose_names(&page.printer);
    WRITERS[request->format]->tableau(&page, tableau);
    page_flush(&page);
}

void write_model(region *memory, const proof_request *request, const model_listing *model)
{
    page page = begin_page(memory, request);
    for (size_t at = 0; at < model->count; at++)
        printer_expect(&page.printer, model->items[at].formula);
    printer_choose_names(&page.printer);
    WRITERS[request->format]->model(&page, model);
    page_flush(&page);
}
