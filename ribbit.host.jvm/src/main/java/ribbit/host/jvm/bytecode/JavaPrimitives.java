package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.ASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ATHROW;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.POP;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;
import static net.bytebuddy.jar.asm.Opcodes.SWAP;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.implementation.bytecode.collection.ArrayFactory;
import net.bytebuddy.implementation.bytecode.constant.ClassConstant;
import net.bytebuddy.implementation.bytecode.member.MethodReturn;
import net.bytebuddy.implementation.bytecode.member.MethodVariableAccess;
import net.bytebuddy.jar.asm.Label;
import ribbit.host.jvm.members.ClassPath;
import ribbit.host.jvm.members.Overload;
import ribbit.host.jvm.runtime.Callback;
import ribbit.host.jvm.runtime.JavaCall;

/**
 * Writes a method for each of the user's primitives, which calls Java directly, and a class for
 * each functional interface that one takes.
 */
public final class JavaPrimitives {
  static final String NAME = "Primitives";
  static final String DESCRIPTOR = "(" + Code.ARRAY + ")" + Code.OBJECT;

  private static final String CALL = Code.RUNTIME + "JavaCall";
  private static final String CALLBACK = Code.RUNTIME + "Callback";

  private final ClassPath classPath;
  private final Map<String, byte[]> classes = new LinkedHashMap<>();

  /** The name of the class that stands for each interface. */
  private final Map<String, String> callbacks = new LinkedHashMap<>();

  private JavaPrimitives(ClassPath classPath) {
    this.classPath = classPath;
  }

  /** Returns the classes, for the primitives that the code written so far has called. */
  public static Map<String, byte[]> write(Layout layout, ClassPath classPath) {
    JavaPrimitives writer = new JavaPrimitives(classPath);
    GeneratedClass owner = new GeneratedClass(NAME, Object.class);
    layout.javaMethods.forEach(
        (primitive, method) -> {
          List<Overload> overloads =
              Overload.of(layout.program.primitives().get(primitive), classPath);
          owner.method(
              ACC_STATIC, method, DESCRIPTOR, code -> writer.primitive(code, primitive, overloads));
        });
    writer.classes.put(NAME, owner.make());
    return writer.classes;
  }

  /**
   *
   *
   * <pre>{@code
   * JavaCall call = new JavaCall("name", arguments);
   * call.offer(new Class[] {int.class}, traits);
   * try {
   *   switch (call.choose()) { case 0: return call.result(Math.abs((int) call.argument(0))); }
   * } catch (Throwable e) { throw call.failure(e); }
   * }</pre>
   */
  private void primitive(Code code, String name, List<Overload> overloads) {
    Label start = new Label();
    Label handler = new Label();
    code.visitTryCatchBlock(start, handler, handler, "java/lang/Throwable");
    if (overloads.stream().anyMatch(classPath::takesProcedure)) {
      code.callStatic(Code.RUNTIME + "OpenEntrance", "open", "()V");
    }
    code.visitTypeInsn(NEW, CALL);
    code.visitInsn(DUP);
    code.visitLdcInsn(name);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(
        INVOKESPECIAL, CALL, "<init>", "(" + Code.STRING + Code.ARRAY + ")V", false);
    code.visitVarInsn(ASTORE, 1);

    code.visitLabel(start);
    for (Overload overload : overloads) {
      code.visitVarInsn(ALOAD, 1);
      code.add(
          ArrayFactory.forType(Code.describe(Class.class).asGenericType())
              .withValues(overload.parameters().stream().map(ClassConstant::of).toList()));
      code.push(
          (overload.hasReceiver() ? JavaCall.RECEIVER : 0)
              | (overload.isVarArgs() ? JavaCall.VARARGS : 0));
      code.callVirtual(CALL, "offer", "([Ljava/lang/Class;I)V");
    }
    code.visitVarInsn(ALOAD, 1);
    code.callVirtual(CALL, "choose", "()I");
    int last = overloads.size() - 1;
    if (last == 0) {
      code.visitInsn(POP);
    } else {
      code.select(
          IntStream.range(0, last).boxed().toList(), index -> call(code, overloads.get(index)));
    }
    call(code, overloads.get(last));

    code.visitLabel(handler);
    code.visitVarInsn(ALOAD, 1);
    code.visitInsn(SWAP);
    code.callVirtual(CALL, "failure", "(Ljava/lang/Throwable;)L" + Code.RUNTIME + "Fault;");
    code.visitInsn(ATHROW);
  }

