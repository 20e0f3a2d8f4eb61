/* A medical knowledge base that contradicts itself and still gives useful answers.
 * K, L and M are diseases, N and O symptoms.
 *
 *     cc medical.c $(pkg-config --cflags --libs c1ke) */
#include <c1ke.h>

#include <stdio.h>
#include <stdlib.h>

static void check(const c1ke_solver *solver, bool succeeded)
{
    if (succeeded)
        return;
    fprintf(stderr, "medical: %s\n", c1ke_last_error(solver)->message);
    exit(EXIT_FAILURE);
}

static void tell(c1ke_solver *solver, const char *name, const char *premiss)
{
    check(solver, c1ke_assert(solver, c1ke_parse(solver, premiss), name) == C1KE_OK);
}

static void print_reasons(c1ke_solver *solver)
{
    const c1ke_premiss *premisses = NULL;
    size_t count = 0;
    check(solver, c1ke_explain(solver, &premisses, &count) == C1KE_OK);
    printf("yes, by");
    for (size_t at = 0; at < count; at++)
        printf(" %s", premisses[at].name);
    putchar('\n');
}

/* The symptoms are assumptions, so the next patient starts without them. */
static void ask(c1ke_solver *solver, const c1ke_formula *symptoms, size_t count, const char *goal)
{
    const c1ke_status status = c1ke_ask(solver, c1ke_parse(solver, goal), symptoms, count);
    check(solver, c1ke_is_verdict(status));
    printf("  %-9s ", goal);
    if (status == C1KE_THEOREM)
        print_reasons(solver);
    else
        puts("does not follow");
}

int main(void)
{
    c1ke_solver *const solver = c1ke_new();
    if (!solver)
        return EXIT_FAILURE;
    c1ke_set_time_limit(solver, 60);
    tell(solver, "F1", "K -> ~L");
    tell(solver, "F2", "L -> ~K");
    tell(solver, "F3", "K -> M");
    tell(solver, "F4", "N -> K");
    tell(solver, "F5", "O -> L");

    const c1ke_formula symptoms[] = {c1ke_atom(solver, "N"), c1ke_atom(solver, "O")};
    puts("With the symptom N:");
    ask(solver, symptoms, 1, "K & ~L");
    puts("With the symptoms N and O:");
    ask(solver, symptoms, 2, "K & L");
    ask(solver, symptoms, 2, "~M");
    ask(solver, symptoms, 2, "K & ~@K");

    c1ke_free(solver);
    return EXIT_SUCCESS;
}
