package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.commons.ClassRemapper;

/** Copies the run-time classes that generated code reaches, less the static methods it does not. */
public final class RuntimeClasses {
  private final Map<String, ClassReader> readers = new TreeMap<>();

  /** For each method of a class that has been read, the classes and static methods it mentions. */
  private final Map<String, Set<String>> mentions = new HashMap<>();

  private final ShortNames names = new ShortNames();
  private final Set<String> reached = new HashSet<>();
  private final Deque<String> pending = new ArrayDeque<>();

  private RuntimeClasses() {}

  /** Returns the generated classes and the run-time ones, by their names in the jar. */
  public static Map<String, byte[]> addTo(Map<String, byte[]> generated) {
    RuntimeClasses runtime = new RuntimeClasses();
    generated.values().forEach(bytes -> runtime.scan(new ClassReader(bytes), true));
    while (!runtime.pending.isEmpty()) {
      runtime.reach(runtime.pending.pop());
    }
    Map<String, byte[]> classes = new LinkedHashMap<>();
    generated.forEach((name, bytes) -> classes.put(name, runtime.copy(new ClassReader(bytes))));
    runtime.readers.forEach(
        (name, reader) -> classes.put(runtime.names.map(name), runtime.copy(reader)));
    return classes;
  }

  /** Takes a class name, or a method as {@code class.name(descriptor)}. */
  private void reach(String item) {
    if (!item.startsWith(Code.RUNTIME) || !reached.add(item)) {
      return;
    }
    String owner = item.contains(".") ? item.substring(0, item.indexOf('.')) : item;
    if (!readers.containsKey(owner)) {
      readers.put(owner, new ClassReader(WholeClasses.bytesOf(owner)));
      scan(readers.get(owner), false);
    }
    // A static method may be called through a subclass.
    if (item.contains(".") && !mentions.containsKey(item)) {
      pending.add(readers.get(owner).getSuperName() + item.substring(owner.length()));
    }
    pending.addAll(mentions.getOrDefault(item, Set.of()));
  }

  private static boolean isAlwaysKept(int access, String name) {
    return (access & ACC_STATIC) == 0 || name.equals("<clinit>");
  }

  private void scan(ClassReader reader, boolean keepsAll) {
    pending.add(reader.getSuperName());
    ClassVisitor visitor =
        new ClassVisitor(ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            if (!keepsAll && !isAlwaysKept(access, name)) {
              names.addStaticMethod(name, descriptor);
            }
            Set<String> own = new LinkedHashSet<>();
            mentions.put(reader.getClassName() + "." + name + descriptor, own);
            return new Mentions(keepsAll || isAlwaysKept(access, name) ? pending : own);
          }

          @Override
          public FieldVisitor visitField(
              int access, String name, String descriptor, String signature, Object constant) {
            if (!keepsAll && constant == null) {
              names.addField(name);
            }
            return null;
          }
        };
    reader.accept(visitor, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
  }

  private byte[] copy(ClassReader reader) {
    // jlink works out the sizes of frames anew, and an image must write the same jars.
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassVisitor filter =
        new ClassVisitor(ASM9, new ClassRemapper(writer, names)) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            boolean isKept =
                !reader.getClassName().startsWith(Code.RUNTIME)
                    || isAlwaysKept(access, name)
                    || reached.contains(reader.getClassName() + "." + name + descriptor);
            return isKept ? super.visitMethod(access, name, descriptor, null, null) : null;
          }

          @Override
          public void visitInnerClass(String name, String outer, String inner, int access) {
            // Only reflection reads this.
          }

          @Override
          public FieldVisitor visitField(
              int access, String name, String descriptor, String signature, Object constant) {
            // The Java compiler has put each constant where it is used.
            return constant == null ? super.visitField(access, name, descriptor, null, null) : null;
          }
        };
    reader.accept(filter, ClassReader.SKIP_DEBUG);
    return writer.toByteArray();
  }

  private static final class Mentions extends MethodVisitor {
    private final Collection<String> found;

    Mentions(Collection<String> found) {
      super(ASM9);
      this.found = found;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      found.add(opcode == INVOKESTATIC ? owner + "." + name + descriptor : owner);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      found.add(owner);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      found.add(type);
    }
  }
}
