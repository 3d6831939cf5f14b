package ribbit.cli.target;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import ribbit.api.HostProvider;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.text.Spelling;
import ribbit.cli.pipeline.UsageException;

/** The hosts on the module path. */
public final class Hosts {
  private final List<HostProvider> all = new ArrayList<>();

  private Hosts() {}

  public static Hosts load() {
    Hosts hosts = new Hosts();
    ServiceLoader.load(HostProvider.class).forEach(hosts.all::add);
    hosts.all.sort((a, b) -> a.name().compareTo(b.name()));
    return hosts;
  }

  public List<HostProvider> all() {
    return all;
  }

  /**
   * Returns the host that {@code target} names, or else the one that suits the output's extension
   * or this machine. With a template of the user's own, any name will do.
   */
  public HostProvider choose(String target, String output, boolean hasTemplate) {
    if (target != null) {
      return find(host -> host.name().equals(target) || host.aliases().contains(target))
          .or(() -> hasTemplate ? Optional.of(new TemplateHost(target)) : Optional.empty())
          .orElseThrow(() -> unknown(target));
    }
    return find(host -> host.extensions().contains(extensionOf(output)))
        .or(() -> find(HostProvider::isNative))
        .or(this::inProcess)
        .orElseThrow(
            () ->
                new UsageException(
                    "no host is the default on this machine; choose one with `-t`: " + names()));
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

  private Optional<HostProvider> find(Predicate<HostProvider> wanted) {
    for (HostProvider host : all) {
      if (wanted.test(host)) {
        return Optional.of(host);
      }
    }
    return Optional.empty();
  }

  private UsageException unknown(String target) {
    List<String> known = new ArrayList<>();
    for (HostProvider host : all) {
      known.add(host.name());
      known.addAll(host.aliases());
    }
    String suggestion = Spelling.suggestion(target, known);
    return new UsageException(
        "unknown target `"
            + target
            + "`"
            + (suggestion.isEmpty() ? "; the targets are " + names() : suggestion));
  }

  private String names() {
    return all.stream().map(HostProvider::name).collect(Collectors.joining(", "));
  }
}
