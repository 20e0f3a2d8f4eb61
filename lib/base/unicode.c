#include "base/unicode.h"

#include "base/memory.h"

typedef struct code_range {
    code_point first, last;
} code_range;

static const code_range SPACES[] = {{0xa0, 0xa0},     {0x1680, 0x1680}, {0x2000, 0x200a},
                                    {0x202f, 0x202f}, {0x205f, 0x205f}, {0x3000, 0x3000}};

static const code_range INVISIBLES[] = {
    {0x80, 0x9f},     {0xad, 0xad},     {0x34f, 0x34f},   {0x61c, 0x61c},    {0x115f, 0x1160},
    {0x180b, 0x180f}, {0x200b, 0x200f}, {0x2028, 0x202e}, {0x2060, 0x206f},  {0x3164, 0x3164},
    {0xfe00, 0xfe0f}, {0xfeff, 0xfeff}, {0xffa0, 0xffa0}, {0xe0000, 0xe0fff}};

/* Were a look-alike of a connective a letter, "ºp" would be read as an atom without a word. */
static const code_range SIGNS[] = {
    {0x80, 0xb1},     {0xb4, 0xb4},     {0xb6, 0xb8},     {0xba, 0xbf}, /* Latin-1 */
    {0xd7, 0xd7},     {0xf7, 0xf7},     {0x2c2, 0x2df},   {0x37e, 0x37e},    {0x60c, 0x60c},
    {0x2000, 0x206f}, {0x20a0, 0x20ff}, {0x2190, 0x2bff}, /* punctuation, mathematics */
    {0x2e00, 0x2e7f}, {0x3000, 0x3004}, {0x3008, 0x3020}, {0xe000, 0xf8ff}, /* private: the Symbol
                                                                               font */
    {0xfe10, 0xfe6f}, {0xff00, 0xff0f}, {0xff1a, 0xff20},                   /* full-width forms */
    {0xff3b, 0xff40}, {0xff5b, 0xff65}, {0xffe0, 0xffff}, {0x1f000, 0x1faff}};

static bool is_among(code_point character, const code_range *ranges, size_t count)
{
    for (size_t at = 0; at < count && ranges[at].first <= character; at++)
        if (character <= ranges[at].last)
            return true;
    return false;
}

bool unicode_is_space(code_point character)
{
    return is_among(character, SPACES, LENGTH(SPACES));
}

bool unicode_is_invisible(code_point character)
{
    return is_among(character, INVISIBLES, LENGTH(INVISIBLES));
}

bool unicode_is_letter(code_point character)
{
    return character >= FIRST_NON_ASCII && !is_among(character, SIGNS, LENGTH(SIGNS)) &&
           !unicode_is_invisible(character);
}

size_t utf8_decode(const char *bytes, code_point *character)
{
    static const code_point least[UTF8_LONGEST + 1] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char lead = (unsigned char)bytes[0];
    *character = lead;
    if (lead < FIRST_NON_ASCII)
        return 1;
    if (lead < 0xc2 || lead > 0xf4)
        return 0;
    const size_t length = 2U + (lead >= 0xe0) + (lead >= 0xf0);
    code_point value = lead & (0x7fU >> length);
    for (size_t at = 1; at < length; at++) {
        if (!utf8_is_continuation(bytes[at]))
            return 0;
        value = value << 6 | ((unsigned char)bytes[at] & 0x3fU);
    }
    if (value < least[length] || !unicode_is_scalar(value))
        return 0;
    *character = value;
    return length;
}

size_t utf8_encode(char *bytes, code_point character)
{
    static const unsigned char leads[UTF8_LONGEST + 1] = {0, 0, 0xc0, 0xe0, 0xf0};
    const size_t length = 1U + (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (size_t at = length - 1; at > 0; at--, character >>= 6)
        bytes[at] = (char)(0x80 | (character & 0x3f));
    bytes[0] = (char)(leads[length] | character);
    return length;
}
