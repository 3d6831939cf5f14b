package ribbit.stdlib;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import ribbit.api.Library;
import ribbit.api.LibraryProvider;
import ribbit.api.Source;

/** The two builds of the R4RS library, and the empty library. */
public final class StandardLibraries implements LibraryProvider {
  private static final String FOLDER = "r4rs/";

  /** The subjects by which {@code r4rs/PART} may ask for the library, which always comes whole. */
  private static final List<String> PARTS =
      List.of(
          "bool char compiler control error io list number pair-list qq repl string symbol sys types v-io vector"
              .split(" "));

  private static final Set<String> OPTIONS = Set.of("essential-only", "checked");

  @Override
  public List<String> names() {
    return List.of("r4rs", "r4rs/tc", "empty");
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
    boolean isPart = name.startsWith("r4rs/") && !name.contains(".");
    if (isPart || List.of("r4rs", "min", "max").contains(name)) {
      return Optional.of(new Library("r4rs", sources(), Set.of(), OPTIONS));
    }
    return Optional.empty();
  }

  @Override
  public Optional<Library> standard() {
    return find("r4rs/tc");
  }

  @Override
  public Optional<Source> included(String name) {
    return Optional.of(name)
        .filter(own -> own.startsWith(FOLDER))
        .map(own -> StandardLibraries.class.getResourceAsStream(own.substring(FOLDER.length())))
        .map(stream -> Source.fromStream(name, stream));
  }

  private List<Source> sources() {
    return List.of(included(FOLDER + "library.scm").orElseThrow());
  }
}
