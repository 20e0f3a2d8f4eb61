#include "logic/calculus.h"

#include "logic/logic.h"

#include <assert.h>

/* The A and B of a main premiss. A is NO_FORMULA if the shape does not match. */
typedef struct parts {
    formula_id a, b;
} parts;

static connective shape_connective(const calculus *calculus, shape shape)
{
    switch (shape) {
    case SHAPE_TRUE:
        return CONNECTIVE_TRUE;
    case SHAPE_FALSE:
        return CONNECTIVE_FALSE;
    case SHAPE_AND:
    case SHAPE_CONTRADICTION_BINARY:
        return CONNECTIVE_AND;
    case SHAPE_OR:
        return CONNECTIVE_OR;
    case SHAPE_IMPLIES:
        return CONNECTIVE_IMPLIES;
    case SHAPE_CONSISTENT:
        return logic_has_primitive_consistency(&calculus->name) ? CONNECTIVE_CONSISTENT
                                                                : CONNECTIVE_NOT;
    default:
        return CONNECTIVE_NOT;
    }
}

static void index_rules(calculus *calculus, const rule *rules)
{
    for (const rule *row = rules; row->id != NO_RULE; row++) {
        const rule **const list =
            calculus->rules[shape_connective(calculus, row->main.shape)][row->main.sign];
        size_t count = 0;
        while (list[count])
            count++;
        assert(count < RULES_BY_CONNECTIVE_LIMIT);
        list[count] = row;
    }
}

void calculus_init(calculus *calculus, region *memory, problem *problem)
{
    static const logic *const logics[] = {[LOGIC_C1] = &logic_c1,
                                          [LOGIC_CPL] = &logic_cpl,
                                          [LOGIC_MBC] = &logic_mbc,
                                          [LOGIC_MCI] = &logic_mci,
                                          [LOGIC_CN] = &logic_cn};
    *calculus = (struct calculus){.memory = memory,
                                  .store = &problem->store,
                                  .name = problem->logic,
                                  .logic = logics[problem->logic.family]};
    index_rules(calculus, common_rules);
    index_rules(calculus, calculus->logic->rules);
}

static uint16_t height_from_children(const calculus *calculus, formula_id formula)
{
    const formula_store *const store = calculus->store;
    const uint16_t *const heights = calculus->heights.items;
    formula_id operand = NO_FORMULA;
    if (!logic_has_primitive_consistency(&calculus->name))
        operand = formula_match_defined_consistent(store, formula);
    else if (formula_connective(store, formula) == CONNECTIVE_CONSISTENT)
        operand = formula_left(store, formula);
    else if (formula_connective(store, formula) == CONNECTIVE_NOT)
        return heights[formula_left(store, formula)];
    return operand ? (uint16_t)(heights[operand] + (heights[operand] < UINT16_MAX)) : 0;
}

unsigned calculus_height(calculus *calculus, formula_id formula)
{
    while (calculus->heights.count <= formula) {
        const uint16_t height = height_from_children(calculus, (formula_id)calculus->heights.count);
        PUSH(calculus->memory, calculus->heights, height);
    }
    return calculus->heights.items[formula];
}

bool calculus_unary_is_determined(calculus *calculus, formula_id formula)
{
    return calculus->logic->is_determined(calculus, formula);
}

static parts only_if(bool matches, formula_id a)
{
    return (parts){matches ? a : NO_FORMULA, NO_FORMULA};
}

static parts binary_parts(const formula_store *store, formula_id formula)
{
    if (!formula_is_binary(store, formula))
        return only_if(false, NO_FORMULA);
    return (parts){formula_left(store, formula), formula_right(store, formula)};
}

/* The formula is known to have the shape's connective. */
static parts match(calculus *calculus, shape shape, formula_id formula)
{
    const formula_store *const store = calculus->store;
    const formula_id left = formula_left(store, formula);
    switch (shape) {
    case SHAPE_TRUE:
    case SHAPE_FALSE:
        return only_if(true, formula);
    case SHAPE_NOT_TRUE:
        return only_if(left == FORMULA_TRUE, left);
    case SHAPE_NOT_NOT:
        return only_if(true, formula_match_not(store, left));
    case SHAPE_NOT_BINARY:
        return only_if(formula_is_binary(store, left) && !formula_match_contradiction(store, left),
                       left);
    case SHAPE_CONSISTENT:
        return only_if(true, logic_has_primitive_consistency(&calculus->name)
                                 ? left
                                 : formula_match_contradiction(store, left));
    case SHAPE_CONSISTENT_BINARY:
        return binary_parts(store, formula_match_contradiction(store, left));
    case SHAPE_NOT_CONSISTENT:
        return only_if(true, formula_match_defined_consistent(store, left));
    case SHAPE_TOP_CONSISTENT: {
        const formula_id operand = formula_match_contradiction(store, left);
        return only_if(calculus_is_top(calculus, operand), operand);
    }
    case SHAPE_NEGATED_CONSISTENT:
        return only_if(calculus_height(calculus, left) > 0, left);
    case SHAPE_CONTRADICTION_BINARY:
        return binary_parts(store, formula_match_contradiction(store, formula));
    default:
        return (parts){left, formula_right(store, formula)};
    }
}

static formula_id build_compound(const calculus *calculus, part part, parts parts)
{
    const bool primitive = logic_has_primitive_consistency(&calculus->name);
    switch (part) {
    case PART_CONSISTENT_A:
        return formula_consistent(calculus->store, parts.a, primitive);
    case PART_CONSISTENT_B:
        return formula_consistent(calculus->store, parts.b, primitive);
    case PART_CONTRADICTION_A:
        return formula_contradiction(calculus->store, parts.a);
    case PART_CONTRADICTION_B:
        return formula_contradiction(calculus->store, parts.b);
    default:
        assert(part == PART_NOT_A);
        return formula_not(calculus->store, parts.a);
    }
}

static inline signed_formula build(const calculus *calculus, signed_part wanted, parts parts)
{
    if (wanted.part == PART_A || wanted.part == PART_B)
        return with_sign(wanted.sign, wanted.part == PART_A ? parts.a : parts.b);
    return with_sign(wanted.sign, build_compound(calculus, wanted.part, parts));
}

static instance instantiate(const calculus *calculus, const rule *row, parts parts)
{
    if (row->conclusion.part == NO_PART)
        return (instance){.rules = {row->id}};
    if (row->minor.part != NO_PART) {
        const signed_formula minor = build(calculus, row->minor, parts);
        const signed_formula conclusion = build(calculus, row->conclusion, parts);
        return (instance){2, {conjugate(minor), conclusion}, {row->converse, row->id}};
    }
    const signed_formula conclusion = build(calculus, row->conclusion, parts);
    if (row->id == RULE_PB)
        return (instance){2, {conclusion, conjugate(conclusion)}, {RULE_PB, RULE_PB}};
    return (instance){1, {conclusion}, {row->id}};
}

void calculus_instances(calculus *calculus, signed_formula main, instance_list *instances)
{
    const formula_id formula = formula_of(main);
    const connective connective = formula_connective(calculus->store, formula);
    unsigned count = 0;
    for (const rule *const *row = calculus->rules[connective][sign_of(main)]; *row; row++) {
        const parts parts = match(calculus, (*row)->main.shape, formula);
        if (parts.a) {
            assert(count < INSTANCE_LIMIT);
            instances->items[count++] = instantiate(calculus, *row, parts);
        }
    }
    instances->count = count;
}
