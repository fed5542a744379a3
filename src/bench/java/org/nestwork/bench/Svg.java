package org.nestwork.bench;

import java.util.Locale;

/** A titled picture on white. Its words come from this package and are not escaped. */
final class Svg {
    private final StringBuilder text = new StringBuilder();

    Svg(int width, int height, String title, String subtitle) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' role='img'"
                        + " font-family='Helvetica, Arial, sans-serif' font-size='13' fill='#222'>",
                width, height);
        add("<title>%s</title><rect width='%d' height='%d' fill='#fff'/>", title, width, height);
        heading(width / 2.0, 26, 17, title);
        label(width / 2.0, 46, "middle", subtitle);
    }

    void add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    void heading(double x, double y, int size, String words) {
        add(
                "<text x='%.1f' y='%.1f' text-anchor='middle' font-size='%d' font-weight='bold'>%s</text>",
                x, y, size, words);
    }

    /** The anchor is {@code start}, {@code middle} or {@code end}. */
    void label(double x, double y, String anchor, String words) {
        add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, words);
    }

    void line(double x1, double y1, double x2, double y2, String colour) {
        add("<path d='M%.1f %.1fL%.1f %.1f' stroke='%s'/>", x1, y1, x2, y2, colour);
    }

    @Override
    public String toString() {
        return text + "</svg>\n";
    }
}
