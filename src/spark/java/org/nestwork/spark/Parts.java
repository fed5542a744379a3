package org.nestwork.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import scala.Tuple2;

/**
 * One value in each partition. Nothing is computed until it is collected, so many steps can share one job.
 *
 * @param <T> a serializable type. Tasks may share a value, so none may change it.
 */
record Parts<T>(JavaRDD<T> rdd) {
    /** What a part keeps, and a letter for each part. After {@link #exchange} there is one from each part instead. */
    record Post<S, M>(S own, List<M> letters) implements Serializable {}

    record Pair<A, B>(A first, B second) implements Serializable {}

    private record Letter(int sender, Object content) implements Serializable {}

    private static final int OWN = -1;

    /** The parcels that have come to each of so many parts, in any order. */
    static <M> Parts<List<M>> delivered(JavaPairRDD<Integer, byte[]> parcels, int count) {
        return new Parts<>(parcels.partitionBy(new HashPartitioner(count)).mapPartitions(arrived -> {
            List<M> all = new ArrayList<>();
            arrived.forEachRemaining(parcel -> all.add(Packed.read(parcel._2())));
            return List.of(all).iterator();
        }));
    }

    /** A part's own state takes the same way as its letters, so that a long series of steps needs no cache and no long lineage. */
    static <S, M> Parts<Post<S, M>> exchange(Parts<Post<S, M>> posts) {
        int count = posts.count();
        JavaPairRDD<Integer, byte[]> mail = JavaPairRDD.fromJavaRDD(posts.rdd.mapPartitionsWithIndex(
                (sender, one) -> {
                    Post<S, M> post = one.next();
                    return IntStream.range(OWN, count)
                            .mapToObj(to -> to == OWN
                                    ? new Tuple2<>(sender, Packed.of(new Letter(OWN, post.own)))
                                    : new Tuple2<>(to, Packed.of(new Letter(sender, post.letters.get(to)))))
                            .iterator();
                },
                false));
        return Parts.<Letter>delivered(mail, count).map(Parts::opened);
    }

    @SuppressWarnings("unchecked") // The letters were written from a post of this type.
    private static <S, M> Post<S, M> opened(List<Letter> letters) {
        letters.sort(Comparator.comparingInt(Letter::sender));
        return new Post<>(
                (S) letters.getFirst().content,
                letters.stream().skip(1).map(letter -> (M) letter.content).toList());
    }

    int count() {
        return rdd.getNumPartitions();
    }

    <R> Parts<R> map(Function<T, R> step) {
        return new Parts<>(rdd.map(step));
    }

    <R> Parts<R> mapNumbered(Function2<Integer, T, R> step) {
        return new Parts<>(rdd.mapPartitionsWithIndex(
                (part, one) -> List.of(step.call(part, one.next())).iterator(), false));
    }

    <U, R> Parts<R> zip(Parts<U> other, Function2<T, U, R> step) {
        return new Parts<>(rdd.zipPartitions(
                other.rdd,
                (own, theirs) -> List.of(step.call(own.next(), theirs.next())).iterator()));
    }

    <U> Parts<Pair<T, U>> with(Parts<U> other) {
        return zip(other, Pair::new);
    }

    /** For values that several steps read. */
    Parts<T> keptIn(Cache cache) {
        return new Parts<>(cache.keep(rdd.map(Packed::of)).map(Packed::<T>read));
    }

    /** One job. The values are in the order of the parts. */
    List<T> collect() {
        return rdd.map(Packed::of).collect().stream().map(Packed::<T>read).toList();
    }

    /** One job, in which the executors do most of the combining. Its order must not matter. */
    T reduce(Function2<T, T, T> combine) {
        return Packed.read(rdd.map(Packed::of)
                .treeReduce((first, second) -> Packed.of(combine.call(Packed.read(first), Packed.read(second)))));
    }
}
