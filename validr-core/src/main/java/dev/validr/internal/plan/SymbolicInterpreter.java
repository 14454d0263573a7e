package dev.validr.internal.plan;

import dev.validr.internal.plan.SymbolicValue.Level;
import dev.validr.internal.reflect.ClassFile;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.Value;

/** Gives the {@link SymbolicValue} that each instruction produces. ASM's {@code Frame} moves the operands and calls this. */
final class SymbolicInterpreter extends Interpreter<SymbolicInterpreter.Slot> {
    /** A local variable or an operand. The size is 2 for a long or a double, and otherwise 1. */
    record Slot(SymbolicValue term, int size) implements Value {
        @Override
        public int getSize() {
            return size;
        }
    }

    static final Slot UNSET = new Slot(SymbolicValue.varying("branches"), 1);

    /** Longer arrays are not tracked element by element. */
    private static final int MAX_ARRAY_LENGTH = Short.MAX_VALUE;

    /** Used only for the size of each instruction's result, for which it does not look at the operands. */
    private static final SourceInterpreter SIZES = new SourceInterpreter();

    private final Proof proof;
    private final Class<?> owner;
    private final BooleanSupplier conditional;

    SymbolicInterpreter(Proof proof, Class<?> owner, BooleanSupplier conditional) {
        super(Opcodes.ASM9);
        this.proof = proof;
        this.owner = owner;
        this.conditional = conditional;
    }

    @Override
    public Slot newValue(@Nullable Type type) {
        return UNSET;
    }

    @Override
    public Slot copyOperation(AbstractInsnNode instruction, Slot value) {
        return value;
    }

    @Override
    public Slot newOperation(AbstractInsnNode instruction) {
        return new Slot(load(instruction), SIZES.newOperation(instruction).getSize());
    }

