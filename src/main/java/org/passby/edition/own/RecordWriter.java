package org.passby.edition.own;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_RECORD;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.H_GETFIELD;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.passby.drl.Accessors;
import org.passby.facts.Key;
import org.passby.facts.OwnKeys;
import org.passby.facts.own.OwnFact;
import org.passby.facts.own.OwnRow;

/**
 * Writes the class file that javac would for a record with {@link Key} annotations. Lint and the readers need the class
 * at every start, and a compiler would take seconds.
 */
final class RecordWriter {
    private static final String RECORD = "java/lang/Record";
    private static final Handle OBJECT_METHODS = new Handle(
            H_INVOKESTATIC,
            "java/lang/runtime/ObjectMethods",
            "bootstrap",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/TypeDescriptor;"
                    + "Ljava/lang/Class;Ljava/lang/String;[Ljava/lang/invoke/MethodHandle;)Ljava/lang/Object;",
            false);

    /** A component; {@code signature} names the type of a list's entries. */
    private record Component(
            String name, Type type, @Nullable String signature) {}

    private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final List<Component> components = new ArrayList<>();
    private final Type self;

    private RecordWriter(RecordPlan plan) {
        self = typeOf(plan);
        out.visit(
                V17,
                ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_RECORD,
                self.getInternalName(),
                null,
                RECORD,
                new String[] {Type.getInternalName(plan.role())});
    }

    /** The class file of a plan, given all the plans beside it. */
    static byte[] classOf(RecordPlan plan, Collection<RecordPlan> all) {
        RecordWriter writer = new RecordWriter(plan);
        for (RecordPlan other : all) {
            if (other.isAddition()
                    && (plan.name().equals(OwnKeys.SECTIONS) || other.path().equals(plan.path()))) {
                writer.nest(other);
            }
        }
        if (plan.role() == OwnRow.class) {
            writer.unkeyed("section", Type.getType(String.class));
            writer.unkeyed("number", Type.INT_TYPE);
        }
        if (plan.builtIn() && plan.role() != OwnKeys.class && plan.role() != OwnFact.class) {
            // Compiled rules link against this class, so a draft's keys go into a record of their own.
            writer.unkeyed("manifestKeys", Type.getType(OwnKeys.class));
        }
        plan.keys().forEach((name, key) -> writer.value(name, key, plan.onlyIn().getOrDefault(name, List.of())));
        for (Map.Entry<String, RecordPlan> part : plan.parts().entrySet()) {
            RecordPlan held = part.getValue();
            writer.keyed(part.getKey(), held.means(), typeOf(held), held.role() == OwnRow.class)
                    .visitEnd();
        }
        if (plan.role() == OwnRow.class || plan.role() == OwnFact.class) {
            writer.constant("noun", plan.noun());
        }
        writer.constructor();
        writer.components.forEach(writer::accessor);
        writer.objectMethod("equals", Type.BOOLEAN_TYPE, Type.getType(Object.class));
        writer.objectMethod("hashCode", Type.INT_TYPE);
        writer.objectMethod("toString", Type.getType(String.class));
        return writer.out.toByteArray();
    }

    private static Type typeOf(RecordPlan plan) {
        return Type.getObjectType(plan.path());
    }

    private void nest(RecordPlan addition) {
        String outer = addition.path().substring(0, addition.path().indexOf('$'));
        out.visitInnerClass(addition.path(), outer, addition.name(), ACC_PUBLIC | ACC_STATIC | ACC_FINAL);
    }

    private void unkeyed(String name, Type type) {
        components.add(new Component(name, type, null));
        out.visitRecordComponent(name, type.getDescriptor(), null);
    }

    private AnnotationVisitor keyed(String key, String means, Type type, boolean list) {
        Component component = list
                ? new Component(Names.field(key), Type.getType(List.class), "Ljava/util/List<" + type + ">;")
                : new Component(Names.field(key), type, null);
        components.add(component);
        AnnotationVisitor note = out.visitRecordComponent(
                        component.name, component.type.getDescriptor(), component.signature)
                .visitAnnotation(Type.getDescriptor(Key.class), true);
        note.visit("value", means);
        note.visit("name", key);
        return note;
    }

