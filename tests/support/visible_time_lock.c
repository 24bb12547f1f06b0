/* libzip calls mktime(), which reads the time zone again under a lock inside the C library.
 * ThreadSanitizer cannot see that lock, so tools/sanitize preloads this one in front of it. */
#include <dlfcn.h>
#include <pthread.h>
#include <time.h>

time_t mktime(struct tm *tp)
{
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    static time_t (*next)(struct tm *);
    pthread_mutex_lock(&lock);
    if (!next) {
        *(void **)&next = dlsym(RTLD_NEXT, "mktime");
    }
    const time_t result = next(tp);
    pthread_mutex_unlock(&lock);
    return result;
}
