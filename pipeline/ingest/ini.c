/* GKeyFile tells no line numbers and lets a repeated key win in silence, so it gets one line at a time. */
#include "pipeline/ingest/ini.h"

#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/text.h"

#include <string.h>

/* A Japanese keyboard's ＝ after the key serves as =. */
static const char *with_plain_equals(Arena *arena, const char *line) {
    const char *wide = strstr(line, "＝"), *plain = strchr(line, '=');
    if (!wide || (plain && plain < wide))
        return line;
    return arena_printf(arena, "%.*s=%s", (int)(wide - line), line, wide + strlen("＝"));
}

static bool parse(GKeyFile *parser, Arena *arena, const char *section, const char *line, IniEntry *entry) {
    g_autofree char *group = g_strconcat("[s]\n", with_plain_equals(arena, line), NULL);
    if (!g_key_file_load_from_data(parser, group, strlen(group), G_KEY_FILE_KEEP_TRANSLATIONS, NULL))
        return false;
    g_auto(GStrv) keys = g_key_file_get_keys(parser, "s", NULL, NULL);
    if (!keys || !keys[0])
        return false;
    entry->key =
        arena_printf(arena, "%s%s%s", section, *section ? "." : "", text_trim(arena_text(arena, keys[0])));
    entry->raw = text_trim(arena_keep(arena, g_key_file_get_value(parser, "s", keys[0], NULL)));
    g_autoptr(GError) error = NULL;
    char *value = strchr(entry->raw, '\\') ? g_key_file_get_string(parser, "s", keys[0], &error) : NULL;
    entry->value = arena_keep(arena, value) && !error ? value : entry->raw;
    return true;
}

void ini_read(const Input *input, void (*visit)(const IniEntry *entry, void *context), void *context) {
    g_autoptr(GKeyFile) parser = g_key_file_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    const char *section = "";
    char *next = text_decode(input);
    size_t errors = input->problems->errors;
    for (int number = 1; next && *next; number++) {
        if (input->problems->errors - errors >= MAX_PROBLEMS_PER_FILE) {
            problem_error(input->problems, input_place(input, number), "more_problems", NULL);
            return;
        }
        char *line = next, *end = line + strcspn(line, "\r\n");
        next = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] ? 1 : 0);
        *end = '\0';
        line = text_trim(line);
        if (!*line || text_starts_with_one_of(line, "#|;|＃"))
            continue;
        IniEntry entry = {.place = input_place(input, number)};
        if (*line == '[' && g_str_has_suffix(line, "]"))
            section = text_trim(arena_text_n(input->arena, line + 1, strlen(line) - 2));
        else if (!parse(parser, input->arena, section, line, &entry))
            problem_error(input->problems, entry.place, "ini_syntax", "text", line, NULL);
        else if (!g_hash_table_add(seen, (gpointer)entry.key))
            problem_error(input->problems, entry.place, "key_repeated", "key", entry.key, NULL);
        else
            visit(&entry, context);
    }
}
