package org.nestwork.cli;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The version that the build recorded in the jar. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        String version = Version.class.getPackage().getImplementationVersion();
        return new String[] {"nestwork " + Objects.requireNonNullElse(version, "(not run from its jar)")};
    }
}
