package ribbit.frontend.expand;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import ribbit.api.Position;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Variable;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Import;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;

/**
 * What names mean at top level. The program, and each library that it imports, starts with an empty
 * scope and falls back on what it imports or is offered, so nothing that it defines changes those.
 */
final class Globals {
  private final Claims claims;
  private final Primitives primitives;
  private final Definitions definitions;
  private final Offers offers;
  private final ShippedNames shipped;

  private final Map<Scope, TopLevel> topLevels = new HashMap<>();
  private final Map<Global, TopLevel> owners = new HashMap<>();
  private final Map<Global, Scope> firstMentions = new HashMap<>();
  private TopLevel program;
  private Position firstPrimitiveUse;
  private boolean definingPublic;

  Globals(
      Primitives primitives,
      Definitions definitions,
      Offers offers,
      ShippedNames shipped,
      Claims claims) {
    this.shipped = shipped;
    this.primitives = primitives;
    this.definitions = definitions;
    this.offers = offers;
    this.claims = claims;
    this.program = add(new TopLevel("", TopLevel.Kind.OPEN));
  }

  private TopLevel add(TopLevel top) {
    topLevels.put(top.scope, top);
    return top;
  }

  Scope program() {
    return program.scope;
  }

  /** Starts an R7RS program, which sees only its imports and what the files before it define. */
  void closeProgram() {
    TopLevel before = program;
    program = add(new TopLevel("", TopLevel.Kind.CLOSED));
    program.variables.putAll(before.variables);
    for (String name : before.scope.visibleNames()) {
      program.scope.bind(name, before.scope.own(name));
    }
  }

  /** Returns the top scope for a new R7RS library. */
  Scope openLibrary(String name, boolean isShipped) {
    return add(new TopLevel(name, isShipped ? TopLevel.Kind.SHIPPED : TopLevel.Kind.CLOSED)).scope;
  }

  /** Notes the plain definitions among some forms, so that no earlier use is taken for syntax. */
  void announce(List<Syntax> forms, Scope top) {
    for (Syntax form : forms) {
      if (form instanceof Syntax.Pair pair && pair.cdr() instanceof Syntax.Pair operands) {
        Syntax target = operands.car() instanceof Syntax.Pair call ? call.car() : operands.car();
        if (pair.car().isNamed("define") && target instanceof Identifier name) {
          topLevels.get(top).announced.add(name.name());
        } else if (pair.car().isNamed("begin")) {
          announce(operands.elements(), top);
        }
      }
    }
  }

  /** Returns what an identifier means. A name that means nothing yet becomes a variable. */
  Binding lookup(Identifier identifier, Scope scope) {
    Scope.Resolution found = scope.resolve(identifier);
    if (found.binding() != null) {
      return found.binding();
    }
    String name = identifier.name();
    Scope top = found.top();
    Binding binding = top.own(name);
    if (binding == null) {
      binding = top.isLibrary() ? offers.builtIn(name, true) : borrow(name, topLevels.get(top));
    }
    if (binding != null) {
      if (firstPrimitiveUse == null
          && !top.isLibrary()
          && topLevels.get(top).kind != TopLevel.Kind.SHIPPED
          && binding instanceof Binding.Value value
          && ((Global) value.variable()).isPrimitive()) {
        firstPrimitiveUse = identifier.position();
      }
      return binding;
    }
    return firstMeaning(identifier, scope, top);
  }

  /**
   * A shipped procedure that nothing imports only gives a variable its first value, since {@code
   * load} may yet define that name. A macro or an expander is taken as it is.
   */
  private Binding firstMeaning(Identifier identifier, Scope scope, Scope topScope) {
    String name = identifier.name();
    TopLevel top = topLevels.get(topScope);
    Binding meaning =
        top != null && top.isOpen() && !top.announced.contains(name)
            ? shipped.meaningOf(identifier).orElse(null)
            : null;
    boolean isSyntax =
        meaning != null && !(meaning instanceof Binding.Value value && value.expander() == null);
    if (isSyntax && !claims.variables.contains(name)) {
      top.borrowed.add(name);
      return meaning;
    }
    Binding.Value own = newVariable(name, name, topScope, null);
    firstMentions.put((Global) own.variable(), scope);
    if (meaning instanceof Binding.Value value) {
      top.inherited.put((Global) own.variable(), (Global) value.variable());
    }
    return own;
  }

  /**
   * Gives the shipped value of its name to each variable that may be read before its definition.
   */
  void inheritShipped(List<Expr> forms) {
    if (!program.isOpen()) {
      return;
    }
    Predicate<Variable> isAnnounced =
        variable ->
            program.announced.contains(variable.name())
                && program.variables.get(variable.name()) == variable;
    for (Variable early : EarlyReads.in(forms, isAnnounced, false)) {
      Identifier name = new Identifier(early.name(), forms.get(0).position());
      if (shadowedBy((Global) early).isEmpty()
          && shipped.meaningOf(name).orElse(null) instanceof Binding.Value value) {
        program.inherited.put((Global) early, (Global) value.variable());
      }
    }
  }

