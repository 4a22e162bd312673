#include "tests/support/fixture.h"

const Job *fixture_job(void) {
    static Job *job;
    if (!job) {
        g_autoptr(Arena) arena = arena_new();
        Problems problems = {.arena = arena};
        job = job_open(&(JobOptions){.dir = NULL}, &problems);
        job_print_problems(job, &problems);
        g_assert_cmpuint(problems.count, ==, 0);
    }
    return job;
}

const Basis *fixture_basis(void) {
    return fixture_job()->basis;
}
