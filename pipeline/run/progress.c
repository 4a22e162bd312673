#include "pipeline/run/progress.h"

#include <stdio.h>
#include <unistd.h>

#define CLEAR_LINE "\r\033[K"

Progress progress_start(size_t total, const Words *words) {
    return (Progress){words, 0, total, g_get_monotonic_time(), 0, isatty(STDERR_FILENO), "run.progress"};
}

void progress_step(Progress *progress) {
    static const char BAR[] = "##############################";
    enum { WIDTH = sizeof BAR - 1, REDRAW_US = 200000 };
    progress->done++;
    gint64 now_us = progress->visible ? g_get_monotonic_time() : 0;
    if (now_us - progress->drawn_us < REDRAW_US)
        return;
    progress->drawn_us = now_us;
    double share = (double)progress->done / (double)progress->total;
    long left_s = (long)((double)(now_us - progress->started_us) / G_USEC_PER_SEC * (1.0 - share) / share);
    g_autoptr(Arena) arena = arena_new();
    fprintf(stderr, CLEAR_LINE "[%-*.*s] %s", WIDTH, (int)(share * WIDTH), BAR,
            words_fill(
                progress->words, arena, progress->key, "done", arena_printf(arena, "%zu", progress->done),
                "total", arena_printf(arena, "%zu", progress->total), "left",
                arena_printf(arena, "%ld:%02ld:%02ld", left_s / 3600, left_s / 60 % 60, left_s % 60), NULL));
}

void progress_end(const Progress *progress) {
    if (progress->drawn_us)
        fputs(CLEAR_LINE, stderr);
}
