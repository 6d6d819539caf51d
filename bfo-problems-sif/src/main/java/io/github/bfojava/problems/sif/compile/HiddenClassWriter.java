package io.github.bfojava.problems.sif.compile;

import io.github.bfojava.problems.sif.fortran.Expression;
import io.github.bfojava.problems.sif.fortran.Routine;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the one method of a hidden class, which is unloaded with the problem that uses it. */
final class HiddenClassWriter<T> {
    private final Class<T> contract;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final MethodVisitor method;
    private int nextLocal;

    /** Begins to implement an interface of one method, none of whose parameters is a long or a double. */
    HiddenClassWriter(Class<T> contract, String methodName) {
        this.contract = contract;
        String object = Type.getInternalName(Object.class);
        String[] interfaces = {Type.getInternalName(contract)};
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, interfaces[0] + "Code", null, object, interfaces);
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, object, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        Method declared = Arrays.stream(contract.getMethods())
                .filter(candidate -> candidate.getName().equals(methodName))
                .findFirst()
                .orElseThrow();
        method = writer.visitMethod(Opcodes.ACC_PUBLIC, methodName, Type.getMethodDescriptor(declared), null, null);
        nextLocal = 1 + declared.getParameterCount();
    }

    MethodVisitor method() {
        return method;
    }

    /** Moves the top of the stack to a new local variable, with DSTORE, ISTORE or ASTORE, and returns its index. */
    int store(int opcode) {
        int local = nextLocal;
        nextLocal += opcode == Opcodes.DSTORE ? 2 : 1;
        method.visitVarInsn(opcode, local);
        return local;
    }

    /** Inlines a routine's assignments, given the locals with its inputs. Returns the local of each slot. */
    Map<Integer, Integer> assign(Routine routine, int[] inputs) {
        Map<Integer, Integer> locals = new HashMap<>();
        for (int slot = 0; slot < inputs.length; slot++) {
            locals.put(slot, inputs[slot]);
        }
        for (Routine.Assignment assignment : routine.assignments()) {
            push(assignment.value(), locals);
            locals.put(assignment.slot(), store(Opcodes.DSTORE));
        }
        return locals;
    }

    void push(Expression expression, Map<Integer, Integer> locals) {
        switch (expression) {
            case Expression.Constant(double value) -> method.visitLdcInsn(value);
            case Expression.Local(int slot) ->
                method.visitVarInsn(Opcodes.DLOAD, Objects.requireNonNull(locals.get(slot)));
            case Expression.Call call -> {
                call.arguments().forEach(argument -> push(argument, locals));
                apply(call);
            }
        }
    }

    private void apply(Expression.Call call) {
        switch (call.operation()) {
            case ADD -> method.visitInsn(Opcodes.DADD);
            case SUBTRACT -> method.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> method.visitInsn(Opcodes.DMUL);
            case DIVIDE -> method.visitInsn(Opcodes.DDIV);
            case NEGATE -> method.visitInsn(Opcodes.DNEG);
            default ->
                method.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        Type.getInternalName(call.operation().owner()),
                        call.operation().method(),
                        "(" + "D".repeat(call.arguments().size()) + ")D",
                        false);
        }
    }

    /** Ends the method with a return instruction, and loads the class. */
    T finish(int returnOpcode) {
        method.visitInsn(returnOpcode);
        method.visitMaxs(0, 0);
        try {
            return contract.cast(MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A compiled expression cannot be loaded.", e);
        }
    }
}
