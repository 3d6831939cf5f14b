package ribbit.stdlib;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import ribbit.api.Library;
import ribbit.api.LibraryProvider;
import ribbit.api.Source;

/** The builds of the library, the empty library, and the libraries that programs import. */
public final class StandardLibraries implements LibraryProvider {
  private static final String FOLDER = "r4rs/";

  /** The subjects by which {@code r4rs/PART} may ask for the library, which always comes whole. */
  private static final List<String> PARTS =
      List.of(
          "bool char compiler control error io list number pair-list qq repl string symbol sys types v-io vector"
              .split(" "));

  private static final Set<String> OPTIONS = Set.of("essential-only", "checked");

  private static final Set<String> R7RS =
      Set.of(
          "checked",
          "r7rs",
          "exact-closed",
          "full-unicode",
          "ratios",
          "ieee-float",
          "complex",
          "exact-complex");
  private static final String CASE_SENSITIVE = "case-sensitive";

  private static final List<String> IMPORTABLE = importableFiles();

  /** {@code (scheme r5rs)} and {@code (ribbit sicp)} come after those whose names they repeat. */
  private static List<String> importableFiles() {
    List<String> files = new ArrayList<>();
    for (String name :
        "base case-lambda char complex cxr eval file inexact lazy load process-context read repl time write r5rs"
            .split(" ", -1)) {
      files.add("scheme/" + name + ".sld");
    }
    files.add("ribbit.sld");
    for (int number :
        List.of(1, 2, 6, 8, 9, 11, 13, 14, 16, 23, 26, 27, 28, 39, 41, 64, 69, 95, 132, 133, 151)) {
      files.add("srfi/" + number + ".sld");
    }
    files.addAll(List.of("ribbit/assert.sld", "ribbit/pretty-print.sld", "ribbit/sicp.sld"));
    return List.copyOf(files);
  }

  @Override
  public List<String> names() {
    return List.of("r4rs", "r4rs/tc", "r7rs", "empty");
  }

  @Override
  public List<String> aliases() {
    List<String> aliases = new ArrayList<>(List.of("min", "max", "max-tc", "define-macro"));
    PARTS.forEach(part -> aliases.add("r4rs/" + part));
    return aliases;
  }

  /** Also takes the names of the reference implementation's libraries. */
  @Override
  public Optional<Library> find(String name) {
    if (name.equals("empty") || name.equals("define-macro")) {
      return Optional.of(new Library("empty", List.of(), Set.of(), Set.of()));
    }
    if (name.equals("r4rs/tc") || name.equals("max-tc")) {
      return Optional.of(new Library("r4rs/tc", sources(), Set.of("checked"), OPTIONS));
    }
    if (name.equals("r7rs")) {
      Set<String> features = new HashSet<>(R7RS);
      features.add(CASE_SENSITIVE);
      return Optional.of(full(name, features));
    }
    boolean isPart = name.startsWith("r4rs/") && !name.contains(".");
    if (isPart || List.of("r4rs", "min", "max").contains(name)) {
      return Optional.of(new Library("r4rs", sources(), Set.of(), OPTIONS));
    }
    return Optional.empty();
  }

  @Override
  public Optional<Library> standard() {
    return Optional.of(full("full", R7RS));
  }

  private Library full(String name, Set<String> features) {
    Set<String> options = new HashSet<>(OPTIONS);
    options.addAll(
        Set.of("full-unicode", "ratios", "ieee-float", "complex", "all-libraries", CASE_SENSITIVE));
    return new Library(name, sources(), features, options);
  }

  @Override
  public List<String> importable() {
    return IMPORTABLE;
  }

  @Override
  public Optional<Source> included(String name) {
    return Optional.of(name)
        .filter(
            own ->
                own.startsWith(FOLDER)
                    || IMPORTABLE.contains(own)
                    || own.startsWith("srfi/")
                    || own.startsWith("ribbit/"))
        .map(own -> own.startsWith(FOLDER) ? own.substring(FOLDER.length()) : own)
        .map(StandardLibraries.class::getResourceAsStream)
        .map(stream -> Source.fromStream(name, stream));
  }

  private List<Source> sources() {
    return List.of(included(FOLDER + "library.scm").orElseThrow());
  }
}
