#include "search/expansion.h"

#include "base/context.h"

void expansion_init(expansion *expansion, region *memory, engine *engine, problem *problem)
{
    *expansion = (struct expansion){.memory = memory, .engine = engine};
    calculus_init(&expansion->calculus, memory, problem);
}

static void note_parent(uint16_t *marks, formula_id child)
{
    marks[child] |= (uint16_t)(HAS_PARENT | (marks[child] & HAS_PARENT ? SHARED : 0));
}

void expansion_cover_store(expansion *expansion)
{
    const formula_store *const store = expansion->calculus.store;
    const formula_id start = (formula_id)expansion->marks.count, end = store_size(store);
    EXTEND(expansion->memory, expansion->marks, end);
    EXTEND(expansion->memory, expansion->variables, end);
    for (formula_id formula = start; formula < end; formula++) {
        note_parent(expansion->marks.items, formula_left(store, formula));
        note_parent(expansion->marks.items, formula_right(store, formula));
    }
}

hint expansion_instances(expansion *expansion, signed_formula main, instance_list *instances)
{
    const formula_store *const store = expansion->calculus.store;
    const formula_id formula = formula_of(main);
    if (sign_of(main) == SIGN_T && expansion->marks.items[formula] & CLASSICAL) {
        instances->count = 1;
        instances->items[0] = (instance){
            1, {with_sign(SIGN_F, formula_left(store, formula))}, {RULE_T_CONSISTENT_NOT}};
        return is_tracing(expansion->engine) ? formula_hint(expansion->witnesses.items[formula])
                                             : NO_HINT;
    }
    calculus_instances(&expansion->calculus, main, instances);
    if (expansion->marks.count < store_size(store))
        expansion_cover_store(expansion);
    return formula_hint(formula);
}

static void note_choice(expansion *expansion, signed_formula formula)
{
    if (sign_of(formula) == SIGN_T && !expansion_is_determined(expansion, formula_of(formula)))
        PUSH(expansion->memory, expansion->choices, formula_of(formula));
}

/* For a formula that has a variable. */
static literal literal_of(const expansion *expansion, signed_formula formula)
{
    return make_literal(expansion->variables.items[formula_of(formula)] - 1, sign_of(formula));
}

literal expansion_literal(expansion *expansion, signed_formula formula)
{
    const formula_id id = formula_of(formula);
    if (!expansion->variables.items[id])
        expansion->variables.items[id] = engine_add_variable(expansion->engine, id) + 1;
    if (!has_mark(expansion, formula, IN_ENGINE)) {
        set_mark(expansion, formula, IN_ENGINE);
        note_choice(expansion, formula);
        if (formula_connective(expansion->calculus.store, id) != CONNECTIVE_ATOM)
            PUSH(expansion->memory, expansion->pending, formula);
    }
    return literal_of(expansion, formula);
}

/* Puts the formula on the root branch. Without hints, it is given. */
static void conclude(expansion *expansion, signed_formula formula, const hint *hints, size_t count)
{
    engine *const engine = expansion->engine;
    if (has_mark(expansion, formula, AT_ROOT))
        return;
    const bool has_variable = expansion->variables.items[formula_of(formula)];
    if (has_mark(expansion, conjugate(formula), AT_ROOT) ||
        (has_variable && engine->values[literal_of(expansion, formula)] == FAILS)) {
        close_root(engine, hints, count);
        return;
    }
    if (count && is_tracing(engine))
        trace_formulas(engine, &(traced_lemma){&formula, 1, hints, count});
    if (has_variable)
        conclude_at_root(engine, literal_of(expansion, formula), NULL, 0);
    set_mark(expansion, formula, AT_ROOT);
    note_choice(expansion, formula);
    if (formula_connective(expansion->calculus.store, formula_of(formula)) != CONNECTIVE_ATOM)
        PUSH(expansion->memory, expansion->root_queue, formula);
}

void expansion_assert(expansion *expansion, signed_formula formula)
{
    if (!expansion->engine->closed)
        conclude(expansion, formula, NULL, 0);
}

