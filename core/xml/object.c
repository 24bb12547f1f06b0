/* Chooses among an object's records, and notes each that it leaves out. */
#include "xml/object.h"

#include "util/text.h"

static void note_old_version(xml_object_t *object, const xml_found_t *record)
{
    xml_note(object->problems, record->line, MLR_NOTE_DROPPED,
             "an older version of a FOXML datastream", NULL);
}

static void withdraw_old_versions(xml_object_t *object)
{
    xml_found_list_t *records = &object->records;
    if (object->fedora.versions == 1) {
        object->before_datastream = records->count;
    }
    while (records->count > object->before_datastream) {
        note_old_version(object, records->items[--records->count]);
        records->items[records->count] = NULL;
    }
    if (records->count == 0) {
        *records = (xml_found_list_t){0};
    }
}

static bool holds_content(const xml_object_t *object, const char *name)
{
    if (object->didl.pool) {
        /* What stands in the Item of a file describes only that file. */
        return !object->didl.link_depth &&
               (text_equals(name, "Resource") || text_equals(name, "Statement"));
    }
    return text_equals(name, "xmlContent");
}

void xml_object_start(xml_object_t *object, const xml_tag_t *tag, int depth)
{
    const char *name = tag->name;
    if (!object->depth && text_equals(name, "DIDL")) {
        object->depth = depth;
        apr_pool_create(&object->didl.pool, object->problems->pool);
    } else if (!object->depth &&
               (text_equals(name, "digitalObject") || text_equals(name, "datastream"))) {
        object->depth = depth;
    }
    if (!object->depth) {
        return;
    }
    if (object->didl.pool) {
        didl_start(&object->didl, tag, depth);
    }
    if (fedora_start(&object->fedora, tag, depth)) {
        withdraw_old_versions(object);
    }
    if (holds_content(object, name)) {
        object->content_depth = depth;
    }
}

void xml_object_text(xml_object_t *object, const char *bytes, size_t length)
{
    if (object->didl.pool) {
        didl_text(&object->didl, bytes, length);
    }
}

void xml_object_end(xml_object_t *object, int depth)
{
    didl_end(&object->didl, depth);
    if (depth == object->fedora.depth) {
        object->fedora = (fedora_t){0};
    }
    if (depth == object->content_depth) {
        object->content_depth = 0;
    }
}

void xml_object_hold(xml_object_t *object, apr_pool_t *pool, xml_found_t *record)
{
    if (object->fedora.is_deleted) {
        xml_note(object->problems, record->line, MLR_NOTE_DROPPED, "a deleted FOXML datastream",
                 NULL);
    } else if (object->fedora.is_outdated) {
        note_old_version(object, record);
    } else {
        LIST_ADD(pool, &object->records, record);
        object->full_records += !record->shape->flat;
    }
}

bool xml_object_is_collection(const xml_object_t *object)
{
    return object->didl.pool && object->full_records > 1;
}

/* NULL if the object has a record of another kind. */
static const xml_found_t *best_flat_record(const xml_object_t *object)
{
    const xml_found_t *best = NULL;
    FOR_EACH (const xml_found_t, record, &object->records) {
        if (!record->shape->flat) {
            return NULL;
        }
        if (!best || record->root->last_number > best->root->last_number) {
            best = record;
        }
    }
    return best;
}

xml_found_list_t xml_object_close(xml_object_t *object, apr_pool_t *pool)
{
    const xml_found_t *best = best_flat_record(object);
    xml_found_list_t kept = {0};
    FOR_EACH (xml_found_t, record, &object->records) {
        if (record == best || !record->shape->flat) {
            LIST_ADD(pool, &kept, record);
        } else {
            xml_note(object->problems, record->line, MLR_NOTE_UNMAPPED,
                     "Dublin Core beside a fuller record of the same object", NULL);
        }
    }
    if (object->didl.pool) {
        if (kept.count == 1) {
            didl_add_links(&object->didl, kept.items[0]);
        }
        apr_pool_destroy(object->didl.pool);
    }
    *object = (xml_object_t){.problems = object->problems};
    return kept;
}