  /** Returns what an identifier of a top scope means, if anything defines it. */
  Optional<Binding> meaningOf(Identifier identifier, Scope scope) {
    Scope.Resolution found = scope.resolve(identifier);
    String name = identifier.name();
    Binding binding = found.binding() != null ? found.binding() : found.top().own(name);
    if (binding == null) {
      TopLevel top = topLevels.get(found.top());
      binding = top == null ? offers.builtIn(name, false) : outer(name, top);
    }
    return binding instanceof Binding.Value value && !isBound((Global) value.variable())
        ? Optional.empty()
        : Optional.ofNullable(binding);
  }

  private Binding borrow(String name, TopLevel top) {
    if (claims.variables.contains(top.qualify(name))) {
      return null;
    }
    Binding binding =
        claims.primitives.contains(top.qualify(name)) ? primitives.binding(name) : outer(name, top);
    if (binding == null || (binding instanceof Keyword keyword && !keyword.isFromR7rs())) {
      return binding;
    }
    if (!(binding instanceof Binding.Value) && top.announced.contains(name)) {
      return null;
    }
    top.borrowed.add(name);
    return binding;
  }

  /** Returns what a name means at a top level that does not define it, or null. */
  private Binding outer(String name, TopLevel top) {
    Import imported = top.scope.imported(name);
    if (imported != null) {
      return imported.binding();
    }
    boolean isOffered =
        top.isOpen()
            || name.startsWith("##")
            || primitives.isOfTemplate(name)
            || (top == program && Keyword.startsR7rsProgram(name));
    return isOffered ? offers.offered(name) : null;
  }

  /**
   * Gives a name its imported meaning from now on. If earlier code has taken it for a variable that
   * nothing defines, returns the definition that lets that code see the import too.
   */
  Optional<Expr> addImport(String name, Import meaning, Scope scope, Position position) {
    Binding earlier = scope.addImport(name, meaning);
    if (!(earlier instanceof Binding.Value own)) {
      return Optional.empty();
    }
    Global global = (Global) own.variable();
    topLevels.get(scope).variables.remove(name);
    if (definitions.has(global)
        || global.isPrimitive()
        || !(meaning.binding() instanceof Binding.Value imported)) {
      return Optional.empty();
    }
    Expr value = new Expr.Get(definitions.reach((Global) imported.variable()), position);
    definitions.define(global, new Definitions.Definition(phase -> value));
    return Optional.of(new Expr.Define(global, value, position));
  }

  private Object keyOf(Identifier name) {
    return definingPublic ? Offers.publicKey(name.name()) : name.key();
  }

  /** Runs definitions that are for programs to see in place of the library's own. */
  void publicly(Runnable scan) {
    definingPublic = true;
    scan.run();
    definingPublic = false;
  }

  void definePrimitive(String name, int parameters, Scope scope) {
    primitives.define(name, parameters);
    TopLevel top = topLevels.get(scope);
    if (top != null && (top.borrowed.contains(name) || scope.own(name) != null)) {
      Binding current = scope.own(name) == null ? outer(name, top) : scope.own(name);
      if (!(current instanceof Binding.Value value && ((Global) value.variable()).isPrimitive())) {
        claims.primitives.add(top.qualify(name));
      }
    }
    scope.bind(name, primitives.binding(name));
    if (top != null && (offers.hasR7rs || !name.startsWith("##"))) {
      top.variables.put(name, primitives.global(name));
    }
  }

  /** Returns the variable that a top-level definition of {@code name} sets. */
  Global declare(Identifier name, Scope scope) {
    Binding existing = scope.own(keyOf(name));
    Binding.Macro expander = existing instanceof Binding.Value value ? value.expander() : null;
    if (existing instanceof Binding.Value value
        && ((Global) value.variable()).kind() == kindOf(scope)
        && !isImported((Global) value.variable(), name, scope)) {
      // In the library, a later definition takes the place of an earlier one's expander too.
      if (scope.isLibrary() && definitions.has((Global) value.variable())) {
        scope.bind(keyOf(name), new Binding.Value(value.variable(), null));
      }
      return (Global) value.variable();
    }
    TopLevel top = topLevels.get(scope);
    if (top != null && name.alias() == null && top.borrowed.contains(name.name())) {
      claims.variables.add(top.qualify(name.name()));
    }
    if (existing instanceof ProcedureMacro macro && macro.isExpander()) {
      expander = macro;
    }
    return (Global) newVariable(keyOf(name), name.name(), scope, expander).variable();
  }

  private static boolean isImported(Global global, Identifier name, Scope top) {
    Import imported = top.imported(name.name());
    return imported != null
        && imported.binding() instanceof Binding.Value value
        && value.variable() == global;
  }

  Global.Kind kindOf(Scope top) {
    return top.isLibrary() || topLevels.get(top).kind == TopLevel.Kind.SHIPPED
        ? Global.Kind.LIBRARY
        : Global.Kind.PROGRAM;
  }

