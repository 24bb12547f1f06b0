/* Loads raptor2, and looks its functions up. */
#include "vocabulary/raptor_library.h"

#include <dlfcn.h>
#include <stddef.h>
#include <string.h>

#include "util/list.h"

static const struct {
    const char *name;
    size_t offset;
} functions[] = {
#define RAPTOR_ROW(name) {"raptor_" #name, offsetof(raptor_library_t, name)},
    RAPTOR_FUNCTIONS(RAPTOR_ROW)
#undef RAPTOR_ROW
};

const char *raptor_library_load(raptor_library_t *library)
{
    void *handle = dlopen("libraptor2.so.0", RTLD_NOW);
    if (!handle) {
        return dlerror();
    }
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        void *function = dlsym(handle, functions[i].name);
        if (!function) {
            return dlerror();
        }
        memcpy((char *)library + functions[i].offset, (const void *)&function, sizeof function);
    }
    return NULL;
}
