/* Parcels in GeoJSON, SIMA and 地図XML, and their names. */
#include "tests/fuzz/fuzz.h"

#include "pipeline/ingest/parcels/parcel_file.h"
#include "pipeline/lots/parcel_names.h"

static void read_as(const Input *input, const char *name, int zone) {
    Input file = *input;
    file.file = name;
    g_autoptr(GArray) parcels = g_array_new(FALSE, FALSE, sizeof(Parcel));
    parcels_read(&file, zone, input->arena, parcels);
    for (guint i = 0; i < parcels->len; i++) {
        const Parcel *parcel = &g_array_index(parcels, Parcel, i);
        g_assert_true(parcel->fault || parcel->unsettled ||
                      (parcel->outline.count >= 3 && parcel->area_m2 > 0.0));
        g_assert_true(position_known(parcel->position) == (parcel->outline.placed != NULL));
        g_assert_true(g_utf8_validate(parcel_name_of(parcel_name(parcel), input->arena).key, -1, NULL));
        g_assert_true(g_utf8_validate(parcel_town_key(parcel->town, input->arena), -1, NULL));
        parcel_is_no_lot(parcel, input->arena);
    }
}

void fuzz(const Input *input, const Job *job) {
    (void)job;
    read_as(input, "parcels.geojson", 0);
    read_as(input, "parcels.sim", input->size % 2 == 0 ? 9 : 0);
}
