package ribbit.frontend.expand;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Global;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Scope;

/**
 * The two top scopes. The program's starts empty and falls back on the names that the library
 * offers, so nothing that a program defines can change the library.
 */
final class Globals {
  final Scope library = Scope.forLibrary();
  final Scope program = Scope.forProgram();

  private final Claims claims;
  private final Primitives primitives;
  private final Definitions definitions;

  /** The library's names that programs see. */
  private final Set<String> provided = new HashSet<>();

  private final Set<String> borrowed = new HashSet<>();
  private final Map<String, Global> programVariables = new LinkedHashMap<>();
  private final Map<Global, Scope> firstMentions = new HashMap<>();
  private Position firstPrimitiveUse;
  private boolean definingPublic;

  Globals(Primitives primitives, Definitions definitions, Claims claims) {
    this.primitives = primitives;
    this.definitions = definitions;
    this.claims = claims;
  }

  /** Returns what an identifier means. A name that means nothing yet becomes a variable. */
  Binding lookup(Identifier identifier, Scope scope) {
    Scope.Resolution found = scope.resolve(identifier);
    if (found.binding() != null) {
      return found.binding();
    }
    String name = identifier.name();
    Binding binding = found.top().own(name);
    if (binding == null) {
      binding = found.top() == library ? builtIn(name, true) : borrow(identifier);
    }
    if (binding != null) {
      if (firstPrimitiveUse == null
          && found.top() == program
          && binding instanceof Binding.Value value
          && ((Global) value.variable()).isPrimitive()) {
        firstPrimitiveUse = identifier.position();
      }
      return binding;
    }
    Binding.Value unknown = newVariable(name, name, found.top(), null);
    firstMentions.put((Global) unknown.variable(), scope);
    return unknown;
  }

  private Binding borrow(Identifier identifier) {
    String name = identifier.name();
    if (claims.variables.contains(name)) {
      return null;
    }
    Binding binding = claims.primitives.contains(name) ? primitives.binding(name) : offered(name);
    if (binding instanceof Binding.Macro || binding instanceof Binding.Value) {
      borrowed.add(name);
    }
    return binding;
  }

  /** Returns what a name means to a program that does not define it, or null. */
  private Binding offered(String name) {
    if (!provided.contains(name)) {
      return builtIn(name, false);
    }
    Binding binding = library.own(publicKey(name));
    return binding != null ? binding : library.own(name);
  }

  /** The library cannot write this name, so it never sees its own public versions. */
  private static String publicKey(String name) {
    return "public " + name;
  }

  private Object keyOf(Identifier name) {
    return definingPublic ? publicKey(name.name()) : name.key();
  }

  /** Runs definitions that are for programs to see in place of the library's own. */
  void publicly(Runnable scan) {
    definingPublic = true;
    scan.run();
    definingPublic = false;
  }

  /** The library may name any primitive, since the host need have only those that are live. */
  private Binding builtIn(String name, boolean inLibrary) {
    Keyword keyword = Keyword.named(name);
    if (keyword != null) {
      return keyword;
    }
    boolean primitive =
        primitives.has(name)
            || (name.startsWith("##") && (inLibrary || StandardPrimitives.arity(name).isPresent()));
    return primitive ? primitives.binding(name) : null;
  }

  void definePrimitive(String name, int parameters, Scope top) {
    primitives.define(name, parameters);
    if (top == program && (borrowed.contains(name) || program.own(name) != null)) {
      Binding current = program.own(name) == null ? offered(name) : program.own(name);
      if (!(current instanceof Binding.Value value && ((Global) value.variable()).isPrimitive())) {
        claims.primitives.add(name);
      }
    }
    top.bind(name, primitives.binding(name));
    if (top == program && !name.startsWith("##")) {
      programVariables.put(name, primitives.global(name));
    }
  }

  /** Returns the variable that a top-level definition of {@code name} sets. */
  Global declare(Identifier name, Scope top) {
    Binding existing = top.own(keyOf(name));
    Binding.Macro expander = existing instanceof Binding.Value value ? value.expander() : null;
    if (existing instanceof Binding.Value value && owns(top, (Global) value.variable())) {
      return (Global) value.variable();
    }
    if (top == program && name.alias() == null && borrowed.contains(name.name())) {
      claims.variables.add(name.name());
    }
    if (existing instanceof ProcedureMacro macro && macro.isExpander()) {
      expander = macro;
    }
    return (Global) newVariable(keyOf(name), name.name(), top, expander).variable();
  }

