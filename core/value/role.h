/* What an agent did for a work, as records say it in a code, in words or beside a name. */
#ifndef MLR_VALUE_ROLE_H
#define MLR_VALUE_ROLE_H

#include <apr_pools.h>
#include <stdbool.h>

enum {
    ROLE_AUTHOR = 1 << 0,
    ROLE_EDITOR = 1 << 1,
    ROLE_TRANSLATOR = 1 << 2,
    ROLE_ILLUSTRATOR = 1 << 3,
    ROLE_FUNDER = 1 << 4,
    ROLE_PUBLISHER = 1 << 5,
    ROLE_RIGHTS_HOLDER = 1 << 6,
    ROLE_ASSOCIATE = 1 << 7, /* one who had no part in making it, such as an owner */
    ROLE_OTHER = 1 << 8,     /* one that no profile has a term for, such as photographer */
};

/* A bitwise OR of roles. */
typedef unsigned role_set_t;

/* The roles that a MARC relator code, its IRI or words name: "aut", "joint author", "Verfasser/in",
 * "editor, translator". It is 0 if one of the words is unknown, and for NULL. */
role_set_t roles_named(const char *text);

/* "author", "editor", "translator", "illustrator", "funder" or "publisher": the first of these that
 * the set has, or NULL. */
const char *role_in_english(role_set_t roles);

typedef struct {
    const char *name;
    const char *words; /* those that name the roles; NULL if there are none */
    role_set_t roles;
} name_and_roles_t;

/* Takes the roles off a name such as "Olmos, Nerea (Hrsg.)", "Olmos, Nerea, 1950- author." or
 * "edited by Nerea Olmos". Without any, `name` is the argument itself. */
name_and_roles_t roles_cut(apr_pool_t *pool, const char *text);

/* Whether an imprint names who printed a book, and not who published it: "Printed by A. Quill",
 * "Quill, imprimeur". False for NULL. */
bool imprint_names_printer(const char *imprint);

#endif
