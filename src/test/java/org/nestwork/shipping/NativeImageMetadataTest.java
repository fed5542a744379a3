package org.nestwork.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;

/** A gap in the metadata shows only when a native image runs, so it is held against the code here. */
class NativeImageMetadataTest {
    private static final Path FOLDER = Built.library().resolve("META-INF/native-image/org.nestwork/nestwork");

    /** The objects of the array at a JSON pointer. Each maps its keys to all the scalars below them. */
    private static List<Map<String, List<String>>> entries(String pointer) throws IOException {
        Map<String, Map<String, List<String>>> entries = new TreeMap<>();
        try (JsonParser json = new JsonFactory()
                .createParser(FOLDER.resolve("reachability-metadata.json").toFile())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                String path = json.getParsingContext().pathAsPointer().toString();
                if (token.isScalarValue() && path.startsWith(pointer + "/")) {
                    String[] steps = path.substring(pointer.length() + 1).split("/", -1);
                    entries.computeIfAbsent(steps[0], unused -> new TreeMap<>())
                            .computeIfAbsent(steps[1], unused -> new ArrayList<>())
                            .add(json.getText());
                }
            }
        }
        return List.copyOf(entries.values());
    }

    private static List<String> typesWith(String flag) throws IOException {
        return entries("/reflection").stream()
                .filter(entry -> List.of("true").equals(entry.get(flag)))
                .map(entry -> entry.get("type").getFirst())
                .toList();
    }

    @Test
    void listsEveryDowncallAndNoOther() throws IOException {
        List<List<String>> listed = entries("/foreign/downcalls").stream()
                .map(entry -> Stream.of("returnType", "parameterTypes", "options")
                        .flatMap(key -> entry.getOrDefault(key, List.of()).stream())
                        .toList())
                .toList();
        assertThat(listed).isNotEmpty().hasSameElementsAs(Downcalls.signatures());
    }

    @Test
    void opensEveryClassThatPicocliInspects() throws IOException {
        Class<?> help = CommandSpec.create()
                .mixinStandardHelpOptions(true)
                .mixins()
                .values()
                .iterator()
                .next()
                .userObject()
                .getClass();
        List<String> inspected = Stream.concat(Built.classes().stream(), Stream.of(help))
                .filter(NativeImageMetadataTest::hasPicocliAnnotations)
                .map(Class::getName)
                .toList();
        assertThat(typesWith("allDeclaredFields")).isNotEmpty().hasSameElementsAs(inspected);
        assertThat(typesWith("allDeclaredMethods")).hasSameElementsAs(inspected);
    }

    private static boolean hasPicocliAnnotations(Class<?> type) {
        return Stream.<AnnotatedElement[]>of(
                        new AnnotatedElement[] {type}, type.getDeclaredFields(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .flatMap(element -> Arrays.stream(element.getAnnotations()))
                .anyMatch(annotation ->
                        annotation.annotationType().getPackageName().equals("picocli"));
    }

    /** Picocli makes version providers, converters and the like from the classes that annotations name. */
    @Test
    void letsPicocliConstructItsPlugIns() throws IOException {
        List<String> plugIns = Built.classes().stream()
                .filter(type -> Arrays.stream(type.getInterfaces())
                        .anyMatch(face -> face.getPackageName().equals(IVersionProvider.class.getPackageName())))
                .map(Class::getName)
                .toList();
        assertThat(typesWith("allDeclaredConstructors")).isNotEmpty().containsAll(plugIns);
    }

    @Test
    void includesEveryResource() throws IOException {
        Path resources = Built.library();
        List<PathMatcher> globs = entries("/resources").stream()
                .flatMap(entry -> entry.getOrDefault("glob", List.of()).stream())
                .map(glob -> resources.getFileSystem().getPathMatcher("glob:" + glob))
                .toList();
        assertThat(Built.files(resources))
                .filteredOn(name -> !name.startsWith("META-INF/") && !name.endsWith(".class"))
                .isNotEmpty()
                .allMatch(name -> globs.stream().anyMatch(glob -> glob.matches(Path.of(name))));
    }

    @Test
    void loadsTheNativeLibrariesAtRunTime() throws IOException {
        Properties options = new Properties();
        try (Reader in = Files.newBufferedReader(FOLDER.resolve("native-image.properties"))) {
            options.load(in);
        }
        assertThat(options.getProperty("Args").split("\\s+", -1))
                .contains(
                        "--enable-native-access=ALL-UNNAMED",
                        "--initialize-at-run-time=org.nestwork.ffm,org.nestwork.cli.QuietLibraries");
    }
}
