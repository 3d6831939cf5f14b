package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ribbit.api.CompileException;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.frontend.macro.SyntaxRules;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Import;
import ribbit.frontend.syntax.Quoting;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;

/**
 * Turns the compiler's bindings into eval's meanings. A variable is the symbol that holds it. A
 * macro is its source, with a scope that has whatever its templates name, so it stays hygienic.
 */
final class EvalMeanings {
  private final Unit unit;
  private final EvalCode code;
  private final Map<String, Global> exports;
  private final Map<Global, String> cells = new HashMap<>();
  private final Map<Binding, Optional<Expr>> macros = new HashMap<>();
  private final Map<Object, Expr> aliases = new HashMap<>();

  /** For each top scope, eval's scope for its macros, and the names that this has so far. */
  private record Home(Expr scope, Set<String> names) {}

  private final Map<Scope, Home> homes = new HashMap<>();

  EvalMeanings(Unit unit, EvalCode code, Map<String, Global> exports) {
    this.unit = unit;
    this.code = code;
    this.exports = exports;
    exports.forEach((name, global) -> cells.put(global, name));
  }

  /** Says whether eval knows a binding by this name without being told. */
  boolean isStandard(Binding binding, String name) {
    if (binding instanceof Keyword keyword) {
      return keyword.word.equals(name);
    }
    // A macro that the library does not export to eval is one of eval's own keywords.
    return binding == unit.offers.offered(name)
        && (unit.exports.standardNames().contains(name)
            || (binding instanceof Binding.Macro && !unit.exports.isFromLibrary(name)));
  }

  /** Returns the meaning of an import, unless it is one of the library's that eval goes without. */
  Optional<Expr> exported(Import meaning) {
    if (isStandard(meaning.binding(), meaning.original())) {
      return Optional.of(code.call("standard-meaning", code.symbol(meaning.original())));
    }
    return meaning.binding() == unit.offers.offered(meaning.original())
            && !(meaning.binding() instanceof Binding.Value value
                && ((Global) value.variable()).isPrimitive())
        ? Optional.empty()
        : made(meaning.binding(), meaning.original());
  }

  /** Returns code that makes the meaning of a binding, unless eval can have no such thing. */
  Optional<Expr> made(Binding binding, String name) {
    if (binding instanceof Binding.Value value) {
      Global global = (Global) value.variable();
      return Optional.of(
          global.kind() == Global.Kind.PROGRAM
              ? code.symbol(cellOf(global))
              : code.call("make-variable", code.symbol(name), code.get(global)));
    }
    if (binding instanceof Keyword keyword) {
      return Optional.of(code.call("standard-meaning", code.symbol(keyword.word)));
    }
    if (!macros.containsKey(binding)) {
      if (binding instanceof SyntaxRules rules) {
        addRules(rules);
      } else {
        macros.put(binding, procedureOf((ProcedureMacro) binding));
      }
    }
    return macros.get(binding);
  }

  private String cellOf(Global global) {
    if (!cells.containsKey(global)) {
      String name = unit.globals.qualifiedName(global);
      while (exports.containsKey(name)
          || (name.equals(global.name()) && unit.globals.programVariables().get(name) != global)) {
        name += " ";
      }
      exports.put(name, global);
      cells.put(global, name);
    }
    return cells.get(global);
  }

  /** A macro that has never been used may not even expand, and then eval goes without it. */
  private Optional<Expr> procedureOf(ProcedureMacro macro) {
    if (macro.isExpander() || macro.isFromLibrary()) {
      return Optional.empty();
    }
    try {
      Expr procedure = macro.forRunTime();
      List<Expr> unbound = new ArrayList<>();
      procedure.walk(
          part -> {
            if (part instanceof Expr.Get get
                && get.variable() instanceof Global global
                && !unit.globals.isBound(global)) {
              unbound.add(part);
            }
          });
      return unbound.isEmpty()
          ? Optional.of(code.hold(code.call("transformer->macro", procedure)))
          : Optional.empty();
    } catch (CompileException e) {
      return Optional.empty();
    }
  }

  /** The macro is known before what it names, since that may be itself. */
  private void addRules(SyntaxRules rules) {
    Scope scope = rules.definitionScope();
    if (!homes.containsKey(scope)) {
      homes.put(scope, new Home(newScope(), new HashSet<>()));
    }
    Home home = homes.get(scope);
    List<Runnable> bindings = new ArrayList<>();
    Expr source = quote(rules.operands(), scope, bindings);
    macros.put(rules, Optional.of(code.hold(code.call("operands->macro", source, home.scope()))));
    bindings.forEach(Runnable::run);
    for (Identifier name : rules.freeIdentifiers()) {
      if (name.alias() == null && home.names().add(name.name())) {
        bind(name, scope, home.scope());
      }
    }
  }

  private Expr newScope() {
    return code.hold(code.call("compiled-scope"));
  }

  /** Such a scope starts with the standard variables and keywords, but not the macros. */
  private void bind(Identifier name, Scope scope, Expr home) {
    unit.globals
        .meaningOf(name, scope)
        .filter(binding -> !isStandard(binding, name.name()) || isExportedMacro(binding, name))
        .flatMap(
            binding ->
                binding instanceof Binding.Macro && !isExportedMacro(binding, name)
                    ? exported(new Import(binding, scope.originalName(name.name()), ""))
                        .or(() -> made(binding, name.name()))
                    : made(binding, name.name()))
        .ifPresent(meaning -> code.run("bind!", code.symbol(name.name()), meaning, home));
  }

  private boolean isExportedMacro(Binding binding, Identifier name) {
    return binding instanceof Binding.Macro && unit.exports.isFromLibrary(name.name());
  }

  /**
   * Returns code that makes a form. An alias gets a scope of its own, which {@code later} fills.
   */
  private Expr quote(Syntax form, Scope scope, List<Runnable> later) {
    if (!hasAlias(form)) {
      return code.constant(Quoting.toDatum(form, unit.budget));
    }
    if (form instanceof Identifier name) {
      if (!aliases.containsKey(name.key())) {
        Expr home = newScope();
        aliases.put(name.key(), code.hold(code.call("make-alias", code.symbol(name.name()), home)));
        later.add(() -> bind(name, scope, home));
      }
      return aliases.get(name.key());
    }
    if (form instanceof Syntax.Vector vector) {
      Syntax items = Syntax.listOf(vector.items(), form.position());
      return code.call("list->vector", quote(items, scope, later));
    }
    List<Syntax> items = form.elements();
    Expr chain = quote(form.tail(), scope, later);
    for (int i = items.size() - 1; i >= 0; i--) {
      chain = code.cons(quote(items.get(i), scope, later), chain);
    }
    return chain;
  }

  private static boolean hasAlias(Syntax form) {
    List<Identifier> found = new ArrayList<>();
    form.forEachIdentifier(found::add);
    return found.stream().anyMatch(name -> name.alias() != null);
  }
}
