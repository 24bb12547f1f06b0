/* raptor2, loaded on demand. Linking it would bring libcurl, GnuTLS, libxslt and some thirty other
 * libraries into httpd and into every run of the command, most of which read no SKOS file. */
#ifndef MLR_VOCABULARY_RAPTOR_LIBRARY_H
#define MLR_VOCABULARY_RAPTOR_LIBRARY_H

#include <raptor2.h>

/* The functions that we call, each without its "raptor_". */
#define RAPTOR_FUNCTIONS(X)                                                                        \
    X(new_world_internal)                                                                          \
    X(world_set_flag)                                                                              \
    X(world_set_log_handler)                                                                       \
    X(world_open)                                                                                  \
    X(new_uri)                                                                                     \
    X(uri_as_string)                                                                               \
    X(new_parser)                                                                                  \
    X(parser_set_option)                                                                           \
    X(parser_set_statement_handler)                                                                \
    X(parser_get_locator)                                                                          \
    X(parser_parse_start)                                                                          \
    X(parser_parse_chunk)

typedef struct {
#define RAPTOR_MEMBER(name) __typeof__(raptor_##name) *(name);
    RAPTOR_FUNCTIONS(RAPTOR_MEMBER)
#undef RAPTOR_MEMBER
} raptor_library_t;

/* Returns what went wrong, or NULL. The library is never unloaded. */
const char *raptor_library_load(raptor_library_t *library);

#endif
