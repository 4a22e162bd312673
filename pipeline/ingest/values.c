#include "pipeline/ingest/values.h"

#include "pipeline/ingest/text.h"

#include <string.h>

const Unit METRES[] = {{"m|glm|gl-m|gl-|gl|メートル", 1}, {"cm", 0.01}, {"mm", 0.001}, {NULL, 0}};
const Unit CENTIMETRES[] = {{"cm", 1}, {"m", 100}, {"mm", 0.1}, {NULL, 0}};
const Unit MILLIMETRES[] = {{"mm", 1}, {"cm", 10}, {"m", 1000}, {NULL, 0}};
const Unit SQUARE_METRES[] = {{"m2|m^2|平米|平方メートル", 1}, {"坪|tsubo", 400.0 / 121.0}, {NULL, 0}};
/* The sounding's 100 kg of weights is its 1 kN step. */
const Unit KILONEWTONS[] = {{"kn", 1}, {"kg|kgf", 0.01}, {"n", 0.001}, {NULL, 0}};
const Unit UNIT_WEIGHTS[] = {{"kn/m3|knm3|kn/m^3", 1}, {"g/cm3|t/m3|tf/m3|mg/m3", 9.8}, {NULL, 0}};
const Unit PERCENT[] = {{"%|pct", 1}, {NULL, 0}};
const Unit COUNTS[] = {{"回|回/30cm|半回転|blows|turns|階|階建|階建て|f|-", 1}, {NULL, 0}};

double unit_factor(const Unit *units, const char *name) {
    for (; units && units->names; units++)
        if (text_is_one_of(name, units->names))
            return units->factor;
    return NAN;
}

bool value_is_missing(const char *text) {
    return text[strspn(text, "-")] == '\0' ||
           text_is_one_of(text, "ー|/|n/a|na|null|none|unknown|不明|未測定|未確認|未実施|欠測");
}

static size_t digits_at(const char *text) {
    size_t count = 0;
    while (g_ascii_isdigit(text[count]))
        count++;
    return count;
}

double value_leading_number(const char *text, bool decimal_comma, const char **rest) {
    char plain[64];
    size_t length = 0, digits = 0;
    *rest = text;
    size_t minus = text_starts_with_one_of(text, "-|ー|▲");
    text += minus ? minus : text_starts_with_one_of(text, "+|±");
    bool whole = true, may_group = !decimal_comma && text[0] != '0' && digits_at(text) <= 3;
    for (; length < sizeof plain - 8; text++) {
        if ((*text == ',' || *text == ' ') && whole && may_group && digits > 0 && digits_at(text + 1) == 3)
            continue;
        bool point = whole && (*text == '.' || (*text == ',' && g_ascii_isdigit(text[1])));
        if (!point && !g_ascii_isdigit(*text))
            break;
        plain[length++] = *text;
        if (point)
            plain[length - 1] = '.';
        whole = whole && !point;
        digits += point ? 0 : 1;
    }
    if (digits == 0 || length == sizeof plain - 8)
        return NAN;
    size_t sign = *text == 'e' && (text[1] == '-' || text[1] == '+') ? 1 : 0;
    size_t exponent = *text == 'e' ? digits_at(text + 1 + sign) : 0;
    if (exponent > 0 && exponent <= 3) {
        memcpy(plain + length, text, 1 + sign + exponent);
        length += 1 + sign + exponent;
        text += 1 + sign + exponent;
    }
    plain[length] = '\0';
    *rest = text;
    double value = g_ascii_strtod(plain, NULL);
    return !isfinite(value) ? NAN : minus && value != 0.0 ? -value : value;
}

double value_number(const char *text) {
    double value = value_leading_number(text, false, &text);
    return *text ? NAN : value;
}

double value_leading_depth(const char *text, bool decimal_comma, const char **rest) {
    size_t datum = text_starts_with_one_of(text, "gl|g.l.|g.l");
    double value = value_leading_number(text + datum, decimal_comma, rest);
    return datum && !g_ascii_isdigit(text[datum]) ? 0.0 - value : value;
}

/* 360400.7 is 36°04′00.7″. */
static double unpacked_degrees(double packed) {
    double minutes = fmod(floor(packed / 100.0), 100.0), seconds = fmod(packed, 100.0);
    return minutes < 60.0 && seconds < 60.0 ? floor(packed / 10000.0) + minutes / 60.0 + seconds / 3600.0
                                            : NAN;
}

double value_degrees(const char *text) {
    text += text_starts_with_one_of(text, "北緯|東経|n|e");
    double degrees = 0.0, share = 1.0;
    size_t digits = strspn(text, "0123456789");
    for (int part = 0; part < 3 && g_ascii_isdigit(*text); part++) {
        double value = value_leading_number(text, true, &text);
        if (part > 0 && value >= 60.0)
            return NAN;
        degrees += value * share;
        share /= 60.0;
        text += text_starts_with_one_of(text, "°|度|:| |-|分|秒|'|''|\"|′|′′|’|”");
    }
    text += text_starts_with_one_of(text, "n|e");
    if (*text || share == 1.0)
        return NAN;
    return share == 1.0 / 60.0 && (digits == 6 || digits == 7) ? unpacked_degrees(degrees) : degrees;
}

Answer value_answer(const char *text) {
    if (text_is_one_of(text, "yes|y|true|on|1|有|有り|あり|はい|○|〇|◯|該当"))
        return ANSWER_YES;
    return text_is_one_of(text, "no|n|false|off|0|無|無し|なし|いいえ|×|✕|非該当") ? ANSWER_NO
                                                                                   : ANSWER_UNKNOWN;
}

const char *value_date(Arena *arena, const char *text) {
    static const struct {
        const char *names;
        int year_before;
    } ERAS[] = {{"令和|r", 2018}, {"平成|h", 1988}, {"昭和|s", 1925}};
    enum { EXCEL_DAY_ZERO = 693594 }; /* 1899-12-30 in GLib's count of days */
    GDate date;
    g_date_clear(&date, 1);
    double day_number = value_number(text);
    guint64 parts[3] = {0, 0, 0};
    for (size_t i = 0; i < COUNT_OF(ERAS) && parts[0] == 0; i++) {
        size_t length = text_starts_with_one_of(text, ERAS[i].names);
        parts[0] = length ? (guint64)ERAS[i].year_before : 0;
        text += length;
    }
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        size_t first = text_starts_with_one_of(text, "元");
        parts[i] += first ? 1 : MIN(g_ascii_strtoull(text, NULL, 10), 9999);
        text += first + digits_at(text);
        text += text_starts_with_one_of(text, "年|月|/|-|.");
    }
    if (day_number >= 20000.0 && day_number < 80000.0)
        g_date_set_julian(&date, EXCEL_DAY_ZERO + (guint32)day_number);
    else if (parts[0] > 1900 && parts[1] <= 12 && parts[2] <= 31 &&
             g_date_valid_dmy((GDateDay)parts[2], (GDateMonth)parts[1], (GDateYear)parts[0]))
        g_date_set_dmy(&date, (GDateDay)parts[2], (GDateMonth)parts[1], (GDateYear)parts[0]);
    if (!g_date_valid(&date))
        return "";
    return arena_printf(arena, "%04d-%02d-%02d", g_date_get_year(&date), (int)g_date_get_month(&date),
                        g_date_get_day(&date));
}
