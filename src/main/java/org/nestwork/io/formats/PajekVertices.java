package org.nestwork.io.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/**
 * The vertices of a Pajek network. Pajek numbers them from 1 and need not list them. Infomap takes any numbers and
 * needs no count, which is safe if all are listed.
 */
final class PajekVertices {
    private final Words words;
    private final Map<Long, String> labels = new HashMap<>();
    private long count;

    /** The numbers in ascending order, or none if they run from 1 to the count. */
    private long[] numbers = {};

    /** The first listed number that is not from 1 to the count, and its line, or 0. */
    private long stray;

    private long strayLine;

    /** The count is -1 if the file gives none. */
    PajekVertices(Words words, long count) {
        this.words = words;
        this.count = count;
    }

    void readLine() throws IOException {
        long number = words.count("a vertex");
        if (strayLine == 0 && (number < 1 || number > count)) {
            stray = number;
            strayLine = words.line();
        }
        if (labels.put(number, words.hasWord() ? Entities.decode(words.text("a label")) : "") != null) {
            throw words.error("vertex " + number + " is listed twice; is the line *Edges missing?");
        }
    }

    /** Fixes the numbering after the last line, and returns the number of vertices. */
    long settle(Source source) throws ContentException {
        if (strayLine > 0) {
            if (count >= 0 && count != labels.size()) {
                throw source.error(strayLine, outOfRange(stray));
            }
            numbers =
                    labels.keySet().stream().mapToLong(Long::longValue).sorted().toArray();
            count = numbers.length;
        }
        if (count < 0) {
            throw words.error("*Vertices has neither a count nor a list of vertices");
        }
        return count;
    }

    /** The position, counted from 0, of the vertex with a number. */
    int position(long number) throws ContentException {
        if (numbers.length == 0) {
            if (number < 1 || number > count) {
                throw words.error(outOfRange(number));
            }
            return (int) number - 1;
        }
        int position = Arrays.binarySearch(numbers, number);
        if (position < 0) {
            throw words.error("vertex " + number + " is not listed under *Vertices");
        }
        return position;
    }

    String id(int position) {
        return Long.toString(number(position));
    }

    /** The labels by position, or none if no vertex is listed. */
    List<String> labels() {
        return IntStream.range(0, labels.isEmpty() ? 0 : (int) count)
                .mapToObj(position -> labels.getOrDefault(number(position), ""))
                .toList();
    }

    private long number(int position) {
        return numbers.length == 0 ? position + 1L : numbers[position];
    }

    private String outOfRange(long number) {
        return "expected a vertex from 1 to " + count + ", but found " + Messages.shown(Long.toString(number))
                + "; other numbers need every vertex listed under *Vertices";
    }
}
