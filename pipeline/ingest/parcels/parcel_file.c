#include "pipeline/ingest/parcels/parcel_file.h"

#include "base/number.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/parcels/parcel_readers.h"
#include "pipeline/ingest/survey/formats.h"
#include "pipeline/ingest/xml.h"

/* Then it is the file's system of coordinates that is wrong, and no lot's outline. */
static bool all_are_off_the_map(const GArray *parcels) {
    bool any = false;
    for (guint i = 0; i < parcels->len; i++) {
        const Parcel *parcel = &g_array_index(parcels, Parcel, i);
        if (parcel->outline.count > 0)
            return false;
        any |= g_strcmp0(parcel->fault, "parcel_off_the_map") == 0;
    }
    return any;
}

static bool check_whole(const ParcelBuilder *builder) {
    const Input *input = builder->input;
    Place place = input_place(input, 0);
    if (parcel_builder_is_full(builder))
        return problem_error(input->problems, place, "parcels_too_many", "parcels",
                             number_grouped(input->arena, MAX_PARCELS), "corners",
                             number_grouped(input->arena, MAX_CORNERS_OF_FILE), NULL);
    if (builder->parcels->len == 0)
        return problem_error(input->problems, place, "parcels_none", NULL);
    return !all_are_off_the_map(builder->parcels) ||
           problem_error(input->problems, place, "parcels_off_the_map", NULL);
}

bool parcels_read(const Input *file, int zone, Arena *kept, GArray *parcels) {
    g_auto(ParcelBuilder) builder = parcel_builder_new(file, kept);
    size_t errors = file->problems->errors;
    if (file->size == 0)
        problem_error(file->problems, input_place(file, 0), "file_empty", NULL);
    else if (xml_is_likely(file))
        parcels_xml_read(&builder);
    else if (file_is_sima(file->file))
        parcels_sima_read(&builder, zone);
    else
        parcels_geojson_read(&builder);
    if (file->problems->errors > errors || !check_whole(&builder))
        return false;
    g_array_append_vals(parcels, builder.parcels->data, builder.parcels->len);
    return true;
}
