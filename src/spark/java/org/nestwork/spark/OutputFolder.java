package org.nestwork.spark;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The output of the command line. A rename may be a copy that fails halfway, so the earlier output is whole somewhere at every step. */
final class OutputFolder {
    private static final String MARK = "_NESTWORK";

    private final Path folder;
    private final FileSystem files;

    /** Refuses a folder that holds anything but an earlier result. */
    OutputFolder(SparkSession session, String output) throws IOException {
        this(new Path(output).getFileSystem(session.sparkContext().hadoopConfiguration()), output);
    }

    OutputFolder(FileSystem files, String output) throws IOException {
        folder = new Path(output);
        this.files = files;
        if (files.exists(folder) && files.listStatus(folder).length > 0 && !files.exists(new Path(folder, MARK))) {
            throw new IllegalArgumentException("Cannot write " + output + ": it exists, and is no earlier result");
        }
    }

    /** Writes beside the folder, and then renames. */
    void write(Dataset<Row> rows) throws IOException {
        Path draft = folder.suffix(".draft-" + UUID.randomUUID());
        try {
            if (folder.getName().endsWith(".csv")) {
                rows.write()
                        .option("header", true)
                        .option("escape", "\"")
                        .option("ignoreLeadingWhiteSpace", false)
                        .option("ignoreTrailingWhiteSpace", false)
                        .csv(draft.toString());
            } else {
                rows.write().parquet(draft.toString());
            }
            files.create(new Path(draft, MARK)).close();
            replaceBy(draft);
        } finally {
            files.delete(draft, true);
        }
    }

    private void replaceBy(Path draft) throws IOException {
        Path aside = draft.suffix("-replaced");
        Map<String, Long> earlier = listing(folder);
        boolean isAside = !files.exists(folder) || renames(folder, aside);
        if (isAside && renames(draft, folder)) {
            files.delete(aside, true);
            return;
        }
        if (isAside || !listing(folder).equals(earlier)) {
            restore(aside, earlier, isAside);
        }
        files.delete(aside, true);
        throw new IOException("Cannot move the result to " + folder + ", which is as it was");
    }

    /** Copies and does not rename, so that a second failure cannot harm what was put aside. */
    private void restore(Path aside, Map<String, Long> earlier, boolean holdsDraft) throws IOException {
        try {
            if (holdsDraft) {
                files.delete(folder, true);
            }
            for (String name : earlier.keySet()) {
                if (!files.exists(new Path(folder, name))) {
                    FileUtil.copy(files, new Path(aside, name), files, new Path(folder, name), false, files.getConf());
                }
            }
        } catch (IOException e) {
            throw new IOException(
                    "Cannot move the result to " + folder + "; what it lacks of the earlier one is now in " + aside, e);
        }
    }

    private boolean renames(Path from, Path to) {
        try {
            return files.rename(from, to);
        } catch (IOException e) {
            System.getLogger("org.nestwork").log(System.Logger.Level.WARNING, "Cannot rename " + from, e);
            return false;
        }
    }

    private Map<String, Long> listing(Path path) throws IOException {
        return !files.exists(path)
                ? Map.of()
                : Arrays.stream(files.listStatus(path))
                        .collect(Collectors.toMap(file -> file.getPath().getName(), FileStatus::getLen));
    }
}
