#include "report/pdf/paragraph.h"

#include <math.h>
#include <string.h>

static const double LEADING = 1.5, TIGHT_LEADING = 1.25;
static const double DISPLAY_SIZE = 10.0;
static const double ROUNDING = 0.01; /* text always fits the width that was measured for it */
enum { ELLIPSIS = 0x2026 };

typedef enum { KIND_LETTER, KIND_DIGIT, KIND_WIDE, KIND_SPACE, KIND_OPENS, KIND_CLOSES, KIND_STOP } Kind;

/* Unicode's line-breaking classes, as far as Japanese and English need them. */
static Kind kind_of(gunichar character) {
    if (character >= 0x4E00 && character <= 0x9FFF)
        return KIND_WIDE;
    switch (g_unichar_break_type(character)) {
    case G_UNICODE_BREAK_SPACE:
        return KIND_SPACE;
    case G_UNICODE_BREAK_NUMERIC:
        return KIND_DIGIT;
    case G_UNICODE_BREAK_IDEOGRAPHIC:
        return KIND_WIDE;
    case G_UNICODE_BREAK_OPEN_PUNCTUATION:
    case G_UNICODE_BREAK_PREFIX:
        return KIND_OPENS;
    case G_UNICODE_BREAK_CLOSE_PUNCTUATION:
    case G_UNICODE_BREAK_NON_STARTER:
    case G_UNICODE_BREAK_CONDITIONAL_JAPANESE_STARTER:
    case G_UNICODE_BREAK_EXCLAMATION:
    case G_UNICODE_BREAK_INSEPARABLE:
    case G_UNICODE_BREAK_AFTER:
    case G_UNICODE_BREAK_SYMBOL:
        return character < 0x80 && character != '/' ? KIND_STOP : KIND_CLOSES;
    case G_UNICODE_BREAK_CLOSE_PARANTHESIS:
    case G_UNICODE_BREAK_INFIX_SEPARATOR:
    case G_UNICODE_BREAK_POSTFIX:
        return KIND_STOP;
    default:
        return KIND_LETTER;
    }
}

/* Whether a short unit starts here: the "m" of "1.5 m", the "gal" of "200 gal". */
static bool is_unit(const char *text) {
    size_t letters = 0;
    while (letters < 4 && g_ascii_isalpha(text[letters]))
        letters++;
    return letters > 0 && letters < 4;
}

/* A walk over text that knows where a line may end. */
typedef struct {
    const char *next;
    gunichar character;
    Kind kind;
    bool after_number; /* the last character that was not a space was a digit */
    bool quoted;       /* within 「 」 */
} Walk;

/* Steps over one character, and tells whether a line may break before it. */
static bool walk_on(Walk *walk) {
    Walk before = *walk;
    walk->character = text_next(&walk->next);
    Kind kind = walk->kind = kind_of(walk->character);
    walk->after_number = kind == KIND_SPACE ? before.after_number : kind == KIND_DIGIT;
    walk->quoted = walk->character == 0x300C || (before.quoted && walk->character != 0x300D);
    if (!before.character || kind == KIND_SPACE || kind == KIND_STOP || before.kind == KIND_OPENS)
        return false;
    if (before.kind == KIND_SPACE)
        return walk->character < 0x80 ? !(before.after_number && is_unit(before.next)) : kind != KIND_CLOSES;
    /* A number keeps its counter and its qualifier: 5本, 約330万円. */
    bool amount = before.kind == KIND_DIGIT || before.character == 0x7D04 /* 約 */ ||
                  walk->character == 0x5186 /* 円 */;
    bool honorific = before.character == 0x304A /* お */ || before.character == 0x3054 /* ご */;
    if (kind == KIND_CLOSES || ((amount || honorific) && kind != KIND_OPENS))
        return false;
    return before.kind == KIND_WIDE || before.kind == KIND_CLOSES || kind == KIND_WIDE ||
           (kind == KIND_OPENS && walk->character >= 0x3000);
}

static bool is_hiragana(gunichar character) {
    return character >= 0x3041 && character <= 0x309F;
}

typedef enum { PAUSE_NONE, PAUSE_PHRASE, PAUSE_CLAUSE, PAUSE_SENTENCE } Pause;

/* What ends between two characters. A Japanese phrase ends after its particles or its ending. */
static Pause pause_between(const Walk *before, const Walk *after) {
    if (before->quoted)
        return PAUSE_NONE;
    if (before->character == 0x3002 /* 。 */)
        return PAUSE_SENTENCE;
    if (before->character == 0x3001 /* 、 */)
        return PAUSE_CLAUSE;
    bool ends =
        before->kind == KIND_SPACE || (is_hiragana(before->character) && !is_hiragana(after->character));
    return ends ? PAUSE_PHRASE : PAUSE_NONE;
}