static void expand_at_root(expansion *expansion, signed_formula main)
{
    engine *const engine = expansion->engine;
    instance_list instances;
    const hint hint = expansion_instances(expansion, main, &instances);
    for (unsigned at = 0; at < instances.count && !engine->closed; at++) {
        const instance *const instance = &instances.items[at];
        expansion_count_instance(expansion, instance);
        engine->context->limits.steps += instance->count < 2;
        if (instance->count == 0)
            close_root(engine, &hint, 1);
        else if (instance->count == 1)
            conclude(expansion, instance->alternatives[0], &hint, 1);
        else
            PUSH(expansion->memory, expansion->root_instances,
                 (root_instance){formula_of(main),
                                 {instance->alternatives[0], instance->alternatives[1]},
                                 instance->rules[0] == RULE_PB});
    }
}

/* ¬A, if the instance is "F ¬A or F A", as from T ∘A. Else NO_FORMULA. */
static formula_id negation_forbidden_both(const expansion *expansion, const root_instance *instance)
{
    const signed_formula first = instance->alternatives[0], second = instance->alternatives[1];
    const formula_id negation = formula_of(first > second ? first : second);
    const formula_id operand = formula_of(first > second ? second : first);
    const bool matches = sign_of(first) == SIGN_F && sign_of(second) == SIGN_F &&
                         formula_match_not(expansion->calculus.store, negation) == operand;
    return matches ? negation : NO_FORMULA;
}

/* Makes a free ¬A the conjugate of A from now on, unless something mentions it already. */
static bool make_classical(expansion *expansion, formula_id negation, formula_id witness)
{
    uint16_t *const marks = &expansion->marks.items[negation];
    if (calculus_is_determined(&expansion->calculus, negation) ||
        expansion->variables.items[negation] || *marks & (AT_ROOT << SIGN_T | AT_ROOT << SIGN_F))
        return false;
    *marks |= CLASSICAL;
    if (is_tracing(expansion->engine)) {
        EXTEND(expansion->memory, expansion->witnesses, (size_t)negation + 1);
        expansion->witnesses.items[negation] = witness;
    }
    return true;
}

/* A hint for the flattened clause, whose own hints are complete. */
static hint justify_leaves(expansion *expansion)
{
    const flattening *const flat = &expansion->flattening;
    if (!is_tracing(expansion->engine))
        return NO_HINT;
    /* What the root rules out need not be struck from a clause for it to serve as a hint. */
    if (flat->hints.count == 1)
        return flat->hints.items[0];
    return trace_formulas(expansion->engine, &(traced_lemma){flat->leaves.items, flat->leaves.count,
                                                             flat->hints.items, flat->hints.count});
}

static void add_hint(expansion *expansion, hint hint)
{
    if (hint && is_tracing(expansion->engine))
        PUSH(expansion->memory, expansion->flattening.hints, hint);
}

static void add_flattened_clause(expansion *expansion, signed_formula guard)
{
    expansion->literals.count = 0;
    FOR_EACH (const signed_formula, leaf, expansion->flattening.leaves) {
        const literal added =
            *leaf == guard ? literal_of(expansion, guard) : expansion_literal(expansion, *leaf);
        PUSH(expansion->memory, expansion->literals, added);
    }
    engine_add_clause(expansion->engine, expansion->literals.items, expansion->literals.count,
                      justify_leaves(expansion));
}

static void add_root_instance(expansion *expansion, root_instance root)
{
    const flattening *const flat = &expansion->flattening;
    const instance instance = {
        2, {root.alternatives[0], root.alternatives[1]}, {root.is_repair ? RULE_PB : NO_RULE}};
    if (!flatten(expansion, NO_SIGNED_FORMULA, root.main, &instance))
        return;
    add_hint(expansion, root.is_repair ? NO_HINT : formula_hint(root.main));
    expansion->engine->context->limits.steps += flat->leaves.count < 2;
    if (flat->leaves.count == 0)
        close_root(expansion->engine, flat->hints.items, flat->hints.count);
    else if (flat->leaves.count == 1)
        conclude(expansion, flat->leaves.items[0], flat->hints.items, flat->hints.count);
    else
        add_flattened_clause(expansion, NO_SIGNED_FORMULA);
}

