package org.nestwork.io.tables;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a row names several targets: in a series of columns, as a survey does, or in one cell.
 *
 * @param more the columns of the series after the first
 * @param between what splits a cell, if it holds a list
 */
public record TargetLists(List<Integer> more, Optional<Pattern> between) {
    private static final Pattern IN_BRACKETS =
            Pattern.compile("\\s*+(?:'((?:\\\\.|[^'])*+)'|\"([^\"]*+)\"|([^,\\s][^,]*+))\\s*+,?");

    /** A column of names, and then the numbered columns that draw on those names; or none. */
    public static List<Integer> series(Sample sample) {
        if (sample.rows().size() < 4) {
            return List.of();
        }
        List<String> titles = sample.rows().getFirst();
        List<List<String>> data = sample.rows().subList(1, sample.rows().size());
        Map<String, List<Integer>> byStem = IntStream.range(0, titles.size())
                .filter(column -> titles.get(column).matches("\\p{L}[\\p{L} _.#]*\\d{1,2}"))
                .boxed()
                .collect(Collectors.groupingBy(
                        column -> titles.get(column).replaceFirst("\\d+$", ""), TreeMap::new, Collectors.toList()));
        for (List<Integer> series : byStem.values()) {
            for (int name = 0; series.size() > 1 && name < Math.min(series.getFirst(), 8); name++) {
                Column names = new Column(data, name);
                List<Column> answers =
                        series.stream().map(column -> new Column(data, column)).toList();
                boolean isSeries = names.isUnique()
                        && !names.values.contains(titles.get(series.getFirst()))
                        && (series.size() > 2 || !names.numeric)
                        && answers.stream().allMatch(answer -> !answer.values.contains(titles.get(answer.index)))
                        && new ColumnPair(names, answers.getFirst()).isFirm()
                        && answers.getFirst().sharedWith(names) > 2;
                if (isSeries) {
                    return Stream.concat(Stream.of(name), series.stream()).toList();
                }
            }
        }
        return List.of();
    }

    /** Cells are lists if none of those is itself a source, and they are in brackets or their items are sources. */
    public static TargetLists of(Sample sample, EdgeColumns columns, List<Integer> series) {
        List<List<String>> data = sample.below(columns.header());
        Set<String> sources = new Column(data, columns.source()).values;
        List<String> cells = new Column(data, columns.target()).cells;
        List<Integer> more = series.stream().skip(2).toList();
        if (cells.stream()
                        .allMatch(cell -> cell.isEmpty()
                                || (cell.startsWith("[") && cell.endsWith("]") && !sources.contains(cell)))
                && cells.stream().anyMatch(cell -> cell.contains(","))) {
            return new TargetLists(more, Optional.of(IN_BRACKETS));
        }
        return new TargetLists(
                more,
                Stream.of(";", "\\|", ",", " ")
                        .map(mark -> Pattern.compile("\\s*" + mark + "\\s*"))
                        .filter(mark -> {
                            List<String> lists =
                                    cells.stream().filter(mark.asPredicate()).toList();
                            List<String> items =
                                    lists.stream().flatMap(mark::splitAsStream).toList();
                            return lists.size() > 1
                                    && lists.stream().noneMatch(sources::contains)
                                    && 4 * lists.size() > cells.size()
                                    && 2
                                                    * items.stream()
                                                            .filter(sources::contains)
                                                            .count()
                                            > items.size();
                        })
                        .findFirst());
    }

    public List<String> split(String cell) {
        Pattern mark = between.orElseThrow();
        if (!mark.pattern().equals(IN_BRACKETS.pattern())) {
            return mark.splitAsStream(cell).filter(item -> !item.isEmpty()).toList();
        }
        return mark.matcher(cell.replaceAll("^\\[|\\]$", ""))
                .results()
                .flatMap(item -> item.group(1) != null
                        ? Stream.of(item.group(1).replaceAll("\\\\(['\\\\])", "$1"))
                        : Stream.of(item.group(2), item.group(3)).filter(Objects::nonNull))
                .map(String::strip)
                .toList();
    }
}
