package ribbit.frontend.expand;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Source;
import ribbit.frontend.reader.Folding;
import ribbit.frontend.reader.Reader;
import ribbit.frontend.source.SourceFile;
import ribbit.frontend.syntax.Syntax;

/** Finds and reads the files of a program. A name is relative to the file that holds it. */
final class Includes {
  /** An open file, how its case is folded, and the file that included it, or null. */
  private record Opened(Path path, Path identity, Folding folding, Opened parent) {}

  private final Map<Source, Opened> opened = new LinkedHashMap<>();
  private final Set<Path> seen = new HashSet<>();
  private final boolean hasR7rs;

  Includes(boolean hasR7rs) {
    this.hasR7rs = hasR7rs;
  }

  List<Source> sources() {
    return List.copyOf(opened.keySet());
  }

  List<Syntax> open(SourceFile file, Folding folding) {
    return open(file, folding, null);
  }

  private List<Syntax> open(SourceFile file, Folding folding, Opened parent) {
    Path identity = identityOf(file.path());
    opened.put(file.source(), new Opened(file.path(), identity, folding, parent));
    seen.add(identity);
    return Reader.readAll(file.source(), folding, hasR7rs);
  }

  /** Reads the file of an R7RS library, which {@code place} imports. */
  List<Syntax> openLibrary(Path path, Syntax place) {
    try {
      return open(SourceFile.read(path), Folding.NONE);
    } catch (IOException e) {
      throw place.error("cannot read `" + path + "`: " + SourceFile.reason(e));
    }
  }

  /** Reads a file for one of the keywords that include. It starts with its includer's folding. */
  List<Syntax> include(Syntax literal, Keyword keyword) {
    String name = literal.text("the name of a file");
    Opened parent = opened.get(literal.position().source());
    Folding inherited = parent == null ? Folding.ASCII : parent.folding();
    try {
      Path path = parent == null ? Path.of(name) : parent.path().resolveSibling(name);
      Path identity = identityOf(path);
      if (keyword == Keyword.SPLICE_ONCE && seen.contains(identity)) {
        return List.of();
      }
      String chain = path.toString();
      for (Opened outer = parent; outer != null; outer = outer.parent()) {
        chain = outer.path() + " includes " + chain;
        if (outer.identity().equals(identity)) {
          throw literal.error("cyclic include: " + chain);
        }
      }
      return open(
          SourceFile.read(path), keyword == Keyword.INCLUDE_CI ? Folding.FULL : inherited, parent);
    } catch (InvalidPathException e) {
      throw literal.error("cannot include `" + name + "`: it is not a valid path");
    } catch (IOException e) {
      throw literal.error("cannot include `" + name + "`: " + e.getMessage());
    }
  }

  private static Path identityOf(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
