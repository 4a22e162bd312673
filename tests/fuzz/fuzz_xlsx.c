/* The parts of a workbook, with a NUL between. They are zipped here, since no mutation passes a checksum. */
#include "tests/fuzz/fuzz.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

void fuzz(const Input *input, const Job *job) {
    static const char *const PARTS[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml",
                                        "xl/sharedStrings.xml", "xl/worksheets/sheet0.xml"};
    size_t room = input->size + 4096, at = 0;
    char *packed = arena_alloc(input->arena, room);
    Input workbook = {
        .file = input->file, .data = packed, .arena = input->arena, .problems = input->problems};
    struct archive *zip = archive_write_new();
    archive_write_set_format_zip(zip);
    archive_write_zip_set_compression_store(zip);
    archive_write_open_memory(zip, packed, room, &workbook.size);
    for (size_t i = 0; i < COUNT_OF(PARTS) && at < input->size; i++) {
        size_t size = strnlen(input->data + at, input->size - at);
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, PARTS[i]);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, (la_int64_t)size);
        archive_write_header(zip, entry);
        archive_write_data(zip, input->data + at, size);
        archive_entry_free(entry);
        at += size + 1;
    }
    archive_write_free(zip);
    fuzz_surveys(&workbook, job);
}
