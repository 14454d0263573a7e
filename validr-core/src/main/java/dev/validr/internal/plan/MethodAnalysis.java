package dev.validr.internal.plan;

import dev.validr.internal.plan.SymbolicInterpreter.Slot;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Follows the control flow of one method in a single pass from top to bottom. Where two branches join, a value that
 * differs between them varies. A loop, a {@code switch} or a {@code try} ends the analysis with a doubt.
 *
 * <p>ASM's own {@code Analyzer} visits instructions repeatedly until nothing changes, which would add an element to a
 * list under construction more than once.
 */
final class MethodAnalysis {
    private static final String NOT_FOLLOWED = "has a loop, a switch, a try or other code that validr does not analyze";

    private final Proof proof;
    private final MethodNode code;
    private final boolean calledConditionally;
    private final SymbolicInterpreter interpreter;

    /** The state that each jump carries to a label that has not been reached yet. */
    private final Map<LabelNode, Frame<Slot>> openJumps = new HashMap<>();

    private @Nullable SymbolicValue result;

    MethodAnalysis(Proof proof, Class<?> owner, MethodNode code, boolean calledConditionally) {
        this.proof = proof;
        this.code = code;
        this.calledConditionally = calledConditionally;
        this.interpreter = new SymbolicInterpreter(proof, owner, this::isConditional);
    }

    /** Whether a call of the list method can return without passing the current instruction. */
    private boolean isConditional() {
        return calledConditionally || !openJumps.isEmpty() || result != null;
    }

    /** What the method returns for these arguments. */
    SymbolicValue run(List<SymbolicValue> arguments) {
        if (!code.tryCatchBlocks.isEmpty()) {
            return proof.doubt(NOT_FOLLOWED, arguments);
        }
        try {
            Frame<Slot> frame = entryFrame(arguments); // Null after a return, a throw or a goto.
            for (AbstractInsnNode instruction : code.instructions) {
                if (instruction instanceof LabelNode label) {
                    frame = join(frame, openJumps.remove(label));
                } else if (frame == null || !canFollow(instruction)) {
                    return proof.doubt(NOT_FOLLOWED, arguments);
                } else if (!execute(instruction, frame)) {
                    frame = null;
                }
            }
        } catch (AnalyzerException e) {
            return proof.doubt(NOT_FOLLOWED, arguments);
        }
        return result == null ? proof.doubt("throws", arguments) : result;
    }

    private Frame<Slot> entryFrame(List<SymbolicValue> arguments) {
        Frame<Slot> frame = new Frame<>(code.maxLocals, code.maxStack);
        for (int i = 0; i < code.maxLocals; i++) {
            frame.setLocal(i, SymbolicInterpreter.UNSET);
        }
        Iterator<SymbolicValue> each = arguments.iterator();
        int local = 0;
        if ((code.access & Opcodes.ACC_STATIC) == 0) {
            frame.setLocal(local++, new Slot(each.next(), 1));
        }
        for (Type parameter : Type.getArgumentTypes(code.desc)) {
            frame.setLocal(local, new Slot(each.next(), parameter.getSize()));
            local += parameter.getSize();
        }
        return frame;
    }

    private boolean canFollow(AbstractInsnNode instruction) {
        return switch (instruction.getOpcode()) {
            case Opcodes.TABLESWITCH, Opcodes.LOOKUPSWITCH, Opcodes.JSR, Opcodes.RET -> false;
            default ->
                !(instruction instanceof JumpInsnNode jump)
                        || code.instructions.indexOf(jump.label) > code.instructions.indexOf(jump);
        };
    }

    /** Returns whether the next instruction can run after this one. */
    private boolean execute(AbstractInsnNode instruction, Frame<Slot> frame) throws AnalyzerException {
        int opcode = instruction.getOpcode();
        if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
            SymbolicValue returned = opcode == Opcodes.RETURN
                    ? SymbolicValue.literal()
                    : frame.pop().term();
            result = result == null ? returned : interpreter.either(result, returned);
            return false;
        }
        frame.execute(instruction, interpreter);
        if (instruction instanceof JumpInsnNode jump) {
            proof.doubt("branches", List.of());
            Frame<Slot> earlier = openJumps.putIfAbsent(jump.label, new Frame<>(frame));
            join(earlier, frame);
        }
        return opcode != Opcodes.GOTO && opcode != Opcodes.ATHROW;
    }

    /** Merges the second frame into the first, where there are both. */
    private @Nullable Frame<Slot> join(@Nullable Frame<Slot> frame, @Nullable Frame<Slot> other)
            throws AnalyzerException {
        if (frame != null && other != null) {
            frame.merge(other, interpreter);
        }
        return frame != null ? frame : other;
    }
}
