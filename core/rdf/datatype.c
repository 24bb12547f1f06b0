#include "rdf/datatype.h"

#include "util/text.h"
#include "value/date.h"
#include "value/duration.h"
#include "value/number.h"

bool datatype_holds(apr_pool_t *pool, const char *datatype, const char *text)
{
    if (text_equals(datatype, "xsd:integer")) {
        return number_whole(text) == text;
    }
    if (text_equals(datatype, "xsd:float")) {
        return number_is_decimal(text);
    }
    if (text_equals(datatype, "xsd:boolean")) {
        return text_equals(text, "true") || text_equals(text, "false");
    }
    if (text_equals(datatype, "xsd:duration")) {
        return duration_parse(pool, text) == text;
    }
    const date_t date = date_parse(pool, text);
    return text_equals(date.datatype, datatype) && text_equals(date.lexical, text);
}