  private boolean owns(Scope top, Global global) {
    return global.kind() == (top == library ? Global.Kind.LIBRARY : Global.Kind.PROGRAM);
  }

  private Binding.Value newVariable(Object key, String name, Scope top, Binding.Macro expander) {
    Global global = new Global(name, top == library ? Global.Kind.LIBRARY : Global.Kind.PROGRAM);
    Binding.Value binding = new Binding.Value(global, expander);
    top.bind(key, binding);
    if (top == program && key instanceof String) {
      programVariables.put(name, global);
    }
    return binding;
  }

  /** Binds an expander. It leaves in place the variable of the same name, if there is one. */
  void defineExpander(Identifier name, Scope top, Binding.Macro expander) {
    Binding existing = top.own(keyOf(name));
    if (existing == null && top == program && !claims.variables.contains(name.name())) {
      existing = offered(name.name());
      borrowed.add(name.name());
    }
    top.bind(
        keyOf(name),
        existing instanceof Binding.Value value
            ? new Binding.Value(value.variable(), expander)
            : expander);
  }

  /** Checks the target of a {@code set!}. The program never changes the library's variable. */
  void checkAssignment(Identifier name, Scope scope, Variable variable) {
    if (variable instanceof Global global && global.isPrimitive()) {
      throw name.error("`" + name.name() + "` is a primitive, which cannot be assigned");
    }
    if (variable instanceof Global global
        && global.kind() == Global.Kind.LIBRARY
        && scope.resolve(name).top() == program) {
      claims.variables.add(name.name());
    }
  }

  /** Returns the library's variable of this name, whether or not programs see it. */
  Optional<Global> libraryVariable(String name) {
    return library.own(name) instanceof Binding.Value value
            && definitions.has((Global) value.variable())
        ? Optional.of((Global) value.variable())
        : Optional.empty();
  }

  /** Returns the library's variable that a variable of the program has taken the name of. */
  Optional<Global> shadowedBy(Global global) {
    return !global.isPrimitive()
            && provided.contains(global.name())
            && programVariables.get(global.name()) == global
        ? libraryVariable(publicKey(global.name())).or(() -> libraryVariable(global.name()))
        : Optional.empty();
  }

  /** Returns the program's variables by name, in the order of their first mention. */
  Map<String, Global> programVariables() {
    return Collections.unmodifiableMap(programVariables);
  }

  /** Lets programs use a name of the library. */
  void provide(String name) {
    provided.add(name);
  }

  /**
   * Lets programs use all that the library's scope has so far, which came with the template. A
   * procedure whose name starts with {@code ##} counts as a primitive.
   */
  void provideCompanions() {
    provided.addAll(library.visibleNames());
    provided.stream().filter(name -> name.startsWith("##")).forEach(primitives::add);
  }

  /** Returns the variable that a name stands for at the program's top level, if there is one. */
  Optional<Global> variableNamed(String name) {
    Binding binding = program.own(name) instanceof Binding.Value own ? own : offered(name);
    return binding instanceof Binding.Value value
        ? Optional.of((Global) value.variable())
        : Optional.empty();
  }

  boolean isBound(Global global) {
    return global.isPrimitive() || definitions.has(global) || shadowedBy(global).isPresent();
  }

  /** Returns the names that would have meant something where an unbound global was first used. */
  Set<String> alternativesTo(Global unbound) {
    Set<String> names = firstMentions.getOrDefault(unbound, program).visibleNames();
    names.removeIf(
        name ->
            program.own(name) instanceof Binding.Value value
                && !isBound((Global) value.variable()));
    names.addAll(provided);
    names.addAll(primitives.names());
    names.addAll(Keyword.names());
    return names;
  }

  Optional<Position> firstPrimitiveUse() {
    return Optional.ofNullable(firstPrimitiveUse);
  }
}
