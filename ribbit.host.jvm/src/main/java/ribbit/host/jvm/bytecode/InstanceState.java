package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.I2L;
import static net.bytebuddy.jar.asm.Opcodes.L2I;
import static net.bytebuddy.jar.asm.Opcodes.POP;
import static net.bytebuddy.jar.asm.Opcodes.POP2;
import static net.bytebuddy.jar.asm.Opcodes.PUTSTATIC;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/**
 * Lets many copies of a program share its classes, by moving every static field that is not final
 * to a slot of {@link ribbit.host.jvm.runtime.Instance}. Such a field must be named by its own
 * class, and be an object, a long or an int of any width.
 */
public final class InstanceState {
  private static final String INSTANCE = Code.RUNTIME + "Instance";

  private final Map<String, Integer> slots = new HashMap<>();

  /** The classes whose initialisers do more than make state, and so must stay. */
  private final Set<String> withConstants = new HashSet<>();

  private InstanceState() {}

  public static Map<String, byte[]> apply(Map<String, byte[]> classes) {
    InstanceState state = new InstanceState();
    classes.values().forEach(bytes -> state.number(new ClassReader(bytes)));
    Map<String, byte[]> changed = new LinkedHashMap<>();
    classes.forEach((name, bytes) -> changed.put(name, state.rewrite(new ClassReader(bytes))));
    return changed;
  }

  private void number(ClassReader reader) {
    reader.accept(
        new ClassVisitor(ASM9) {
          @Override
          public FieldVisitor visitField(
              int access, String name, String descriptor, String signature, Object constant) {
            if ((access & (ACC_STATIC | ACC_FINAL)) == ACC_STATIC) {
              slots.put(reader.getClassName() + "." + name, slots.size());
            } else if ((access & ACC_STATIC) != 0 && constant == null) {
              withConstants.add(reader.getClassName());
            }
            return null;
          }
        },
        ClassReader.SKIP_CODE);
  }

  /** The fields go, so that a use which was missed fails at once. */
  private byte[] rewrite(ClassReader reader) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    reader.accept(
        new ClassVisitor(ASM9, writer) {
          @Override
          public FieldVisitor visitField(
              int access, String name, String descriptor, String signature, Object constant) {
            return slots.containsKey(reader.getClassName() + "." + name)
                ? null
                : super.visitField(access, name, descriptor, signature, constant);
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            boolean isInitialiser = name.equals("<clinit>");
            if (isInitialiser && !withConstants.contains(reader.getClassName())) {
              return null;
            }
            return new Uses(
                new Code(
                    super.visitMethod(access, name, descriptor, signature, thrown), null, name),
                isInitialiser);
          }
        },
        ClassReader.SKIP_DEBUG);
    return writer.toByteArray();
  }

  private final class Uses extends MethodVisitor {
    private final Code code;

    /** An initialiser runs for no instance. {@code Instance.start} gives the first values. */
    private final boolean isInitialiser;

    Uses(Code code, boolean isInitialiser) {
      super(ASM9, code);
      this.code = code;
      this.isInitialiser = isInitialiser;
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      String field = owner + "." + name;
      Type type = Type.getType(descriptor);
      if (!slots.containsKey(field)) {
        code.visitFieldInsn(opcode, owner, name, descriptor);
      } else if (opcode == PUTSTATIC && isInitialiser) {
        code.visitInsn(type.getSize() == 2 ? POP2 : POP);
      } else if (opcode != GETSTATIC) {
        write(slots.get(field), type);
      } else if (field.equals(Code.MACHINE + ".limit")) {
        code.callStatic(INSTANCE, "limit", "()I");
      } else if (field.equals(INSTANCE + ".slotCount")) {
        code.push(slots.size());
      } else {
        read(slots.get(field), type);
      }
    }

    private void read(int slot, Type type) {
      code.push(slot);
      if (type.getSort() < Type.ARRAY) {
        code.callStatic(INSTANCE, "getNumber", "(I)J");
        if (type.getSize() == 1) {
          code.visitInsn(L2I);
        }
      } else {
        code.callStatic(INSTANCE, "get", "(I)" + Code.OBJECT);
        if (!type.getDescriptor().equals(Code.OBJECT)) {
          code.visitTypeInsn(CHECKCAST, type.getInternalName());
        }
      }
    }

    private void write(int slot, Type type) {
      boolean isNumber = type.getSort() < Type.ARRAY;
      if (isNumber && type.getSize() == 1) {
        code.visitInsn(I2L);
      }
      code.push(slot);
      code.callStatic(
          INSTANCE, isNumber ? "setNumber" : "set", isNumber ? "(JI)V" : "(" + Code.OBJECT + "I)V");
    }
  }
}
