package ribbit.host.jvm.bytecode;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.commons.Remapper;

/** Moves the run time to the unnamed package, and shortens its fields and static methods. */
final class ShortNames extends Remapper {
  private final Set<String> methods = new HashSet<>();
  private final Set<String> fields = new HashSet<>();
  private final Map<String, String> given = new HashMap<>();

  void addStaticMethod(String name, String descriptor) {
    methods.add(name + descriptor);
  }

  void addField(String name) {
    fields.add(name);
  }

  @Override
  public String map(String className) {
    return className.startsWith(Code.RUNTIME)
        ? className.substring(Code.RUNTIME.length())
        : className;
  }

  /** A generated class inherits from the run time, so it has the same names. */
  private static boolean isOurs(String owner) {
    return owner.startsWith(Code.RUNTIME) || owner.startsWith(Layout.UNIT_PREFIX);
  }

  @Override
  public String mapMethodName(String owner, String name, String descriptor) {
    return isOurs(owner) && methods.contains(name + descriptor) ? shorten(name) : name;
  }

  @Override
  public String mapFieldName(String owner, String name, String descriptor) {
    return isOurs(owner) && fields.contains(name) ? shorten(name) : name;
  }

  /** Capitals keep these apart from every generated name. */
  private String shorten(String name) {
    given.putIfAbsent(
        name, Integer.toString(given.size() + 10, Character.MAX_RADIX).toUpperCase(Locale.ROOT));
    return given.get(name);
  }
}
