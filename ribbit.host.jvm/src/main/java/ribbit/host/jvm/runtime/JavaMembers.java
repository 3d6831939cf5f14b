package ribbit.host.jvm.runtime;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds classes and their public members by name, while the program runs. What is missing is an
 * {@link IllegalArgumentException}, whose message is for the user.
 */
final class JavaMembers {
  /** What has been found, by the list of all that was asked for. */
  private static Map<List<Object>, List<Executable>> found;

  private JavaMembers() {}

  static Class<?> classNamed(String name) {
    if (name.endsWith("[]")) {
      return classNamed(name.substring(0, name.length() - 2)).arrayType();
    }
    for (Class<?> type : JavaTypes.PRIMITIVES) {
      if (type.getName().equals(name)) {
        return type;
      }
    }
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    for (String binary : MemberName.binaryNames(name)) {
      try {
        return Class.forName(
            binary, false, loader == null ? ClassLoader.getSystemClassLoader() : loader);
      } catch (ClassNotFoundException absent) {
        // The next name may be its own.
      }
    }
    throw new IllegalArgumentException("there is no Java class `" + name + "`");
  }

  /** Returns the methods of a name, or for {@code new} the constructors, in a fixed order. */
  static List<Executable> overloads(Class<?> owner, String written, boolean areStatic) {
    if (found == null) {
      found = new HashMap<>();
    }
    List<Object> key = List.of(owner, written, areStatic);
    if (!found.containsKey(key)) {
      found.put(key, search(owner, written, areStatic));
    }
    return found.get(key);
  }

  private static List<Executable> search(Class<?> owner, String written, boolean areStatic) {
    MemberName name = new MemberName(written);
    boolean isNew = areStatic && name.path.equals("new");
    if (isNew && Modifier.isAbstract(owner.getModifiers())) {
      throw new IllegalArgumentException(owner.getTypeName() + " is abstract");
    }
    Map<String, Executable> exact = new TreeMap<>();
    Map<String, Executable> folded = new TreeMap<>();
    for (Executable each : isNew ? List.of(owner.getConstructors()) : methodsOf(owner, areStatic)) {
      if (isNew || each.getName().equalsIgnoreCase(name.path)) {
        List<String> types = new ArrayList<>();
        for (Class<?> type : each.getParameterTypes()) {
          types.add(type.getTypeName());
        }
        Map<String, Executable> kind = each.getName().equals(name.path) ? exact : folded;
        String signature = MemberName.signatureOf(types);
        if (name.allows(types) && (isCallable(each) || !kind.containsKey(signature))) {
          kind.put(signature, each);
        }
      }
    }
    if (exact.isEmpty() && folded.isEmpty()) {
      String kind = isNew ? "constructor" : areStatic ? "static method" : "instance method";
      throw new IllegalArgumentException(
          owner.getTypeName() + " has no public " + kind + (isNew ? "" : " `" + written + "`"));
    }
    return new ArrayList<>((exact.isEmpty() ? folded : exact).values());
  }

  /** An object of a hidden class has the methods of its public supertypes. Its own come last. */
  private static List<Method> methodsOf(Class<?> type, boolean areStatic) {
    List<Method> methods = new ArrayList<>();
    if (!areStatic) {
      for (Class<?> parent : type.getInterfaces()) {
        methods.addAll(methodsOf(parent, false));
      }
      if (type.getSuperclass() != null) {
        methods.addAll(methodsOf(type.getSuperclass(), false));
      }
    }
    for (Method method : type.getMethods()) {
      if (Modifier.isStatic(method.getModifiers()) == areStatic) {
        methods.add(method);
      }
    }
    return methods;
  }

  static boolean isCallable(Executable member) {
    return isOpen(member.getDeclaringClass()) || member.trySetAccessible();
  }

  private static boolean isOpen(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName());
  }

  static Field field(Class<?> owner, String name, boolean isStatic) {
    Field match = null;
    for (Field field : owner.getFields()) {
      if (Modifier.isStatic(field.getModifiers()) == isStatic
          && field.getName().equalsIgnoreCase(name)
          && (match == null || (field.getName().equals(name) && !match.getName().equals(name)))) {
        match = field;
      }
    }
    if (match == null) {
      throw new IllegalArgumentException(
          owner.getTypeName()
              + " has no public "
              + (isStatic ? "static" : "instance")
              + " field `"
              + name
              + "`");
    }
    match.trySetAccessible();
    return match;
  }
}
