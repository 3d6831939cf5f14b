package ribbit.frontend.expand;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ribbit.api.CompileException;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Global;
import ribbit.api.text.Spelling;
import ribbit.frontend.syntax.Syntax;

/** Finds a {@code define-library}: in the program, among those that are shipped, or in a file. */
final class LibraryFinder {
  /** The forms that stand in the program itself. */
  final Map<LibraryName, Syntax.Pair> inProgram = new LinkedHashMap<>();

  final Path mainFile;

  private final Unit unit;
  private final List<Path> folders = new ArrayList<>();

  LibraryFinder(Unit unit, Path mainFile) {
    this.unit = unit;
    this.mainFile = mainFile;
    folders.add(mainFile.resolveSibling(""));
    folders.addAll(unit.target.imports().folders());
  }

  void define(Syntax.Pair form) {
    LibraryName name = LibraryDefinition.nameOf(form);
    if (inProgram.put(name, form) != null) {
      throw form.error("the library " + name + " is defined twice");
    }
  }

  List<LibraryName> shipped() {
    return unit.target.imports().shipped().stream().map(LibraryName::ofFile).toList();
  }

  /** Returns the folders that a program which runs may look in, besides its working folder. */
  List<Path> runTimeFolders() {
    return folders.stream()
        .skip(unit.target.imports().runsAtOnce() ? 0 : 1)
        .filter(folder -> !folder.toString().isEmpty())
        .toList();
  }

  boolean isShipped(LibraryName name) {
    return !inProgram.containsKey(name)
        && unit.target.imports().shipped().contains(name.file().orElse(""));
  }

  boolean exists(LibraryName name) {
    return inProgram.containsKey(name) || isShipped(name) || pathOf(name).isPresent();
  }

  private Optional<Path> pathOf(LibraryName name) {
    try {
      return name.file()
          .flatMap(
              file ->
                  folders.stream()
                      .map(folder -> folder.resolve(file))
                      .filter(Files::exists)
                      .findFirst());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns the form that defines a library, which {@code place} asks for. */
  Syntax.Pair find(LibraryName name, Syntax place) {
    if (inProgram.containsKey(name)) {
      return inProgram.get(name);
    }
    List<Syntax> forms =
        isShipped(name)
            ? readShipped(name)
            : unit.includes.openLibrary(
                pathOf(name).orElseThrow(() -> missing(name, place)), place);
    Syntax.Pair found = null;
    for (Syntax form : forms) {
      if (!(form instanceof Syntax.Pair pair && pair.car().isNamed(Keyword.DEFINE_LIBRARY.word))) {
        throw form.error("the file of a library may hold only `define-library` forms");
      }
      if (LibraryDefinition.nameOf(pair).equals(name) && found == null) {
        found = pair;
      } else {
        inProgram.putIfAbsent(LibraryDefinition.nameOf(pair), pair);
      }
    }
    if (found == null) {
      throw place.error("`" + pathOf(name).orElseThrow() + "` does not define the library " + name);
    }
    return found;
  }

  private List<Syntax> readShipped(LibraryName name) {
    return name.file()
        .flatMap(unit.libraryFiles::openShipped)
        .orElseThrow(() -> new CompileException("the shipped library " + name + " has no file"));
  }

  Set<String> shippedExports(LibraryName name) {
    return new LibraryDefinition((Syntax.Pair) readShipped(name).get(0), unit).exports.keySet();
  }

  /** Returns the message for an unbound variable, if importing a shipped library would bind it. */
  Optional<String> missingImport(Global global) {
    String name = global.name();
    if (unit.globals.isBound(global)) {
      return Optional.empty();
    }
    if (Keyword.startsR7rsProgram(name) && !unit.hasFeature(FeatureNames.R7RS)) {
      return Optional.of("this library has no `" + name + "`; leave out `-l`, or use `-l r7rs`");
    }
    if (!unit.globals.needsImports(global)) {
      return Optional.empty();
    }
    Optional<String> renamed = unit.globals.importedAs(global);
    if (renamed.isPresent()) {
      return Optional.of(
          "unbound variable `" + name + "`; it is imported as `" + renamed.get() + "`");
    }
    for (LibraryName library : shipped()) {
      if (shippedExports(library).contains(name)) {
        return Optional.of("unbound variable `" + name + "`; it needs (import " + library + ")");
      }
    }
    return Optional.empty();
  }

  private CompileException missing(LibraryName name, Syntax place) {
    Optional<String> host = name.file().flatMap(unit.target.imports().hostOf());
    if (host.isPresent()) {
      return place.error("the library " + name + " needs `-t " + host.get() + "`");
    }
    List<String> known = new ArrayList<>();
    shipped().forEach(each -> known.add(each.toString()));
    inProgram.keySet().forEach(each -> known.add(each.toString()));
    String suggestion =
        name.isStandard() || name.toString().startsWith("(ribbit ")
            ? Spelling.suggestion(name.toString(), known)
            : "";
    String advice =
        name.file()
            .map(file -> "; no `" + file + "` is beside the program or in a folder of `-I`")
            .orElse("");
    return place.error(
        "cannot find the library " + name + (suggestion.isEmpty() ? advice : suggestion));
  }
}
