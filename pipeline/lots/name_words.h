/* The name of a lot, a file or a sheet, taken apart so that two spellings of it can be compared:
 * "第０３号地 SWS" is the number 3, marked as a lot's, and the letters "sws". */
#pragma once

#include "base/arena.h"

#include <stdbool.h>

/* Words that say that a file is a survey. */
#define SURVEY_WORDS                                                                                                                     \
    "sws|boring|survey|sounding|soil|data|result|results|ボーリング|柱状図|地盤|地質|土質|調査|試験|結果|データ|" \
    "報告書|サウンディング|スウェーデン式|スクリューウエイト|スクリューウェイト|貫入|測定|沈下"

/* Words that make a lot's name that of a place near it. */
#define ELSEWHERE                                                                                            \
    "隣|近く|近傍|付近|附近|周辺|参考|以外|除|向かい|裏|手前|near|nearby|next|neighbour|neighbor|adjacent|except|ref"
#define BESIDE "側|寄り|境|side"

typedef enum { WORD_NUMBER, WORD_LETTERS, WORD_JAPANESE } NameWordKind;

/* What stands before a word. Of several marks, the last in this list counts. */
typedef enum { GAP_NONE, GAP_SPACE, GAP_HYPHEN, GAP_BRACKET, GAP_UNDERSCORE, GAP_AND } Gap;

typedef struct {
    const char *text; /* a number has no leading zeros */
    const char *from; /* the name's text from this word on */
    NameWordKind kind;
    Gap gap;
    bool of_lot;   /* 号地, 区画 or the like stood with it */
    bool numbered; /* No. or # did */
} NameWord;

enum { MAX_NAME_WORDS = 40 };

typedef struct {
    const char *text; /* in one width and case, with its spaces */
    NameWord words[MAX_NAME_WORDS];
    size_t count;
} NameWords;

void name_words_of(NameWords *name, Arena *arena, const char *text);

/* The words from `start` up to `end` as one text, the same for A-1, a01 and Ａ－１号地. */
const char *name_key(const NameWords *name, size_t start, size_t end, Arena *arena);

/* How many words from `start` make a date, such as 2026-03-01, R8.3.1 or 260301; else 0. */
size_t name_date_length(const NameWords *name, size_t start);

/* Whether ～ stands before a word that is not the first. */
bool name_word_ends_range(const NameWord *word);

/* Whether any word of the name is one of the `choices`, or is Japanese and holds one. */
bool name_has(const NameWords *name, const char *choices);

/* The A of A街区 in any text; NULL where it names no block, or several. */
const char *name_block(const char *text, Arena *arena);

/* What the words of a path say of a file that cannot be read. */
typedef enum { SUBJECT_OTHER, SUBJECT_UNTOLD, SUBJECT_SURVEY } Subject;

Subject path_subject(const char *path, Arena *arena);
