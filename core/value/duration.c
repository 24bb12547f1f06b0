/* Reads a duration in any of three notations: ISO 8601's "PT1H30M", a clock's "01:30:00", or words
 * such as "1 h 30 min". Each fills in an amount for each unit, and the result is written from
 * those. */
#include "value/duration.h"

#include "util/buffer.h"
#include "util/pool.h"
#include "util/scan.h"

/* In the order in which every notation gives them. UNITS is their count, and stands for none. */
enum { YEARS, MONTHS, DAYS, HOURS, MINUTES, SECONDS, UNITS };

enum { MOST_DIGITS = 9, MOST_DIGITS_OF_WEEKS = 6 };

static const struct {
    char letter;       /* ISO 8601's designator */
    const char *words; /* what is understood */
} units[UNITS] = {
    {'Y', "y year years an ans"},
    {'M', "mo month months mois"},
    {'D', "d day days j jour jours"},
    {'H', "h hr hrs hour hours heure heures hora horas uur std stunde stunden"},
    {'M', "min mins mn minute minutes minuto minutos minuut minuten"},
    {'S', "s sec secs second seconds seconde secondes segundos seconden sekunden"},
};

typedef struct {
    int amounts[UNITS];
    const char *fraction; /* of a second, with its point; or "" */
    bool is_valid_as_written;
} duration_t;

/* M is both months and minutes, so the search starts at the earliest unit that may still come. */
static int unit_of_letter(char letter, int earliest)
{
    int unit = earliest;
    while (unit < UNITS && to_lower(units[unit].letter) != to_lower(letter)) {
        unit++;
    }
    return unit;
}

/* Reads what follows ISO 8601's P. It forgives lower case, a T with nothing after it, and hours
 * without their T. */
static bool scan_designators(apr_pool_t *pool, const char *at, duration_t *duration)
{
    int next = YEARS;
    bool has_t = false;
    bool has_amount = false;
    while (*at) {
        if (!has_t && next <= HOURS && scan_one_of(&at, "Tt")) {
            has_t = true;
            next = HOURS;
            if (!is_digit(*at)) {
                duration->is_valid_as_written = false;
            }
            continue;
        }
        int amount = 0;
        if (!scan_number(&at, 1, MOST_DIGITS, &amount)) {
            return false;
        }
        const char *point = at;
        duration->fraction = scan_fraction(pool, &at);
        const bool is_fraction_cut = point + strlen(duration->fraction) != at;
        const int unit = unit_of_letter(*at, next);
        if (unit == UNITS || (*duration->fraction && unit != SECONDS)) {
            return false;
        }
        /* In P1M30S the M could be months or minutes. */
        if (unit >= HOURS && !has_t && next == DAYS) {
            return false;
        }
        if (is_fraction_cut || (unit >= HOURS && !has_t)) {
            duration->is_valid_as_written = false;
        }
        duration->amounts[unit] = amount;
        has_amount = true;
        next = unit + 1;
        at++;
    }
    return has_amount;
}

/* ISO 8601 has "P2W", but xsd:duration has no weeks. */
static bool scan_weeks(const char *at, duration_t *duration)
{
    int weeks = 0;
    if (!scan_number(&at, 1, MOST_DIGITS_OF_WEEKS, &weeks) || !text_equals_nocase(at, "W")) {
        return false;
    }
    duration->amounts[DAYS] = weeks * 7;
    return true;
}

/* Takes the amounts of three consecutive units, such as "01:12:30". */
static bool scan_three(const char **at, const char *separator, int *amounts)
{
    return scan_number(at, 1, 4, &amounts[0]) && scan_one_of(at, separator) &&
           scan_number(at, 1, 2, &amounts[1]) && scan_one_of(at, separator) &&
           scan_number(at, 1, 2, &amounts[2]);
}

