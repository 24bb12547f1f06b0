/* What a conversion does only when its format is a page. */
#ifndef MLR_CONVERT_PAGING_H
#define MLR_CONVERT_PAGING_H

#include "convert/conversion.h"

/* Whether it writes a page, and that can lead to a page of each record's own. */
bool paging_has_addresses(const conversion_t *conversion);

/* Whether the record is only an entry in a list, which paging_list_record() writes. */
bool paging_is_listed(const conversion_t *conversion, const record_t *record);
void paging_list_record(conversion_t *conversion, const record_t *record,
                        const mlr_profile_t *profile);

/* Adds what a page needs to a view that has its graph. */
void paging_complete_view(conversion_t *conversion, record_view_t *view, bool is_alone);

/* Ends a list, or says in the result that the list has no such page. */
void paging_end(const conversion_t *conversion, mlr_result_t *result);

#endif
