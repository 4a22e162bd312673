#include "base/number.h"
#include "report/pdf/stream.h"

void stream_number(GString *out, double value, int decimals) {
    char digits[NUMBER_MAX_BYTES + 1];
    /* A PDF has no word for NAN and no exponents. */
    size_t length = number_write(digits, value > -1e6 ? MIN(value, 1e6) : -1e6, decimals);
    while (decimals > 0 && digits[length - 1] == '0')
        length--;
    length -= digits[length - 1] == '.' ? 1 : 0;
    digits[length] = ' ';
    g_string_append_len(out, digits, (gssize)length + 1);
}

void stream_colour(GString *out, Colour colour) {
    for (int shift = 16; shift >= 0; shift -= 8)
        stream_number(out, (colour >> shift & 0xFF) / 255.0, 3);
}

void stream_fill(Canvas *canvas, Colour colour) {
    if (colour == canvas->state.fill)
        return;
    canvas->state.fill = colour;
    stream_colour(canvas->out, colour);
    g_string_append(canvas->out, "rg\n");
}

void stream_end_text(Canvas *canvas) {
    if (canvas->state.in_text)
        g_string_append(canvas->out, "ET\n");
    canvas->state.in_text = false;
}

static void free_page(void *page) {
    g_string_free(page, TRUE);
}

Canvas *canvas_new(const Fonts *fonts, Paper paper) {
    Canvas *canvas = g_new0(Canvas, 1);
    canvas->arena = arena_new();
    canvas->fonts = fonts;
    canvas->pdf_content = (PdfContent){.paper = paper,
                                       .pages = g_ptr_array_new_with_free_func(free_page),
                                       .patterns = g_array_new(FALSE, FALSE, sizeof(Pattern)),
                                       .pictures = g_ptr_array_new(),
                                       .bookmarks = g_array_new(FALSE, FALSE, sizeof(Bookmark))};
    for (size_t i = 0; i < G_N_ELEMENTS(canvas->extras); i++)
        canvas->extras[i] =
            (Extras){g_array_new(FALSE, FALSE, sizeof(gunichar)), g_hash_table_new(NULL, NULL)};
    canvas->missing = g_string_new("");
    canvas_add_page(canvas);
    return canvas;
}

void canvas_free(Canvas *canvas) {
    for (size_t i = 0; i < G_N_ELEMENTS(canvas->extras); i++) {
        g_array_unref(canvas->extras[i].characters);
        g_hash_table_unref(canvas->extras[i].codes);
    }
    g_ptr_array_unref(canvas->pdf_content.pages);
    g_array_unref(canvas->pdf_content.patterns);
    g_ptr_array_unref(canvas->pdf_content.pictures);
    g_array_unref(canvas->pdf_content.bookmarks);
    g_string_free(canvas->missing, TRUE);
    arena_free(canvas->arena);
    g_free(canvas);
}

/* Each visit to a page stands between q and Q, so it starts from PDF's defaults. */
static void leave_page(Canvas *canvas) {
    stream_end_text(canvas);
    if (canvas->out)
        g_string_append(canvas->out, "Q\n");
    canvas->out = NULL;
}

void canvas_turn_to(Canvas *canvas, guint page) {
    g_assert(page < canvas->pdf_content.pages->len);
    leave_page(canvas);
    canvas->page = page;
    canvas->out = canvas->pdf_content.pages->pdata[page];
    canvas->state = (Graphics){.font_slot = -1};
    g_string_append(canvas->out, "q 1 j ");
    stream_number(canvas->out, canvas->fonts->width_scale * 100.0, 1);
    g_string_append(canvas->out, "Tz\n");
}

void canvas_add_page(Canvas *canvas) {
    if (canvas->muted)
        return;
    g_ptr_array_add(canvas->pdf_content.pages, g_string_sized_new(16000));
    canvas_turn_to(canvas, canvas->pdf_content.pages->len - 1);
}

guint canvas_page_count(const Canvas *canvas) {
    return canvas->pdf_content.pages->len;
}

void canvas_bookmark(Canvas *canvas, const char *title, double y) {
    Bookmark bookmark = {arena_text(canvas->arena, title), canvas->page,
                         canvas->pdf_content.paper.height - y};
    if (!canvas->muted)
        g_array_append_val(canvas->pdf_content.bookmarks, bookmark);
}

bool canvas_mute(Canvas *canvas, bool muted) {
    bool before = canvas->muted;
    canvas->muted = muted;
    return before;
}

const char *canvas_missing(const Canvas *canvas) {
    return canvas->missing->str;
}

GBytes *canvas_finish(Canvas *canvas, const PdfInfo *pdf_info) {
    leave_page(canvas);
    const Font *fonts[] = {canvas->fonts->regular, canvas->fonts->bold};
    Subset *extras[] = {NULL, NULL};
    bool complete = true;
    for (size_t i = 0; i < G_N_ELEMENTS(fonts); i++) {
        GArray *characters = canvas->extras[i].characters;
        if (characters->len > 0)
            extras[i] = font_subset(fonts[i], &g_array_index(characters, gunichar, 0), characters->len);
        complete = complete && (extras[i] || characters->len == 0);
        canvas->pdf_content.fonts[2 * i] = font_common(fonts[i]);
        canvas->pdf_content.fonts[2 * i + 1] = extras[i];
    }
    GBytes *file = complete ? haru_write(&canvas->pdf_content, pdf_info) : NULL;
    subset_free(extras[0]);
    subset_free(extras[1]);
    return file;
}
