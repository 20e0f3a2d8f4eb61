/* Families from classical proof complexity. They are valid in every logic here. */
#include "gen/family.h"

void write_gamma(writer *out)
{
    premiss(out, "a1 | b1");
    for (out->i = 1; out->i <= out->n; out->i++) {
        premiss(out, "a{i} => (a{i+1} | b{i+1})");
        premiss(out, "b{i} => (a{i+1} | b{i+1})");
    }
    goal(out, "a{n+1} | b{n+1}");
}

/* (Gk → the consequent), where Gk = ⋀j<k (Cj ∨ Dj) */
static void put_statman_case(writer *out, const char *consequent)
{
    put(out, "((");
    put_chain(out, "&", &out->j, 0, out->k - 1, "(c{j} | d{j})");
    put(out, ") => ");
    put(out, consequent);
    put(out, ")");
}

void write_statman(writer *out)
{
    premiss(out, "c0 | d0");
    for (out->k = 1; out->k < out->n; out->k++) {
        begin_premiss(out);
        put_statman_case(out, "c{k}");
        put_link(out, "|");
        put_statman_case(out, "d{k}");
        end_formula(out);
    }
    goal(out, "c{n-1} | d{n-1}");
}

void write_h(writer *out)
{
    begin_goal(out);
    for (uint64_t row = 0; row >> out->n == 0; row++) {
        if (row)
            put_link(out, "|");
        for (out->i = 1; out->i <= out->n; out->i++) {
            put(out, out->i == 1 ? "(" : " & ");
            put(out, row >> (out->n - out->i) & 1 ? "~p{i}" : "p{i}");
        }
        put(out, ")");
    }
    end_formula(out);
}

void write_php(writer *out)
{
    for (out->i = 1; out->i <= out->n + 1; out->i++) {
        begin_premiss(out);
        put_chain(out, "|", &out->j, 1, out->n, "p{i}_{j}");
        end_formula(out);
    }
    begin_goal(out);
    for (out->j = 1; out->j <= out->n; out->j++) {
        for (out->i = 1; out->i <= out->n; out->i++) {
            if (out->i > 1 || out->j > 1)
                put_link(out, "|");
            put_chain(out, "|", &out->k, out->i + 1, out->n + 1, "(p{i}_{j} & p{k}_{j})");
        }
    }
    end_formula(out);
}

void write_urquhart(writer *out)
{
    const uint64_t links = 2 * out->n - 1;
    begin_goal(out);
    for (uint64_t link = 0; link < links; link++) {
        out->i = link % out->n + 1;
        put(out, "(p{i}");
        put_link(out, "<=>");
    }
    put(out, "p{n}");
    for (uint64_t link = 0; link < links; link++)
        put(out, ")");
    end_formula(out);
}
