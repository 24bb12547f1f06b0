/* What people want to know of a Dublin Core record. */
#ifndef MLR_DC_SUMMARY_H
#define MLR_DC_SUMMARY_H

#include "record/summary.h"

void dc_summarize(const record_t *record, summary_t *summary);

#endif
