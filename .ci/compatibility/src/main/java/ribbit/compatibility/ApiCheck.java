package ribbit.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares the API of a release's modules with today's, given the two folders of jars.
 *
 * <p>japicmp finds what would stop a client or a provider from linking or compiling. It knows
 * nothing of modules or sealed types, so those are compared here.
 */
public final class ApiCheck {
  private final Modules released;
  private final Modules current;
  private final Set<String> breaks = new TreeSet<>();

  private ApiCheck(Modules released, Modules current) {
    this.released = released;
    this.current = current;
  }

  /** Ribbit's modules in a folder, loaded apart from any others of the same names. */
  private record Modules(ModuleFinder finder, ModuleLayer layer) {
    static Modules in(String folder) {
      ModuleFinder finder = ModuleFinder.of(Path.of(folder));
      List<String> names = finder.findAll().stream().map(each -> each.descriptor().name()).toList();
      ModuleLayer boot = ModuleLayer.boot();
      return new Modules(
          finder,
          boot.defineModulesWithOneLoader(
              boot.configuration().resolve(finder, ModuleFinder.of(), names),
              ClassLoader.getPlatformClassLoader()));
    }

    Stream<Module> own() {
      return layer.modules().stream().filter(module -> module.getName().startsWith("ribbit."));
    }

    List<JApiCmpArchive> archives() {
      return own()
          .map(module -> finder.find(module.getName()).orElseThrow().location().orElseThrow())
          .map(jar -> new JApiCmpArchive(Path.of(jar).toFile(), "0"))
          .toList();
    }

    List<String> classPath() {
      return finder.findAll().stream()
          .map(module -> Path.of(module.location().orElseThrow()).toString())
          .toList();
    }

    /** Gives the class of this name if anyone may use it. */
    Stream<Class<?>> exported(String name) {
      return own()
          .<Class<?>>flatMap(module -> Stream.ofNullable(Class.forName(module, name)))
          .filter(Modules::isVisible);
    }

    private static boolean isVisible(Class<?> type) {
      return type.getModule().isExported(type.getPackageName())
          && (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
          && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    /** Returns what the descriptors offer to other people's modules. */
    Set<String> offers() {
      Set<String> offers = new TreeSet<>();
      for (ModuleDescriptor module : own().map(Module::getDescriptor).toList()) {
        module.exports().stream()
            .filter(export -> !export.isQualified())
            .forEach(export -> offers.add(module.name() + ": exports " + export.source()));
        if (module.exports().stream().anyMatch(export -> !export.isQualified())) {
          module.requires().stream()
              .filter(on -> on.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
              .forEach(on -> offers.add(module.name() + ": requires transitive " + on.name()));
        }
      }
      return offers;
    }
  }

  public static void main(String[] arguments) {
    ApiCheck check = new ApiCheck(Modules.in(arguments[0]), Modules.in(arguments[1]));
    check.compareDescriptors();
    int types = check.compareTypes();
    check.breaks.forEach(System.err::println);
    System.out.println("API: " + types + " exported types, " + check.breaks.size() + " breaks");
    System.exit(types > 0 && check.breaks.isEmpty() ? 0 : 1);
  }

  private void compareDescriptors() {
    Set<String> lost = released.offers();
    lost.removeAll(current.offers());
    lost.forEach(offer -> breaks.add(offer + " is gone"));
  }

  /** Returns how many types the release exported. */
  private int compareTypes() {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(released.classPath());
    options.setNewClassPath(current.classPath());
    int types = 0;
    for (JApiClass changes :
        new JarArchiveComparator(options).compare(released.archives(), current.archives())) {
      String name = changes.getFullyQualifiedName();
      for (Class<?> before : released.exported(name).toList()) {
        types++;
        compareMembers(before, changes);
        current.exported(name).forEach(after -> compareKinds(before, after));
      }
    }
    return types;
  }

  private void compareMembers(Class<?> type, JApiClass changes) {
    note(type, "", changes);
    note(type, "", changes.getSuperclass());
    changes.getInterfaces().forEach(each -> note(type, "", each));
    changes.getFields().forEach(each -> note(type, "." + each.getName(), each));
    changes.getConstructors().forEach(each -> note(type, parameters(each), each));
    changes.getMethods().forEach(each -> note(type, "." + each.getName() + parameters(each), each));
  }

  private static String parameters(JApiBehavior member) {
    return member.getParameters().stream()
        .map(parameter -> parameter.getType())
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private void note(Class<?> type, String member, JApiCompatibility part) {
    part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> breaks.add(type.getName() + member + ": " + change.getType()));
  }

  /** Released code takes a sealed type apart by kind, and has no case for a new one. */
  private void compareKinds(Class<?> before, Class<?> after) {
    if (before.isEnum()) {
      return;
    }
    if (before.isSealed() != after.isSealed()) {
      breaks.add(before.getName() + (after.isSealed() ? ": now sealed" : ": no longer sealed"));
    } else if (before.isSealed()) {
      Set<String> known = kinds(before).collect(Collectors.toSet());
      kinds(after)
          .filter(kind -> !known.contains(kind))
          .forEach(kind -> breaks.add(before.getName() + ": new kind " + kind));
    }
  }

  private static Stream<String> kinds(Class<?> type) {
    if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .map(constant -> type.getName() + "." + ((Enum<?>) constant).name());
    }
    return type.isSealed()
        ? Stream.of(type.getPermittedSubclasses()).flatMap(ApiCheck::kinds)
        : Stream.of(type.getName());
  }
}
