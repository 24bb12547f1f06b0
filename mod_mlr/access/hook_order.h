/* Where our hooks stand among those of other modules. docs/httpd.md shows the resulting order.
 *
 * A hook that must be next to one other module's takes that module's place, such as APR_HOOK_LAST,
 * and names the module. The constants are for what names cannot express. */
#ifndef MOD_MLR_HOOK_ORDER_H
#define MOD_MLR_HOOK_ORDER_H

#include <apr_hooks.h>

enum {
    /* For a hook that puts the request in order before any other module reads it. Which modules are
     * loaded is unknown, and several take APR_HOOK_REALLY_FIRST, so this comes before that. */
    HOOK_BEFORE_ALL = APR_HOOK_REALLY_FIRST - 1,

    /* For two hooks that enclose the fixup of mod_rewrite, at APR_HOOK_FIRST. Its name would not
     * keep them in order where it is not loaded, and neither can name the other, since APR knows a
     * hook only by its module. */
    HOOK_BEFORE_REWRITE = APR_HOOK_FIRST - 1,
    HOOK_AFTER_REWRITE = APR_HOOK_FIRST + 1,
};

#endif
