package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.Function2;
import org.nestwork.collect.Buckets;

/**
 * Combines values by label over all shards, and lets each label's owner answer. So a node learns about its group, and no
 * process holds all the groups.
 */
final class Ledger<S> {
    private final Parts<Parts.Post<Asker<S>, Sheet>> asked;
    private final Rule rule;

    /** Labels, with lanes of values for them. */
    record Sheet(long[] labels, double[][] lanes) implements Serializable {}

    /** A shard's state, and a label for each of its rows with values to combine. The answers have the same form. */
    record Note<S>(S own, Sheet sheet) implements Serializable {
        static <S> Note<S> of(S own, long[] labels, double[]... lanes) {
            return new Note<>(own, new Sheet(labels, lanes));
        }

        double[] lane(int index) {
            return sheet.lanes[index];
        }
    }

    enum Rule {
        SUM,
        /** The values with the greatest first lane, and then the greatest second. */
        GREATEST
    }

    /** @param places of each row's label, among those of all the letters */
    private record Asker<S>(S own, int[] places) implements Serializable {}

    private record Book(Sheet totals, List<int[]> places) {}

    Ledger(Parts<Note<S>> notes, Rule rule) {
        int parts = notes.count();
        this.rule = rule;
        asked = Parts.exchange(notes.map(note -> letters(note, parts, rule)));
    }

    static <S> Parts<Note<S>> sums(Parts<Note<S>> notes) {
        return new Ledger<>(notes, Rule.SUM).answered((unused, totals) -> totals.lanes);
    }

    private static <S> Parts.Post<Asker<S>, Sheet> letters(Note<S> note, int parts, Rule rule) {
        Book book = book(List.of(note.sheet), rule);
        long[] labels = book.totals.labels;
        int[] owners = new int[labels.length];
        Arrays.setAll(owners, i -> Ids.owner(labels[i], parts));
        int[] places = Buckets.pick(Buckets.inverse(Buckets.sorted(owners, parts)), book.places.getFirst());
        List<Sheet> letters = Arrays.stream(Buckets.of(owners, parts))
                .map(some -> new Sheet(
                        Arrays.stream(some).mapToLong(i -> labels[i]).toArray(), pick(book.totals.lanes, some)))
                .toList();
        return new Parts.Post<>(new Asker<>(note.own, places), letters);
    }

    private static Book book(List<Sheet> sheets, Rule rule) {
        Ranks ranks = new Ranks();
        List<int[]> places =
                sheets.stream().map(sheet -> ranks.numbersOf(sheet.labels)).toList();
        long[] labels = ranks.ids();
        double[][] totals = new double[sheets.getFirst().lanes.length][labels.length];
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            double[][] lanes = sheets.get(sheet).lanes;
            for (int i = 0; i < places.get(sheet).length; i++) {
                int place = places.get(sheet)[i];
                boolean isGreater = rule == Rule.GREATEST
                        && (lanes[0][i] > totals[0][place]
                                || (lanes[0][i] == totals[0][place] && lanes[1][i] > totals[1][place]));
                for (int lane = 0; lane < lanes.length; lane++) {
                    totals[lane][place] = rule == Rule.SUM
                            ? totals[lane][place] + lanes[lane][i]
                            : isGreater ? lanes[lane][i] : totals[lane][place];
                }
            }
        }
        return new Book(new Sheet(labels, totals), places);
    }

    private static double[][] pick(double[][] lanes, int[] places) {
        return Arrays.stream(lanes)
                .map(lane ->
                        Arrays.stream(places).mapToDouble(place -> lane[place]).toArray())
                .toArray(double[][]::new);
    }

    /** What each owner knows. */
    Parts<Sheet> totals() {
        Rule combining = rule;
        return asked.map(post -> book(post.letters(), combining).totals);
    }

    /** The answers have no labels. They are lanes for the totals of an owner, whose number is given. */
    Parts<Note<S>> answered(Function2<Integer, Sheet, double[][]> answer) {
        return answered(asked.mapNumbered((part, unused) -> part), answer);
    }

    /** The same, from what else each owner holds. */
    <T> Parts<Note<S>> answered(Parts<T> held, Function2<T, Sheet, double[][]> answer) {
        Rule combining = rule;
        Parts<Parts.Post<Asker<S>, double[][]>> replies = asked.zip(held, (post, own) -> {
            Book book = book(post.letters(), combining);
            double[][] lanes = answer.call(own, book.totals);
            return new Parts.Post<>(
                    post.own(),
                    book.places.stream().map(places -> pick(lanes, places)).toList());
        });
        return Parts.exchange(replies).map(post -> {
            double[][] joined = IntStream.range(0, post.letters().getFirst().length)
                    .mapToObj(lane -> post.letters().stream()
                            .flatMapToDouble(letter -> Arrays.stream(letter[lane]))
                            .toArray())
                    .toArray(double[][]::new);
            return Note.of(post.own().own, new long[0], pick(joined, post.own().places));
        });
    }
}
