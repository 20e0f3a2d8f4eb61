/* The seeded random families. Each draw is a statement of its own, so that every compiler makes
 * them in the same order. */
#include "gen/family.h"

enum { ONE_FREE_ATOM_IN = 20, WIDTH = 3 };

static bool toss(writer *out)
{
    return random_below(&out->random, 2);
}

static uint64_t draw_atom(writer *out)
{
    return 1 + random_below(&out->random, (uint32_t)out->n);
}

static void put_literal(writer *out, uint64_t atom)
{
    out->i = atom;
    put(out, toss(out) ? "~p{i}" : "p{i}");
}

static void assert_most_atoms_consistent(writer *out)
{
    for (out->i = 1; out->i <= out->n; out->i++)
        if (out->i % ONE_FREE_ATOM_IN)
            premiss(out, "@[p{i}]");
}

/* Its atoms differ, if there are enough of them. */
static void put_clause(writer *out)
{
    uint64_t atoms[WIDTH] = {0};
    for (size_t place = 0; place < WIDTH; place++) {
        uint64_t atom = draw_atom(out);
        while (out->n >= WIDTH && (atom == atoms[0] || atom == atoms[1]))
            atom = draw_atom(out);
        atoms[place] = atom;
        put(out, place ? " | " : "");
        put_literal(out, atom);
    }
}

void write_clauses(writer *out)
{
    assert_most_atoms_consistent(out);
    for (uint64_t left = out->n * 19 / 4; left; left--) {
        begin_premiss(out);
        put_clause(out);
        end_formula(out);
    }
}

static void put_random_literal(writer *out)
{
    put_literal(out, draw_atom(out));
}

static void put_compound(writer *out, void (*put_operand)(writer *))
{
    static const char *const connectives[] = {" & ", " | ", " => "};
    put(out, toss(out) ? "~(" : "(");
    put_operand(out);
    put(out, connectives[random_below(&out->random, 3)]);
    put_operand(out);
    put(out, ")");
}

static void put_depth_one(writer *out)
{
    put_compound(out, put_random_literal);
}

void write_nested(writer *out)
{
    assert_most_atoms_consistent(out);
    for (uint64_t left = out->n * 11 / 2; left; left--) {
        begin_premiss(out);
        for (size_t place = 0; place < WIDTH; place++) {
            if (place)
                put_link(out, "|");
            put_compound(out, put_depth_one);
        }
        end_formula(out);
    }
}
