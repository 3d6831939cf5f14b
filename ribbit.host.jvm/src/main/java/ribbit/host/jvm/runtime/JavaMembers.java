package ribbit.host.jvm.runtime;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Finds what a primitive names: {@code CLASS.METHOD}, {@code CLASS.new} or {@code CLASS.FIELD}. A
 * list of parameter types, as in {@code java.lang.Math.abs(long)}, picks one overload.
 */
public final class JavaMembers {
  private JavaMembers() {}

  /**
   * Returns the public members that take {@code count} arguments, a receiver included, in a fixed
   * order. There is at least one, or else the exception's message says why not.
   */
  public static List<Member> find(String code, int count) {
    int open = code.indexOf('(');
    String path = (open < 0 ? code : code.substring(0, open)).strip();
    String types =
        open < 0 ? null : code.substring(open).replace(" ", "").replace("java.lang.", "");
    int dot = path.lastIndexOf('.');
    if (dot < 0) {
      throw new IllegalArgumentException(
          "expected CLASS.METHOD, CLASS.FIELD or CLASS.new, not `" + code + "`");
    }
    Class<?> owner = load(path.substring(0, dot));
    String name = path.substring(dot + 1);
    List<Member> members =
        new ArrayList<>(
            Arrays.asList(name.equals("new") ? owner.getConstructors() : owner.getMethods()));
    members.addAll(Arrays.asList(owner.getFields()));

    Map<String, Member> fitting = new TreeMap<>();
    Set<String> others = new TreeSet<>();
    for (Member member : members) {
      if (member instanceof Constructor ? name.equals("new") : member.getName().equals(name)) {
        String signature = signatureOf(member);
        others.add(name + signature);
        boolean fits =
            parametersOf(member).size() == count && (types == null || types.equals(signature));
        if (fits && !(member.isSynthetic() && fitting.containsKey(signature))) {
          fitting.put(signature, member);
        }
      }
    }
    if (fitting.isEmpty()) {
      throw new IllegalArgumentException(
          others.isEmpty()
              ? owner.getName() + " has no public member `" + name + "`"
              : "no `"
                  + code
                  + "` takes "
                  + count
                  + " arguments, counting any receiver; there is "
                  + String.join(", ", others));
    }
    return new ArrayList<>(fitting.values());
  }

  private static Class<?> load(String name) {
    try {
      Class<?> found = Class.forName(name, false, ClassLoader.getSystemClassLoader());
      if (Modifier.isPublic(found.getModifiers())
          && found.getModule().isExported(found.getPackageName())) {
        return found;
      }
      throw new IllegalArgumentException("the Java class `" + name + "` is not public");
    } catch (ClassNotFoundException | LinkageError e) {
      throw new IllegalArgumentException("there is no Java class `" + name + "`", e);
    }
  }

  private static String signatureOf(Member member) {
    if (member instanceof Field) {
      return "";
    }
    StringJoiner types = new StringJoiner(",", "(", ")");
    for (Class<?> type : ((Executable) member).getParameterTypes()) {
      types.add(type.getTypeName().replace("java.lang.", ""));
    }
    return types.toString();
  }

  static boolean hasReceiver(Member member) {
    return !(member instanceof Constructor) && !Modifier.isStatic(member.getModifiers());
  }

  static List<Class<?>> parametersOf(Member member) {
    List<Class<?>> types = new ArrayList<>();
    if (hasReceiver(member)) {
      types.add(member.getDeclaringClass());
    }
    if (member instanceof Executable executable) {
      types.addAll(Arrays.asList(executable.getParameterTypes()));
    }
    return types;
  }
}
