/* The tables of HCRT's resource types, LRMI's audiences and interactivity, and KIM's levels. */
#include "lom/profiles/amb_vocabularies.h"

#include "value/iri.h"

static const amb_concept_t resource_types[] = {
    {"application", "Software Application", "Softwareanwendung"},
    {"assessment", "Assessment", "Lernkontrolle"},
    {"audio", "Audio Recording", "Audio"},
    {"case_study", "Case Study", "Fallstudie"},
    {"course", "Course", "Kurs"},
    {"data", "Data", "Daten"},
    {"diagram", "Diagram", "Diagramm"},
    {"drill_and_practice", "Drill and Practice", "Übung"},
    {"educational_game", "Game", "Lernspiel"},
    {"experiment", "Experiment", "Experiment"},
    {"image", "Image", "Abbildung"},
    {"index", "Reference Work", "Nachschlagewerk"},
    {"lesson_plan", "Lesson Plan", "Unterrichtsplanung"},
    {"map", "Map", "Karte"},
    {"other", "Other", "Sonstiges"},
    {"portal", "Web Portal", "Portal"},
    {"questionnaire", "Questionnaire", "Fragebogen"},
    {"script", "Script", "Skript"},
    {"sheet_music", "Sheet Music", "Musiknoten"},
    {"simulation", "Simulation", "Simulation"},
    {"slide", "Presentation", "Präsentation"},
    {"text", "Text", "Textdokument"},
    {"textbook", "Textbook", "Lehrbuch"},
    {"video", "Video", "Video"},
    {"web_page", "Web Page", "Webseite"},
    {"worksheet", "Worksheet", "Arbeitsmaterial"},
    {0},
};

/* Values that are spelled as the concept's name need no row. HCRT has nothing for a table or a
 * lecture. */
static const correspondence_t lom_resource_types[] = {
    {"exercise", "drill_and_practice"},
    {"problem statement", "drill_and_practice"},
    {"figure", "image"},
    {"graph", "diagram"},
    {"narrative text", "text"},
    {"exam", "assessment"},
    {"self assessment", "assessment"},
    {0},
};

/* By the start of a media type. */
static const correspondence_t media_types[] = {
    {"audio/", "audio"},
    {"image/", "image"},
    {"video/", "video"},
    {"text/html", "web_page"},
    {"application/xhtml+xml", "web_page"},
    {"text/plain", "text"},
    {"application/pdf", "text"},
    {"application/rtf", "text"},
    {"application/epub+zip", "text"},
    {"application/msword", "text"},
    {"application/vnd.oasis.opendocument.text", "text"},
    {"application/vnd.openxmlformats-officedocument.wordprocessingml.", "text"},
    {"application/vnd.ms-powerpoint", "slide"},
    {"application/vnd.oasis.opendocument.presentation", "slide"},
    {"application/vnd.openxmlformats-officedocument.presentationml.", "slide"},
    {"text/csv", "data"},
    {0},
};

static const amb_concept_t audiences[] = {
    {"administrator", "administrator", NULL},
    {"generalPublic", "general public", NULL},
    {"mentor", "mentor", NULL},
    {"parent", "parent", NULL},
    {"peerTutor", "peer tutor", NULL},
    {"professional", "professional", NULL},
    {"student", "student", NULL},
    {"teacher", "teacher", NULL},
    {0},
};

static const correspondence_t lom_audiences[] = {
    {"learner", "student"},
    {"manager", "administrator"},
    {0},
};

static const amb_concept_t interactivity_types[] = {
    {"active", "active", NULL},
    {"expositive", "expositive", NULL},
    {"mixed", "mixed", NULL},
    {0},
};

/* LOM's "school" and "training" each span several levels, so only this one can be told. */
static const amb_concept_t levels[] = {{"level_A", "University", "Hochschule"}, {0}};
static const correspondence_t lom_levels[] = {{"higher education", "level_A"}, {0}};

static const correspondence_t same_names[] = {{0}};

const amb_vocabulary_t amb_resource_types = {"https://w3id.org/kim/hcrt/", resource_types,
                                             lom_resource_types};
const amb_vocabulary_t amb_audiences = {"http://purl.org/dcx/lrmi-vocabs/educationalAudienceRole/",
                                        audiences, lom_audiences};
const amb_vocabulary_t amb_interactivity_types = {
    "http://purl.org/dcx/lrmi-vocabs/interactivityType/", interactivity_types, same_names};
const amb_vocabulary_t amb_levels = {"https://w3id.org/kim/educationalLevel/", levels, lom_levels};

const amb_concept_t *amb_concept_of_iri(const amb_vocabulary_t *vocabulary, const char *iri)
{
    if (!iri) {
        return NULL;
    }
    const char *name =
        skip_prefix_nocase(iri_without_scheme(iri), iri_without_scheme(vocabulary->stem));
    for (const amb_concept_t *concept = vocabulary->concepts; concept->name; concept ++) {
        if (text_equals(concept->name, name)) {
            return concept;
        }
    }
    return NULL;
}

const amb_concept_t *amb_concept_of_word(const amb_vocabulary_t *vocabulary, const char *word)
{
    const char *name = correspondence_find(vocabulary->from_lom, word);
    if (name) {
        word = name;
    }
    for (const amb_concept_t *concept = vocabulary->concepts; concept->name; concept ++) {
        if (text_equals_nocase(word, concept->name) || text_equals_nocase(word, concept->english) ||
            text_equals_nocase(word, concept->german)) {
            return concept;
        }
    }
    return NULL;
}

const amb_concept_t *amb_resource_type_of_media_type(const char *media_type)
{
    for (const correspondence_t *row = media_types; row->from; row++) {
        if (skip_prefix_nocase(media_type, row->from)) {
            return amb_concept_of_word(&amb_resource_types, row->to);
        }
    }
    return NULL;
}
