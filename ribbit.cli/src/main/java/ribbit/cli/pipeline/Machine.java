package ribbit.cli.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ribbit.api.HostProvider;
import ribbit.api.Source;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Template;
import ribbit.cli.target.Hosts;
import ribbit.frontend.Frontend;
import ribbit.frontend.source.SourceFile;

/**
 * The host that a compilation is for, and its template or the user's.
 *
 * @param companions the Scheme files beside a user's template that give it more primitives
 * @param libraries the files of the host's own libraries, which go with its template
 */
record Machine(
    HostProvider host, Template template, List<SourceFile> companions, List<Source> libraries) {
  private static final List<String> COMPANIONS = List.of("lib/prim-io.scm", "lib/prim-apply.scm");

  /** The name of the {@code output}, if not null, may decide the host. */
  static Machine choose(Options options, String output) {
    HostProvider host = Hosts.load().choose(options.target, output, options.template != null);
    if (options.template != null) {
      SourceFile file = UserFiles.read(options.template);
      List<SourceFile> companions =
          COMPANIONS.stream()
              .map(file.path()::resolveSibling)
              .filter(Files::exists)
              .map(UserFiles::read)
              .toList();
      return new Machine(host, parse(List.of(file.source())), companions, List.of());
    }
    Machine usual = of(host, host.template());
    if (options.level != Options.Level.FAST
        || options.encoding != null
        || options.disabled.contains(FeatureNames.DIRECT)) {
      return usual;
    }
    HostProvider forSpeed = host.forSpeed();
    Machine fast = of(forSpeed, forSpeed.template());
    Set<String> onlyUsual = usual.template.featureNames();
    onlyUsual.add(FeatureNames.RIBN_BASE);
    onlyUsual.removeAll(fast.template.featureNames());
    Set<String> flagged = new HashSet<>(options.disabled);
    flagged.removeAll(FeatureNames.OF_TEMPLATES);
    flagged.addAll(options.enabled.keySet());
    boolean needsUsual =
        !Collections.disjoint(onlyUsual, flagged)
            || (forSpeed.syntax().isPresent() && looksIntoTheMachine(options));
    return needsUsual ? usual : fast;
  }

  /**
   * Says whether a flag asks for what generated source has not, though its template is the same.
   */
  private static boolean looksIntoTheMachine(Options options) {
    return options.emit == Options.Stage.GRAPH
        || options.emit == Options.Stage.DOT
        || options.enabled.containsKey(FeatureNames.ARGUMENT_LISTS)
        || options.disabled.stream().anyMatch(feature -> feature.startsWith("##"));
  }

  private static Machine of(HostProvider host, List<Source> parts) {
    return new Machine(host, parse(parts), List.of(), host.libraries());
  }

  private static Template parse(List<Source> parts) {
    return new Template(Frontend.parseTemplate(parts), List.of());
  }

  /** Says whether a file is one of the companions, so that it must not be read a second time. */
  boolean hasCompanion(Path file) {
    for (SourceFile companion : companions) {
      try {
        if (Files.isSameFile(companion.path(), file)) {
          return true;
        }
      } catch (IOException missing) {
        return false;
      }
    }
    return false;
  }
}
