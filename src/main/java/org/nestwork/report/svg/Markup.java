package org.nestwork.report.svg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.nestwork.io.text.XmlEscape;

/** Builds SVG or HTML from templates. Every value is escaped, so that only a template or other markup can add a tag. */
public final class Markup {
    private final StringBuilder text = new StringBuilder();

    /** Appends the template with a value for each {@code {}}. A double is a coordinate. */
    public Markup add(String template, Object... values) {
        int from = 0;
        for (Object value : values) {
            int hole = template.indexOf("{}", from);
            text.append(template, from, hole);
            switch (value) {
                case Markup inner -> text.append(inner.text);
                case Double coordinate -> text.append(plain(BigDecimal.valueOf(Math.round(coordinate * 100), 2)));
                default -> text.append(XmlEscape.DISPLAY.apply(value.toString()));
            }
            from = hole + 2;
        }
        text.append(template, from, template.length());
        return this;
    }

    /** Appends SVG text. The anchor is {@code start}, {@code middle} or {@code end}. */
    public void label(double x, double y, String anchor, Object words) {
        add("<text x='{}' y='{}' text-anchor='{}'>{}</text>\n", x, y, anchor, words);
    }

    /** Appends centred text that reads upwards. */
    public void uprightLabel(int x, int y, String words) {
        add("<g transform='translate({} {}) rotate(-90)'>", x, y);
        label(0, 0, "middle", words);
        add("</g>");
    }

    public void box(double x, double y, double width, double height, String fill) {
        add("<rect x='{}' y='{}' width='{}' height='{}' fill='{}'/>", x, y, width, height, fill);
    }

    /** Opens an SVG element with the fonts and the background that all pictures share. */
    public void openSvg(int width, int height, String description) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='{}'"
                        + " height='{}' viewBox='0 0 {} {}' role='img' aria-label='{}' font-size='12' fill='#222'"
                        + " font-family='Helvetica, Arial, sans-serif'>\n",
                width,
                height,
                width,
                height,
                description);
        box(0, 0, width, height, "#fff");
    }

    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "∞";
        }
        BigDecimal number = new BigDecimal(value, new MathContext(digits));
        boolean extreme = value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e6);
        String words = extreme ? String.format(Locale.ROOT, "%." + (digits - 1) + "e", value) : plain(number);
        return words.replaceFirst("\\.0+e", "e")
                .replaceFirst("e\\+?(-?)0*", "e$1")
                .replace('-', '−');
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
