#include "report/pdf/picture.h"

#include "report/pdf/png_picture.h"

#include <hpdf.h>
#include <string.h>

/* PDF reads a JPEG's data as it is, so only its header is looked at. */
static bool load_jpeg(Picture *picture, GBytes *file) {
    HPDF_Doc scratch = HPDF_New(NULL, NULL);
    HPDF_Image image =
        HPDF_LoadJpegImageFromMem(scratch, g_bytes_get_data(file, NULL), (HPDF_UINT)g_bytes_get_size(file));
    const char *space = image ? HPDF_Image_GetColorSpace(image) : NULL;
    if (space) {
        picture->width = HPDF_Image_GetWidth(image);
        picture->height = HPDF_Image_GetHeight(image);
        /* Adobe's programs, the usual source of CMYK, store it inverted. */
        picture->colour = (Raster){
            g_strdup_printf("/Width %u /Height %u /ColorSpace /%s /BitsPerComponent 8 /Filter /DCTDecode%s",
                            picture->width, picture->height, space,
                            strcmp(space, "DeviceCMYK") == 0 ? " /Decode [1 0 1 0 1 0 1 0]" : ""),
            g_bytes_ref(file)};
    }
    HPDF_Free(scratch);
    return picture->width > 0 && picture->height > 0;
}

Picture *picture_load(GBytes *file, PictureCheck check) {
    if (g_bytes_get_size(file) == 0)
        return NULL;
    Picture *picture = g_new0(Picture, 1);
    if (png_picture_has_signature(file) ? png_picture_read(picture, file, check) : load_jpeg(picture, file))
        return picture;
    picture_free(picture);
    return NULL;
}

void picture_free(Picture *picture) {
    if (!picture)
        return;
    g_free(picture->colour.entries);
    g_free(picture->alpha.entries);
    g_bytes_unref(picture->colour.data);
    g_bytes_unref(picture->alpha.data);
    g_free(picture);
}
