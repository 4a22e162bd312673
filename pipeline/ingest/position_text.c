#include "pipeline/ingest/position_text.h"

#include "base/number.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/values.h"

/* 日本測地系2000 and its successors are the world datum. */
#define WORLD_DATUMS "世界|新|2000|2011|2024|jgd|wgs|grs|itrf|world"

double degrees_in(const Input *input, Place place, const char *heading, const char *text) {
    const char *folded = text_fold(input->arena, text);
    double degrees = value_degrees(folded);
    if (!known(degrees) && !value_is_missing(folded))
        problem_error(input->problems, place, "not_degrees", "column", heading, "value", text, NULL);
    return degrees;
}

Position position_checked(Position position, Place place, Problems *problems) {
    Position swapped = {position.lon, position.lat};
    if (position_in_japan(position))
        return position;
    if (known(position.lat) || known(position.lon))
        problem_warning(problems, place, position_in_japan(swapped) ? "position_swapped" : "position_outside",
                        "lat", number_short(problems->arena, position.lat), "lon",
                        number_short(problems->arena, position.lon), NULL);
    return position_in_japan(swapped) ? swapped : (Position){NAN, NAN};
}

bool datum_is_tokyo(Arena *arena, const char *datum) {
    const char *folded = text_fold(arena, datum);
    return !text_has_one_of(folded, WORLD_DATUMS) &&
           text_has_one_of(folded, "日本|旧|東京|tokyo|ベッセル|bessel");
}

Position position_on_world_datum(const Input *input, Place place, Position position, const char *datum) {
    const char *folded = text_fold(input->arena, datum);
    if (!position_known(position) || value_is_missing(folded) || text_has_one_of(folded, WORLD_DATUMS))
        return position;
    if (datum_is_tokyo(input->arena, datum))
        return position_from_tokyo_datum(position);
    problem_error(input->problems, place, "datum_unknown", "value", datum, NULL);
    return (Position){NAN, NAN};
}
