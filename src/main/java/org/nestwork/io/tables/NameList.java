package org.nestwork.io.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.Source;

/** A file with a name on each line. A name may hold spaces and commas, so only a tab ends it. */
public final class NameList {
    private NameList() {}

    public static List<String> read(Source source) throws IOException {
        Rows rows = Rows.openWithoutComments(source, Separator.TAB);
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        while (rows.next()) {
            String name = rows.text(0);
            if (name.isEmpty() || !seen.add(name)) {
                throw rows.error(
                        name.isEmpty()
                                ? "the line has no name"
                                : "the name " + Messages.shown(name) + " is given twice");
            }
            names.add(name);
        }
        if (names.isEmpty()) {
            throw rows.fileError("the file has no names");
        }
        return names;
    }
}
