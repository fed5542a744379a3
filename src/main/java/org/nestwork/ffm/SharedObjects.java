package org.nestwork.ffm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** A look at a file before the system loader gets it: a foreign one makes the JVM print, and a truncated one kills it. */
final class SharedObjects {
    private static final int HEADER_BYTES = 64;
    private static final int ELF_MAGIC = 0x464c457f;
    private static final int ELF_BIG_ENDIAN = 2;
    private static final int ELF_SECTION_TABLE_OFFSET = 0x28;
    private static final int MACH_O_MAGIC = 0xfeedfacf;
    private static final int MACH_O_UNIVERSAL_MAGIC = 0xbebafeca;

    private SharedObjects() {}

    static boolean looksLoadable(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
            if (header.limit() < HEADER_BYTES) {
                return false;
            }
            int magic = header.getInt(0);
            if (magic == ELF_MAGIC) {
                header.order(header.get(5) == ELF_BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
                return header.getLong(ELF_SECTION_TABLE_OFFSET) <= Files.size(file);
            }
            return magic == MACH_O_MAGIC
                    || magic == MACH_O_UNIVERSAL_MAGIC
                    || (header.get(0) == 'M' && header.get(1) == 'Z');
        } catch (IOException e) {
            return false;
        }
    }
}