/* Whether the only alternative left can pass its own instances to the guard, and do without a
 * variable. That is how the links of a long T ∧ or F ∨ chain go. */
static bool is_mere_link(expansion *expansion, signed_formula leaf)
{
    return !expansion->flattening.passed_shared &&
           !(expansion->marks.items[formula_of(leaf)] & SHARED) &&
           !has_mark(expansion, leaf, REPLACED) && !expansion->variables.items[formula_of(leaf)] &&
           expansion_is_determined(expansion, formula_of(leaf));
}

static void add_guarded_instance(expansion *expansion, signed_formula guard, consequence main,
                                 const instance *instance, hint hint)
{
    const flattening *const flat = &expansion->flattening;
    expansion_count_instance(expansion, instance);
    if (!flatten(expansion, guard, formula_of(main.formula), instance))
        return;
    add_hint(expansion, instance->rules[0] == RULE_PB ? NO_HINT : hint);
    add_hint(expansion, main.lemma);
    if (flat->leaves.count == 1) {
        conclude_at_root(expansion->engine, literal_of(expansion, guard), flat->hints.items,
                         flat->hints.count);
    } else if (flat->leaves.count == 2 && is_mere_link(expansion, flat->leaves.items[1])) {
        const consequence link = {flat->leaves.items[1], justify_leaves(expansion)};
        set_mark(expansion, link.formula, REPLACED);
        PUSH(expansion->memory, expansion->consequences, link);
    } else {
        add_flattened_clause(expansion, guard);
    }
}

/* Each clause holds the conjugate of the main premiss, its guard, so it counts only once the main
 * premiss is on the branch. */
static void expand_in_engine(expansion *expansion, signed_formula main)
{
    if (has_mark(expansion, main, AT_ROOT) || has_mark(expansion, conjugate(main), AT_ROOT))
        return;
    PUSH(expansion->memory, expansion->consequences, (consequence){main, NO_HINT});
    while (expansion->consequences.count) {
        const consequence next = POP(expansion->consequences);
        instance_list instances;
        const hint hint = expansion_instances(expansion, next.formula, &instances);
        for (unsigned at = 0; at < instances.count && !expansion->engine->closed; at++)
            add_guarded_instance(expansion, conjugate(main), next, &instances.items[at], hint);
    }
}

/* What is consistent at the root goes before the other instances, which then cost what they would
 * cost classically. */
static void take_consistency(expansion *expansion, root_instance *instance)
{
    const formula_id negation = negation_forbidden_both(expansion, instance);
    if (!negation)
        return;
    if (!make_classical(expansion, negation, instance->main))
        add_root_instance(expansion, *instance);
    instance->main = NO_FORMULA;
}

/* The more the root knows, the shorter the clauses. So all that can add to it comes first. */
static void expand_root(expansion *expansion)
{
    size_t expanded = 0, inspected = 0, added = 0;
    while (!expansion->engine->closed) {
        limits_poll(expansion->memory->context, expansion->rounds++);
        if (expanded < expansion->root_queue.count) {
            expand_at_root(expansion, expansion->root_queue.items[expanded++]);
        } else if (inspected < expansion->root_instances.count) {
            take_consistency(expansion, &expansion->root_instances.items[inspected++]);
        } else if (added < expansion->root_instances.count) {
            const root_instance instance = expansion->root_instances.items[added++];
            if (instance.main)
                add_root_instance(expansion, instance);
        } else {
            break;
        }
    }
    RELEASE(expansion->memory, expansion->root_queue);
    RELEASE(expansion->memory, expansion->root_instances);
}

void expansion_run(expansion *expansion)
{
    expand_root(expansion);
    for (size_t next = 0; next < expansion->pending.count && !expansion->engine->closed; next++)
        expand_in_engine(expansion, expansion->pending.items[next]);
    RELEASE(expansion->memory, expansion->pending);
}
