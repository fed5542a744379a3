package org.nestwork.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExportedApiTest {
    private static final Path LIST = Path.of("src/test/resources/org/nestwork/shipping/exported-api.txt");

    @Test
    void isTheOneThatWasPromised() throws IOException {
        List<String> api = exportedApi();
        if (Boolean.getBoolean("nestwork.updateApi")) {
            Files.writeString(LIST, String.join("\n", api) + "\n");
        }
        List<String> promised = Files.readAllLines(LIST);
        assertThat(Stream.concat(missing("removed: ", promised, api), missing("added: ", api, promised)))
                .as(
                        "Changes to the API. If they are meant, run 'mvn test -Dtest=ExportedApiTest -Dnestwork.updateApi=true'")
                .isEmpty();
    }

    private static Stream<String> missing(String prefix, List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).map(line -> prefix + line);
    }

    private static List<String> exportedApi() throws IOException {
        byte[] module = Files.readAllBytes(Built.library().resolve("module-info.class"));
        List<String> packages = ModuleDescriptor.read(ByteBuffer.wrap(module)).exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();
        return Built.classes().stream()
                .filter(type -> packages.contains(type.getPackageName()) && isVisible(type))
                .flatMap(type -> Stream.concat(Stream.of(declaration(type)), members(type)))
                .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String declaration(Class<?> type) {
        return type.toGenericString() + " : "
                + Stream.concat(Stream.of(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                        .filter(Objects::nonNull)
                        .map(Type::getTypeName)
                        .toList();
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .map(line -> "    " + line)
                .sorted();
    }
}
