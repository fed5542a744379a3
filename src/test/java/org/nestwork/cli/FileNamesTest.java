package org.nestwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FileNamesTest {
    @Test
    void eachSystemGetsItsOwnRemedyForLostLetters() {
        assertThat(FileNames.refusal("??.csv", "Illegal char <?>", true, "Cp1252"))
                .contains("Cp1252", "standard input")
                .doesNotContain("LC_ALL");
        assertThat(FileNames.refusal("Łódź.csv", "Malformed input", false, "ANSI_X3.4-1968"))
                .contains("LC_ALL");
        assertThat(FileNames.refusal("é|.csv", "Illegal char <|>", true, "Cp1252"))
                .endsWith("is no file name: Illegal char <|>");
    }
}
