package org.nestwork.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.base.OptionalLibrary;
import org.nestwork.io.packed.CellText;

/** A named text as every parser meets it: a window on its bytes, their decoding, and errors that name the file. */
public final class Source {
    public final ByteWindow window;

    private final String name;
    private final String contentName;
    private final List<String> notes;
    private final boolean isCells;
    private @Nullable Charset declared;
    private boolean windowsText;
    private boolean strayBytes;

    private Source(InputStream utf8, String name) {
        this.window = new ByteWindow(utf8);
        this.name = name;
        this.isCells = utf8 instanceof CellText || (utf8 instanceof TextInput text && text.isTable());
        this.notes = new ArrayList<>(utf8 instanceof TextInput text ? text.notes() : List.of());
        Optional<String> entry = utf8 instanceof TextInput text ? text.entryName() : Optional.empty();
        this.contentName = entry.orElse(name).replaceFirst("(?i)\\.(?:gz|bz2|xz|zst)$", "");
    }

    /** Reads the first block, so that the format can be recognised before a parser takes over. */
    public static Source open(InputStream utf8, String name) throws IOException {
        Source source = new Source(utf8, name);
        source.refill(1);
        return source;
    }

    /** Whether the text was made from the cells of a table, whose user has seen no comma. */
    public boolean isCells() {
        return isCells;
    }

    public String name() {
        return name;
    }

    /** The name whose ending may tell the format: that of the file inside an archive, and without that of a packing. */
    public String contentName() {
        return contentName;
    }

    /** The next whole lines, with a character for each byte. They stay unread. */
    public String head() {
        return new String(window.peekLines(), ISO_8859_1);
    }

    /** Reads more bytes. {@code line} is the line at the window's position, from which damaged data is located. */
    public void refill(long line) throws IOException {
        checkInterrupt();
        try {
            window.refill();
        } catch (IOException e) {
            throw error(line + window.unreadLineCount(), TextInput.damage(e));
        }
    }

    /** Reads on until so many lines are in sight, since a few long rows tell more than a part of one. */
    public void lookAhead(int lines) throws IOException {
        while (!window.ended && !window.isFull() && window.unreadLineCount() < lines) {
            refill(1);
        }
    }

    public void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Reading " + name + " was interrupted");
        }
    }

    public void declareEncoding(Charset charset) {
        declared = charset;
    }

    /** Decodes as UTF-8, or as the declared encoding or else Windows-1252 where the bytes are not UTF-8. A stray
     * byte does not change how the UTF-8 around it is read. */
    public String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf('\uFFFD') >= 0) {
            byte[] raw = Arrays.copyOfRange(bytes, from, to);
            if (!Arrays.equals(raw, text.getBytes(UTF_8))) {
                return declared == null ? undeclared(raw) : new String(raw, declared);
            }
        }
        return text;
    }

    private String undeclared(byte[] raw) {
        StrayBytes mixed = StrayBytes.in(raw);
        strayBytes |= mixed.isMostlyUtf8();
        windowsText |= !mixed.isMostlyUtf8();
        return mixed.isMostlyUtf8() ? mixed.text() : StrayBytes.asWindows1252(raw);
    }

    /** Tells, once, which entry, sheet or code page was chosen. */
    public void reportOrigin(Consumer<Notice> notices) {
        notes.forEach(note -> notices.accept(Notice.of(Notice.Kind.READING, note)));
        notes.clear();
    }

    public void reportEncoding(Consumer<Notice> notices) {
        reportEncoding(", or give withEncoding.", notices);
    }

    /** For a reader that cannot be told the encoding. */
    public void reportFixedEncoding(Consumer<Notice> notices) {
        notes.replaceAll(note -> note.replace("give withEncoding", "save the file as UTF-8"));
        reportEncoding(".", notices);
    }

    private void reportEncoding(String otherRemedy, Consumer<Notice> notices) {
        reportOrigin(notices);
        if (windowsText) {
            notices.accept(Notice.of(
                    Notice.Kind.ENCODING,
                    "Some text is not UTF-8, and was read as Windows-1252. If labels look wrong, save the file as"
                            + " UTF-8" + otherRemedy
                            + (OptionalLibrary.CHARDET.isPresent()
                                    ? ""
                                    : " Recognising other code pages needs " + OptionalLibrary.CHARDET.coordinates
                                            + ".")));
        } else if (strayBytes) {
            notices.accept(Notice.of(
                    Notice.Kind.ENCODING,
                    "The text is UTF-8 but for some stray bytes, which were read as Windows-1252."));
        }
    }

    /** Line 0 stands for the file as a whole. */
    public ContentException error(long line, String cause) {
        return new ContentException(name, line, cause);
    }
}
