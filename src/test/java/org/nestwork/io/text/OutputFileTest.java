package org.nestwork.io.text;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @Test
    void aFailureNamesTheFileAndTheCauseButNotTheDraft(@TempDir Path folder) {
        Path homeless = folder.resolve("absent/groups.csv");
        assertThatThrownBy(() -> OutputFile.write(homeless, out -> out.write(1)))
                .hasMessage("Cannot write " + homeless + ": no such folder");
        assertThatThrownBy(() -> OutputFile.write(folder.resolve("x".repeat(300)), out -> out.write(1)))
                .hasMessageNotContainingAny(".tmp", "Exception");
    }
}
