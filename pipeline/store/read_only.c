#include "pipeline/store/read_only.h"

#include "base/files.h"

#include <fcntl.h>
#include <sys/sendfile.h>
#include <unistd.h>

bool read_only_applies(const char *path) {
    g_autofree char *folder = g_path_get_dirname(path);
    return access(path, F_OK) == 0 && (access(path, W_OK) != 0 || access(folder, W_OK) != 0);
}

/* In WAL mode, with no log or journal: the file holds everything, and nobody has it open. */
static bool is_closed_wal_file(const char *path) {
    enum { WRITE_VERSION_AT = 18, WAL_VERSION = 2 };
    g_autofree char *log = g_strconcat(path, "-wal", NULL), *journal = g_strconcat(path, "-journal", NULL);
    FILE *file = access(log, F_OK) != 0 && access(journal, F_OK) != 0 ? fopen(path, "rb") : NULL;
    bool wal = file && fseek(file, WRITE_VERSION_AT, SEEK_SET) == 0 && fgetc(file) == WAL_VERSION;
    if (file)
        fclose(file);
    return wal;
}

static int open_and_read(const char *name, int flags, int busy_wait_ms, sqlite3 **handle) {
    int code = sqlite3_open_v2(name, handle, flags | SQLITE_OPEN_NOMUTEX, NULL);
    sqlite3_busy_timeout(*handle, busy_wait_ms);
    return code == SQLITE_OK ? sqlite3_exec(*handle, "PRAGMA schema_version", NULL, NULL, NULL) : code;
}

int read_only_copy(sqlite3 **handle) {
    sqlite3 *copy = NULL;
    int code = sqlite3_open_v2("", &copy, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, NULL);
    sqlite3_backup *backup = code == SQLITE_OK ? sqlite3_backup_init(copy, "main", *handle, "main") : NULL;
    if (backup)
        sqlite3_backup_step(backup, -1);
    code = backup ? sqlite3_backup_finish(backup) : sqlite3_errcode(copy);
    sqlite3_close(*handle);
    *handle = copy;
    return code;
}

static bool copy_if_there(const char *from, const char *to) {
    enum { MOST_AT_ONCE = 1 << 30 };
    if (access(from, F_OK) != 0)
        return true;
    int in = open(from, O_RDONLY | O_CLOEXEC), out = open(to, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    ssize_t count = in >= 0 && out >= 0 ? 1 : -1;
    while (count > 0)
        count = sendfile(out, in, NULL, MOST_AT_ONCE);
    if (in >= 0)
        close(in);
    return out >= 0 && close(out) == 0 && count == 0;
}

/* Lets SQLite recover copies of the files. If they cannot be made, `code` and its handle stand. */
static int open_recovered(const char *path, int code, sqlite3 **handle) {
    static const char *const SUFFIXES[] = {"", "-wal", "-journal"};
    g_autofree char *folder = g_dir_make_tmp("ekijo-XXXXXX", NULL);
    if (!folder)
        return code;
    g_autofree char *copy = g_build_filename(folder, "copy", NULL);
    bool copied = true;
    for (size_t i = 0; i < G_N_ELEMENTS(SUFFIXES) && copied; i++) {
        g_autofree char *from = g_strconcat(path, SUFFIXES[i], NULL);
        g_autofree char *to = g_strconcat(copy, SUFFIXES[i], NULL);
        copied = copy_if_there(from, to);
    }
    if (copied) {
        sqlite3_close(*handle);
        code = open_and_read(copy, SQLITE_OPEN_READWRITE, 0, handle);
        code = code == SQLITE_OK ? read_only_copy(handle) : code;
    }
    folder_remove_files(folder, "*");
    rmdir(folder);
    return code;
}

int read_only_open(const char *path, int busy_wait_ms, sqlite3 **handle) {
    g_autofree char *escaped = g_uri_escape_string(path, NULL, FALSE);
    g_autofree char *uri =
        g_strconcat("file:", escaped, is_closed_wal_file(path) ? "?immutable=1" : "", NULL);
    int code = open_and_read(uri, SQLITE_OPEN_READONLY | SQLITE_OPEN_URI, busy_wait_ms, handle);
    return code == SQLITE_READONLY || code == SQLITE_CANTOPEN ? open_recovered(path, code, handle) : code;
}
