/* The summary of a MODS record. */
#ifndef MLR_MODS_SUMMARY_H
#define MLR_MODS_SUMMARY_H

#include "record/summary.h"

void mods_summarize(const record_t *record, summary_t *summary);

#endif
