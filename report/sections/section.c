#include "report/sections/section.h"

bool section_applies(const Section *section, const LotResult *result) {
    return !section->applies || section->applies(result);
}

void contents_leads(Document *document) {
    const Contents *contents = document->subject;
    for (size_t i = 0; i < contents->count; i++)
        if (contents->sections[i]->lead && section_applies(contents->sections[i], document->result))
            contents->sections[i]->lead(document);
}
