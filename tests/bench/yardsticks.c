/* What the libraries cost by themselves, in seconds of CPU time for one item.
 *
 *     yardsticks expat FILE...   parsing each file from memory, with no handlers
 *     yardsticks haru FONT       a one-line Japanese PDF, made as libharu's manual shows */
#include <expat.h>
#include <glib.h>
#include <hpdf.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

static double cpu_s(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

static double expat_s(char **paths) {
    double total_s = 0.0;
    for (char **path = paths; *path; path++) {
        g_autofree char *bytes = NULL;
        gsize size = 0;
        if (!g_file_get_contents(*path, &bytes, &size, NULL))
            g_error("cannot read %s", *path);
        /* Expat has no CP932, and converting it is left out of the time. */
        g_autofree char *converted = g_utf8_validate(bytes, -1, NULL)
                                         ? NULL
                                         : g_convert(bytes, -1, "UTF-8", "CP932", NULL, &size, NULL);
        double start_s = cpu_s();
        XML_Parser parser = XML_ParserCreate("UTF-8");
        if (XML_Parse(parser, converted ? converted : bytes, (int)size, XML_TRUE) != XML_STATUS_OK)
            g_error("cannot parse %s", *path);
        XML_ParserFree(parser);
        total_s += cpu_s() - start_s;
    }
    return total_s / g_strv_length(paths);
}

static double haru_s(const char *font_path) {
    enum { DOCUMENTS = 5 };
    double start_s = cpu_s();
    for (int i = 0; i < DOCUMENTS; i++) {
        HPDF_Doc pdf = HPDF_New(NULL, NULL);
        HPDF_SetCompressionMode(pdf, HPDF_COMP_ALL);
        HPDF_UseUTFEncodings(pdf);
        HPDF_Font font = HPDF_GetFont(pdf, HPDF_LoadTTFontFromFile(pdf, font_path, HPDF_TRUE), "UTF-8");
        HPDF_Page page = HPDF_AddPage(pdf);
        HPDF_Page_BeginText(page);
        HPDF_Page_SetFontAndSize(page, font, 12.0F);
        HPDF_Page_TextOut(page, 60.0F, 700.0F, "液状化判定報告書");
        HPDF_Page_EndText(page);
        if (!font || HPDF_SaveToStream(pdf) != HPDF_OK)
            g_error("libharu failed: %lx", HPDF_GetError(pdf));
        HPDF_Free(pdf);
    }
    return (cpu_s() - start_s) / DOCUMENTS;
}

int main(int argc, char **argv) {
    if (argc < 3)
        return 2;
    printf("%.9f\n", strcmp(argv[1], "expat") == 0 ? expat_s(argv + 2) : haru_s(argv[2]));
    return 0;
}
