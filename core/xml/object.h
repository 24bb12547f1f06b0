/* Follows an envelope that describes one object of a repository: a DIDL, or Fedora's FOXML.
 *
 * Its records are held until it ends, since only then is it known which of them count. Those of a
 * datastream's older versions do not. A flat record counts only if the object has no other kind,
 * and of several only the one that says most. */
#ifndef MLR_XML_OBJECT_H
#define MLR_XML_OBJECT_H

#include "xml/didl.h"
#include "xml/fedora.h"
#include "xml/found.h"
#include "xml/problems.h"

/* A depth is 0 while no such element is open. */
typedef struct {
    xml_problems_t *problems;
    int depth;         /* of the object's element */
    int content_depth; /* of the element whose child may be a flat record */
    didl_t didl;
    fedora_t fedora;
    xml_found_list_t records;
    size_t before_datastream; /* how many of them came before the open datastream */
    size_t full_records;      /* how many have been held that are not flat */
} xml_object_t;

/* These take the events outside any tree. */
void xml_object_start(xml_object_t *object, const xml_tag_t *tag, int depth);
void xml_object_text(xml_object_t *object, const char *bytes, size_t length);
void xml_object_end(xml_object_t *object, int depth);

/* Holds a record of the open object. `pool` must last until xml_object_close(). */
void xml_object_hold(xml_object_t *object, apr_pool_t *pool, xml_found_t *record);

/* Whether it is a DIDL that has proved to hold several things, and so need not be followed. */
bool xml_object_is_collection(const xml_object_t *object);

/* Leaves the open object, if there is one, and returns its records that count. */
xml_found_list_t xml_object_close(xml_object_t *object, apr_pool_t *pool);

#endif
