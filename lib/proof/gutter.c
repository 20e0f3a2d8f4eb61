#include "proof/gutter.h"

enum { DEEPEST_DRAWN = 8 };

gutter gutter_begin(region *memory, const closed_tableau *tableau)
{
    gutter gutter = {.memory = memory};
    for (line_id id = FIRST_LINE; id < tableau->lines.count && !gutter.flat; id++) {
        gutter_step(&gutter, &tableau->lines.items[id]);
        gutter.flat = gutter.levels.count > DEEPEST_DRAWN;
    }
    gutter.levels.count = 0;
    return gutter;
}

void gutter_step(gutter *gutter, const line *line)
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
