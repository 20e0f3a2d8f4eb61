#include "gen/writer.h"

#include "common/options.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { FULL_LINE = 64, DIGITS_LIMIT = 20 };

static _Noreturn void fail_to_write(void)
{
    fprintf(stderr, "c1ke-gen: cannot write the problem: %s\n", strerror(errno));
    exit(EXIT_SYSTEM);
}

static void put_character(writer *out, char character)
{
    if (putc_unlocked(character, out->output) == EOF)
        fail_to_write();
    out->column = character == '\n' ? 0 : out->column + 1;
}

static void put_text(writer *out, const char *text)
{
    while (*text)
        put_character(out, *text++);
}

static void put_number(writer *out, uint64_t number)
{
    char digits[DIGITS_LIMIT];
    size_t count = 0;
    do {
        digits[count++] = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    while (count)
        put_character(out, digits[--count]);
}

static uint64_t term_value(const writer *out, char term)
{
    switch (term) {
    case 'n':
        return out->n;
    case 'i':
        return out->i;
    case 'j':
        return out->j;
    case 'k':
        return out->k;
    default:
        return (uint64_t)(term - '0');
    }
}

/* Takes the text after an opening brace, and returns that after the closing one. */
static const char *put_sum(writer *out, const char *text)
{
    uint64_t sum = term_value(out, *text++);
    for (; *text != '}'; text += 2)
        sum = *text == '+' ? sum + term_value(out, text[1]) : sum - term_value(out, text[1]);
    put_number(out, sum);
    return text + 1;
}

/* Writes up to the end of the template or an unmatched ], and returns where that is. */
/* NOLINTNEXTLINE(misc-no-recursion): only as deep as the @ of our own templates nest */
static const char *put_part(writer *out, const char *text)
{
    while (*text && *text != ']') {
        if (*text == '{') {
            text = put_sum(out, text + 1);
        } else if (*text != '@') {
            put_character(out, *text++);
        } else if (out->connective) {
            put_text(out, "({$$consistent} @ (");
            text = put_part(out, text + 2) + 1;
            put_text(out, "))");
        } else {
            put_text(out, "~(");
            put_part(out, text + 2);
            put_text(out, text[2] == '@' ? " & ~ " : " & ~");
            text = put_part(out, text + 2) + 1;
            put_text(out, ")");
        }
    }
    return text;
}

void put(writer *out, const char *template)
{
    put_part(out, template);
}

void put_link(writer *out, const char *connective)
{
    put_text(out, out->column > FULL_LINE ? "\n    " : " ");
    put_text(out, connective);
    put_character(out, ' ');
}

void put_chain(writer *out, const char *connective, uint64_t *index, uint64_t first, uint64_t last,
               const char *template)
{
    for (*index = first; *index <= last; ++*index) {
        if (*index > first)
            put_link(out, connective);
        put(out, template);
    }
}

void put_all(writer *out, const char *template)
{
    put_chain(out, "&", &out->i, 1, out->n, template);
}

void put_any(writer *out, const char *template)
{
    put_chain(out, "|", &out->i, 1, out->n, template);
}

void begin_premiss(writer *out)
{
    put_text(out, out->connective ? "tff(premiss" : "fof(premiss");
    put_number(out, ++out->premisses);
    put_text(out, ", axiom, ");
}

void begin_goal(writer *out)
{
    put_text(out, out->connective ? "tff(goal, conjecture, " : "fof(goal, conjecture, ");
}

void end_formula(writer *out)
{
    put_text(out, ").\n");
}

void premiss(writer *out, const char *template)
{
    begin_premiss(out);
    put(out, template);
    end_formula(out);
}

void premiss_all(writer *out, const char *template)
{
    begin_premiss(out);
    put_all(out, template);
    end_formula(out);
}

void premiss_any(writer *out, const char *template)
{
    begin_premiss(out);
    put_any(out, template);
    end_formula(out);
}

void goal(writer *out, const char *template)
{
    begin_goal(out);
    put(out, template);
    end_formula(out);
}

void writer_finish(writer *out)
{
    if (fflush(out->output) || ferror(out->output))
        fail_to_write();
}
