/* The summary of a LOM record. */
#ifndef MLR_LOM_SUMMARY_H
#define MLR_LOM_SUMMARY_H

#include "record/summary.h"

void lom_summarize(const record_t *record, summary_t *summary);

#endif
