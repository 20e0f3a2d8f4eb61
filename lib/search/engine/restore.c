/* The clauses of eliminated variables, kept to complete a model and to undo the elimination.
 * Each is its literals, the eliminated one first, and then its size. */
#include "search/engine/engine.h"

void set_clause_aside(engine *engine, const clause *clause, literal witness)
{
    PUSH(engine->memory, engine->eliminated_clauses, witness);
    FOR_EACH_LITERAL (each, clause)
        if (*each != witness)
            PUSH(engine->memory, engine->eliminated_clauses, *each);
    PUSH(engine->memory, engine->eliminated_clauses, clause->size);
}

/* Moves `end` back over one clause, and returns its size. */
static uint32_t step_back(const engine *engine, size_t *end)
{
    const uint32_t size = engine->eliminated_clauses.items[*end - 1];
    *end -= (size_t)size + 1;
    return size;
}

/* The resolvents hold, so a clause that fails can be mended without harm to the others. */
void extend_model(engine *engine)
{
    for (size_t start = engine->eliminated_clauses.count; start > 0;) {
        const uint32_t size = step_back(engine, &start);
        const literal *const literals = engine->eliminated_clauses.items + start;
        uint32_t at = 0;
        while (at < size &&
               engine->saved_signs[variable_of(literals[at])] != literal_sign(literals[at]))
            at++;
        if (at == size)
            engine->saved_signs[variable_of(literals[0])] = (uint8_t)literal_sign(literals[0]);
    }
}

void restore_eliminated(engine *engine)
{
    if (!engine->has_eliminated)
        return;
    engine->has_eliminated = false;
    for (variable each = 0; each < engine->prepared; each++)
        engine->flags[each].eliminated = engine->flags[each].settled = false;
    offer_all_variables(engine);
    while (engine->eliminated_clauses.count) {
        const uint32_t size = step_back(engine, &engine->eliminated_clauses.count);
        engine_add_clause(engine,
                          engine->eliminated_clauses.items + engine->eliminated_clauses.count, size,
                          NO_HINT);
        count(engine, COUNT_RESTORED);
    }
}
