/* What reading and printing need to know of Unicode. */
#ifndef C1KE_BASE_UNICODE_H
#define C1KE_BASE_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint32_t code_point;

enum { UTF8_LONGEST = 4, FIRST_NON_ASCII = 0x80, BYTE_ORDER_MARK = 0xfeff };

static inline bool utf8_is_continuation(char byte)
{
    return ((unsigned char)byte & 0xc0) == 0x80;
}

/* Whether UTF-8 can hold it: it is in range, and no surrogate. */
static inline bool unicode_is_scalar(code_point character)
{
    return character < 0xd800 || (character > 0xdfff && character <= 0x10ffff);
}

/* The length of the character at `bytes`, which end in a NUL, or 0 if they are not UTF-8. */
size_t utf8_decode(const char *bytes, code_point *character);

/* Writes at most UTF8_LONGEST bytes, and returns how many. */
size_t utf8_encode(char *bytes, code_point character);

/* These three are about characters beyond ASCII. */
bool unicode_is_space(code_point character);
/* Whether it is unseen or steers a terminal, and so must stay out of messages. */
bool unicode_is_invisible(code_point character);
/* Whether it may be part of a word: anything outside the blocks of signs and punctuation. */
bool unicode_is_letter(code_point character);

#endif
