#include "base/context.h"
#include "export/encoding.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void require_written(const encoding *encoding, FILE *output)
{
    if (ferror(output))
        FAIL(encoding->memory->context, C1KE_OS_ERROR, "cannot write the clauses: %s",
             strerror(errno));
}

/* Each line starts with the prefix, which makes it a comment. */
static void write_atoms(const encoding *encoding, FILE *output, const char *prefix)
{
    const formula_store *const store = &encoding->problem->store;
    for (formula_id atom = 1; atom < store_size(store); atom++) {
        limits_poll(encoding->memory->context, atom);
        if (!encoding->holds[atom] || formula_connective(store, atom) != CONNECTIVE_ATOM)
            continue;
        fprintf(output, "%s%" PRId32 " is ", prefix, encoding->holds[atom]);
        for (const char *name = formula_name(store, atom); *name; name++)
            putc((unsigned char)*name < ' ' ? ' ' : *name, output);
        putc('\n', output);
        require_written(encoding, output);
    }
}

static void write_dimacs(const encoding *encoding, FILE *output)
{
    fprintf(output, "c Clauses for a problem in %s.\n", encoding->problem->logic.text);
    write_atoms(encoding, output, "c ");
    fprintf(output, "p cnf %" PRId32 " %zu\n", encoding->variable_count, encoding->clause_count);
    for (size_t index = 0; index < encoding->clauses.count; index++) {
        const literal item = encoding->clauses.items[index];
        limits_poll(encoding->memory->context, index);
        fprintf(output, "%" PRId32 "%c", item, item ? ' ' : '\n');
        require_written(encoding, output);
    }
}

static void write_tptp(const encoding *encoding, FILE *output)
{
    fprintf(output, "%% Classical clauses for a problem in %s.\n", encoding->problem->logic.text);
    write_atoms(encoding, output, "% v");
    size_t clause = 0;
    for (size_t index = 0; index < encoding->clauses.count; index++) {
        const literal item = encoding->clauses.items[index];
        limits_poll(encoding->memory->context, index);
        if (!index || !encoding->clauses.items[index - 1])
            fprintf(output, "cnf(c%zu, axiom, ", ++clause);
        else
            fputs(item ? " | " : ").\n", output);
        if (item)
            fprintf(output, "%sv%d", item < 0 ? "~" : "", abs(item));
        require_written(encoding, output);
    }
}

void encoding_write(const encoding *encoding, FILE *output, c1ke_format format)
{
    if (format == C1KE_FORMAT_DIMACS)
        write_dimacs(encoding, output);
    else
        write_tptp(encoding, output);
    fflush(output);
    require_written(encoding, output);
}
