#include "report/owner/owner_contact.h"

const char *owner_contact(const ReportOptions *options, const char *between, Arena *arena) {
    const Contact *contact = &options->contact;
    const char *parts[] = {
        contact->name,
        *contact->phone ? words_fill(options->words, arena, "contact.phone", "phone", contact->phone, NULL)
                        : "",
        contact->address, contact->url,
        *contact->phone || *contact->address || *contact->url ? ""
                                                              : words_get(options->words, "contact.none")};
    const char *text = "";
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        if (*parts[i])
            text = *text ? arena_printf(arena, "%s%s%s", text, between, parts[i]) : parts[i];
    return text;
}
