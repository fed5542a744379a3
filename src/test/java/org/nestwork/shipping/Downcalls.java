package org.nestwork.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.instruction.ConstantInstruction;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.NewReferenceArrayInstruction;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the function descriptors from the bytecode, since a binding cannot be initialised without its library. */
final class Downcalls {
    private Downcalls() {}

    /** Each is the return type followed by the parameter types, in native-image's words, and "true" if it may read the heap. */
    static List<List<String>> signatures() throws IOException {
        List<List<String>> signatures = new ArrayList<>();
        for (String file : Built.files(Built.library())) {
            if (file.endsWith(".class")) {
                for (MethodModel method :
                        ClassFile.of().parse(Built.library().resolve(file)).methods()) {
                    if (method.code().isPresent()) {
                        collect(method.code().orElseThrow(), signatures);
                    }
                }
            }
        }
        return signatures;
    }

    private static void collect(CodeModel code, List<List<String>> signatures) {
        List<String> layouts = new ArrayList<>();
        int constant = 0;
        int parameterCount = 0;
        for (CodeElement element : code) {
            switch (element) {
                case ConstantInstruction load when load.constantValue() instanceof Integer value -> constant = value;
                case NewReferenceArrayInstruction unused -> parameterCount = constant;
                case FieldInstruction field
                when field.opcode() == Opcode.GETSTATIC && isLayout(field) -> layouts.add(typeName(field));
                case InvokeInstruction call
                when call.owner().name().equalsString("java/lang/foreign/FunctionDescriptor")
                        && call.opcode() == Opcode.INVOKESTATIC -> {
                    if (call.name().equalsString("ofVoid")) {
                        layouts.add(Math.max(0, layouts.size() - parameterCount), "void");
                    }
                    assertThat(layouts)
                            .as("The layouts of a descriptor, which must be constants")
                            .hasSizeGreaterThan(parameterCount);
                    signatures.add(
                            new ArrayList<>(layouts.subList(layouts.size() - parameterCount - 1, layouts.size())));
                    layouts.clear();
                }
                case InvokeInstruction call
                when call.name().equalsString("critical") ->
                    signatures.getLast().add(String.valueOf(constant == 1));
                case InvokeInstruction call ->
                    assertThat(call.owner().asInternalName())
                            .as("Another linker option needs an entry under 'options', which is not compared here")
                            .isNotEqualTo("java/lang/foreign/Linker$Option");
                default -> {}
            }
        }
    }

    private static boolean isLayout(FieldInstruction field) {
        return field.type().stringValue().matches("Ljava/lang/foreign/(Value|Address)Layout.*");
    }

    private static String typeName(FieldInstruction field) {
        String layout = field.typeSymbol().displayName();
        return layout.equals("AddressLayout")
                ? "void*"
                : layout.replace("ValueLayout$Of", "j").toLowerCase(Locale.ROOT);
    }
}
