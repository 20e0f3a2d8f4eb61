#include "search/engine/engine.h"

#include <stdio.h>

/* In closed branches. The intervals grow with the number of turns. */
enum {
    FIRST_MODE_LENGTH = 1000,
    FORGET_INTERVAL = 500,
    RESET_INTERVAL = 1000,
    PROBE_INTERVAL = 2000,
    ELIMINATE_INTERVAL = 2000
};

/* The ticks that each technique may spend, in percent of the search's since its last turn. */
enum { WALK_EFFORT = 10, PROBE_EFFORT = 2, VIVIFY_EFFORT = 20, ELIMINATE_EFFORT = 10 };

/* In ticks for each word of the clauses: when the first simplification comes, and what it may
 * spend. A problem that a little search settles is spared it. */
enum { FIRST_SEARCH_EFFORT = 1, FIRST_PROBE_EFFORT = 4, FIRST_ELIMINATE_EFFORT = 40 };
enum { LEAST_TICKS = 20000 };

void schedule_init(schedule *schedule)
{
    *schedule = (struct schedule){.forget.due = FORGET_INTERVAL,
                                  .reset.due = RESET_INTERVAL,
                                  .probe.due = PROBE_INTERVAL,
                                  .eliminate.due = ELIMINATE_INTERVAL,
                                  .mode_due_ticks = UINT64_MAX};
}

static uint64_t search_ticks(const engine *engine)
{
    return engine->schedule.in_turn ? engine->schedule.in_turn
                                    : engine->ticks - engine->schedule.side_ticks;
}

static uint64_t ticks_for_size(const engine *engine, uint64_t effort)
{
    return effort * (engine->arena.count + LEAST_TICKS);
}

static uint64_t ticks_for_turn(const engine *engine, const turn *turn, uint64_t effort)
{
    return (search_ticks(engine) - turn->search_ticks) * effort / 100;
}

static uint64_t square_root(uint64_t square)
{
    uint64_t root = 0;
    while ((root + 1) * (root + 1) <= square)
        root++;
    return root;
}

static void end_turn(const engine *engine, turn *turn, uint64_t interval)
{
    turn->taken++;
    turn->due = engine->schedule.closed + interval;
    turn->search_ticks = search_ticks(engine);
}

void start_schedule(engine *engine)
{
    schedule *const schedule = &engine->schedule;
    if (schedule->first_simplification_ticks != UINT64_MAX)
        schedule->first_simplification_ticks =
            engine->ticks + ticks_for_size(engine, FIRST_SEARCH_EFFORT);
}

static void report(engine *engine, const char *what)
{
    if (!TUNE(REPORT, 0))
        return;
    size_t vars = 0, irr = 0, red = 0, lits = 0, rlits = 0;
    for (variable v = 0; v < engine->variable_count; v++)
        vars += is_available(engine, v);
    FOR_EACH_CLAUSE(id, engine, 0)
    {
        clause *c = clause_at(engine, id);
        if (c->is_lemma)
            red++, rlits += c->size;
        else
            irr++, lits += c->size;
    }
    fprintf(stderr,
            "%-9s %c closed %lu ticks %lu side %lu vars %zu irr %zu (%.1f) lemmas %zu (%.1f) slack "
            "%u\n",
            what, engine->schedule.stable ? 'S' : 'F', engine->schedule.closed, engine->ticks,
            engine->schedule.side_ticks, vars, irr, (double)lits / (double)(irr + !irr), red,
            (double)rlits / (double)(red + !red), engine->schedule.elimination_slack);
}

static void simplify_first(engine *engine)
{
    engine->schedule.first_simplification_ticks = UINT64_MAX;
    report(engine, "start");
    probe(engine, ticks_for_size(engine, FIRST_PROBE_EFFORT));
    report(engine, "probe");
    if (!engine->closed && TUNE(ELIM, 1))
        eliminate(engine, ticks_for_size(engine, TUNE(FELIM, FIRST_ELIMINATE_EFFORT)));
    report(engine, "first");
}

static void turn_of_forgetting(engine *engine)
{
    turn *const turn = &engine->schedule.forget;
    forget_lemmas(engine);
    end_turn(engine, turn, TUNE(FORGET, FORGET_INTERVAL) * square_root(turn->taken + 1));
}

static void turn_of_signs(engine *engine)
{
    turn *const turn = &engine->schedule.reset;
    reset_signs(engine, ticks_for_turn(engine, turn, TUNE(WALK, WALK_EFFORT)));
    end_turn(engine, turn, TUNE(RESET, RESET_INTERVAL) * (turn->taken + 1));
}

static void turn_of_probing(engine *engine)
{
    turn *const turn = &engine->schedule.probe;
    const uint64_t vivify_ticks = ticks_for_turn(engine, turn, TUNE(VIVIFY, VIVIFY_EFFORT));
    probe(engine, ticks_for_turn(engine, turn, TUNE(PROBE, PROBE_EFFORT)));
    if (!engine->closed)
        vivify(engine, vivify_ticks);
    report(engine, "vivify");
    end_turn(engine, turn, TUNE(PINT, PROBE_INTERVAL) * square_root(turn->taken + 1));
}

static void turn_of_elimination(engine *engine)
{
    turn *const turn = &engine->schedule.eliminate;
    if (TUNE(ELIM, 1))
        eliminate(engine, ticks_for_turn(engine, turn, TUNE(EEFF, ELIMINATE_EFFORT)) +
                              ticks_for_size(engine, TUNE(EMIN, 4)));
    report(engine, "eliminate");
    end_turn(engine, turn, TUNE(EINT, ELIMINATE_INTERVAL) * (turn->taken + 1));
}

/* Both modes get the same ticks, and more with each round. The first round sets the unit. */
static void turn_of_modes(engine *engine)
{
    schedule *const schedule = &engine->schedule;
    if (!schedule->mode_switches)
        schedule->mode_ticks = search_ticks(engine);
    const uint64_t round = ++schedule->mode_switches / 2 + 1;
    switch_mode(engine);
    schedule->mode_due_ticks =
        search_ticks(engine) + schedule->mode_ticks * round * round *
                                   (schedule->stable ? TUNE(STABLE, 250) : TUNE(FOCUSED, 100)) /
                                   100;
}

typedef void technique(engine *engine);

static technique *due_technique(const engine *engine)
{
    const schedule *const schedule = &engine->schedule;
    if (engine->ticks >= schedule->first_simplification_ticks)
        return simplify_first;
    if (schedule->closed >= schedule->forget.due)
        return turn_of_forgetting;
    if (schedule->mode_switches ? search_ticks(engine) >= schedule->mode_due_ticks
                                : schedule->closed >= FIRST_MODE_LENGTH)
        return turn_of_modes;
    if (schedule->stable && schedule->closed >= schedule->reset.due)
        return turn_of_signs;
    if (schedule->closed >= schedule->probe.due)
        return turn_of_probing;
    return schedule->closed >= schedule->eliminate.due ? turn_of_elimination : NULL;
}

bool take_turn(engine *engine)
{
    technique *const due = due_technique(engine);
    if (!due)
        return false;
    const uint64_t searched = search_ticks(engine);
    backjump(engine, 0);
    engine->schedule.in_turn = searched;
    due(engine);
    engine->schedule.in_turn = 0;
    engine->schedule.side_ticks = engine->ticks - searched;
    return true;
}
