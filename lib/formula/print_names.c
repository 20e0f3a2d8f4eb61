/* Which subformulas get a name: those that are wide and would be printed more than once. Any other
 * is then printed once or is narrow, which makes the whole text linear. */
#include "formula/print.h"

#include "base/context.h"

#include <string.h>

/* Widths are about the columns that the sequent notation takes. */
enum { MANY_USES = 2, WIDEST_REPEATED = 60, NAME_WIDTH = 4, BINARY_WIDTH = 4 };

void printer_expect(printer *printer, formula_id formula)
{
    EXTEND(printer->memory, printer->uses, store_size(&printer->problem->store));
    if (formula && printer->uses.items[formula] < MANY_USES)
        printer->uses.items[formula]++;
}

static void count_parts(printer *printer)
{
    for (formula_id formula = (formula_id)printer->uses.count; formula-- > 0;) {
        limits_poll(printer->memory->context, formula);
        if (!printer->uses.items[formula])
            continue;
        const formula_view view = printer_view(printer, formula);
        printer->has_consistency |= view.symbol == CONNECTIVE_CONSISTENT;
        printer_expect(printer, view.left);
        printer_expect(printer, view.right);
    }
}

/* In TPTP the names are def1, def2, …, or def_1, … if such an atom exists, and so on. */
static void avoid_atom(printer *printer, const char *atom)
{
    if (printer->notation != NOTATION_TPTP || strncmp(atom, "def", strlen("def")) != 0)
        return;
    const char *const rest = atom + strlen("def");
    const size_t underscores = strspn(rest, "_");
    if (underscores >= printer->underscores && rest[underscores] >= '1' && rest[underscores] <= '9')
        printer->underscores = underscores + 1;
}

void printer_choose_names(printer *printer)
{
    count_parts(printer);
    EXTEND(printer->memory, printer->numbers, printer->uses.count);
    uint8_t *const widths = ALLOCATE(printer->memory, uint8_t, printer->uses.count);
    for (formula_id formula = 0; formula < printer->uses.count; formula++) {
        limits_poll(printer->memory->context, formula);
        if (!printer->uses.items[formula])
            continue;
        const formula_view view = printer_view(printer, formula);
        size_t width =
            (size_t)widths[view.left] + widths[view.right] + (view.right ? BINARY_WIDTH : 1);
        if (view.symbol == CONNECTIVE_ATOM) {
            width = strlen(formula_name(&printer->problem->store, formula));
            avoid_atom(printer, formula_name(&printer->problem->store, formula));
        }
        if (width > WIDEST_REPEATED && printer->uses.items[formula] == MANY_USES) {
            PUSH(printer->memory, printer->named, formula);
            printer->numbers.items[formula] = (uint32_t)printer->named.count;
            width = NAME_WIDTH;
        }
        widths[formula] = width > UINT8_MAX ? UINT8_MAX : (uint8_t)width;
    }
    region_release(printer->memory, widths);
}
