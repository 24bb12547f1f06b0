/* A ring of jobs. The main thread adds at one end and delivers at the other, and the workers
 * convert in between. Rather than wait for a worker, the main thread converts too.
 *
 * APR's allocators have no locks, so each job and each worker has its own. A job passes from one
 * thread to another only under the mutex. */
#include "jobs.h"

#include <apr_strings.h>
#include <pthread.h>
#include <sched.h>

/* A job holds less than a megabyte, so the ring's size bounds the memory. */
enum { JOBS_FOR_A_THREAD = 16, LARGEST_RING = 64 };

/* How much of the memory that a job or a worker gives up is kept for its next document. */
enum { MAX_KEPT_FREE = 256 * 1024 };

typedef struct {
    apr_pool_t *pool;
    input_t input; /* without its document */
    mlr_ahead_t *ahead;
    bool is_converted;
} job_t;

typedef struct {
    jobs_t *jobs;
    apr_pool_t *scratch;
    pthread_t thread;
} worker_t;

struct jobs {
    const mlr_writer_t *writer;
    jobs_deliver_t *deliver;
    void *baton;
    apr_pool_t *pool;
    apr_pool_t *scratch; /* the main thread's */
    size_t workers_wanted;
    size_t worker_count;
    worker_t workers[MOST_JOBS];
    size_t ring_size;
    job_t ring[LARGEST_RING];
    size_t delivered;
    bool has_stopped;

    pthread_mutex_t mutex; /* guards what follows, and each job's `is_converted` */
    pthread_cond_t has_work;
    pthread_cond_t has_converted;
    size_t added;
    size_t taken;
    bool is_ending;
};

static size_t count_cores(void)
{
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) != 0) {
        return 1;
    }
    const size_t count = (size_t)CPU_COUNT(&cores);
    if (count > MOST_JOBS) {
        return MOST_JOBS;
    }
    return count;
}

jobs_t *jobs_new(apr_pool_t *pool, size_t count, const mlr_writer_t *writer,
                 jobs_deliver_t *deliver, void *baton)
{
    if (count == 0) {
        count = count_cores();
    }
    jobs_t *jobs = apr_palloc(pool, sizeof *jobs);
    *jobs = (jobs_t){
        .writer = writer,
        .deliver = deliver,
        .baton = baton,
        .pool = pool,
        .workers_wanted = count - 1,
        .ring_size = count * JOBS_FOR_A_THREAD,
        .mutex = PTHREAD_MUTEX_INITIALIZER,
        .has_work = PTHREAD_COND_INITIALIZER,
        .has_converted = PTHREAD_COND_INITIALIZER,
    };
    if (jobs->ring_size > LARGEST_RING) {
        jobs->ring_size = LARGEST_RING;
    }
    apr_pool_create(&jobs->scratch, pool);
    return jobs;
}

/* A pool with an allocator of its own. */
static apr_pool_t *create_separate_pool(apr_pool_t *parent)
{
    apr_allocator_t *allocator = NULL;
    if (apr_allocator_create(&allocator) != APR_SUCCESS) {
        apr_pool_abort_get(parent)(APR_ENOMEM);
    }
    apr_allocator_max_free_set(allocator, MAX_KEPT_FREE);
    apr_pool_t *pool = NULL;
    apr_pool_create_ex(&pool, parent, NULL, allocator);
    apr_allocator_owner_set(allocator, pool);
    return pool;
}

static job_t *job_at(jobs_t *jobs, size_t number)
{
    return &jobs->ring[number % jobs->ring_size];
}

/* Converts the next job, or else waits for `event`. The caller holds the mutex. */
static void work_or_wait(jobs_t *jobs, apr_pool_t *scratch, pthread_cond_t *event)
{
    if (jobs->taken == jobs->added) {
        pthread_cond_wait(event, &jobs->mutex);
        return;
    }
    job_t *job = job_at(jobs, jobs->taken);
    jobs->taken++;
    pthread_mutex_unlock(&jobs->mutex);
    mlr_ahead_convert(job->ahead, scratch);
    apr_pool_clear(scratch);
    pthread_mutex_lock(&jobs->mutex);
    job->is_converted = true;
    pthread_cond_signal(&jobs->has_converted);
}

