package ribbit.cli.pipeline;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import ribbit.api.Diagnostic;
import ribbit.api.Library;
import ribbit.api.Source;
import ribbit.frontend.source.SourceFile;

/** What the {@code -l} flags name: libraries, or else the standard one, and files. */
final class LibraryChoice {
  final Libraries providers = new Libraries();
  final List<String> names = new ArrayList<>();
  final List<Source> sources = new ArrayList<>();

  /** The files, which come before the program. */
  final List<SourceFile> preludes = new ArrayList<>();

  /** The features that the libraries turn on. */
  final Set<String> features = new HashSet<>();

  /** The features that the libraries leave to the flags. */
  final Set<String> options = new HashSet<>();

  /** What looked wrong in the names, but did not stop the compilation. */
  final List<Diagnostic> warnings = new ArrayList<>();

  LibraryChoice(List<String> wanted, Machine machine) {
    for (String name : wanted) {
      Optional<Library> found = providers.find(name);
      if (found.isPresent()) {
        use(found.get());
        providers.doubt(name, found.get()).ifPresent(warnings::add);
      } else if (!Files.exists(UserFiles.path(name)) && !name.endsWith(".scm")) {
        throw providers.unknown(name);
      } else if (!machine.hasCompanion(UserFiles.path(name))) {
        preludes.add(UserFiles.read(name));
      }
    }
    if (names.isEmpty()) {
      use(providers.standard());
    }
  }

  /** Two builds of one library share their sources, which are read once. */
  private void use(Library chosen) {
    names.add(chosen.name());
    Set<String> present = new HashSet<>();
    sources.forEach(source -> present.add(source.name()));
    for (Source source : chosen.sources()) {
      if (!present.contains(source.name())) {
        sources.add(source);
      }
    }
    features.addAll(chosen.features());
    options.addAll(chosen.options());
  }
}