/* Reads "01:12:30", and IMS MD's "0000-00-00T01:12:30". */
static bool scan_clock(apr_pool_t *pool, const char *at, duration_t *duration)
{
    if (strchr(at, '-')) {
        if (!scan_three(&at, "-", &duration->amounts[YEARS]) || !scan_one_of(&at, "T ")) {
            return false;
        }
        if (duration->amounts[YEARS] >= 1000) {
            return false; /* That is a date. */
        }
    }
    if (!scan_three(&at, ":", &duration->amounts[HOURS])) {
        return false;
    }
    duration->fraction = scan_fraction(pool, &at);
    return !*at;
}

/* Reads "45 min", "2 heures" or "1h30". `next` is the earliest unit that may still come. */
static bool scan_words(const char *at, duration_t *duration)
{
    for (int next = YEARS; *at; next++) {
        int amount = 0;
        if (!scan_number(&at, 1, MOST_DIGITS, &amount)) {
            return false;
        }
        at = text_skip_spaces(at);
        const char *word = at;
        while (is_letter(*at)) {
            at++;
        }
        /* The last number of "1h30" has the unit that follows the one before it. */
        const bool is_implied = !*word && next > HOURS;
        while (!is_implied && next < UNITS &&
               !bytes_are_one_of(word, (size_t)(at - word), units[next].words)) {
            next++;
        }
        if (next >= UNITS) {
            return false;
        }
        duration->amounts[next] = amount;
        at += strspn(at, "., ");
    }
    return true;
}

static bool scan_duration(apr_pool_t *pool, const char *text, duration_t *duration)
{
    *duration = (duration_t){.fraction = ""};
    if (!text || !*text) {
        return false;
    }
    if (to_lower(*text) != 'p') {
        if (strchr(text, ':')) {
            return scan_clock(pool, text, duration);
        }
        return scan_words(text, duration);
    }
    if (scan_weeks(text + 1, duration)) {
        return true;
    }
    /* xsd:duration allows neither lower case nor a decimal comma. */
    duration->is_valid_as_written = !strpbrk(text, "ptymdhs,");
    return scan_designators(pool, text + 1, duration);
}

/* The amount of a unit, or NULL for none. */
static const char *amount_of(apr_pool_t *pool, const duration_t *duration, int unit)
{
    const char *fraction = unit == SECONDS ? duration->fraction : "";
    const int amount = duration->amounts[unit];
    if (amount == 0 && *fraction == '\0') {
        return NULL;
    }
    return pool_printf(pool, "%d%s", amount, fraction);
}

const char *duration_parse(apr_pool_t *pool, const char *text)
{
    duration_t duration;
    if (!scan_duration(pool, text, &duration)) {
        return NULL;
    }
    if (duration.is_valid_as_written) {
        return text;
    }
    buffer_t out = buffer_make(pool);
    bool has_t = false;
    buffer_add_char(&out, 'P');
    for (int unit = YEARS; unit < UNITS; unit++) {
        const char *amount = amount_of(pool, &duration, unit);
        if (!amount) {
            continue;
        }
        if (unit >= HOURS && !has_t) {
            buffer_add_char(&out, 'T');
            has_t = true;
        }
        buffer_add_text(&out, amount);
        buffer_add_char(&out, units[unit].letter);
    }
    if (out.length == strlen("P")) {
        return "PT0S";
    }
    return buffer_text(&out);
}

size_t duration_in_minutes(const char *duration)
{
    enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR };
    static const char designators[] = "YMDTHMS";
    static const int64_t seconds_in[] = {365L * DAY, 30L * DAY, DAY, 0, HOUR, MINUTE, 1};
    if (!duration || *duration != 'P') {
        return 0;
    }
    int64_t seconds = 0;
    const char *designator = designators;
    for (const char *at = duration + 1; *at; at++) {
        int amount = 0;
        scan_number(&at, 1, 9, &amount);
        if (scan_one_of(&at, ".")) {
            amount += strspn(at, "0") < count_digits(at);
            at += count_digits(at);
        }
        designator = *at ? strchr(designator, *at) : NULL;
        if (!designator) {
            return 0;
        }
        seconds += amount * seconds_in[designator - designators];
    }
    return seconds > INT32_MAX ? 0 : (size_t)((seconds + MINUTE - 1) / MINUTE);
}
