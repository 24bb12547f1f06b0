/* Reads a day, a time and a zone in the usual spellings, and refuses what is ambiguous. */
#include "value/date.h"

#include "util/buffer.h"
#include "util/scan.h"

enum { ABSENT = -1 };

typedef struct {
    int year, month, day;
} day_t;

/* 2012, 2012-03, 2012/1/31 */
static bool scan_year_first(const char **at, day_t *day)
{
    scan_number(at, 4, 4, &day->year);
    const char separator[] = {scan_one_of(at, "-/."), '\0'};
    if (!*separator) {
        return true;
    }
    return scan_number(at, 1, 2, &day->month) &&
           (!scan_one_of(at, separator) || scan_number(at, 1, 2, &day->day));
}

/* 01/2012, 31.01.2012, 31/01/2012, 01/31/2012. No country puts the month first between dots. */
static bool scan_year_last(const char **at, day_t *day)
{
    int first = 0;
    int second = 0;
    scan_number(at, 1, 2, &first);
    const char separator[] = {scan_one_of(at, "-/."), '\0'};
    if (count_digits(*at) == 4) {
        day->month = first;
        return scan_number(at, 4, 4, &day->year);
    }
    if (!scan_number(at, 1, 2, &second) || !scan_one_of(at, separator) ||
        !scan_number(at, 4, 4, &day->year)) {
        return false;
    }
    const bool day_is_first = *separator == '.' || first > 12 || first == second;
    if (day_is_first) {
        day->day = first;
        day->month = second;
        return true;
    }
    day->month = first;
    day->day = second;
    /* With two numbers that could both be the month, the date is ambiguous. */
    return second > 12;
}

static bool scan_day(const char **at, day_t *day)
{
    switch (count_digits(*at)) {
    case 8:
        return scan_number(at, 4, 4, &day->year) && scan_number(at, 2, 2, &day->month) &&
               scan_number(at, 2, 2, &day->day);
    case 4:
        return scan_year_first(at, day);
    case 1:
    case 2:
        return scan_year_last(at, day);
    default:
        return false;
    }
}

static bool exists(const day_t *day)
{
    static const int lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    if (day->year < 1 || day->month == 0 || day->month > 12 || day->day == 0) {
        return false;
    }

    /* Programs write the first of all days for a date that was never set. */
    if (day->year == 1 && day->month == 1 && day->day == 1) {
        return false;
    }
    const bool is_leap = day->year % 4 == 0 && (day->year % 100 != 0 || day->year % 400 == 0);
    if (day->month == 2 && is_leap) {
        return day->day <= 29;
    }
    return day->month == ABSENT || day->day <= lengths[day->month - 1];
}

static void add_two_digits(buffer_t *out, const char *before, int number)
{
    buffer_add_text(out, before);
    buffer_add_char(out, (char)('0' + number / 10));
    buffer_add_char(out, (char)('0' + number % 10));
}

/* Minutes or seconds, which may be missing. */
static bool scan_sixtieths(const char **at, const char *separators, int *number)
{
    const bool announced = scan_one_of(at, separators) != '\0';
    if (!scan_number(at, 2, 2, number)) {
        return !announced;
    }
    return *number < 60;
}

static bool add_time(buffer_t *out, const char **at)
{
    int hour = 0;
    int minute = 0;
    int second = ABSENT;
    if (!scan_number(at, 1, 2, &hour) || !scan_sixtieths(at, ":h.", &minute) ||
        !scan_sixtieths(at, ":", &second) || hour > 23) {
        return false;
    }
    add_two_digits(out, "T", hour);
    add_two_digits(out, ":", minute);
    if (second == ABSENT) {
        buffer_add_text(out, ":00");
    } else {
        add_two_digits(out, ":", second);
        buffer_add_text(out, scan_fraction(out->pool, at));
    }
    return true;
}

static bool add_zone(buffer_t *out, const char *at)
{
    at = text_skip_spaces(at);
    if (!*at) {
        return true;
    }
    if (text_is_one_of(at, "z utc gmt")) {
        buffer_add_char(out, 'Z');
        return true;
    }
    const char sign[] = {scan_one_of(&at, "+-"), '\0'};
    int hours = 0;
    int minutes = 0;
    if (!*sign || !scan_number(&at, 2, 2, &hours) || !scan_sixtieths(&at, ":", &minutes) || *at ||
        hours * 60 + minutes > 14 * 60) {
        return false;
    }
    add_two_digits(out, sign, hours);
    add_two_digits(out, ":", minutes);
    return true;
}

/* Adds the time and the zone that may follow a full date. */
static date_precision_t add_time_and_zone(buffer_t *out, const char *at)
{
    if (scan_one_of(&at, "Tt ")) {
        if (add_time(out, &at) && add_zone(out, at)) {
            return DATE_TIME;
        }
        return DATE_NONE;
    }
    /* Without the colon, "2012-01-31-02" could be a range of days. */
    const bool may_be_range = *at == '-' && !strchr(at, ':');
    if (!may_be_range && add_zone(out, at)) {
        return DATE_DAY;
    }
    return DATE_NONE;
}

date_t date_parse(apr_pool_t *pool, const char *text)
{
    day_t day = {ABSENT, ABSENT, ABSENT};
    if (!text || !scan_day(&text, &day) || !exists(&day) || (day.day == ABSENT && *text)) {
        return (date_t){.precision = DATE_NONE};
    }
    buffer_t out = buffer_make(pool);
    date_precision_t precision = DATE_YEAR;
    add_two_digits(&out, "", day.year / 100);
    add_two_digits(&out, "", day.year % 100);
    if (day.month != ABSENT) {
        add_two_digits(&out, "-", day.month);
        precision = DATE_MONTH;
    }
    if (day.day != ABSENT) {
        add_two_digits(&out, "-", day.day);
        precision = add_time_and_zone(&out, text);
    }
    if (precision == DATE_NONE) {
        return (date_t){.precision = DATE_NONE};
    }
    return (date_t){.lexical = buffer_text(&out), .precision = precision};
}
