/* What the four formats share: buffered output, and the words beside a line. */
#ifndef C1KE_PROOF_PAGE_H
#define C1KE_PROOF_PAGE_H

#include "formula/print.h"
#include "proof/write.h"

typedef struct page {
    region *memory;
    const proof_request *request;
    printer printer;   /* with its names chosen */
    char_vector text;  /* what is not yet written out */
    char_vector taken; /* for page_take */
} page;

typedef struct proof_writer {
    notation notation;
    void (*tableau)(page *page, const closed_tableau *tableau);
    void (*model)(page *page, const model_listing *model);
} proof_writer;

extern const proof_writer text_writer, tstp_writer, dot_writer, latex_writer;

void page_text(page *page, const char *text);
void page_number(page *page, size_t number);
void page_formula(page *page, formula_id formula);

/* Ends the line, and may write out the text and enforce the limits. */
void page_end_line(page *page, const char *last_words);
void page_flush(page *page);

/* Takes back the text from a place in the current line, so that it can be escaped or measured.
 * Valid until the next call. */
const char *page_take(page *page, size_t start);

/* In plain text: "T p ∧ q"; "Lemma 2: T p or F q"; "⟨1⟩ = p ∧ q". */
void page_signed(page *page, signed_formula formula);
void page_lemma(page *page, const line *heading);
void page_definition(page *page, formula_id named);

/* Why the line is there, in plain text: "T→1", or "Lemma 2", or "premiss wet". */
void page_reason(page *page, const closed_tableau *tableau, const line *line);
/* What follows that: ": 3, 5", or nothing. */
void page_premisses(page *page, const closed_tableau *tableau, const line *line);

/* "true", "false" or "both". */
const char *value_name(c1ke_value value);

#endif
