/* The tables of the file, and its version. */
#ifndef MLR_INDEX_STORE_SCHEMA_H
#define MLR_INDEX_STORE_SCHEMA_H

#include "index/store/database.h"

enum { FORMAT_VERSION = 2 };

/* The condition for a row of `records` that a search or a sitemap may show. */
#define IS_FINDABLE "is_shown AND resource NOT NULL"

/* The condition for the rows of `history` that belong to a folder, which ?1 and ?2 bound. The whole
 * index has rows of its own, under the folder "". */
#define IN_SCOPE "folder >= ?1 AND folder < ?2 AND (?1 != '' OR folder = '')"

/* `ages` has a bit for each of so many years, and `old_ages` for as many more. */
enum { AGES_IN_A_NUMBER = 64 };

/* The conditions of the indexes that tell whether a filter can find anything in a folder. */
#define HAS_AGES "ages | old_ages"
#define HAS_MINUTES "minutes > 0"
#define HAS_REUSE "reuse > 0"
#define HAS_DATE "date NOT NULL"

/* The tables, and those of their indexes that a refresh needs while it reads the files. */
void schema_create(index_t *db);

/* Adds the other indexes if they are missing. Built over rows that are there already, an index is
 * written in order, which is several times as fast once it outgrows the cache. */
void schema_complete(index_t *db);

/* Fails unless the file is an index, of this format or an earlier one. */
int schema_version(index_t *db);

#endif
