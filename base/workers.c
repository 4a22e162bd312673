#include "base/workers.h"

#include <glib.h>
#include <signal.h>
#include <stdatomic.h>

/* A signal handler has no context of its own. */
static atomic_bool stopping;

static void on_signal(int number) {
    (void)number;
    stopping = true;
}

void stop_on_signals(void) {
    struct sigaction action = {.sa_handler = on_signal, .sa_flags = (int)(SA_RESTART | SA_RESETHAND)};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

bool stop_requested(void) {
    return stopping;
}

typedef struct {
    size_t count;
    bool (*work)(size_t index, int worker, void *context);
    void *context;
    atomic_size_t next;
    atomic_int workers;
    atomic_bool failed;
} WorkerPool;

static void *work_until_done(void *data) {
    WorkerPool *pool = data;
    int worker = pool->workers++;
    for (size_t index; !pool->failed && (index = pool->next++) < pool->count;)
        if (stopping || !pool->work(index, worker, pool->context))
            pool->failed = true;
    return NULL;
}

bool workers_run(size_t count, int workers, bool (*work)(size_t index, int worker, void *context),
                 void *context) {
    WorkerPool pool = {.count = count, .work = work, .context = context};
    GThread *threads[MAX_WORKERS];
    size_t started = 0;
    /* The calling thread works too, so a thread that cannot start costs only time. */
    while (started + 1 < MIN((size_t)MIN(workers, MAX_WORKERS), count) &&
           (threads[started] = g_thread_try_new("worker", work_until_done, &pool, NULL)))
        started++;
    work_until_done(&pool);
    for (size_t i = 0; i < started; i++)
        g_thread_join(threads[i]);
    return !pool.failed;
}
