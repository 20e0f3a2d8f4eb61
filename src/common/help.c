/* --help, --version and usage errors, from the table of options.h. */
#include "common/options.h"

#include "c1ke.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { HELP_COLUMN = 28, PAGE_WIDTH = 80 };

static _Noreturn void finish(const command *command)
{
    if (fflush(stdout) == 0 && !ferror(stdout))
        exit(EXIT_SUCCESS);
    fprintf(stderr, "%s: cannot write: %s\n", command->name, strerror(errno));
    exit(EXIT_SYSTEM);
}

/* Prints the text, wrapped, to the right of the `column` characters that the line holds. */
static void print_help_text(int column, const char *text)
{
    if (column > HELP_COLUMN - 2) {
        putchar('\n');
        column = 0;
    }
    while (*text) {
        const int length = (int)strcspn(text, " ");
        if (column > HELP_COLUMN && column + 1 + length > PAGE_WIDTH) {
            putchar('\n');
            column = 0;
        }
        const int gap = column < HELP_COLUMN ? HELP_COLUMN - column : 1;
        column += printf("%*s%.*s", gap, "", length, text);
        text += length;
        text += strspn(text, " ");
    }
    putchar('\n');
}

static void print_row(const option_row *row)
{
    if (!row->name) {
        printf("\n%s:\n", row->help);
        return;
    }
    int column = row->letter ? printf("  -%c, ", row->letter) : printf("      ");
    column += printf("--%s", row->name);
    if (row->value)
        column += printf(row->optional ? "[=%s]" : " %s", row->value);
    print_help_text(column, row->help);
}

static void print_usage(const command *command)
{
    const char *label = "Usage:";
    for (const char *form = command->usage; *form; label = "") {
        const size_t length = strcspn(form, "\n");
        printf("%-6s %s %.*s\n", label, command->name, (int)length, form);
        form += length + (form[length] == '\n');
    }
}

static void print_paragraph(const char *text)
{
    if (text && *text)
        printf("\n%s%s", text, text[strlen(text) - 1] == '\n' ? "" : "\n");
}

void command_help(const command *command)
{
    print_usage(command);
    print_paragraph(command->summary);
    if (command->subcommands)
        puts("\nCommands:");
    for (const subcommand *known = command->subcommands; known && known->name; known++)
        print_help_text(printf("  %s", known->name), known->help);
    const bool has_headings = command->options && !command->options->name && command->options->help;
    if (!has_headings)
        puts("\nOptions:");
    for (const option_row *row = command->options; row && row->help; row++)
        print_row(row);
    if (has_headings)
        putchar('\n');
    print_row(&(option_row){.name = "help", .letter = 'h', .help = "print this help"});
    print_row(&(option_row){.name = "version", .help = "print the version"});
    print_paragraph(command->epilogue);
    finish(command);
}

void command_version(const command *command)
{
    printf("%.*s %s\n", (int)strcspn(command->name, " "), command->name, c1ke_version());
    finish(command);
}

void command_refuse(const command *command, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s: ", command->name);
    vfprintf(stderr, format, arguments);
    fprintf(stderr, "\nTry '%s --help'.\n", command->name);
    va_end(arguments);
    exit(EXIT_USAGE);
}
