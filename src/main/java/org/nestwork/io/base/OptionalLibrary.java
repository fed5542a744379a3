package org.nestwork.io.base;

import com.github.luben.zstd.Zstd;
import dev.hardwood.InputFile;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.mozilla.universalchardet.UniversalDetector;
import org.tukaani.xz.XZ;
import org.xerial.snappy.Snappy;

/** The libraries that only some inputs need. A class that uses one is not touched until it is known to be there. */
public enum OptionalLibrary {
    COMPRESS("org.apache.commons:commons-compress:1.28.0", "org.apache.commons.compress"),
    XZ_FOR_JAVA("org.tukaani:xz:1.12", "org.tukaani.xz"),
    FASTEXCEL("org.dhatim:fastexcel-reader:0.20.2", "org.dhatim.fastexcel.reader"),
    HARDWOOD("dev.hardwood:hardwood-core:1.0.1.Final", "dev.hardwood.core"),
    SNAPPY("org.xerial.snappy:snappy-java:1.1.10.12", "org.xerial.snappy"),
    ZSTD("com.github.luben:zstd-jni:1.5.7-28", "com.github.luben.zstd_jni"),
    CHARDET("com.github.albfernandez:juniversalchardet:2.5.2", "com.github.albfernandez.juniversalchardet");

    public final String coordinates;
    private final String module;

    OptionalLibrary(String coordinates, String module) {
        this.coordinates = coordinates;
        this.module = module;
    }

    public boolean isPresent() {
        try {
            return OptionalLibrary.class.getModule().canRead(someClass().getModule());
        } catch (LinkageError absent) {
            return false;
        }
    }

    private Class<?> someClass() {
        return switch (this) {
            case COMPRESS -> CompressorInputStream.class;
            case XZ_FOR_JAVA -> XZ.class;
            case FASTEXCEL -> ReadableWorkbook.class;
            case HARDWOOD -> InputFile.class;
            case SNAPPY -> Snappy.class;
            case ZSTD -> Zstd.class;
            case CHARDET -> UniversalDetector.class;
        };
    }

    public void requireFor(String kind) throws Unreadable {
        if (!isPresent()) {
            throw new Unreadable("reading " + kind + " needs the optional library " + coordinates
                    + "; add it to the class path, or to the module path with --add-modules " + module);
        }
    }
}
