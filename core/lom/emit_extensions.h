/* Elements that no vocabulary has a term for, as schema.org's additional properties. */
#ifndef MLR_LOM_EMIT_EXTENSIONS_H
#define MLR_LOM_EMIT_EXTENSIONS_H

#include "lom/emit.h"

/* Emits each value in the element with its path. What stands in the meta-metadata is said of the
 * record, and all else of the resource. */
void lom_emit_extension(mapping_t *mapping, const xml_element_t *element);

#endif
