package org.nestwork.io.packed;

import com.github.luben.zstd.Zstd;
import java.util.function.LongSupplier;
import org.nestwork.io.base.OptionalLibrary;
import org.nestwork.io.base.Unreadable;
import org.xerial.snappy.Snappy;

/** Snappy and Zstandard unpack their own native code into the temporary folder. Where that fails, the file is not at fault. */
final class NativeCodecs {
    private NativeCodecs() {}

    static void requireSnappy(String kind) throws Unreadable {
        OptionalLibrary.SNAPPY.requireFor(kind);
        require(kind, () -> Snappy.maxCompressedLength(1));
    }

    static void requireZstd(String kind) throws Unreadable {
        OptionalLibrary.ZSTD.requireFor(kind);
        require(kind, () -> Zstd.compressBound(1));
    }

    private static void require(String kind, LongSupplier call) throws Unreadable {
        try {
            var unused = call.getAsLong();
        } catch (VirtualMachineError e) {
            throw e;
        } catch (Error e) {
            throw new Unreadable(
                    "reading " + kind + " needs a temporary folder that is writable and allows execution, and "
                            + System.getProperty("java.io.tmpdir")
                            + " is none; name another, as in NESTWORK_JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                    e);
        }
    }
}
