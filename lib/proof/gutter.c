#include "proof/gutter.h"

#include "base/limits.h"

enum { DEEPEST_DRAWN = 8 };

static void step(gutter *gutter, const line *line)
{
    if (gutter->levels.count && LAST(gutter->levels) == GUTTER_LEFT)
        LAST(gutter->levels) = GUTTER_IN_LEFT;
    if (gutter->levels.count && LAST(gutter->levels) == GUTTER_RIGHT)
        LAST(gutter->levels) = GUTTER_IN_RIGHT;
    if (line->kind == LINE_RIGHT || line->kind == LINE_PROVED)
        while (gutter->levels.count && POP(gutter->levels) == GUTTER_IN_RIGHT)
            continue;
    if (line->kind == LINE_LEFT)
        PUSH(gutter->memory, gutter->levels, GUTTER_LEFT);
    else if (line->kind == LINE_RIGHT && !gutter->flat)
        PUSH(gutter->memory, gutter->levels, GUTTER_RIGHT);
    else if (line->kind == LINE_ASSUMPTION && line[-1].kind == LINE_LEMMA)
        PUSH(gutter->memory, gutter->levels, GUTTER_IN_LEMMA);
}

const line *gutter_next(gutter *gutter)
{
    while (gutter->next < gutter->tableau->lines.count) {
        limits_poll(gutter->memory->context, gutter->next);
        const line *const line = &gutter->tableau->lines.items[gutter->next++];
        step(gutter, line);
        if (line->kind != LINE_PROVED)
            return line;
    }
    return NULL;
}

gutter gutter_begin(region *memory, const closed_tableau *tableau)
{
    gutter gutter = {.memory = memory, .tableau = tableau, .next = FIRST_LINE};
    while (!gutter.flat && gutter_next(&gutter))
        gutter.flat = gutter.levels.count > DEEPEST_DRAWN;
    gutter.next = FIRST_LINE;
    gutter.levels.count = 0;
    return gutter;
}

void gutter_draw(const gutter *gutter, page *page, const char *const pieces[GUTTER_PIECE_COUNT])
{
    /* Levels are left out in whole groups, so that neighbouring lines mostly stay aligned. */
    const size_t count = gutter->levels.count;
    const size_t hidden = count ? (count - 1) / DEEPEST_DRAWN * DEEPEST_DRAWN : 0;
    if (hidden) {
        page_text(page, pieces[GUTTER_DEPTH_START]);
        page_number(page, hidden);
        page_text(page, pieces[GUTTER_DEPTH_END]);
    }
    for (size_t level = hidden; level < count; level++)
        page_text(page, pieces[gutter->levels.items[level]]);
}
