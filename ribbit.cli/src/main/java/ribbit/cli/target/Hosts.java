package ribbit.cli.target;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import ribbit.api.HostProvider;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.text.Spelling;
import ribbit.cli.pipeline.UsageException;

/** The hosts on the module path. One that is broken does not affect the others. */
public final class Hosts {
  private final List<HostProvider> all = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  private Hosts() {}

  public static Hosts load() {
    Hosts hosts = new Hosts();
    ModuleLayer layer = Hosts.class.getModule().getLayer();
    Iterator<HostProvider> providers =
        (layer == null
                ? ServiceLoader.load(HostProvider.class, Hosts.class.getClassLoader())
                : ServiceLoader.load(layer, HostProvider.class))
            .iterator();
    while (true) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        hosts.add(providers.next());
      } catch (ServiceConfigurationError | LinkageError e) {
        hosts.problems.add(
            "a host could not be loaded: "
                + e.getMessage()
                + (e.getCause() == null ? "" : ": " + e.getCause()));
      }
    }
    hosts.all.sort(Comparator.comparing(HostProvider::name).thenComparing(GuardedHost::originOf));
    return hosts;
  }

  private void add(HostProvider provider) {
    try {
      all.add(new GuardedHost(provider));
    } catch (RuntimeException | LinkageError | AssertionError e) {
      problems.add("the host from " + GuardedHost.originOf(provider) + " failed: " + e);
    }
  }

  public List<HostProvider> all() {
    return all;
  }

  /** Says which providers could not be loaded, and which names are taken twice. */
  public Set<String> problems() {
    Set<String> found = new TreeSet<>(problems);
    names(true).forEach(name -> clash(name).ifPresent(found::add));
    return found;
  }

  /**
   * Returns the host that {@code target} names, or else the one that suits the output's extension
   * or this machine. With a template of the user's own, any name will do.
   */
  public HostProvider choose(String target, String output, boolean hasTemplate) {
    if (target != null) {
      clash(target)
          .ifPresent(
              message -> {
                throw new UsageException(message);
              });
      return find(host -> answersTo(host, target))
          .or(() -> hasTemplate ? Optional.of(new TemplateHost(target)) : Optional.empty())
          .orElseThrow(() -> unknown(target));
    }
    HostProvider chosen =
        writerOf(output)
            .or(() -> find(HostProvider::isNative))
            .or(this::inProcess)
            .orElseThrow(
                () ->
                    new UsageException(
                        "no host is the default on this machine; choose one with `-t`"
                            + available()));
    return choose(chosen.name(), null, false);
  }

  /** Refuses to guess the language of a source file whose extension no host knows. */
  public void checkExtension(String output) {
    String extension = extensionOf(output);
    if (extension.matches("\\.\\w+") && writerOf(output).isEmpty()) {
      throw new UsageException(
          "no host writes `" + extension + "` files, so choose one with `-t`" + available());
    }
  }

  private Optional<HostProvider> writerOf(String output) {
    return find(host -> host.extensions().contains(extensionOf(output)));
  }

  /** Returns the host that can run its output inside the compiler, and so on any machine. */
  public Optional<HostProvider> inProcess() {
    return find(host -> host.codeGenerator().flatMap(CodeGenerator::inProcess).isPresent());
  }

  /** Returns the end of a file's name, from its last dot, in lower case; "" for null. */
  public static String extensionOf(String file) {
    return file == null
        ? ""
        : file.substring(Math.max(0, file.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
  }

  private static boolean answersTo(HostProvider host, String name) {
    return host.name().equals(name) || host.aliases().contains(name);
  }

  private Optional<String> clash(String name) {
    List<String> origins = new ArrayList<>();
    for (HostProvider host : all) {
      if (answersTo(host, name)) {
        origins.add(GuardedHost.originOf(host));
      }
    }
    return origins.size() < 2
        ? Optional.empty()
        : Optional.of(
            "two hosts are called `"
                + name
                + "`, from "
                + String.join(" and ", origins)
                + "; take one off the module path");
  }

  private Optional<HostProvider> find(Predicate<HostProvider> wanted) {
    for (HostProvider host : all) {
      if (wanted.test(host)) {
        return Optional.of(host);
      }
    }
    return Optional.empty();
  }

  private UsageException unknown(String target) {
    String suggestion = Spelling.suggestion(target, names(true));
    return new UsageException(
        "unknown target `"
            + target
            + "` (for a template of your own, add `-r PATH`)"
            + (suggestion.isEmpty() || !problems.isEmpty() ? available() : suggestion));
  }

  private String available() {
    StringBuilder text =
        new StringBuilder(
            "; the module path has the hosts "
                + String.join(", ", names(false))
                + ". Is a host's jar missing from it?");
    problems.forEach(problem -> text.append("\nribbit: ").append(problem));
    return text.toString();
  }

  private Set<String> names(boolean withAliases) {
    Set<String> names = new TreeSet<>();
    for (HostProvider host : all) {
      names.add(host.name());
      names.addAll(withAliases ? host.aliases() : List.of());
    }
    return names;
  }
}
