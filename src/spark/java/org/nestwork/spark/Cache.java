package org.nestwork.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/** What one detection keeps in Spark. It lies on the executors' disks, so a heap holds only what its tasks work on. */
final class Cache implements AutoCloseable {
    private final List<JavaRDD<byte[]>> kept = new ArrayList<>();

    JavaRDD<byte[]> keep(JavaRDD<byte[]> values) {
        kept.add(values);
        return values.persist(StorageLevel.DISK_ONLY());
    }

    @Override
    public void close() {
        kept.forEach(values -> values.unpersist(false));
    }
}
