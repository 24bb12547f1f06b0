/* Checks numbers as text, so that their digits reach the output as they were written. */
#include "value/number.h"

#include "util/scan.h"

/* Any number of this many digits fits a signed integer of 64 bits. */
enum { MOST_DIGITS = 18 };

const char *number_whole(const char *text)
{
    if (!text || !*text || text[count_digits(text)]) {
        return NULL;
    }
    while (text[0] == '0' && text[1]) {
        text++;
    }
    if (strlen(text) > MOST_DIGITS) {
        return NULL;
    }
    return text;
}

bool number_is_decimal(const char *text)
{
    if (!text) {
        return false;
    }
    scan_one_of(&text, "+-");
    const size_t whole = count_digits(text);
    text += whole;
    size_t fraction = 0;
    if (scan_one_of(&text, ".")) {
        fraction = count_digits(text);
    }
    return whole + fraction > 0 && whole <= MOST_DIGITS && !text[fraction];
}
