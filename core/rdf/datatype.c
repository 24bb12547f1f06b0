/* A text is in a datatype's lexical space if our own parser for it leaves the text as it is. */
#include "rdf/datatype.h"

#include "util/text.h"
#include "value/duration.h"
#include "value/number.h"

term_id_t datatype_of_date(const date_t *date)
{
    static const term_id_t datatypes[] = {
        [DATE_NONE] = NO_TERM, [DATE_YEAR] = XSD_YEAR,      [DATE_MONTH] = XSD_YEAR_MONTH,
        [DATE_DAY] = XSD_DATE, [DATE_TIME] = XSD_DATE_TIME,
    };
    return datatypes[date->precision];
}

bool datatype_holds(apr_pool_t *pool, term_id_t datatype, const char *text)
{
    switch (datatype) {
    case XSD_INTEGER:
        return number_whole(text) == text;
    case XSD_FLOAT:
        return number_is_decimal(text);
    case XSD_BOOLEAN:
        return text_equals(text, "true") || text_equals(text, "false");
    case XSD_DURATION:
        return duration_parse(pool, text) == text;
    default: {
        const date_t date = date_parse(pool, text);
        return datatype_of_date(&date) == datatype && text_equals(date.lexical, text);
    }
    }
}
