/* What concerns the core as a whole, and no one conversion. */
#include "mlr.h"
#include "rdf/graph.h"
#include "util/text.h"
#include "xml/parser.h"

enum { LONGEST_PRINTABLE = 4096 };

void mlr_initialize(void)
{
    xml_initialize();
    graph_initialize();
}

const char *mlr_printable(apr_pool_t *pool, const char *text)
{
    const char *line = text_excerpt(pool, text, LONGEST_PRINTABLE);
    if (!line) {
        return "";
    }
    return line;
}