  private void call(Code code, Overload overload) {
    String owner = overload.owner().getInternalName();
    code.visitVarInsn(ALOAD, 1);
    if (overload.isConstructor()) {
      code.visitTypeInsn(NEW, owner);
      code.visitInsn(DUP);
    }
    for (int i = 0; i < overload.parameters().size(); i++) {
      argument(code, i, overload);
    }
    String name = overload.member().getInternalName();
    String descriptor = overload.member().getDescriptor();
    boolean isInterface = overload.owner().isInterface();
    if (overload.member() instanceof MethodDescription) {
      int onObject = isInterface ? INVOKEINTERFACE : INVOKEVIRTUAL;
      int onClass = overload.isConstructor() ? INVOKESPECIAL : INVOKESTATIC;
      code.visitMethodInsn(
          overload.hasReceiver() ? onObject : onClass, owner, name, descriptor, isInterface);
    } else {
      code.visitFieldInsn(overload.hasReceiver() ? GETFIELD : GETSTATIC, owner, name, descriptor);
    }
    if (overload.result().represents(void.class)) {
      code.visitInsn(ACONST_NULL);
    } else {
      code.box(overload.result());
    }
    code.callVirtual(CALL, "result", "(" + Code.OBJECT + ")" + Code.OBJECT);
    code.visitInsn(ARETURN);
  }

  /** {@code (Runnable) new Callback0().orArgument(call, index)} */
  private void argument(Code code, int index, Overload overload) {
    TypeDescription type = overload.parameters().get(index);
    boolean isReceiver = index == 0 && overload.hasReceiver();
    List<MethodDescription> methods = isReceiver ? List.of() : classPath.functionOf(type);
    if (!methods.isEmpty()) {
      String callback = callbacks.computeIfAbsent(type.getName(), key -> callback(type, methods));
      code.visitTypeInsn(NEW, callback);
      code.visitInsn(DUP);
      code.visitMethodInsn(INVOKESPECIAL, callback, "<init>", "()V", false);
    }
    code.visitVarInsn(ALOAD, 1);
    code.push(index);
    if (methods.isEmpty()) {
      code.callVirtual(CALL, "argument", "(I)" + Code.OBJECT);
    } else {
      code.callVirtual(CALLBACK, "orArgument", "(L" + CALL + ";I)" + Code.OBJECT);
    }
    code.cast(type);
  }

  /** Writes the class for an interface, and returns its name. */
  private String callback(TypeDescription type, List<MethodDescription> methods) {
    String name = "Callback" + callbacks.size();
    GeneratedClass callback = new GeneratedClass(name, Callback.class);
    callback.implement(type);
    callback.method(
        0,
        "<init>",
        "()V",
        code -> {
          code.visitVarInsn(ALOAD, 0);
          code.visitMethodInsn(INVOKESPECIAL, CALLBACK, "<init>", "()V", false);
          code.visitInsn(RETURN);
        });
    for (MethodDescription method : methods) {
      callback.method(
          ACC_PUBLIC,
          method.getName(),
          method.getReturnType().asErasure(),
          method.getParameters().asTypeList().asErasures(),
          code -> callScheme(code, method));
    }
    classes.put(name, callback.make());
    return name;
  }

  /** {@code return (int) callScheme(new Object[] {a, b}, int.class, "compare");} */
  private static void callScheme(Code code, MethodDescription method) {
    TypeDescription result = method.getReturnType().asErasure();
    code.visitVarInsn(ALOAD, 0);
    code.array(
        method.getParameters().size(),
        index -> {
          code.add(MethodVariableAccess.load(method.getParameters().get(index)));
          code.box(method.getParameters().get(index).getType().asErasure());
        });
    code.add(ClassConstant.of(result));
    code.visitLdcInsn(method.getName());
    code.callVirtual(
        CALLBACK,
        "callScheme",
        "(" + Code.ARRAY + "Ljava/lang/Class;" + Code.STRING + ")" + Code.OBJECT);
    code.cast(result);
    code.add(MethodReturn.of(result));
  }
}
