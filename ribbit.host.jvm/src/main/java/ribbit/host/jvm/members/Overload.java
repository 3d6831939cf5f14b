package ribbit.host.jvm.members;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import net.bytebuddy.description.ByteCodeElement;
import net.bytebuddy.description.field.FieldDescription;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.pool.TypePool;
import ribbit.api.CompileException;
import ribbit.api.direct.DirectProgram;
import ribbit.host.jvm.runtime.MemberName;

/**
 * A public member that a primitive may stand for. That names {@code CLASS.METHOD}, {@code
 * CLASS.new} or {@code CLASS.FIELD}, and may pick one overload, as in {@code
 * java.lang.Math.abs(long)}.
 *
 * @param owner the class to reach it through, which is public even if the one that declares it is
 *     not
 * @param member the method, constructor or field
 */
public record Overload(TypeDescription owner, ByteCodeElement member) {
  /** Returns those that take as many arguments as a primitive, in a fixed order. There is one. */
  public static List<Overload> of(DirectProgram.PrimitiveCode primitive, ClassPath classPath) {
    try {
      return find(primitive.code(), primitive.parameters(), classPath);
    } catch (TypePool.Resolution.NoSuchTypeException e) {
      throw new CompileException(
          primitive.position(),
          "`"
              + primitive.code()
              + "` needs the Java class `"
              + e.getName()
              + "`, which is not on the class path");
    } catch (IllegalArgumentException e) {
      throw new CompileException(primitive.position(), e.getMessage());
    }
  }

  private static List<Overload> find(String code, int count, ClassPath classPath) {
    MemberName written = new MemberName(code);
    int dot = written.path.lastIndexOf('.');
    if (dot < 0) {
      throw new IllegalArgumentException(
          "expected CLASS.METHOD, CLASS.FIELD or CLASS.new, not `" + code + "`");
    }
    TypeDescription named = publicClass(written.path.substring(0, dot), classPath);
    String name = written.path.substring(dot + 1);
    Map<String, Overload> fitting = new TreeMap<>();
    Set<String> others = new TreeSet<>();
    for (Overload each : named(named, name, classPath)) {
      List<String> types = each.typeNames();
      String signature =
          each.member instanceof FieldDescription ? "" : MemberName.signatureOf(types);
      others.add(name + signature);
      if (each.takes(count)
          && written.allows(types)
          && each.parameters().stream().allMatch(classPath::isPublic)) {
        fitting.putIfAbsent(signature, each);
      }
    }
    if (others.isEmpty()) {
      throw new IllegalArgumentException(named.getName() + " has no public member `" + name + "`");
    }
    if (fitting.isEmpty()) {
      throw new IllegalArgumentException(
          "no `%s` takes %d arguments, counting any receiver; there is %s"
              .formatted(code, count, String.join(", ", others)));
    }
    return List.copyOf(fitting.values());
  }

  private static TypeDescription publicClass(String name, ClassPath classPath) {
    TypeDescription type =
        classPath
            .find(name)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "there is no Java class `"
                            + name
                            + "`"
                            + (name.startsWith("java.")
                                ? ""
                                : "; is its jar missing from `-cp`?")));
    if (!classPath.isPublic(type)) {
      throw new IllegalArgumentException("the Java class `" + name + "` is not public");
    }
    return type;
  }

  /** Returns the members that a class has by a name, the nearest first. */
  private static List<Overload> named(TypeDescription named, String name, ClassPath classPath) {
    boolean isNew = name.equals("new");
    if (isNew && named.isAbstract()) {
      throw new IllegalArgumentException("the Java class `" + named.getName() + "` is abstract");
    }
    List<Overload> found = new ArrayList<>();
    for (TypeDescription type : isNew ? List.of(named) : classPath.ancestry(named)) {
      List<ByteCodeElement> members = new ArrayList<>(type.getDeclaredMethods());
      members.addAll(type.getDeclaredFields());
      for (ByteCodeElement member : members) {
        boolean isInherited =
            type.equals(named)
                || !(type.isInterface()
                    && member.isStatic()
                    && member instanceof MethodDescription);
        if (member.isPublic()
            && isInherited
            && member.getInternalName().equals(isNew ? "<init>" : name)) {
          found.add(new Overload(classPath.isPublic(type) ? type : named, member));
        }
      }
    }
    // A bridge serves only where there is nothing else, so that the receiver may be of a wider
    // class.
    found.sort(Comparator.comparing(each -> each.member.isSynthetic()));
    return found;
  }

  private boolean takes(int count) {
    return count == parameters().size() || (isVarArgs() && count >= parameters().size() - 1);
  }

  private List<TypeDescription> declaredParameters() {
    return member instanceof MethodDescription method
        ? method.getParameters().asTypeList().asErasures()
        : List.of();
  }

  private List<String> typeNames() {
    return declaredParameters().stream().map(TypeDescription::getActualName).toList();
  }

  /** Returns the types of the arguments, with any receiver first. */
  public List<TypeDescription> parameters() {
    List<TypeDescription> all = new ArrayList<>(hasReceiver() ? List.of(owner) : List.of());
    all.addAll(declaredParameters());
    return all;
  }

  public TypeDescription result() {
    if (member instanceof MethodDescription method) {
      return isConstructor() ? owner : method.getReturnType().asErasure();
    }
    return ((FieldDescription) member).getType().asErasure();
  }

  public boolean isConstructor() {
    return member instanceof MethodDescription method && method.isConstructor();
  }

  public boolean hasReceiver() {
    return !member.isStatic() && !isConstructor();
  }

  public boolean isVarArgs() {
    return member instanceof MethodDescription method && method.isVarArgs();
  }
}
