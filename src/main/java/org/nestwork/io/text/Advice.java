package org.nestwork.io.text;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.Stream;

/** Calls on a reader, as a message recommends them: valid Java, which the command line rewrites as its flags. */
public final class Advice {
    private Advice() {}

    /** The indices count from 0. */
    public static String columns(int... indices) {
        return call(Arrays.stream(indices).mapToObj(index -> Integer.toString(index + 1)));
    }

    public static String columnsNamed(String source, String target) {
        return call(Stream.of(source, target)
                .map(name ->
                        name.replaceAll("\\p{Cc}", "?").replace("\\", "\\\\").replace("\"", "\\\"")));
    }

    private static String call(Stream<String> columns) {
        return columns.collect(joining("\", \"", "withColumns(\"", "\")"));
    }
}
