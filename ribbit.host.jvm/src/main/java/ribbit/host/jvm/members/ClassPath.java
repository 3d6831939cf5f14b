package ribbit.host.jvm.members;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.pool.TypePool;
import ribbit.host.jvm.runtime.MemberName;

/** The classes that primitives may name. They are described from their files, and never loaded. */
public final class ClassPath implements ClassFileLocator {
  /** Where a class file has the low byte of its major version. */
  private static final int VERSION_OFFSET = 7;

  /** These have one method, but what a program gives for one is hardly ever a procedure. */
  private static final Set<String> KINDS_OF_DATA =
      Set.of("java.lang.Iterable", "java.lang.Comparable");

  private static final Set<String> CONTAINERS =
      Set.of(
          "java.lang.CharSequence",
          "java.util.Collection",
          "java.util.List",
          "java.util.Map",
          "java.util.Set");

  private static final Set<String> OF_OBJECT =
      Set.of("equals(Ljava/lang/Object;)", "hashCode()", "toString()");

  private final URLClassLoader loader;
  private final TypePool pool = TypePool.Default.WithLazyResolution.of(this);

  /** The classes in no package that have been named, which one of the jar's own would hide. */
  public final Set<String> unpackaged = new LinkedHashSet<>();

  public ClassPath(List<Path> entries) {
    this.loader = Entries.loaderOf(entries);
  }

  /** Declarations read the same in every version, so a newer one is passed off as ours. */
  @Override
  public Resolution locate(String name) throws IOException {
    try (InputStream in = loader.getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        return new Resolution.Illegal(name);
      }
      byte[] bytes = in.readAllBytes();
      if (bytes.length > VERSION_OFFSET) {
        bytes[VERSION_OFFSET] = (byte) ClassFileVersion.JAVA_V17.getMajorVersion();
      }
      return new Resolution.Explicit(bytes);
    }
  }

  @Override
  public void close() {
    try {
      loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<TypeDescription> find(String written) {
    for (String name : MemberName.binaryNames(written)) {
      if (!name.contains("[") && pool.describe(name).isResolved()) {
        if (!name.contains(".")) {
          unpackaged.add(name);
        }
        return Optional.of(pool.describe(name).resolve());
      }
    }
    return Optional.empty();
  }

  /** Says whether code in any package may name a type. */
  boolean isPublic(TypeDescription type) {
    if (type.isPrimitive() || type.isArray()) {
      return type.isPrimitive() || isPublic(type.getComponentType());
    }
    String place = type.getName().substring(0, Math.max(0, type.getName().lastIndexOf('.')));
    return pool.describe(type.getName()).isResolved()
        && type.isPublic()
        && ModuleLayer.boot().modules().stream()
            .noneMatch(module -> module.getPackages().contains(place) && !module.isExported(place));
  }

  /** Returns a type, its superclasses, and then its interfaces. An interface has Object too. */
  List<TypeDescription> ancestry(TypeDescription type) {
    List<TypeDescription> all = new ArrayList<>();
    for (TypeDescription each = type; each != null; ) {
      all.add(each);
      each = each.getSuperClass() == null ? null : each.getSuperClass().asErasure();
    }
    for (int i = 0; i < all.size(); i++) {
      all.get(i).getInterfaces().asErasures().stream()
          .filter(each -> !all.contains(each))
          .toList()
          .forEach(all::add);
    }
    if (type.isInterface()) {
      all.add(pool.describe(Object.class.getName()).resolve());
    }
    return all;
  }

  /** Says whether it makes sense to give a member a procedure. */
  public boolean takesProcedure(Overload overload) {
    for (TypeDescription parameter : overload.parameters()) {
      TypeDescription type = parameter;
      while (type.isArray()) {
        type = type.getComponentType();
      }
      if (type.isInterface() && !CONTAINERS.contains(type.getName())) {
        return true;
      }
    }
    return false;
  }

  /** Returns each form of the one method that a functional interface leaves open; else nothing. */
  public List<MethodDescription> functionOf(TypeDescription type) {
    if (!type.isInterface() || type.isSealed() || KINDS_OF_DATA.contains(type.getName())) {
      return List.of();
    }
    Map<String, MethodDescription> nearest = new LinkedHashMap<>();
    for (TypeDescription each : ancestry(type)) {
      each.getDeclaredMethods()
          .forEach(
              method -> nearest.putIfAbsent(method.getName() + method.getDescriptor(), method));
    }
    nearest.keySet().removeIf(key -> OF_OBJECT.contains(key.substring(0, key.indexOf(')') + 1)));
    List<MethodDescription> open =
        nearest.values().stream().filter(MethodDescription::isAbstract).toList();
    boolean isFunction =
        open.stream()
            .allMatch(
                method ->
                    method.getName().equals(open.get(0).getName())
                        && isPublic(method.getReturnType().asErasure()));
    return isFunction ? open : List.of();
  }
}
