package ribbit.frontend.expand;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.frontend.reader.Folding;
import ribbit.frontend.reader.Reader;
import ribbit.frontend.syntax.Syntax;

/** Reads the sources of a library and the files that they include, which its provider has. */
final class LibraryFiles {
  private final Function<String, Optional<Source>> finder;
  private final Set<Source> sources = new HashSet<>();
  private final Set<Source> shipped = new HashSet<>();

  LibraryFiles(Function<String, Optional<Source>> finder) {
    this.finder = finder;
  }

  Set<Source> sources() {
    return sources;
  }

  boolean isShipped(Position position) {
    return shipped.contains(position.source());
  }

  List<Syntax> open(Source source) {
    sources.add(source);
    return Reader.readAll(source, Folding.ASCII);
  }

  /** Reads a shipped R7RS library, or a file that one includes. */
  Optional<List<Syntax>> openShipped(String file) {
    Optional<Source> source = finder.apply(file);
    source.ifPresent(shipped::add);
    return source.map(found -> Reader.readAll(found, Folding.NONE));
  }

  /** Gives nothing unless the name stands in a library, and its provider has that file. */
  Optional<List<Syntax>> include(Syntax literal) {
    Source holder = literal.position().source();
    if (!sources.contains(holder) && !shipped.contains(holder)) {
      return Optional.empty();
    }
    String name = resolve(holder.name(), literal.text("the name of a file"));
    return shipped.contains(holder) ? openShipped(name) : finder.apply(name).map(this::open);
  }

  private static String resolve(String holder, String name) {
    Deque<String> path = new ArrayDeque<>(List.of(holder.split("/", -1)));
    path.pollLast();
    for (String step : name.split("/", -1)) {
      if (step.equals("..")) {
        path.pollLast();
      } else {
        path.add(step);
      }
    }
    return String.join("/", path);
  }
}
