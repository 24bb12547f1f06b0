#include "value/duration.h"

#include "util/buffer.h"
#include "util/pool.h"
#include "util/scan.h"

enum { YEARS, MONTHS, DAYS, HOURS, MINUTES, SECONDS, UNITS, MOST_DIGITS = 9 };

static const struct {
    char letter;
    const char *symbol;
    const char *words;
} units[UNITS] = {
    {'Y', "y", "y year years an ans"},
    {'M', "mo", "mo month months mois"},
    {'D', "d", "d day days j jour jours"},
    {'H', "h", "h hr hrs hour hours heure heures hora horas uur std stunde stunden"},
    {'M', "min", "min mins mn minute minutes minuto minutos minuut minuten"},
    {'S', "s", "s sec secs second seconds seconde secondes segundos seconden sekunden"},
};

typedef struct {
    int amounts[UNITS];
    const char *fraction;
    bool is_valid_as_written;
} duration_t;

static int unit_of_letter(char letter, int from)
{
    while (from < UNITS && to_lower(units[from].letter) != to_lower(letter)) {
        from++;
    }
    return from;
}

/* After the P. Forgives lower case, a T with nothing after it, and hours without their T. */
static bool scan_designators(apr_pool_t *pool, const char *at, duration_t *duration)
{
    int next = YEARS;
    bool has_t = false;
    bool has_amount = false;
    while (*at) {
        if (!has_t && next <= HOURS && scan_one_of(&at, "Tt")) {
            has_t = true;
            next = HOURS;
            duration->is_valid_as_written &= is_digit(*at);
            continue;
        }
        int amount = 0;
        if (!scan_number(&at, 1, MOST_DIGITS, &amount)) {
            return false;
        }
        const char *point = at;
        duration->fraction = scan_fraction(pool, &at);
        duration->is_valid_as_written &= point + strlen(duration->fraction) == at;
        const int unit = unit_of_letter(*at, next);
        if (unit == UNITS || (*duration->fraction && unit != SECONDS)) {
            return false;
        }
        /* In P1M30S the M could be months or minutes. */
        if (unit >= HOURS && !has_t && next == DAYS) {
            return false;
        }
        duration->is_valid_as_written &= unit < HOURS || has_t;
        duration->amounts[unit] = amount;
        has_amount = true;
        next = unit + 1;
        at++;
    }
    return has_amount;
}

static bool scan_weeks(const char *at, duration_t *duration)
{
    int weeks = 0;
    const bool is_weeks = scan_number(&at, 1, 6, &weeks) && text_equals_nocase(at, "W");
    duration->amounts[DAYS] = is_weeks ? weeks * 7 : 0;
    return is_weeks;
}

static bool scan_three(const char **at, const char *separator, int *amounts)
{
    return scan_number(at, 1, 4, &amounts[0]) && scan_one_of(at, separator) &&
           scan_number(at, 1, 2, &amounts[1]) && scan_one_of(at, separator) &&
           scan_number(at, 1, 2, &amounts[2]);
}

/* 01:12:30, and IMS MD's 0000-00-00T01:12:30. With a year of four digits, that is a date. */
static bool scan_clock(apr_pool_t *pool, const char *at, duration_t *duration)
{
    if (strchr(at, '-') && !(scan_three(&at, "-", &duration->amounts[YEARS]) &&
                             duration->amounts[YEARS] < 1000 && scan_one_of(&at, "T "))) {
        return false;
    }
    if (!scan_three(&at, ":", &duration->amounts[HOURS])) {
        return false;
    }
    duration->fraction = scan_fraction(pool, &at);
    return !*at;
}

/* 45 min, 2 heures, 1h30 */
static bool scan_words(const char *at, duration_t *duration)
{
    for (int next = YEARS; *at; next++) {
        int amount = 0;
        if (!scan_number(&at, 1, MOST_DIGITS, &amount)) {
            return false;
        }
        const char *word = at = text_skip_spaces(at);
        while (is_letter(*at)) {
            at++;
        }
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
        return strchr(text, ':') ? scan_clock(pool, text, duration) : scan_words(text, duration);
    }
    if (scan_weeks(text + 1, duration)) {
        return true;
    }
    duration->is_valid_as_written = !strpbrk(text, "ptymdhs,");
    return scan_designators(pool, text + 1, duration);
}

/* The amount of a unit, or NULL for none. */
static const char *amount_of(apr_pool_t *pool, const duration_t *duration, int unit)
{
    const char *fraction = unit == SECONDS ? duration->fraction : "";
    const int amount = duration->amounts[unit];
    return amount || *fraction ? pool_printf(pool, "%d%s", amount, fraction) : NULL;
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
        if (amount) {
            buffer_add_part(&out, unit >= HOURS && !has_t ? "T" : "", amount);
            buffer_add_char(&out, units[unit].letter);
            has_t = unit >= HOURS;
        }
    }
    return out.length > 1 ? buffer_text(&out) : "PT0S";
}

const char *duration_in_words(apr_pool_t *pool, const char *text)
{
    duration_t duration;
    if (!scan_duration(pool, text, &duration)) {
        return text;
    }
    buffer_t out = buffer_make(pool);
    for (int unit = YEARS; unit < UNITS; unit++) {
        const char *amount = amount_of(pool, &duration, unit);
        buffer_add_part(&out, " ", amount);
        buffer_add_part(&out, " ", amount ? units[unit].symbol : NULL);
    }
    return out.length ? buffer_text(&out) : "0 s";
}
