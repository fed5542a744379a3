package org.nestwork.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.base.BlockStream;
import org.nestwork.io.base.OptionalLibrary;
import org.nestwork.io.base.Unreadable;
import org.nestwork.io.packed.SparseMatrix;
import org.nestwork.io.packed.Unpacker;

/** The one place where input is unpacked and decoded: whatever the content marks itself as comes out as UTF-8. */
public final class TextInput extends InputStream {
    private static final int BLOCK = 1 << 16;
    private static final int HEAD = 4;
    private static final String NOT_AS_MARKED = "the text is truncated, or not in the encoding that it starts in";

    /** How much is searched for signs of a code page. */
    private static final int SAMPLE = 1 << 20;

    private static final Pattern DECLARED =
            Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*+=\\s*+[\"'](?!(?i)utf|us-ascii)");

    private final Unpacker source;
    private final InputStream text;

    private TextInput(Unpacker source, @Nullable Charset encoding) throws IOException {
        this.source = source;
        this.text = source.isTable() ? source : decoded(source, encoding);
    }

    public static InputStream openFile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder, not a file");
        }
        return Files.newInputStream(file);
    }

    /**
     * Closing the result frees the decompressor, and leaves the caller's stream open. A byte order mark overrides
     * {@code encoding}; without either, the encoding is recognised.
     */
    public static TextInput of(InputStream raw, String name, @Nullable Charset encoding) throws IOException {
        try {
            Unpacker source = new Unpacker(raw, Unpacker.defaultAllowance());
            try {
                return new TextInput(source, encoding);
            } catch (IOException | RuntimeException e) {
                source.close();
                throw e;
            }
        } catch (Unreadable e) {
            throw new ContentException(name, 1, damage(e));
        }
    }

    /** Describes a failure that damaged content caused, and rethrows any other, such as a disk error. */
    static String damage(IOException failure) throws IOException {
        if (failure instanceof Unreadable) {
            return String.valueOf(failure.getMessage());
        }
        throw failure;
    }

    boolean isTable() {
        return source.isTable();
    }

    public Optional<SparseMatrix> matrix() {
        return source.matrix();
    }

    List<String> notes() {
        return source.notes();
    }

    Optional<String> entryName() {
        return source.entryName();
    }

    private static InputStream decoded(Unpacker source, @Nullable Charset encoding) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, HEAD);
        byte[] head = peek(in);
        for (Charset charset :
                List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE)) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (startsWith(head, mark)) {
                in.readNBytes(mark.length);
                return charset.equals(UTF_8) ? in : new Transcoder(in, charset, NOT_AS_MARKED);
            }
        }
        if (encoding != null) {
            return encoding.equals(UTF_8)
                    ? in
                    : new Transcoder(
                            in, encoding, "the text here or further on is not " + encoding + "; check withEncoding");
        }
        if (head.length == HEAD && (head[0] == 0) != (head[1] == 0) && (head[2] == 0) != (head[3] == 0)) {
            return new Transcoder(in, head[0] == 0 ? UTF_16BE : UTF_16LE, NOT_AS_MARKED);
        }
        return recognised(in, source);
    }

    /** A code page is decoded before the text is split, since the second byte of a character may equal a separator. */
    private static InputStream recognised(InputStream in, Unpacker source) throws IOException {
        byte[] sample = new byte[BLOCK];
        int size = 0;
        InputStream rest = in;
        try {
            for (int count = 0; count >= 0 && size < SAMPLE; size += Math.max(count, 0)) {
                sample = size < sample.length ? sample : Arrays.copyOf(sample, SAMPLE);
                count = in.read(sample, size, Math.min(BLOCK, sample.length - size));
                Unpacker.checkInterrupt();
                rest = count < 0 ? InputStream.nullInputStream() : in;
            }
        } catch (Unreadable e) {
            rest = failing(e);
        }
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(sample, 0, size), rest);
        int end = size;
        while (size == SAMPLE && end > 0 && (sample[end - 1] & 0xff) >= '0') {
            end--;
        }
        Optional<Charset> page = codePage(Arrays.copyOf(sample, end));
        if (page.isEmpty()) {
            return all;
        }
        source.note(
                "The text is not UTF-8, and looks like " + page.get() + ". If labels look wrong, give withEncoding.");
        return new Transcoder(
                all,
                page.get(),
                "the text starts like " + page.get()
                        + " but does not go on so; save it as UTF-8, or for a graph give withEncoding");
    }

    private static Optional<Charset> codePage(byte[] sample) {
        return StrayBytes.in(sample).isMostlyUtf8()
                        || DECLARED.matcher(new String(sample, ISO_8859_1)).lookingAt()
                        || !OptionalLibrary.CHARDET.isPresent()
                ? Optional.empty()
                : CodePages.recognise(sample);
    }

    /** Holds a fault back until the parser reaches it, and so knows its line. */
    private static InputStream failing(Unreadable fault) {
        return new BlockStream() {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                throw fault;
            }
        };
    }

    private static byte[] peek(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(HEAD);
        in.unread(head);
        return head;
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    @Override
    public int read() throws IOException {
        return text.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return text.read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private static final class Transcoder extends InputStream {
        private final Reader reader;
        private final String mismatch;
        private final char[] chars = new char[BLOCK + 1];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Transcoder(InputStream in, Charset charset, String mismatch) {
            this.mismatch = mismatch;
            reader = new InputStreamReader(in, charset.newDecoder());
        }

        @Override
        public int read() throws IOException {
            return fill() ? pending.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, pending.remaining());
            pending.get(into, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            try {
                return transcodeBlock();
            } catch (CharacterCodingException e) {
                throw new Unreadable(mismatch, e);
            }
        }

        private boolean transcodeBlock() throws IOException {
            if (!pending.hasRemaining()) {
                int count = reader.read(chars, 0, BLOCK);
                if (count < 0) {
                    return false;
                }
                if (Character.isHighSurrogate(chars[count - 1])) {
                    chars[count++] = (char) reader.read();
                }
                pending = UTF_8.encode(new String(chars, 0, count));
            }
            return true;
        }
    }
}
