/* Compares the CREATED of each version with the latest so far. Fedora writes them all in UTC. */
#include "xml/fedora.h"

#include "util/text.h"

bool fedora_start(fedora_t *fedora, const xml_tag_t *tag, int depth)
{
    if (text_equals(tag->name, "datastream")) {
        size_t length = 0;
        const char *state = xml_tag_attribute(tag, "STATE", &length);
        *fedora = (fedora_t){.depth = depth, .is_deleted = length == 1 && *state == 'D'};
    }
    if (!fedora->depth || !text_equals(tag->name, "datastreamVersion")) {
        return false;
    }
    char created[sizeof fedora->latest] = {0};
    size_t length = 0;
    const char *text = xml_tag_attribute(tag, "CREATED", &length);
    for (size_t i = 0; i < length && i < sizeof created - 1 && text[i] != 'Z'; i++) {
        created[i] = text[i];
    }
    fedora->versions++;
    fedora->is_outdated = *created && strcmp(created, fedora->latest) < 0;
    if (!fedora->is_outdated) {
        memcpy(fedora->latest, created, sizeof created);
    }
    return !fedora->is_outdated;
}