  private Binding.Value newVariable(Object key, String name, Scope scope, Binding.Macro expander) {
    Global global = new Global(name, kindOf(scope));
    Binding.Value binding = new Binding.Value(global, expander);
    scope.bind(key, binding);
    if (!scope.isLibrary() && key instanceof String) {
      topLevels.get(scope).variables.put(name, global);
      owners.put(global, topLevels.get(scope));
    }
    return binding;
  }

  /** Binds an expander. It leaves in place the variable of the same name, if there is one. */
  void defineExpander(Identifier name, Scope scope, Binding.Macro expander) {
    Binding existing = scope.own(keyOf(name));
    TopLevel top = topLevels.get(scope);
    if (existing == null && top != null && !claims.variables.contains(top.qualify(name.name()))) {
      existing = outer(name.name(), top);
      top.borrowed.add(name.name());
    }
    scope.bind(
        keyOf(name),
        existing instanceof Binding.Value value
            ? new Binding.Value(value.variable(), expander)
            : expander);
  }

  /** Checks the target of a {@code set!}. Nothing changes a variable of another's library. */
  void checkAssignment(Identifier name, Scope scope, Variable variable) {
    if (!(variable instanceof Global global)) {
      return;
    }
    if (global.isPrimitive()) {
      throw name.error("`" + name.name() + "` is a primitive, which cannot be assigned");
    }
    Scope top = scope.resolve(name).top();
    if (global.kind() == Global.Kind.LIBRARY && kindOf(top) == Global.Kind.PROGRAM) {
      claims.variables.add(topLevels.get(top).qualify(name.name()));
    } else if (isImported(global, name, top)) {
      throw name.error(
          "`"
              + name.name()
              + "` is imported from "
              + top.imported(name.name()).library()
              + ", so it cannot be assigned here");
    }
  }

  /** Returns the variable, imported or offered, that a top level's own has taken the name of. */
  Optional<Global> shadowedBy(Global global) {
    TopLevel top = owners.get(global);
    if (top == null || top.variables.get(global.name()) != global) {
      return Optional.empty();
    }
    Import imported = top.scope.imported(global.name());
    if (imported == null) {
      return top.isOpen()
          ? offers
              .publicVariable(global.name())
              .or(() -> Optional.ofNullable(top.inherited.get(global)))
          : Optional.empty();
    }
    return imported.binding() instanceof Binding.Value value
        ? Optional.of((Global) value.variable())
        : Optional.empty();
  }

  /** Returns the program's variables by name, in the order of their first mention. */
  Map<String, Global> programVariables() {
    return Collections.unmodifiableMap(program.variables);
  }

  /** Returns the program's variable of this name, or else the one that the library offers. */
  Optional<Global> variableNamed(String name) {
    Binding own = program.scope.own(name);
    Binding binding = own instanceof Binding.Value ? own : offers.offered(name);
    return binding instanceof Binding.Value value
        ? Optional.of((Global) value.variable())
        : Optional.empty();
  }

  /** Returns a name for a variable of the program or a library, that no other's has. */
  String qualifiedName(Global global) {
    return owners.containsKey(global) ? owners.get(global).qualify(global.name()) : global.name();
  }

  boolean isBound(Global global) {
    return global.isPrimitive() || definitions.has(global) || shadowedBy(global).isPresent();
  }

  /** Says whether a variable's top level sees only what it imports. */
  boolean needsImports(Global global) {
    return owners.containsKey(global) && !owners.get(global).isOpen();
  }

  /** Returns the name that an import has given to what a variable is named after. */
  Optional<String> importedAs(Global global) {
    return owners.get(global).scope.imports().entrySet().stream()
        .filter(entry -> entry.getValue().original().equals(global.name()))
        .filter(entry -> entry.getValue().library().startsWith("(scheme "))
        .map(Map.Entry::getKey)
        .min(Comparator.naturalOrder());
  }

  /** Says whether the text of a variable's top level defines it somewhere. */
  boolean isAnnounced(Global global) {
    return owners.containsKey(global) && owners.get(global).announced.contains(global.name());
  }

  /** Says whether a variable's name has since become a macro's. */
  boolean hasBecomeMacro(Global global) {
    return owners.containsKey(global)
        && owners.get(global).scope.own(global.name()) instanceof Binding.Macro;
  }

  /** Returns the names that would have meant something where an unbound global was first used. */
  Set<String> alternativesTo(Global unbound) {
    TopLevel top = owners.getOrDefault(unbound, program);
    Set<String> names = firstMentions.getOrDefault(unbound, top.scope).visibleNames();
    names.removeIf(
        name ->
            top.scope.own(name) instanceof Binding.Value value
                && !isBound((Global) value.variable()));
    names.addAll(top.scope.imports().keySet());
    names.addAll(top.isOpen() ? offers.names() : Set.of());
    names.addAll(top.isOpen() ? shipped.names() : Set.of());
    return names;
  }

  /** Says whether the program's own code uses a name with a meaning from elsewhere. */
  boolean hasBorrowed(String name) {
    return program.borrowed.contains(name);
  }

  Optional<Position> firstPrimitiveUse() {
    return Optional.ofNullable(firstPrimitiveUse);
  }
}