    private void value(String name, OwnKey key, List<String> onlyIn) {
        AnnotationVisitor note = keyed(name, key.means(), Type.getType(key.valueClass()), key.list());
        note.visit("required", !key.optional());
        note.visit("possible", doubles(key.possible()));
        note.visit("likely", doubles(key.likely()));
        note.visit("unit", key.unit() == null ? "" : key.unit());
        note.visit("label", key.label() == null ? "" : key.label());
        texts(note, "headers", key.headers());
        texts(note, "among", key.among());
        texts(note, "onlyIn", onlyIn);
        note.visitEnd();
    }

    private static void texts(AnnotationVisitor note, String name, List<String> texts) {
        AnnotationVisitor array = note.visitArray(name);
        texts.forEach(text -> array.visit(null, text));
        array.visitEnd();
    }

    private static double[] doubles(List<BigDecimal> numbers) {
        return numbers.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    }

    private void constructor() {
        Type[] types = components.stream().map(Component::type).toArray(Type[]::new);
        MethodVisitor code =
                out.visitMethod(ACC_PUBLIC, "<init>", Type.getMethodDescriptor(Type.VOID_TYPE, types), null, null);
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(INVOKESPECIAL, RECORD, "<init>", "()V", false);
        for (int i = 0; i < types.length; i++) {
            code.visitVarInsn(ALOAD, 0);
            code.visitVarInsn(types[i].getOpcode(ILOAD), i + 1);
            code.visitFieldInsn(PUTFIELD, self.getInternalName(), components.get(i).name, types[i].getDescriptor());
        }
        end(code, RETURN);
    }

    private void accessor(Component component) {
        out.visitField(
                ACC_PRIVATE | ACC_FINAL, component.name, component.type.getDescriptor(), component.signature, null);
        getter(component.name, component);
        // Drools takes isElectric() for the getter of electric, and then finds none for isElectric.
        if (component.name.matches("is[A-Z0-9].*")) {
            getter("getI" + component.name.substring(1), component);
        }
        if (!Accessors.forDrools(component.name).equals(component.name)) {
            getter(Accessors.forDrools(component.name), component);
        }
    }

    private void getter(String name, Component component) {
        String descriptor = component.type.getDescriptor();
        String signature = component.signature;
        MethodVisitor code =
                out.visitMethod(ACC_PUBLIC, name, "()" + descriptor, signature == null ? null : "()" + signature, null);
        code.visitVarInsn(ALOAD, 0);
        code.visitFieldInsn(GETFIELD, self.getInternalName(), component.name, descriptor);
        end(code, component.type.getOpcode(IRETURN));
    }

    private void constant(String name, String text) {
        MethodVisitor code = out.visitMethod(ACC_PUBLIC, name, "()Ljava/lang/String;", null, null);
        code.visitLdcInsn(text);
        end(code, ARETURN);
    }

    private void objectMethod(String name, Type result, Type... other) {
        MethodVisitor code =
                out.visitMethod(ACC_PUBLIC | ACC_FINAL, name, Type.getMethodDescriptor(result, other), null, null);
        List<Type> operands = new ArrayList<>(List.of(self));
        operands.addAll(List.of(other));
        for (int i = 0; i < operands.size(); i++) {
            code.visitVarInsn(ALOAD, i);
        }
        List<Object> arguments = new ArrayList<>(
                List.of(self, components.stream().map(Component::name).collect(Collectors.joining(";"))));
        for (Component component : components) {
            arguments.add(new Handle(
                    H_GETFIELD, self.getInternalName(), component.name, component.type.getDescriptor(), false));
        }
        code.visitInvokeDynamicInsn(
                name,
                Type.getMethodDescriptor(result, operands.toArray(Type[]::new)),
                OBJECT_METHODS,
                arguments.toArray());
        end(code, result.getOpcode(IRETURN));
    }

    private static void end(MethodVisitor code, int returning) {
        code.visitInsn(returning);
        code.visitMaxs(0, 0);
    }
}
