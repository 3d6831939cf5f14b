package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import ribbit.api.CompileException;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Import;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;

/**
 * Expands each R7RS library once, when it is first imported. Its code goes where that import is.
 */
final class ImportedLibraries {
  /** The exports of each library that has been expanded. */
  final Map<LibraryName, Map<String, Import>> expanded = new LinkedHashMap<>();

  /** Those that the user's code imports, or that eval is to have anyway. */
  final Set<LibraryName> requested = new HashSet<>();

  private final Unit unit;

  /** The libraries that are being expanded, each imported by the one before. */
  private final List<LibraryName> waiting = new ArrayList<>();

  /** The code that no import has taken yet. */
  private final List<Expr> code = new ArrayList<>();

  /** What shipped libraries do besides defining, which comes before the program. */
  final List<Expr> shippedEffects = new ArrayList<>();

  ImportedLibraries(Unit unit) {
    this.unit = unit;
  }

  /** Binds the names of import sets in a top scope, and returns the code that must run first. */
  List<Expr> importInto(Scope top, List<Syntax> sets) {
    bindAll(top, sets);
    return takeCode();
  }

  /** Returns the code that runs a library, unless an import has taken it. */
  List<Expr> run(Syntax name) {
    exportsOf(name);
    return takeCode();
  }

  private List<Expr> takeCode() {
    List<Expr> taken = List.copyOf(code);
    code.clear();
    return taken;
  }

  private void bindAll(Scope top, List<Syntax> sets) {
    for (Syntax set : sets) {
      for (Map.Entry<String, Import> entry : ImportSets.resolve(set, unit).entrySet()) {
        String name = entry.getKey();
        ImportSets.checkAgreement(name, top.imported(name), entry.getValue(), set);
        unit.globals.addImport(name, entry.getValue(), top, set.position()).ifPresent(code::add);
      }
    }
  }

  Map<String, Import> exportsOf(Syntax form) {
    LibraryName name = LibraryName.parse(form);
    if (waiting.isEmpty() || !unit.finder.isShipped(waiting.get(waiting.size() - 1))) {
      requested.add(name);
    }
    return exportsOf(name, form);
  }

  Map<String, Import> exportsOf(LibraryName name, Syntax place) {
    if (!expanded.containsKey(name)) {
      expanded.put(name, name.equals(LibraryName.CORE) ? core() : expand(name, place));
    }
    return expanded.get(name);
  }

  private Map<String, Import> core() {
    Map<String, Import> exports = new LinkedHashMap<>();
    unit.offers
        .all()
        .forEach((name, binding) -> exports.put(name, new Import(binding, name, "the core")));
    return exports;
  }

  /** All of a library's definitions are bound before any is expanded, as a body's are. */
  private Map<String, Import> expand(LibraryName name, Syntax place) {
    checkCycle(name, place);
    waiting.add(name);
    unit.budget.enter(1, place.position());
    LibraryDefinition definition = new LibraryDefinition(unit.finder.find(name, place), unit);
    List<Syntax> body = definition.readBody();
    Scope top = unit.globals.openLibrary(name.toString(), unit.finder.isShipped(name));
    bindAll(top, definition.importSets);
    unit.globals.announce(body, top);
    List<Supplier<Expr>> steps = new ArrayList<>();
    for (Syntax form : body) {
      unit.budget.renew();
      steps.addAll(new Scanner(new Expander(unit, false), top, true).scan(form));
    }
    for (Supplier<Expr> step : steps) {
      unit.budget.renew();
      (unit.finder.isShipped(name) ? shippedEffects : code).add(step.get());
    }
    unit.budget.leave(1);
    waiting.remove(name);

    Map<String, Import> exports = new LinkedHashMap<>();
    String label = name.toString();
    definition.exports.forEach(
        (outside, inside) -> exports.put(outside, export(inside, top, label)));
    return exports;
  }

  private Import export(Identifier inside, Scope top, String library) {
    Optional<Binding> binding = unit.globals.meaningOf(inside, top);
    if (binding.isEmpty()) {
      code.forEach(form -> form.walk(this::requireImport));
      throw inside.error(
          library + " exports `" + inside.name() + "`, but neither defines nor imports it");
    }
    return new Import(binding.get(), top.originalName(inside.name()), library);
  }

  /** A definition that is missing may be one whose {@code define} was never imported. */
  private void requireImport(Expr part) {
    if (part instanceof Expr.Get get && get.variable() instanceof Global global) {
      Optional<String> message = unit.finder.missingImport(global);
      if (message.isPresent()) {
        throw new CompileException(get.position(), message.get());
      }
    }
  }

  private void checkCycle(LibraryName name, Syntax place) {
    if (waiting.contains(name)) {
      StringBuilder chain = new StringBuilder();
      for (LibraryName each : waiting.subList(waiting.indexOf(name), waiting.size())) {
        chain.append(each).append(" imports ");
      }
      throw place.error("cyclic import: " + chain + name);
    }
  }
}
