package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Syntax;

/** A {@code define-library} form, with its declarations sorted. */
final class LibraryDefinition {
  /** For each name that it exports, the identifier that has the meaning inside it. */
  final Map<String, Identifier> exports = new LinkedHashMap<>();

  final List<Syntax> importSets = new ArrayList<>();

  /** The parts of the body, whose files are read only if more than the exports is wanted. */
  private final List<Supplier<List<Syntax>>> bodyParts = new ArrayList<>();

  private final Unit unit;

  LibraryDefinition(Syntax.Pair form, Unit unit) {
    this.unit = unit;
    List<Syntax> operands = Keyword.DEFINE_LIBRARY.operands(form);
    declareAll(operands.subList(1, operands.size()));
  }

  static LibraryName nameOf(Syntax.Pair form) {
    return LibraryName.parse(Keyword.DEFINE_LIBRARY.operands(form).get(0));
  }

  List<Syntax> readBody() {
    List<Syntax> body = new ArrayList<>();
    bodyParts.forEach(part -> body.addAll(part.get()));
    return body;
  }

  private void declareAll(List<Syntax> declarations) {
    for (Syntax declaration : declarations) {
      unit.budget.enter(1, declaration.position());
      declare(declaration);
      unit.budget.leave(1);
    }
  }

  private void declare(Syntax form) {
    List<Syntax> parts = form.elements();
    String word =
        form.isList() && !parts.isEmpty() && parts.get(0) instanceof Identifier head
            ? head.name()
            : "";
    List<Syntax> operands = word.isEmpty() ? List.of() : parts.subList(1, parts.size());
    switch (word) {
      case "export" -> operands.forEach(this::export);
      case "import" -> importSets.addAll(operands);
      case "begin" -> bodyParts.add(() -> operands);
      case "include" -> bodyParts.add(() -> Directives.include(Keyword.INCLUDE, operands, unit));
      case "include-ci" ->
          bodyParts.add(() -> Directives.include(Keyword.INCLUDE_CI, operands, unit));
      case "include-library-declarations" ->
          declareAll(Directives.include(Keyword.INCLUDE, operands, unit));
      case "cond-expand" -> declareAll(Directives.chooseClause(operands, unit));
      default ->
          throw form.error(
              "expected `export`, `import`, `begin`, `include`, `include-ci`,"
                  + " `include-library-declarations` or `cond-expand`;"
                  + " a library's definitions go inside `begin`");
    }
  }

  private void export(Syntax spec) {
    List<Syntax> parts = spec.elements();
    boolean renames = spec.isList() && parts.size() == 3 && parts.get(0).isNamed("rename");
    String expected = "a name, or `(rename INSIDE OUTSIDE)`";
    Identifier inside = (renames ? parts.get(1) : spec).identifier(expected);
    String outside = (renames ? parts.get(2) : spec).identifier(expected).name();
    Identifier earlier = exports.put(outside, inside);
    if (earlier != null && !earlier.name().equals(inside.name())) {
      throw spec.error("`" + outside + "` is exported twice, with different meanings");
    }
  }
}
