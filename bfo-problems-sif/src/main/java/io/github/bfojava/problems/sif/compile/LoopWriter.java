package io.github.bfojava.problems.sif.compile;

import io.github.bfojava.problems.sif.compile.LoopPlan.Pattern;
import io.github.bfojava.problems.sif.fortran.Routine;
import java.util.Arrays;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the loop of a plan, with the element and group functions inlined. It takes the columns in their order. */
final class LoopWriter {
    // The parameters of Loop.sum.
    private static final int X = 1;
    private static final int INDICES = 2;
    private static final int NUMBERS = 3;
    private static final int ROWS = 4;

    private final LoopPlan plan;
    private final HiddenClassWriter<Loop> code = new HiddenClassWriter<>(Loop.class, "sum");
    private final MethodVisitor method = code.method();
    private final int[] indexLocals;
    private final int[] numberLocals;
    private int row;
    private int nextIndex;
    private int nextNumber;

    LoopWriter(LoopPlan plan) {
        this.plan = plan;
        indexLocals = new int[plan.strides().size()];
        numberLocals = new int[plan.patterns().size()];
    }

    Loop write() {
        loadColumns();
        method.visitInsn(Opcodes.DCONST_0);
        int total = code.store(Opcodes.DSTORE);
        method.visitInsn(Opcodes.DCONST_0);
        int otherTotal = code.store(Opcodes.DSTORE);
        method.visitInsn(Opcodes.ICONST_0);
        row = code.store(Opcodes.ISTORE);
        Label top = new Label();
        Label end = new Label();
        method.visitLabel(top);
        method.visitVarInsn(Opcodes.ILOAD, row);
        method.visitVarInsn(Opcodes.ILOAD, ROWS);
        method.visitJumpInsn(Opcodes.IF_ICMPGE, end);
        pushTerm();
        method.visitVarInsn(Opcodes.DLOAD, total);
        method.visitInsn(Opcodes.DADD);
        // Two totals take turns, so that an addition need not wait for the one before it.
        method.visitVarInsn(Opcodes.DLOAD, otherTotal);
        method.visitVarInsn(Opcodes.DSTORE, total);
        method.visitVarInsn(Opcodes.DSTORE, otherTotal);
        method.visitIincInsn(row, 1);
        method.visitJumpInsn(Opcodes.GOTO, top);
        method.visitLabel(end);
        method.visitVarInsn(Opcodes.DLOAD, total);
        method.visitVarInsn(Opcodes.DLOAD, otherTotal);
        method.visitInsn(Opcodes.DADD);
        return code.finish(Opcodes.DRETURN);
    }

    /** Before the loop, each column goes to a local: the array, or the one entry of a regular column. */
    private void loadColumns() {
        for (int c = 0; c < indexLocals.length; c++) {
            boolean regular = plan.strides().get(c) != LoopPlan.UNEVEN;
            indexLocals[c] = loadColumn(INDICES, c, regular, Opcodes.IALOAD, Opcodes.ISTORE);
        }
        for (int c = 0; c < numberLocals.length; c++) {
            Pattern pattern = plan.patterns().get(c);
            if (pattern == Pattern.UNIFORM || pattern == Pattern.VARIED) {
                numberLocals[c] = loadColumn(NUMBERS, c, pattern == Pattern.UNIFORM, Opcodes.DALOAD, Opcodes.DSTORE);
            }
        }
    }

    private int loadColumn(int table, int column, boolean regular, int loadEntry, int storeEntry) {
        method.visitVarInsn(Opcodes.ALOAD, table);
        method.visitLdcInsn(column);
        method.visitInsn(Opcodes.AALOAD);
        if (!regular) {
            return code.store(Opcodes.ASTORE);
        }
        method.visitInsn(Opcodes.ICONST_0);
        method.visitInsn(loadEntry);
        return code.store(storeEntry);
    }

    private void pushTerm() {
        Shape shape = plan.shape();
        int parts = shape.linear() + shape.elements().size();
        if (parts == 0) {
            method.visitInsn(Opcodes.DCONST_0);
        }
        for (int part = 0; part < parts; part++) {
            if (part < shape.linear()) {
                pushVariable();
            } else {
                pushElement(shape.elements().get(part - shape.linear()));
            }
            combineWithNumber(Opcodes.DMUL, Pattern.ONES);
            if (part > 0) {
                method.visitInsn(Opcodes.DADD);
            }
        }
        combineWithNumber(Opcodes.DSUB, Pattern.ZEROS);
        if (shape.outer() != null) {
            pushResult(shape.outer(), new int[] {code.store(Opcodes.DSTORE)});
        }
        combineWithNumber(Opcodes.DMUL, Pattern.ONES);
    }

    private void pushElement(Shape.Inner element) {
        int[] variables = new int[element.variables()];
        for (int i = 0; i < variables.length; i++) {
            pushVariable();
            variables[i] = code.store(Opcodes.DSTORE);
        }
        pushResult(element.routine(), variables);
    }

    private void pushResult(Routine routine, int[] variables) {
        int[] inputs = Arrays.copyOf(variables, routine.inputs());
        for (int i = variables.length; i < inputs.length; i++) {
            pushNumber();
            inputs[i] = code.store(Opcodes.DSTORE);
        }
        code.push(routine.outputs().get(0), code.assign(routine, inputs));
    }

    private void pushVariable() {
        int stride = plan.strides().get(nextIndex);
        int local = indexLocals[nextIndex++];
        method.visitVarInsn(Opcodes.ALOAD, X);
        method.visitVarInsn(stride == LoopPlan.UNEVEN ? Opcodes.ALOAD : Opcodes.ILOAD, local);
        method.visitVarInsn(Opcodes.ILOAD, row);
        if (stride == LoopPlan.UNEVEN) {
            method.visitInsn(Opcodes.IALOAD);
        } else {
            method.visitLdcInsn(stride);
            method.visitInsn(Opcodes.IMUL);
            method.visitInsn(Opcodes.IADD);
        }
        method.visitInsn(Opcodes.DALOAD);
    }

    private void combineWithNumber(int opcode, Pattern neutral) {
        if (plan.patterns().get(nextNumber) == neutral) {
            nextNumber++;
        } else {
            pushNumber();
            method.visitInsn(opcode);
        }
    }

    private void pushNumber() {
        int local = numberLocals[nextNumber];
        switch (plan.patterns().get(nextNumber++)) {
            case ZEROS -> method.visitInsn(Opcodes.DCONST_0);
            case ONES -> method.visitInsn(Opcodes.DCONST_1);
            case UNIFORM -> method.visitVarInsn(Opcodes.DLOAD, local);
            case VARIED -> {
                method.visitVarInsn(Opcodes.ALOAD, local);
                method.visitVarInsn(Opcodes.ILOAD, row);
                method.visitInsn(Opcodes.DALOAD);
            }
        }
    }
}
