#include "report/workbook/workbook.h"

#include "base/files.h"
#include "report/workbook/sheets.h"
#include "report/workbook/xlsx_verify.h"

#include <errno.h>
#include <unistd.h>

static bool write_book(const char *path, const char *scratch, const Rows *rows, const Words *words,
                       gint64 time_s) {
    g_autoptr(Arena) arena = arena_new();
    lxw_workbook_options options = {
        .constant_memory = LXW_TRUE, .tmpdir = arena_text(arena, scratch), .use_zip64 = LXW_FALSE};
    SheetWriter writer = {
        .rows = rows, .words = words, .arena = arena, .book = workbook_new_opt(path, &options)};
    if (!writer.book)
        return false;
    /* The library reads a time of 0 as now. */
    workbook_set_properties(writer.book, &(lxw_doc_properties){.created = (time_t)MAX(time_s, 1)});
    sheet_writer_make_formats(&writer);
    summary_sheet_write(&writer);
    lots_sheet_write(&writer);
    if (rows->subdivision && rows->subdivision->kind == SUBDIVISION_WHOLE) {
        plans_sheet_write(&writer, rows->subdivision);
        drilling_sheet_write(&writer, rows->subdivision);
    }
    problems_sheet_write(&writer);
    bool whole = workbook_close(writer.book) == LXW_NO_ERROR && !writer.failed;
    if (!whole || xlsx_verify(path, writer.filled_rows))
        return whole;
    errno = ENOSPC;
    return false;
}

/* The library unlinks each file just after making it, so only a kill in between leaves one. */
void workbook_remove_scratch(const char *scratch) {
    if (!g_file_test(scratch, G_FILE_TEST_IS_SYMLINK))
        folder_remove_files(scratch, "tmp.??????????");
    rmdir(scratch);
}

bool workbook_write(const char *path, const char *scratch, const Rows *rows, const Words *words,
                    gint64 time_s) {
    bool whole = g_mkdir_with_parents(scratch, 0750) == 0 && write_book(path, scratch, rows, words, time_s);
    int cause = errno;
    workbook_remove_scratch(scratch);
    errno = cause;
    return whole;
}
