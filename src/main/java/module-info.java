import org.jspecify.annotations.NullMarked;

/** Finds the hierarchy of communities in a network. Start at {@link org.nestwork.HierarchyDetector}. */
@NullMarked
module org.nestwork {
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires static com.github.albfernandez.juniversalchardet;
    requires static com.github.luben.zstd_jni;
    requires static dev.hardwood.core;
    requires static info.picocli;
    requires static java.logging;
    requires static org.apache.commons.compress;
    requires static org.dhatim.fastexcel.reader;
    requires static org.tukaani.xz;
    requires static org.xerial.snappy;
    requires static transitive org.jspecify;

    exports org.nestwork;
    exports org.nestwork.compare;
    exports org.nestwork.equitable;
    exports org.nestwork.graph;
    exports org.nestwork.io;
    exports org.nestwork.planted;
    exports org.nestwork.report;

    opens org.nestwork.cli to
            info.picocli;
}
