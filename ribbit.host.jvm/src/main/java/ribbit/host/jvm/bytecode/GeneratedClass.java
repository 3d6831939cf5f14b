package ribbit.host.jvm.bytecode;

import static net.bytebuddy.matcher.ElementMatchers.none;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.description.field.FieldDescription;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.modifier.TypeManifestation;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.description.type.TypeList;
import net.bytebuddy.dynamic.VisibilityBridgeStrategy;
import net.bytebuddy.dynamic.scaffold.InstrumentedType;
import net.bytebuddy.dynamic.scaffold.MethodGraph;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.bytecode.ByteCodeAppender;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import net.bytebuddy.pool.TypePool;
import net.bytebuddy.utility.AsmClassReader;
import net.bytebuddy.utility.AsmClassWriter;

/**
 * A class that Byte Buddy defines. It is one implementation that brings all its members, since
 * matching each of hundreds of methods to an implementation of its own would take quadratic time.
 */
final class GeneratedClass implements Implementation, ByteCodeAppender {
  /** Nothing is overridden by matching, so no supertype need be looked into. */
  private static final ByteBuddy BYTE_BUDDY =
      new ByteBuddy(ClassFileVersion.JAVA_V17)
          .with(TypeValidation.DISABLED)
          .with(MethodGraph.Compiler.ForDeclaredMethods.INSTANCE)
          .with(VisibilityBridgeStrategy.Default.NEVER)
          .with(new Frames())
          .ignore(none());

  private final String name;
  private final Class<?> parent;
  private final List<TypeDescription> interfaces = new ArrayList<>();
  private final List<FieldDescription.Token> fields = new ArrayList<>();
  private final List<MethodDescription.Token> methods = new ArrayList<>();

  /** What writes each method, by its name and descriptor. */
  private final Map<String, Consumer<Code>> bodies = new LinkedHashMap<>();

  GeneratedClass(String name, Class<?> parent) {
    this.name = name;
    this.parent = parent;
  }

  void implement(TypeDescription type) {
    interfaces.add(type);
  }

  void field(int access, String field, Class<?> type) {
    fields.add(new FieldDescription.Token(field, access, Code.describe(type).asGenericType()));
  }

  /** Static methods are written in the order in which they are added. */
  void method(int access, String method, String descriptor, Consumer<Code> body) {
    MethodType type =
        MethodType.fromMethodDescriptorString(descriptor, Code.class.getClassLoader());
    method(
        access,
        method,
        Code.describe(type.returnType()),
        new TypeList.ForLoadedTypes(type.parameterList()),
        body);
  }

  void method(
      int access,
      String method,
      TypeDescription result,
      List<TypeDescription> parameters,
      Consumer<Code> body) {
    StringBuilder key = new StringBuilder(method).append('(');
    parameters.forEach(type -> key.append(type.getDescriptor()));
    bodies.put(key.append(')').append(result.getDescriptor()).toString(), body);
    methods.add(
        new MethodDescription.Token(
            method, access, result.asGenericType(), new TypeList.Generic.Explicit(parameters)));
  }

  /** The body must not return, since Byte Buddy may add to it. */
  void initialiser(Consumer<Code> body) {
    bodies.put(MethodDescription.TYPE_INITIALIZER_INTERNAL_NAME + "()V", body);
  }

  byte[] make() {
    return BYTE_BUDDY
        .subclass(parent, ConstructorStrategy.Default.NO_CONSTRUCTORS)
        .name(name)
        .modifiers(Visibility.PUBLIC, TypeManifestation.FINAL)
        .invokable(none())
        .intercept(this)
        .make(TypePool.Empty.INSTANCE)
        .getBytes();
  }

  @Override
  public InstrumentedType prepare(InstrumentedType bare) {
    InstrumentedType type = bare;
    if (!interfaces.isEmpty()) {
      type =
          ((InstrumentedType.WithFlexibleName) type)
              .withInterfaces(new TypeList.Generic.Explicit(interfaces));
    }
    for (FieldDescription.Token field : fields) {
      type = type.withField(field);
    }
    for (MethodDescription.Token method : methods) {
      type = type.withMethod(method);
    }
    return bodies.containsKey(MethodDescription.TYPE_INITIALIZER_INTERNAL_NAME + "()V")
        ? type.withInitializer(this)
        : type;
  }

  @Override
  public ByteCodeAppender appender(Target target) {
    return this;
  }

  @Override
  public Size apply(MethodVisitor visitor, Context context, MethodDescription method) {
    Code code = new Code(visitor, context, method.getInternalName());
    bodies.get(method.getInternalName() + method.getDescriptor()).accept(code);
    // The writer works out the sizes, with the frames.
    return Size.ZERO;
  }

  /** Every value is used as an Object, so that serves wherever two paths meet. */
  private static final class Frames implements AsmClassWriter.Factory {
    @Override
    public AsmClassWriter make(int flags) {
      return new AsmClassWriter.Default(
          new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected String getCommonSuperClass(String first, String second) {
              return Type.getInternalName(Object.class);
            }
          });
    }

    @Override
    public AsmClassWriter make(int flags, AsmClassReader reader) {
      return make(flags);
    }

    @Override
    public AsmClassWriter make(int flags, TypePool pool) {
      return make(flags);
    }

    @Override
    public AsmClassWriter make(int flags, AsmClassReader reader, TypePool pool) {
      return make(flags);
    }
  }
}