static void *run_worker(void *baton)
{
    const worker_t *worker = baton;
    jobs_t *jobs = worker->jobs;
    pthread_mutex_lock(&jobs->mutex);
    while (!jobs->is_ending) {
        work_or_wait(jobs, worker->scratch, &jobs->has_work);
    }
    pthread_mutex_unlock(&jobs->mutex);
    return NULL;
}

/* Workers start one by one as jobs come, so that a short run does not pay for them all. */
static void start_worker_if_wanted(jobs_t *jobs)
{
    if (jobs->worker_count == jobs->workers_wanted) {
        return;
    }
    worker_t *worker = &jobs->workers[jobs->worker_count];
    *worker = (worker_t){.jobs = jobs, .scratch = create_separate_pool(jobs->pool)};
    if (pthread_create(&worker->thread, NULL, run_worker, worker) == 0) {
        jobs->worker_count++;
    } else {
        jobs->workers_wanted = jobs->worker_count;
    }
}

static void deliver_oldest(jobs_t *jobs)
{
    job_t *job = job_at(jobs, jobs->delivered);
    pthread_mutex_lock(&jobs->mutex);
    while (!job->is_converted) {
        work_or_wait(jobs, jobs->scratch, &jobs->has_converted);
    }
    job->is_converted = false;
    pthread_mutex_unlock(&jobs->mutex);

    jobs->has_stopped = !jobs->deliver(jobs->baton, &job->input, job->ahead, jobs->scratch);
    jobs->delivered++;
    apr_pool_clear(jobs->scratch);
    apr_pool_clear(job->pool);
}

static void deliver_all(jobs_t *jobs)
{
    while (jobs->delivered < jobs->added && !jobs->has_stopped) {
        deliver_oldest(jobs);
    }
}

/* False if the input has to be converted in its turn. The ring must have room. */
static bool add_job(jobs_t *jobs, const input_t *input)
{
    if (jobs->workers_wanted == 0 || input->error) {
        return false;
    }
    job_t *job = job_at(jobs, jobs->added);
    if (!job->pool) {
        job->pool = create_separate_pool(jobs->pool);
    }
    job->ahead = mlr_ahead_new(job->pool, jobs->writer, &input->document);
    if (!job->ahead) {
        apr_pool_clear(job->pool);
        return false;
    }
    job->input =
        (input_t){.name = apr_pstrdup(job->pool, input->name), .is_named = input->is_named};
    pthread_mutex_lock(&jobs->mutex);
    jobs->added++;
    pthread_cond_signal(&jobs->has_work);
    pthread_mutex_unlock(&jobs->mutex);
    start_worker_if_wanted(jobs);
    return true;
}

bool jobs_add(jobs_t *jobs, const input_t *input, apr_pool_t *pool)
{
    if (!add_job(jobs, input)) {
        deliver_all(jobs);
        if (!jobs->has_stopped) {
            jobs->has_stopped = !jobs->deliver(jobs->baton, input, NULL, pool);
        }
    } else if (jobs->added - jobs->delivered == jobs->ring_size) {
        deliver_oldest(jobs);
    }
    return !jobs->has_stopped;
}

void jobs_finish(jobs_t *jobs)
{
    deliver_all(jobs);
    pthread_mutex_lock(&jobs->mutex);
    jobs->is_ending = true;
    pthread_cond_broadcast(&jobs->has_work);
    pthread_mutex_unlock(&jobs->mutex);
    for (size_t i = 0; i < jobs->worker_count; i++) {
        pthread_join(jobs->workers[i].thread, NULL);
    }
}
