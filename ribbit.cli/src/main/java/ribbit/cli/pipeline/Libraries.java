package ribbit.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import ribbit.api.Diagnostic;
import ribbit.api.Library;
import ribbit.api.LibraryProvider;
import ribbit.api.Source;
import ribbit.api.text.Spelling;

/** The libraries on the module path. */
final class Libraries {
  private final List<LibraryProvider> providers = new ArrayList<>();

  Libraries() {
    ServiceLoader.load(LibraryProvider.class, Libraries.class.getClassLoader())
        .forEach(providers::add);
  }

  Optional<Source> included(String name) {
    return providers.stream().flatMap(provider -> provider.included(name).stream()).findFirst();
  }

  List<String> importable() {
    List<String> files = new ArrayList<>();
    providers.forEach(provider -> files.addAll(provider.importable()));
    return files;
  }

  Optional<Library> find(String name) {
    return first(provider -> provider.find(name));
  }

  Library standard() {
    return first(LibraryProvider::standard)
        .orElseThrow(
            () ->
                new UsageException(
                    "no library is on the module path; is ribbit.stdlib.jar missing?"));
  }

  private Optional<Library> first(Function<LibraryProvider, Optional<Library>> query) {
    for (LibraryProvider provider : providers) {
      Optional<Library> found = query.apply(provider);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Warns if a name asks for a part of the library that it found, and there is no such part. */
  Optional<Diagnostic> doubt(String name, Library found) {
    Set<String> names = new TreeSet<>();
    for (LibraryProvider provider : providers) {
      names.addAll(provider.names());
      names.addAll(provider.aliases());
    }
    if (!name.startsWith(found.name() + "/") || names.contains(name)) {
      return Optional.empty();
    }
    String message =
        "`"
            + found.name()
            + "` has no part `"
            + name
            + "`, and is used whole"
            + Spelling.suggestion(name, names);
    return Optional.of(new Diagnostic(Diagnostic.Severity.WARNING, message, Optional.empty()));
  }

  UsageException unknown(String name) {
    Set<String> names = new TreeSet<>();
    providers.forEach(provider -> names.addAll(provider.names()));
    String suggestion = Spelling.suggestion(name, names);
    return new UsageException(
        "`"
            + name
            + "` is neither a library nor a file"
            + (suggestion.isEmpty()
                ? "; the libraries are " + String.join(", ", names)
                : suggestion));
  }
}
