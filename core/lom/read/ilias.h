/* The binding of LOM in the exports of ILIAS, whose root is `MetaData` (ilias_co.dtd). */
#ifndef MLR_LOM_READ_ILIAS_H
#define MLR_LOM_READ_ILIAS_H

#include "xml/tree.h"

/* The same record as a new tree in the IEEE binding. Each element has the line and the written name
 * of the element or attribute that it was made from, so notes point into the export. */
const xml_element_t *lom_from_ilias(apr_pool_t *pool, const xml_element_t *root);

#endif
