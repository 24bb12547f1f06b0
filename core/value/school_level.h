/* Knows the stages of education, which teachers often write where a record asks for a coverage. */
#ifndef MLR_VALUE_SCHOOL_LEVEL_H
#define MLR_VALUE_SCHOOL_LEVEL_H

#include <stdbool.h>

/* Whether the whole text names classes or stages: "Grades 5-8", "Sekundarstufe I". A text with any
 * other word does not, so "Wexmoor High School" stays a place. False for NULL. */
bool is_school_level(const char *text);

#endif
