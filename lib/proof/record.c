#include "proof/record.h"

#include "base/context.h"

#include <string.h>

static void append_words(region *memory, record *record, const uint32_t *words, size_t count)
{
    /* One to spare, so that the words are never NULL. */
    RESERVE(memory, record->words, record->words.count + count + 1);
    if (count)
        memcpy(record->words.items + record->words.count, words, count * sizeof *words);
    record->words.count += count;
}

void record_lemma(region *memory, record *record, const traced_lemma *lemma)
{
    PUSH(memory, record->steps,
         (recorded_step){.start = record->words.count,
                         .formula_count = (uint32_t)lemma->formula_count,
                         .hint_count = lemma->hint_count & INT32_MAX});
    append_words(memory, record, lemma->formulas, lemma->formula_count);
    append_words(memory, record, lemma->hints, lemma->hint_count);
    record->numbered_lemmas += lemma->formula_count > 1;
}

void record_branch(region *memory, record *record, signed_formula left)
{
    record_lemma(memory, record, &(traced_lemma){.formulas = &left, .formula_count = 1});
    LAST(record->steps).is_branch = true;
}

traced_lemma record_contents(const record *record, const recorded_step *step)
{
    const uint32_t *const words = record->words.items + step->start;
    return (traced_lemma){words, step->formula_count, words + step->formula_count,
                          step->hint_count};
}

const bool *record_cited_lemmas(region *memory, const record *record)
{
    bool *const cited = ALLOCATE(memory, bool, record->numbered_lemmas);
    lemma_id number = record->numbered_lemmas;
    for (size_t index = record->steps.count; index-- > 0;) {
        limits_poll(memory->context, index);
        const traced_lemma lemma = record_contents(record, &record->steps.items[index]);
        if (lemma.formula_count > 1 && !cited[--number])
            continue;
        for (size_t at = 0; at < lemma.hint_count; at++)
            if (hint_is_lemma(lemma.hints[at]))
                cited[hint_target(lemma.hints[at])] = true;
    }
    return cited;
}
