#include "search/learner.h"

#include "search/expansion.h"

struct learner {
    engine engine;
    expansion expansion;
    signed_vector assumptions_used;
    size_t rounds_for_assumptions; /* of the expansion's */
};

learner *learner_new(const search_setting *setting, region *memory)
{
    learner *const made = ALLOCATE(memory, learner, 1);
    engine_init(&made->engine, memory, setting);
    expansion_init(&made->expansion, memory, &made->engine, setting->problem);
    return made;
}

/* Anything new may speak of formulas that the engine has eliminated. */
static void prepare_for_more(learner *learner)
{
    expansion_cover_store(&learner->expansion);
    restore_eliminated(&learner->engine);
}

void learner_assert(learner *learner, signed_formula formula)
{
    prepare_for_more(learner);
    expansion_assert(&learner->expansion, formula);
}

/* Returns false if the root has the conjugate of an assumption. */
static bool assume(learner *learner, const signed_vector *assumptions)
{
    engine *const engine = &learner->engine;
    engine->assumptions.count = 0;
    FOR_EACH (const signed_formula, assumption, *assumptions) {
        if (has_mark(&learner->expansion, conjugate(*assumption), AT_ROOT)) {
            PUSH(engine->memory, learner->assumptions_used, *assumption);
            return false;
        }
        if (!has_mark(&learner->expansion, *assumption, AT_ROOT)) {
            const literal assumed = expansion_literal(&learner->expansion, *assumption);
            PUSH(engine->memory, engine->assumptions, assumed);
        }
    }
    return true;
}

search_result learner_search(learner *learner, const signed_vector *assumptions)
{
    engine *const engine = &learner->engine;
    learner->assumptions_used.count = 0;
    prepare_for_more(learner);
    expansion_run(&learner->expansion);
    if (engine->closed || !assume(learner, assumptions))
        return SEARCH_CLOSED;
    const size_t rounds = learner->expansion.rounds;
    expansion_run(&learner->expansion);
    learner->rounds_for_assumptions += learner->expansion.rounds - rounds;
    const search_result result = engine_search(engine);
    FOR_EACH (const literal, used, engine->assumptions_used)
        PUSH(engine->memory, learner->assumptions_used, literal_formula(engine, *used));
    return result;
}

bool learner_is_cluttered(const learner *learner)
{
    enum { HARMLESS_ROUNDS = 2000 };
    const size_t for_assertions = learner->expansion.rounds - learner->rounds_for_assumptions;
    return learner->rounds_for_assumptions > 2 * for_assertions + HARMLESS_ROUNDS;
}

void learner_wish(const learner *learner, valuation *valuation)
{
    const expansion *const expansion = &learner->expansion;
    valuation_reset(valuation);
    FOR_EACH (const formula_id, choice, expansion->choices) {
        const variable numbered = expansion->variables.items[*choice];
        valuation_wish(valuation, *choice,
                       !numbered || learner->engine.saved_signs[numbered - 1] == SIGN_T);
    }
}

const signed_vector *learner_assumptions_used(const learner *learner)
{
    return &learner->assumptions_used;
}