    private SymbolicValue load(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof FieldInsnNode field) {
            return proof.readStatic(
                    owner, new ClassFile.Member(field.owner, field.name, field.desc), conditional.getAsBoolean());
        } else if (instruction instanceof LdcInsnNode load && load.cst instanceof ConstantDynamic dynamic) {
            return dynamic.getName().equals("$jacocoData")
                    ? SymbolicValue.COVERAGE_PROBES
                    : proof.doubt("uses a dynamic constant", List.of());
        } else if (instruction instanceof LdcInsnNode load && load.cst instanceof String text) {
            SymbolicValue literal = SymbolicValue.literal();
            literal.text = text;
            return literal;
        } else if (instruction instanceof IntInsnNode push) {
            return SymbolicValue.literal(push.operand);
        } else if (opcode >= Opcodes.ICONST_0 && opcode <= Opcodes.ICONST_5) {
            return SymbolicValue.literal(opcode - Opcodes.ICONST_0);
        }
        return opcode == Opcodes.NEW ? SymbolicValue.varying("creates an object") : SymbolicValue.literal();
    }

    @Override
    public Slot unaryOperation(AbstractInsnNode instruction, Slot value) {
        List<SymbolicValue> operand = List.of(value.term());
        SymbolicValue result = switch (instruction.getOpcode()) {
            case Opcodes.CHECKCAST -> value.term();
            case Opcodes.NEWARRAY, Opcodes.ANEWARRAY -> newArray(value.term().number);
            case Opcodes.GETFIELD -> proof.doubt("reads the field " + fieldName(instruction), operand);
            case Opcodes.PUTSTATIC -> proof.doubt("writes the field " + fieldName(instruction), operand);
            case Opcodes.ARRAYLENGTH, Opcodes.INSTANCEOF -> proof.doubt("inspects a value", operand);
            case Opcodes.MONITORENTER, Opcodes.MONITOREXIT -> proof.doubt("takes a lock", operand);
            default -> arithmetic(operand); // Or a jump or a throw, whose result is not used.
        };
        return new Slot(result, SIZES.unaryOperation(instruction, null).getSize());
    }

    private static SymbolicValue newArray(int length) {
        return length < 0 || length > MAX_ARRAY_LENGTH
                ? SymbolicValue.varying("creates an array of unknown length")
                : new SymbolicValue(
                        SymbolicValue.LIST, Level.FRESH, Collections.nCopies(length, SymbolicValue.literal()));
    }

    private static String fieldName(AbstractInsnNode instruction) {
        return ((FieldInsnNode) instruction).name;
    }

    private static SymbolicValue arithmetic(List<SymbolicValue> operands) {
        return new SymbolicValue(SymbolicValue.VALUE, Level.IMMUTABLE, operands);
    }

    @Override
    public Slot binaryOperation(AbstractInsnNode instruction, Slot first, Slot second) {
        int opcode = instruction.getOpcode();
        List<SymbolicValue> operands = List.of(first.term(), second.term());
        SymbolicValue result;
        if (opcode == Opcodes.PUTFIELD) {
            result = proof.doubt("writes the field " + fieldName(instruction), operands);
        } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
            result = proof.doubt("reads an array", operands);
        } else {
            result = arithmetic(operands);
        }
        return new Slot(result, SIZES.binaryOperation(instruction, null, null).getSize());
    }

    /** The only instructions with three operands store into an array. */
    @Override
    public Slot ternaryOperation(AbstractInsnNode instruction, Slot target, Slot position, Slot element) {
        SymbolicValue array = target.term();
        if (array != SymbolicValue.COVERAGE_PROBES) {
            int index = position.term().number;
            array.put(index, element.term(), index >= 0 && !conditional.getAsBoolean());
            if (!array.hasFixedSize()) {
                proof.doubt("writes to an array that can vary", List.of());
            }
        }
        return UNSET;
    }

    @Override
    public Slot naryOperation(AbstractInsnNode instruction, List<? extends Slot> values) {
        List<SymbolicValue> operands = values.stream().map(Slot::term).toList();
        SymbolicValue result;
        if (instruction instanceof MethodInsnNode call) {
            result = proof.call(
                    call.getOpcode(), owner, ClassFile.Member.of(call), operands, conditional.getAsBoolean());
        } else if (instruction instanceof InvokeDynamicInsnNode site) {
            result = link(site, operands);
        } else {
            result = proof.doubt("creates an array of arrays", operands);
        }
        return new Slot(result, SIZES.naryOperation(instruction, List.of()).getSize());
    }

    /** A lambda is constant if all that it captures is immutable. Its body runs on each validation either way. */
    private SymbolicValue link(InvokeDynamicInsnNode site, List<SymbolicValue> captured) {
        ClassFile.Member target = ClassFile.lambdaTarget(site);
        if (target != null && captured.stream().allMatch(term -> term.level() == Level.IMMUTABLE)) {
            return new SymbolicValue(
                    SymbolicValue.LAMBDA + target.owner() + "." + target.name(), Level.IMMUTABLE, captured);
        }
        boolean joinsText = site.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory");
        return joinsText && KnownCalls.arePlain(site.desc, captured)
                ? SymbolicValue.literal()
                : proof.doubt(
                        "has a lambda or a string concatenation that captures this or another value that can" + " vary",
                        captured);
    }

    @Override
    public void returnOperation(AbstractInsnNode instruction, Slot value, Slot expected) {
        // MethodAnalysis handles returns itself.
    }

    @Override
    public Slot merge(Slot first, Slot second) {
        if (first.term() == UNSET.term() || second.term() == UNSET.term()) {
            return UNSET; // A variable that is out of scope after the join.
        }
        return new Slot(either(first.term(), second.term()), first.size());
    }

    /** A value that is one or the other, depending on a branch. */
    SymbolicValue either(SymbolicValue first, SymbolicValue second) {
        return first == second ? first : proof.doubt("branches", List.of(first, second));
    }
}
