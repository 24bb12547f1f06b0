/* Coverages that are times, and those that are places. */
#include "unit.h"
#include "value/period.h"

static void assert_periods(bool expected, const char *const *texts)
{
    for (; *texts; texts++) {
        if (period_is_in(*texts) != expected) {
            fail_msg("misjudged: %s", *texts);
        }
    }
}

static void times_are_periods(void **state)
{
    static const char *const texts[] = {
        "21e siècle",  "1914-1918",  "France, 1789", "1960s",       "44 v. Chr.",   "AD 79",
        "12.03.1999",  "2012-03-04", "Moyen Âge",    "s. XIX",      "XIXe s.",      "19. Jh.",
        "Gouden Eeuw", "Medeltiden", "XIX w.",       "19. století", "Средние века", "19ος αιώνας",
        "江戸時代",    "唐朝",       "2010 Winter",  NULL};
    assert_periods(true, texts);
}

static void places_are_no_periods(void **state)
{
    static const char *const texts[] = {"",
                                        "France",
                                        "1010 Wien",
                                        "A-1010",
                                        "1012 AB Amsterdam",
                                        "1000-001 Lisboa",
                                        "75005 Paris",
                                        "Route 1604",
                                        "D1075",
                                        "Sydney NSW 2000",
                                        "48.1950, 16.2001",
                                        "Century City",
                                        "Victoria, BC",
                                        "Plaza de la Revolución",
                                        "Scale 1:2000",
                                        "https://example.org/places/1850/",
                                        "八代",
                                        NULL};
    assert_periods(false, texts);
    assert_false(period_is_in(NULL));
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(times_are_periods),
    cmocka_unit_test(places_are_no_periods),
};

REGISTER_TESTS(tests)
