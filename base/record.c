#include "base/record.h"

static void *copy_of(Arena *arena, const void *items, size_t count, size_t size) {
    return count > 0 ? arena_copy(arena, items, count * size) : NULL;
}

Survey survey_copy(Arena *arena, Survey survey) {
    Layer *layers = copy_of(arena, survey.layers, survey.layer_count, sizeof(Layer));
    for (size_t i = 0; i < survey.layer_count; i++)
        layers[i].name = arena_text(arena, layers[i].name);
    survey.layers = layers;
    survey.tests = copy_of(arena, survey.tests, survey.test_count, sizeof(Test));
    survey.samples = copy_of(arena, survey.samples, survey.sample_count, sizeof(Sample));
    survey.readings = copy_of(arena, survey.readings, survey.reading_count, sizeof(WaterReading));
    return survey;
}
