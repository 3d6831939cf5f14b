package ribbit.api;

import java.util.List;
import java.util.Optional;

/** A set of Scheme libraries that {@code -l} can name, found by {@link java.util.ServiceLoader}. */
public interface LibraryProvider {
  /** Returns the names of the libraries, for help and suggestions. */
  List<String> names();

  /**
   * Returns other names that {@link #find} knows. If it answers {@code NAME/PART} with the library
   * {@code NAME}, the user is warned unless that is one of these.
   */
  default List<String> aliases() {
    return List.of();
  }

  /** Returns the library with this name or alias, if this provider has it. */
  Optional<Library> find(String name);

  /**
   * Returns a file that a source of one of these libraries includes. Its name is the one in the
   * {@code ##include}, resolved against the name of that source.
   */
  default Optional<Source> included(String name) {
    return Optional.empty();
  }

  /**
   * Returns the files of the R7RS libraries that programs may import, such as {@code srfi/1.sld}
   * for {@code (srfi 1)}. {@link #included} must find each by that name. Where several export a
   * name, a message about a missing import names the first, and a program with no import gets the
   * last one's. A definition in one is left out unless the program can reach it, so none may have
   * an effect.
   */
  default List<String> importable() {
    return List.of();
  }

  /** Returns the library for programs that name none, if this provider offers one. */
  default Optional<Library> standard() {
    return Optional.empty();
  }
}
