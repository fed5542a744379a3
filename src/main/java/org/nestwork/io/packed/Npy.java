package org.nestwork.io.packed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The start of a NumPy array file, after which its values follow.
 *
 * @param type NumPy's kind and size, such as f4
 */
public record Npy(InputStream in, ByteOrder order, String type, boolean isByColumns, long[] shape) {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int BLOCK = 1 << 13;

    public static boolean isStart(byte[] head) {
        return head.length >= MAGIC.length && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    /** A fault in the content is an illegal argument. */
    public static Npy open(InputStream in) throws IOException {
        ByteBuffer start = bytes(in, MAGIC.length + 2);
        ByteBuffer size = bytes(in, start.get(MAGIC.length) == 1 ? Short.BYTES : Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        int length = size.capacity() == Short.BYTES ? size.getChar() : size.getInt();
        String header = length < 0 || length > LONGEST_HEADER
                ? ""
                : new String(bytes(in, length).array(), StandardCharsets.ISO_8859_1);
        Matcher type = Pattern.compile("'descr': *'([<>|=])([fiubSU]\\d+)'").matcher(header);
        Matcher shape = Pattern.compile("'shape': *\\(([\\d, L]*)\\)").matcher(header);
        if (!type.find() || !shape.find()) {
            throw new IllegalArgumentException("the NumPy array does not hold plain numbers; save it as float32");
        }
        return new Npy(
                in,
                type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                type.group(2),
                header.matches("(?s).*'fortran_order': *True.*"),
                Pattern.compile("\\d{1,18}")
                        .matcher(shape.group(1))
                        .results()
                        .mapToLong(number -> Long.parseLong(number.group()))
                        .toArray());
    }

    private static ByteBuffer bytes(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new IllegalArgumentException("the NumPy array ends too early; the file is truncated");
        }
        return ByteBuffer.wrap(bytes);
    }

    /** The number of values, or the largest long if there are more. */
    public long size() {
        return (long) Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    /** Hands on the values in the file's order. */
    public void forEach(DoubleConsumer action) throws IOException {
        ToDoubleFunction<ByteBuffer> reader = reader();
        for (long left = size(); left > 0; left -= BLOCK) {
            ByteBuffer block = bytes(in, (int) Math.min(left, BLOCK) * Integer.parseInt(type.substring(1)))
                    .order(order);
            while (block.hasRemaining()) {
                action.accept(reader.applyAsDouble(block));
            }
        }
        if (in.read() >= 0) {
            throw new IllegalArgumentException("more data follows the NumPy array; save one array in the file");
        }
    }

    /** Whether a float holds every value of the type. */
    public boolean fitsFloats() {
        return type.equals("f4") || type.matches(".[12]");
    }

    private static double unsigned(long bits) {
        return bits >= 0 ? (double) bits : 2 * (double) (bits >>> 1);
    }

    private ToDoubleFunction<ByteBuffer> reader() {
        return switch (type) {
            case "f2" -> block -> Float.float16ToFloat(block.getShort());
            case "f4" -> ByteBuffer::getFloat;
            case "f8" -> ByteBuffer::getDouble;
            case "i1", "b1" -> ByteBuffer::get;
            case "i2" -> ByteBuffer::getShort;
            case "i4" -> ByteBuffer::getInt;
            case "i8" -> block -> (double) block.getLong();
            case "u8" -> block -> unsigned(block.getLong());
            case "u1" -> block -> Byte.toUnsignedInt(block.get());
            case "u2" -> ByteBuffer::getChar;
            case "u4" -> block -> (double) Integer.toUnsignedLong(block.getInt());
            default ->
                throw new IllegalArgumentException("the NumPy array holds the type " + type + "; save it as float32");
        };
    }
}
