package io.github.bfojava.problems.sif.compile;

import io.github.bfojava.problems.sif.fortran.Routine;
import java.util.Map;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A compiled routine. */
public interface Procedure {
    /** The largest {@link Routine#size} that is sure to fit a method of the JVM. */
    int MAX_SIZE = 7000;

    /** Replaces the inputs at the start of the array by the outputs. */
    void run(double[] frame);

    /** Compiles a routine. */
    static Procedure of(Routine routine) {
        HiddenClassWriter<Procedure> code = new HiddenClassWriter<>(Procedure.class, "run");
        MethodVisitor method = code.method();
        int[] inputs = new int[routine.inputs()];
        for (int i = 0; i < inputs.length; i++) {
            method.visitVarInsn(Opcodes.ALOAD, 1);
            method.visitIntInsn(Opcodes.SIPUSH, i);
            method.visitInsn(Opcodes.DALOAD);
            inputs[i] = code.store(Opcodes.DSTORE);
        }
        Map<Integer, Integer> locals = code.assign(routine, inputs);
        for (int i = 0; i < routine.outputs().size(); i++) {
            method.visitVarInsn(Opcodes.ALOAD, 1);
            method.visitIntInsn(Opcodes.SIPUSH, i);
            code.push(routine.outputs().get(i), locals);
            method.visitInsn(Opcodes.DASTORE);
        }
        return code.finish(Opcodes.RETURN);
    }
}
