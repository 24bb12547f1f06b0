#include "xml/problems.h"

#include "util/text.h"

enum { LONGEST_MESSAGE = 200 };

void xml_note(xml_problems_t *problems, int line, mlr_note_action_t action, const char *cause,
              const char *value)
{
    if (!problems->notes.take || list_holds(&problems->noted, cause)) {
        return;
    }
    list_add(problems->pool, &problems->noted, cause);
    const mlr_note_t note = {
        line, "document", action, cause, text_excerpt(problems->pool, value, LONGEST_MESSAGE),
        NULL};
    note_send(&problems->notes, problems->pool, note);
}

void xml_fail(xml_problems_t *problems, int line, const char *cause)
{
    if (!problems->error) {
        const char *message = text_excerpt(problems->pool, cause, LONGEST_MESSAGE);
        problems->error_line = line > 0 ? line : 1;
        problems->error = message ? message : "malformed XML";
    }
}
