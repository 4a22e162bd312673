#include "pipeline/run/lock.h"

#include "base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

int lock_take(const Job *job, const char *name, bool shared, Problems *problems) {
    return folder_make(job->out_dir, problems)
               ? lock_take_at(job_out_path(job, problems->arena, name), shared, problems)
               : NOT_LOCKED;
}

int lock_take_at(const char *path, bool shared, Problems *problems) {
    int lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0660);
    if (lock >= 0 && flock(lock, (shared ? LOCK_SH : LOCK_EX) | LOCK_NB) == 0)
        return lock;
    if (errno == EWOULDBLOCK)
        problem_error(problems, (Place){arena_keep(problems->arena, g_path_get_dirname(path)), NULL, 0},
                      "locked", NULL);
    else
        write_failed(path, problems);
    lock_release(lock);
    return NOT_LOCKED;
}

void lock_release(int lock) {
    if (lock >= 0)
        close(lock);
}
