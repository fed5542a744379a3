package org.nestwork.ffm;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A system library, recognised by its symbols. It is looked for once, and stays loaded. */
public enum NativeLibrary {
    ARPACK("dsaupd_c dseupd_c"),
    LAPACKE("LAPACKE_dsyevd_work"),
    CBLAS("cblas_dsyrk cblas_sgemm");

    private final String symbols;

    @SuppressWarnings("ImmutableEnumChecker") // A cache of what cannot change while the process lives.
    private @Nullable Search search;

    NativeLibrary(String symbols) {
        this.symbols = symbols;
    }

    /**
     * The outcome of looking for a library.
     *
     * @param attempts each file tried, with the outcome
     * @param advice what would make the library usable
     */
    record Search(Optional<SymbolLookup> lookup, List<String> attempts, String advice) {
        boolean found() {
            return lookup.isPresent();
        }
    }

    /** The lookup of the generated bindings, whose package is the only reason that this type is public. */
    public static Optional<MemorySegment> find(String symbol) {
        for (NativeLibrary library : values()) {
            if (library.symbols().contains(symbol)) {
                return library.search().lookup().flatMap(lookup -> lookup.find(symbol));
            }
        }
        return KernelLibrary.search().lookup().flatMap(lookup -> lookup.find(symbol));
    }

    static String accessAdvice() {
        Module module = NativeLibrary.class.getModule();
        return "Start Java with --enable-native-access=" + (module.isNamed() ? module.getName() : "ALL-UNNAMED");
    }

    List<String> symbols() {
        return List.of(symbols.split(" "));
    }

    synchronized Search search() {
        if (search == null) {
            search = searchNow();
        }
        return search;
    }

    private Search searchNow() {
        String os = System.getProperty("os.name", "");
        String property = "nestwork." + name().toLowerCase(Locale.ROOT);
        String variable = "NESTWORK_" + name();
        String given = System.getProperty(property, System.getenv(variable));
        String setting = "the property " + property + " or the variable " + variable;
        String install = LibraryNames.installAdvice(os);
        if (given == null || given.isBlank()) {
            Search system = among(
                    LibraryNames.of(this, os),
                    symbols(),
                    "Install it (" + install + "), add bytedeco's jars to the class path, or give its path in "
                            + setting);
            return system.found() ? system : fromMaven(system);
        }
        // A path that was given is the only one tried: quietly using another library would hide the mistake.
        return among(
                List.of(given), symbols(), "Correct or remove the path in " + setting + ". To install it: " + install);
    }

    private Search fromMaven(Search failed) {
        List<String> attempts = new ArrayList<>(failed.attempts());
        Optional<SymbolLookup> lookup = Optional.empty();
        try {
            Search packed = among(MavenLibraries.filesFor(this), symbols(), "");
            attempts.addAll(packed.attempts());
            lookup = packed.lookup();
        } catch (IOException e) {
            attempts.add("bytedeco's jars cannot be unpacked (" + e + ")");
        }
        return new Search(lookup, List.copyOf(attempts), failed.advice());
    }

    /** Loads the first of the files that has all the symbols. */
    static Search among(List<String> files, List<String> symbols, String advice) {
        List<String> attempts = new ArrayList<>();
        for (String file : files) {
            try {
                Optional<SymbolLookup> lookup = open(file, symbols, attempts);
                if (lookup.isPresent()) {
                    return new Search(lookup, List.copyOf(attempts), "");
                }
            } catch (IllegalCallerException e) {
                return new Search(Optional.empty(), List.of(file + ": native access is denied"), accessAdvice());
            }
        }
        return new Search(Optional.empty(), List.copyOf(attempts), advice);
    }

    @SuppressWarnings("restricted")
    private static Optional<SymbolLookup> open(String file, List<String> symbols, List<String> attempts) {
        SymbolLookup lookup;
        try {
            if (isRegularFile(file) && !SharedObjects.looksLoadable(Path.of(file))) {
                attempts.add(file + ": not a shared library, or cut short");
                return Optional.empty();
            }
            lookup = SymbolLookup.libraryLookup(file, Arena.global());
        } catch (IllegalArgumentException e) {
            attempts.add(file
                    + (isRegularFile(file)
                            ? ": cannot be loaded; its folder forbids execution, it is for another system, or a library that it needs is missing"
                            : ": not found, or a library that it needs is missing"));
            return Optional.empty();
        }
        // Asking the bindings for a missing symbol would break their holder class for good.
        List<String> missing =
                symbols.stream().filter(symbol -> lookup.find(symbol).isEmpty()).toList();
        attempts.add(file + (missing.isEmpty() ? ": loaded" : ": lacks the symbol " + String.join(" and ", missing)));
        return missing.isEmpty() ? Optional.of(lookup) : Optional.empty();
    }

    private static boolean isRegularFile(String file) {
        try {
            return Files.isRegularFile(Path.of(file));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
