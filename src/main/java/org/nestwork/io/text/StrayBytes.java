package org.nestwork.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Bytes that are not all UTF-8, decoded as UTF-8 where they can be and as Windows-1252 elsewhere.
 *
 * @param strays the bytes that are not UTF-8
 * @param sequences the characters beyond ASCII that are
 */
record StrayBytes(String text, int strays, long sequences) {
    private static final char[] WINDOWS = windows1252();

    static StrayBytes in(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(WINDOWS[in.get() & 0xff]);
            strays++;
        }
        String text = out.flip().toString();
        long beyondAscii = text.length() == bytes.length
                ? strays
                : text.codePoints().filter(symbol -> symbol > 0x7f).count();
        return new StrayBytes(text, strays, beyondAscii - strays);
    }

    /** In another encoding, only a small share of the bytes forms UTF-8 by chance. */
    boolean isMostlyUtf8() {
        return sequences >= strays;
    }

    static String asWindows1252(byte[] bytes) {
        char[] chars = new char[bytes.length];
        for (int at = 0; at < bytes.length; at++) {
            chars[at] = WINDOWS[bytes[at] & 0xff];
        }
        return new String(chars);
    }

    /** The five unassigned bytes keep their values, so that labels which differ in them stay apart. */
    private static char[] windows1252() {
        Charset charset = Charset.forName("windows-1252");
        char[] table = new char[256];
        for (int value = 0; value < table.length; value++) {
            char symbol = new String(new byte[] {(byte) value}, charset).charAt(0);
            table[value] = symbol == '\uFFFD' ? (char) value : symbol;
        }
        return table;
    }
}
