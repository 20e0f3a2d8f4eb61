/* The families about consistency. Φ5 and Φ6 are the paper's; the others are from Neto's thesis. */
#include "gen/family.h"

/* (⋁∘Ai) ∨ the last case */
static void premiss_of_cases(writer *out, const char *last_case)
{
    begin_premiss(out);
    put_any(out, "@[a{i}]");
    put_link(out, "|");
    put(out, last_case);
    end_formula(out);
}

/* ⋀(∘Ai → …), where the consequent is ⋁j>i ∘Aj between two texts, or for i = n the last case. */
static void premiss_of_deferrals(writer *out, const char *before, const char *after,
                                 const char *last_case)
{
    begin_premiss(out);
    for (out->i = 1; out->i < out->n; out->i++) {
        put(out, "(@[a{i}] => (");
        put(out, before);
        put_chain(out, "|", &out->j, out->i + 1, out->n, "@[a{j}]");
        put(out, after);
        put(out, "))");
        put_link(out, "&");
    }
    put(out, "(@[a{n}] => ");
    put(out, last_case);
    put(out, ")");
    end_formula(out);
}

void write_phi1(writer *out)
{
    premiss_all(out, "~a{i}");
    premiss_all(out, "(@[a{i}] => a{i})");
    premiss_of_cases(out, "(~a{n} => c)");
    goal(out, "c");
}

void write_phi2(writer *out)
{
    premiss_all(out, "~a{i}");
    premiss_of_deferrals(out, "", " | (~a{n} => c)", "(~a{n} => c)");
    premiss_of_cases(out, "(~a{n} => c)");
    goal(out, "c");
}

void write_phi3(writer *out)
{
    premiss(out, "ul & ur");
    premiss_all(out, "~a{i}");
    premiss_of_deferrals(out, "((~a{n} & ul) => c) | (", ")", "((~a{n} & ul) => c)");
    premiss_of_cases(out, "((ur & ~a{n}) => c)");
    goal(out, "c1 => (c2 | c)");
}

void write_phi4(writer *out)
{
    premiss_all(out, "a{i}");
    premiss_all(out, "((a{i} | b{i}) => @[a{i+1}])");
    begin_premiss(out);
    put(out, out->n == 1 ? "($true" : "(");
    put_chain(out, "|", &out->i, 2, out->n, "@[a{i}]");
    put(out, ") => a{n+1}");
    end_formula(out);
    goal(out, "~ ~a{n+1}");
}

/* Φ5 without ∘A1. A countermodel has A1 both, and every other Ai just true. */
void write_phi5_open(writer *out)
{
    premiss_all(out, "a{i}");
    premiss_all(out, "(a{n+1} => ((a{i} | b{i}) => @[a{i+1}]))");
    begin_premiss(out);
    put(out, "(");
    put_all(out, "@[a{i}]");
    put(out, ") => ~a{n+1}");
    end_formula(out);
    goal(out, "~ ~ ~a{n+1}");
}

void write_phi5(writer *out)
{
    premiss(out, "@[a1]");
    write_phi5_open(out);
}

static void write_phi6_or_twin(writer *out, bool valid)
{
    premiss_all(out, "b{i}");
    if (valid)
        premiss_all(out, "@[c{i}]");
    premiss_all(out, "((a{i} | b{i}) => @[a{i+1}])");
    begin_premiss(out);
    put(out, "(");
    put_all(out, "c{i}");
    put(out, ") => (d & ~c1)");
    end_formula(out);
    begin_goal(out);
    put_any(out, "@[(a{i+1} => c{i})]");
    put(out, valid ? " | d" : "");
    end_formula(out);
}

void write_phi6(writer *out)
{
    write_phi6_or_twin(out, true);
}

/* Φ6 without ⋀∘Ci and the goal's D. A countermodel has each Ci and each Ai+1 → Ci both. */
void write_phi6_open(writer *out)
{
    write_phi6_or_twin(out, false);
}

void write_phi7(writer *out)
{
    premiss_all(out, "a{i}");
    premiss_all(out, "(b{i} => ~a{i})");
    premiss_any(out, "@[a{i}]");
    begin_goal(out);
    put_all(out, "(~ @[a{i}] | ~b{i})");
    end_formula(out);
}

void write_phi8(writer *out)
{
    premiss_any(out, "~ @[a{i}]");
    premiss_all(out, "(a{i} => ~b{i})");
    premiss_all(out, "(~a{i} => c{n+1-i})");
    begin_goal(out);
    put_any(out, "(~b{i} & c{n+1-i})");
    end_formula(out);
}

void write_phi9(writer *out)
{
    premiss_any(out, "@[a{i}]");
    premiss_all(out, "(b{i} => ~ @[a{i}])");
    begin_goal(out);
    put_any(out, "~(@[@[a{i}]] => b{i})");
    end_formula(out);
}
