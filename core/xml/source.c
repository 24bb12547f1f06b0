/* Reads a stretch of a document, without copying it if it is in memory. */
#include "xml/source.h"

#include "util/temporary_file.h"

xml_source_t xml_source_of(const mlr_document_t *document)
{
    return (xml_source_t){.bytes = document->bytes,
                          .file = document->file,
                          .length = document->length,
                          .charset = document->charset,
                          .is_decoded = document->is_decoded};
}

void xml_source_blame_system(const xml_source_t *source)
{
    if (source->has_system_failed) {
        *source->has_system_failed = true;
    }
}

bool xml_source_copy(const xml_source_t *source, size_t offset, char *bytes, size_t length)
{
    if (!source->file) {
        memcpy(bytes, source->bytes + offset, length);
    } else if (temporary_file_read(source->file, offset, bytes, length) != APR_SUCCESS) {
        xml_source_blame_system(source);
        return false;
    }
    return true;
}

const char *xml_source_read(const xml_source_t *source, size_t offset, size_t *length,
                            buffer_t *scratch)
{
    if (*length > source->length - offset) {
        *length = source->length - offset;
    }
    if (*length == 0) {
        return "";
    }
    if (!source->file) {
        return source->bytes + offset;
    }
    scratch->length = 0;
    if (!buffer_reserve(scratch, *length) ||
        !xml_source_copy(source, offset, scratch->data, *length)) {
        xml_source_blame_system(source);
        *length = 0;
        return NULL;
    }
    return scratch->data;
}
