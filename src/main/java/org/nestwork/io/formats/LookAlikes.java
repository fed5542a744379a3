package org.nestwork.io.formats;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.nestwork.graph.internal.Internals;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Numbers;

/** Finds distinct labels that a person would take for the same name. */
public final class LookAlikes {
    private LookAlikes() {}

    public static Optional<String> notice(List<String> labels) {
        return notice(labels, "nodes");
    }

    /** The labels name things of a kind, such as "layers". */
    public static Optional<String> notice(List<String> labels, String kind) {
        if (Internals.get().numbers(labels).isPresent()) {
            return Optional.empty();
        }
        Map<String, String> byPlainForm = new HashMap<>();
        for (String label : labels) {
            String plain = plainForm(label);
            String twin = plain.equals(label) ? null : byPlainForm.put(plain, label);
            if (twin != null) {
                return Optional.of(words(twin, label, kind));
            }
        }
        return labels.stream()
                .filter(byPlainForm::containsKey)
                .flatMap(label ->
                        Optional.ofNullable(byPlainForm.get(label)).map(twin -> words(twin, label, kind)).stream())
                .findFirst();
    }

    private static String plainForm(String label) {
        boolean ascii = true;
        for (int at = 0; ascii && at < label.length(); at++) {
            ascii = label.charAt(at) < 0x80;
        }
        String composed = ascii
                ? label
                : Normalizer.normalize(label, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
        String plain = composed.strip().toLowerCase(Locale.ROOT);
        if (plain.length() > 1 && plain.endsWith(".")) {
            return plain.substring(0, plain.length() - 1);
        }
        // pandas writes 7 as 7.0 in a column that has held a missing value.
        return plain.endsWith(".0") && Numbers.isNumber(plain) ? plain.substring(0, plain.length() - 2) : plain;
    }

    private static String words(String first, String second, String kind) {
        return "Labels that differ only in case, spacing, Unicode form or a final . or .0 are different " + kind
                + ", such as " + Messages.shown(first) + " and " + Messages.shown(second) + ".";
    }
}