/* Takes the next line off the text. With `anywhere`, the line is filled to its last character. */
static Line take_line(const Canvas *canvas, const char **text, Type type, double width, bool anywhere) {
    Line line = {*text, 0, 0.0}, at_break = line;
    const char *resume = NULL;
    double reached = 0.0;
    Pause best = PAUSE_NONE;
    for (Walk walk = {.next = *text}; *walk.next && *walk.next != '\n';) {
        Walk before = walk;
        const char *start = walk.next;
        bool may_break = walk_on(&walk) && line.length > 0 && !anywhere;
        /* Large type shows a split word, so it breaks at the longest pause that comes late in the line. */
        bool choosy = type.size >= DISPLAY_SIZE && line.width > 0.6 * width;
        Pause pause = choosy ? pause_between(&before, &walk) : PAUSE_NONE;
        if (may_break && pause >= best) {
            at_break = line;
            resume = start;
            best = pause;
        }
        reached += canvas_advance(canvas, walk.character, type);
        *text = walk.next;
        if (walk.kind == KIND_SPACE)
            continue;
        if (reached > width + ROUNDING && line.length > 0) {
            *text = resume ? resume : start;
            return resume ? at_break : line;
        }
        line.length = (size_t)(walk.next - line.text);
        line.width = reached;
    }
    *text += **text == '\n' ? 1 : 0;
    return line;
}

static Line cut_short(const Canvas *canvas, Arena *arena, const char *text, Type type, double width) {
    double mark = canvas_advance(canvas, ELLIPSIS, type);
    Line line = take_line(canvas, &text, type, width - mark, true);
    const char *marked = arena_printf(arena, "%.*s…", (int)line.length, line.text);
    return (Line){marked, strlen(marked), line.width + mark};
}

static Paragraph broken(const Canvas *canvas, Arena *arena, const char *text, Type type, double width,
                        size_t max_lines) {
    Paragraph paragraph = {ARENA_NEW(arena, Line, 1), 0, type, LEADING * type.size, 0.0};
    size_t room = 1;
    do {
        Line line = take_line(canvas, &text, type, width, false);
        if (paragraph.count + 1 == max_lines && *text) {
            line = cut_short(canvas, arena, line.text, type, width);
            text = "";
        }
        if (paragraph.count == room) {
            room *= 4;
            paragraph.lines =
                memcpy(ARENA_NEW(arena, Line, room), paragraph.lines, paragraph.count * sizeof(Line));
        }
        paragraph.lines[paragraph.count++] = line;
        paragraph.width = fmax(paragraph.width, line.width);
    } while (*text);
    return paragraph;
}

Paragraph paragraph_set(const Canvas *canvas, Arena *arena, const char *text, Type type, double width,
                        size_t max_lines) {
    Paragraph paragraph = broken(canvas, arena, text, type, width, max_lines);
    /* A last line of a character or two takes some more from the lines above. */
    double runt = 3.0 * type.size;
    if (paragraph.count < 2 || paragraph.lines[paragraph.count - 1].width >= runt || width < 6.0 * runt ||
        strchr(text, '\n'))
        return paragraph;
    Paragraph evened =
        broken(canvas, arena, text, type, width - runt / (double)(paragraph.count - 1), max_lines);
    return evened.count == paragraph.count && paragraph.count != max_lines ? evened : paragraph;
}

double paragraph_height(const Paragraph *paragraph) {
    return (double)paragraph->count * paragraph->leading;
}

void paragraph_draw(Canvas *canvas, const Paragraph *paragraph, Box box, Align align) {
    double y = box.y + (box.height - paragraph_height(paragraph) + paragraph->leading) / 2.0;
    for (size_t i = 0; i < paragraph->count; i++) {
        const Line *line = &paragraph->lines[i];
        Point at = {box.x + (box.width - line->width) * (double)align / 2.0,
                    y + (double)i * paragraph->leading};
        canvas_text_n(canvas, at, paragraph->type, line->text, line->length);
    }
}

void paragraph_fit(Canvas *canvas, Arena *arena, const char *text, Type type, Box box, Align align) {
    enum { STEPS = 5 };
    double step = type.size * 0.05;
    for (int tried = 0;; tried++) {
        size_t room = (size_t)fmax(1.0, floor(box.height / (TIGHT_LEADING * type.size)));
        Paragraph paragraph =
            paragraph_set(canvas, arena, text, type, box.width, tried < STEPS ? room + 1 : room);
        if (paragraph.count <= room) {
            paragraph.leading = TIGHT_LEADING * type.size;
            paragraph_draw(canvas, &paragraph, box, align);
            return;
        }
        type.size -= step;
    }
}

double paragraph_least_width(const Canvas *canvas, const char *text, Type type) {
    double widest = 0.0, piece = 0.0;
    for (Walk walk = {.next = text}; *walk.next;) {
        bool newline = *walk.next == '\n';
        if (walk_on(&walk) || newline)
            piece = 0.0;
        piece += newline ? 0.0 : canvas_advance(canvas, walk.character, type);
        widest = walk.kind == KIND_SPACE ? widest : fmax(widest, piece);
    }
    return widest;
}
