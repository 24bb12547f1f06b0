/* The records of a document, be it XML, a loose manifest or a ZIP file. */
#ifndef MLR_CONVERT_CONTENTS_H
#define MLR_CONVERT_CONTENTS_H

#include "convert/reading.h"

/* Surveys the document if it is a package. `budget` must be the thread's, and its limits follow
 * what is read of a ZIP file. The reading must not be moved afterwards. */
mlr_result_t contents_open(reading_t *reading, budget_t *budget);

/* xml_find_records() for the opened document. Of a package, a sample is its first record. */
xml_outcome_t contents_find(reading_t *reading, const xml_search_t *search);

#endif
