#include "formula/logic_name.h"

#include "base/memory.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static bool parse_degree(logic_name *logic, const char *text, size_t length)
{
    if (length < 2 || (text[0] != 'c' && text[0] != 'C') || text[1] == '0')
        return false;
    unsigned degree = 0;
    for (size_t at = 1; at < length; at++) {
        if (text[at] < '0' || text[at] > '9')
            return false;
        degree = degree * 10 + (unsigned)(text[at] - '0');
        if (degree > LOGIC_DEGREE_LIMIT)
            return false;
    }
    *logic = (logic_name){.family = degree == 1 ? LOGIC_C1 : LOGIC_CN, .degree = degree};
    snprintf(logic->text, sizeof logic->text, "c%u", degree);
    return true;
}

bool logic_name_parse(logic_name *logic, const char *text, size_t length)
{
    static const logic_name named[] = {
        {LOGIC_CPL, 0, "cpl"}, {LOGIC_MBC, 0, "mbc"}, {LOGIC_MCI, 0, "mci"}};
    for (size_t at = 0; at < LENGTH(named); at++) {
        if (length == strlen(named[at].text) && strncasecmp(text, named[at].text, length) == 0) {
            *logic = named[at];
            return true;
        }
    }
    return parse_degree(logic, text, length);
}
