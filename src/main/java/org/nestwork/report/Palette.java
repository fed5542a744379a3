package org.nestwork.report;

import java.util.List;

/** Colours that colour-blind readers can tell apart. Ordered things get ramps that also run from light to dark. */
final class Palette {
    /** Paul Tol's muted scheme, for the most frequent labels. */
    static final List<String> LABELS =
            List.of("#332288", "#88ccee", "#117733", "#ddcc77", "#cc6677", "#44aa99", "#882255", "#999933", "#aa4499");

    static final List<String> SIDES = List.of("#b9e0d4", "#1b7863");

    static final String OTHER_LABELS = "#cccccc";
    static final String LEFTOVER = "#f4f5f7";
    static final String BLUE = "#0072b2";
    static final String ORANGE = "#d55e00";

    private static final int[] LEVELS = {0xe69500, 0xd1495b, 0x7b3294, 0x1f4e9e};
    private static final int[] DENSITY = {0xe6eaef, 0xa9b5c2, 0x5d6d7e, 0x0e1620};
    private static final int[] POSITIVE = {0xdfecf5, 0x92c5de, 0x2f79b5, 0x053061};
    private static final int[] NEGATIVE = {0xfeebd3, 0xfdb863, 0xc9660a, 0x6b2f05};

    private Palette() {}

    static String level(int level, int levelCount) {
        return "#%06x".formatted(blend(LEVELS, levelCount == 1 ? 0 : level / (levelCount - 1.0)));
    }

    /** The colour as 0xRRGGBB, for a share from 0 to 1. */
    static int density(double share) {
        return blend(DENSITY, share);
    }

    /** The same on a diverging scale, where the share is that of a value's size. */
    static int signed(boolean negative, double share) {
        return blend(negative ? NEGATIVE : POSITIVE, share);
    }

    private static int blend(int[] stops, double share) {
        double place = share * (stops.length - 1);
        int stop = Math.min((int) place, stops.length - 2);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (stops[stop] >> shift) & 0xff;
            int to = (stops[stop + 1] >> shift) & 0xff;
            colour |= (int) Math.round(from + (to - from) * (place - stop)) << shift;
        }
        return colour;
    }
}
