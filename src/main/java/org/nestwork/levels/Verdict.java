package org.nestwork.levels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nestwork.search.Search;

/** A search, with the rule's choice among its candidates. */
public record Verdict(Search search, LevelRule.Choice choice) {
    /** Tries searches until one has a level. Where none has, groups that a model describes are the best guide for cuts. */
    public static Verdict firstWithLevels(
            List<Supplier<Optional<Search>>> searches, Function<Search, LevelRule.Choice> rule) {
        List<Verdict> tried = new ArrayList<>();
        for (Supplier<Optional<Search>> next : searches) {
            Optional<Verdict> verdict = next.get().map(search -> new Verdict(search, rule.apply(search)));
            if (verdict.filter(Verdict::hasLevels).isPresent()) {
                return verdict.get();
            }
            verdict.ifPresent(tried::add);
        }
        return Collections.max(tried, Comparator.comparing(Verdict::isModelled));
    }

    public boolean hasLevels() {
        return !choice.levels().isEmpty();
    }

    /** Whether a block model describes the graph, with the first candidate as its groups. */
    boolean isModelled() {
        return search.posterior().isPresent();
    }
}
