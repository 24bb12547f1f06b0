/* Every record has oai_dc, which is made from it. The other formats are its own XML. */
#include "oai/formats.h"

#include "oai/protocol.h"
#include "util/text.h"

const oai_format_t oai_formats[] = {
    {"oai_dc", OAI_NAMESPACE "oai_dc/", OAI_NAMESPACE "oai_dc.xsd", OAI_DC},
    {"lom", "http://ltsc.ieee.org/xsd/LOM", "http://ltsc.ieee.org/xsd/lomv1.0/lom.xsd", OAI_LOM},
    {"imsmd", "http://www.imsglobal.org/xsd/imsmd_v1p2",
     "http://www.imsglobal.org/xsd/imsmd_v1p2p4.xsd", OAI_IMSMD},
    {"mods", "http://www.loc.gov/mods/v3", "http://www.loc.gov/standards/mods/v3/mods-3-8.xsd",
     OAI_MODS},
    {0},
};

const oai_format_t *const oai_dc_format = &oai_formats[0];

const oai_format_t *oai_format_named(const char *prefix)
{
    for (const oai_format_t *format = oai_formats; format->prefix; format++) {
        if (text_equals(format->prefix, prefix)) {
            return format;
        }
    }
    return NULL;
}

unsigned oai_formats_of_record(const char *namespace)
{
    for (const oai_format_t *format = oai_formats; format->prefix; format++) {
        if (text_equals(format->namespace, namespace)) {
            return OAI_DC | format->bit;
        }
    }
    return OAI_DC;
}
