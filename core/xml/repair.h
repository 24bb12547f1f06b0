/* Repairs UTF-8 text on its way to the parser, which would stop at these faults:
 * controls become spaces, and HTML's named entities and surrogate pairs their characters.
 *
 * It also takes out the XML declaration, whose encoding no longer holds, and the DOCTYPE. Thus the
 * parser never learns of an entity or of anything outside the document. Line numbers stay. */
#ifndef MLR_XML_REPAIR_H
#define MLR_XML_REPAIR_H

#include "util/buffer.h"
#include "xml/problems.h"

/* What is remembered from one piece of a document to the next. It starts as zeroes. */
typedef struct {
    xml_problems_t *problems;
    int line;       /* of the first pending byte; the caller keeps it */
    bool has_begun; /* the document's first byte has been passed */
    bool is_past_prolog;
    bool is_in_doctype;
    bool is_in_subset;  /* between the DOCTYPE's square brackets */
    bool after_return;  /* the last piece ended with CR */
    const char *closer; /* what ends the comment, CDATA section, instruction or quote */
    bool drops_section; /* that section is left out */
} xml_repair_t;

/* Repairs `text` in place. Its bytes before `fresh` were left over from the call before.
 * Returns how many bytes at its start are ready; the rest must come again, with what follows. */
size_t xml_repair(xml_repair_t *repair, buffer_t *text, size_t fresh, bool is_last);

#endif
