/* Formulas as text. ∘ and <=> are printed as such, and large shared subformulas can be named, so
 * that the text of a set of formulas is linear in the part of the store that they take. */
#ifndef C1KE_FORMULA_PRINT_H
#define C1KE_FORMULA_PRINT_H

#include "formula/problem.h"

typedef enum notation {
    NOTATION_SEQUENT, /* in Unicode */
    NOTATION_TPTP,    /* ∘ needs tff or thf */
    NOTATION_LATEX    /* for math mode */
} notation;

/* What a formula is printed as: a connective of the store, or this one. */
enum { SYMBOL_IFF = CONNECTIVE_COUNT, SYMBOL_COUNT };

typedef struct formula_view {
    unsigned symbol;
    formula_id left, right;
} formula_view;

typedef struct print_task {
    const char *text; /* comes before the formula */
    formula_id formula;
} print_task;

/* Make one as (printer){.memory = …, .problem = …, .notation = …}. */
typedef struct printer {
    region *memory;
    const problem *problem;
    notation notation;
    bool expand; /* a defined ∘A is printed as ¬(A ∧ ¬A) */

    formula_vector named; /* parts before wholes; the first has the number 1 */
    bool has_consistency; /* a ∘ is among the expected formulas */
    size_t underscores;   /* keep TPTP's names apart from the atoms */
    VECTOR(uint8_t) uses;
    VECTOR(uint32_t) numbers;
    VECTOR(print_task) tasks;
    size_t round;
} printer;

/* Each of these appends to the text, which is in the printer's memory, and adds no NUL. */

/* A named subformula is printed as its name. */
void print_formula(printer *printer, char_vector *text, formula_id formula);

/* The same, in parentheses if its main connective is binary. */
void print_operand(printer *printer, char_vector *text, formula_id formula);

/* What the formula's name stands for. */
void print_definition(printer *printer, char_vector *text, formula_id formula);

/* The formula in the sequent syntax. One that shares so much that it is far longer than the whole
 * store comes with names, as in "⟨2⟩ ∧ ⟨2⟩ where ⟨1⟩ = …; ⟨2⟩ = …". */
void print_alone(region *memory, const problem *problem, char_vector *text, formula_id formula);

/* To get names, say this each time that a formula will be printed, then choose the names once. */
void printer_expect(printer *printer, formula_id formula);
void printer_choose_names(printer *printer);

/* Any UTF-8 text, as LaTeX for text mode that needs no package. */
void print_latex_text(region *memory, char_vector *text, const char *plain);

/* For the printer's own files. */
formula_view printer_view(const printer *printer, formula_id formula);

#endif
