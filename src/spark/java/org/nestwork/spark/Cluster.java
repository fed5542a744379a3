package org.nestwork.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.nestwork.backend.Engine;
import org.nestwork.eigen.Solvers;
import org.nestwork.parallel.Workers;
import org.nestwork.search.moves.HeldUnits;
import org.nestwork.search.moves.Runner;
import org.nestwork.search.moves.Units;
import org.nestwork.sparse.Adjacency;

/** What one detection keeps in Spark, and the two kinds of work that it sends there. Closing it frees all of that. */
final class Cluster implements AutoCloseable {
    /** Work on one shard. The tasks of an executor share the input, so none may change it. */
    interface Pass<I, T> extends Serializable {
        T run(Shard shard, I input);
    }

    private final JavaSparkContext spark;
    private final long room;
    private final Runner runner;
    private final Queue<Runnable> cleanUps = new ConcurrentLinkedQueue<>();

    Cluster(JavaSparkContext spark, long room, Runner runner) {
        this.spark = spark;
        this.room = room;
        this.runner = runner;
    }

    /** An executor's task has one thread. */
    static Solvers taskSolvers() {
        return Engine.automatic(new Workers(1)).solvers();
    }

    static Runner taskRunner() {
        Workers workers = new Workers(1);
        return new Runner(Engine.automatic(workers).passes(), workers);
    }

    /** The local limit in edges. As a limit on entries, it leaves room for two graphs. */
    long room() {
        return room;
    }

    Units held(Adjacency rows, double[] volumes) {
        return new HeldUnits(rows, volumes, runner);
    }

    /** The results, in the order of the shards. */
    <I, T> List<T> run(JavaRDD<Shard> shards, I input, Pass<I, T> pass) {
        Broadcast<I> shared = spark.broadcast(input);
        try {
            return shards.map(shard -> pass.run(shard, shared.value())).collect();
        } finally {
            shared.destroy();
        }
    }

    /** A value that lasts, since a lost shard is computed again from it. */
    <T> Broadcast<T> share(T value) {
        Broadcast<T> shared = spark.broadcast(value);
        cleanUps.add(shared::destroy);
        return shared;
    }

    /** On disk, an executor's heap holds only the shards that it is working on. */
    JavaRDD<Shard> keep(JavaRDD<Shard> shards) {
        cleanUps.add(() -> shards.unpersist(false));
        return shards.persist(StorageLevel.DISK_ONLY());
    }

    @Override
    public void close() {
        cleanUps.forEach(Runnable::run);
    }
}
