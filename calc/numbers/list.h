/* For a list that is written once, as a macro that applies its argument to each item. These make its count
 * and its array of pointers, which therefore cannot disagree:
 *
 *     #define METHODS(X) X(FIRST) X(SECOND)
 *     enum { METHOD_COUNT = LIST_COUNT(METHODS) };
 *     const Method *const ALL[] = {METHODS(LIST_POINTER)}; */
#pragma once

#define LIST_POINTER(item) &(item),
#define LIST_ONE(item) 1,
#define LIST_COUNT(list) sizeof((char[]){list(LIST_ONE)})
