/* Tells a coverage that is a time from one that is a place. */
#ifndef MLR_VALUE_PERIOD_H
#define MLR_VALUE_PERIOD_H

#include <stdbool.h>

/* Whether the text has a year from 1000 to 2100, a number with an era ("44 BC"), a century or a
 * named period ("Moyen Âge"). The numbers in "1010 Wien", "Route 1604" and "48.1950" are no years.
 * False for NULL. */
bool period_is_in(const char *text);

#endif
