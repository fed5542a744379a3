package org.nestwork.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipException;

/** The one place where input is unpacked and decoded: whatever the content marks itself as comes out as UTF-8. */
public final class TextInput extends InputStream {
    private static final int BLOCK = 1 << 16;
    private static final int HEAD = 4;

    private final InputStream source;
    private final InputStream text;

    private TextInput(InputStream source, InputStream text) {
        this.source = source;
        this.text = text;
    }

    public static InputStream openFile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder, not a file");
        }
        return Files.newInputStream(file);
    }

    /** Closing the result frees the decompressor, and leaves the caller's stream open. */
    public static InputStream of(InputStream raw, String name) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, HEAD) {
            @Override
            public void close() {}
        };
        try {
            if (startsWith(peek(in), new byte[] {0x1f, (byte) 0x8b})) {
                in = new PushbackInputStream(new Unpacker(in, Unpacker.defaultAllowance()), HEAD);
            }
            return new TextInput(in, decoded(in));
        } catch (EOFException | ZipException e) {
            in.close();
            throw new ContentException(name, 1, damage(e));
        }
    }

    /** Describes a failure that damaged content caused, and rethrows any other, such as a disk error. */
    static String damage(IOException failure) throws IOException {
        return switch (failure) {
            case EOFException _ -> "the gzip data ends too early; the file is truncated";
            case ZipException _ -> "the gzip data is damaged (" + failure.getMessage() + ")";
            case Unpacker.Bomb _ -> String.valueOf(failure.getMessage());
            case CharacterCodingException _ -> "the text is truncated, or not in the encoding that it starts in";
            default -> throw failure;
        };
    }

    private static InputStream decoded(PushbackInputStream in) throws IOException {
        byte[] head = peek(in);
        for (Charset charset : List.of(UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE)) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (startsWith(head, mark)) {
                in.readNBytes(mark.length);
                return charset.equals(UTF_8) ? in : new Transcoder(in, charset);
            }
        }
        if (head.length == HEAD && (head[0] == 0) != (head[1] == 0) && (head[2] == 0) != (head[3] == 0)) {
            return new Transcoder(in, head[0] == 0 ? UTF_16BE : UTF_16LE);
        }
        return in;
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
        private final char[] chars = new char[BLOCK + 1];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Transcoder(InputStream in, Charset charset) {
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
