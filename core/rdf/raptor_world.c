#include "rdf/raptor_world.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct kept_world {
    raptor_world *world;
    struct kept_world *next;
} kept_world_t;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static kept_world_t *idle;

static void keep_quiet(void *baton, raptor_log_message *message)
{
    (void)baton, (void)message;
}

static kept_world_t *open_world(void)
{
    kept_world_t *kept = calloc(1, sizeof *kept);
    raptor_world *world = kept ? raptor_new_world() : NULL;
    if (world) {
        /* By default a world replaces libxml2's error handlers and initialises curl. */
        raptor_world_set_flag(world, RAPTOR_WORLD_FLAG_LIBXML_GENERIC_ERROR_SAVE, 0);
        raptor_world_set_flag(world, RAPTOR_WORLD_FLAG_LIBXML_STRUCTURED_ERROR_SAVE, 0);
        raptor_world_set_flag(world, RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
        /* Interning keeps IRIs in a tree, which costs more than it saves a serializer. */
        raptor_world_set_flag(world, RAPTOR_WORLD_FLAG_URI_INTERNING, 0);
        raptor_world_set_log_handler(world, NULL, keep_quiet);
    }
    if (!world || raptor_world_open(world) != 0) {
        free(kept);
        return NULL;
    }
    kept->world = world;
    return kept;
}

static apr_status_t give_back(void *borrowed)
{
    kept_world_t *kept = borrowed;
    pthread_mutex_lock(&lock);
    kept->next = idle;
    idle = kept;
    pthread_mutex_unlock(&lock);
    return APR_SUCCESS;
}

raptor_world *rdf_borrow_world(apr_pool_t *pool)
{
    pthread_mutex_lock(&lock);
    kept_world_t *kept = idle ? idle : open_world();
    idle = kept ? kept->next : NULL;
    pthread_mutex_unlock(&lock);
    if (!kept) {
        return NULL;
    }
    apr_pool_cleanup_register(pool, kept, give_back, apr_pool_cleanup_null);
    return kept->world;
}
