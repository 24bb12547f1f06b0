/* IMS MD 1.1, the binding of SCORM 1.1, whose root is `record`. */
#ifndef MLR_LOM_READ_IMSMD11_H
#define MLR_LOM_READ_IMSMD11_H

#include "xml/tree.h"

/* The same record with the names of IMS MD 1.2. Each element keeps its number and its line. */
const xml_element_t *lom_from_imsmd11(apr_pool_t *pool, const xml_element_t *root);

#endif
