package ribbit.frontend.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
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
  /** A top-level definition, which can be expanded for run time or for use by macros. */
  record Definition(Function<Expander, Expr> value) {}

  final Scope library = Scope.forLibrary();
  final Scope program = Scope.forProgram();

  private final Claims claims;
  private final Set<String> primitiveNames = new HashSet<>();
  private final Map<String, Binding.Value> primitives = new HashMap<>();
  private final Map<String, Arity> definedArities = new HashMap<>();
  private final Map<Global, Definition> definitions = new LinkedHashMap<>();

  /** The library's names that programs see, and those of them that {@code eval} sees too. */
  private final Set<String> provided = new HashSet<>();

  private final Set<String> exported = new LinkedHashSet<>();

  /** The program's own {@code export} forms, or null if it has none. */
  private List<Identifier> narrowed;

  private boolean exportsAll;

  private final Set<String> borrowed = new HashSet<>();
  private final Map<String, Global> programVariables = new LinkedHashMap<>();
  private final Map<Global, Scope> firstMentions = new HashMap<>();
  private final Set<Global> reached = new HashSet<>();
  private final Deque<Global> unexpanded = new ArrayDeque<>();
  private Position firstPrimitiveUse;
  private boolean definingPublic;

  Globals(Set<String> templatePrimitives, Claims claims) {
    this.claims = claims;
    primitiveNames.addAll(templatePrimitives);
    primitiveNames.addAll(claims.primitives);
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
    Binding binding = claims.primitives.contains(name) ? primitiveBinding(name) : offered(name);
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
  void publicly(Runnable definitions) {
    definingPublic = true;
    definitions.run();
    definingPublic = false;
  }

  /** The library may name any primitive, since the host need have only those that are live. */
  private Binding builtIn(String name, boolean inLibrary) {
    Keyword keyword = Keyword.named(name);
    if (keyword != null) {
      return keyword;
    }
    boolean primitive =
        primitiveNames.contains(name)
            || (name.startsWith("##") && (inLibrary || StandardPrimitives.arity(name).isPresent()));
    return primitive ? primitiveBinding(name) : null;
  }

  private Binding.Value primitiveBinding(String name) {
    return primitives.computeIfAbsent(
        name, key -> new Binding.Value(new Global(key, Global.Kind.PRIMITIVE), null));
  }

  Global primitive(String name) {
    return (Global) primitiveBinding(name).variable();
  }

  boolean hasPrimitive(String name) {
    return primitiveNames.contains(name);
  }

  /** Returns the arity of a primitive, or null for one that only a template describes. */
  Arity arityOfPrimitive(String name) {
    OptionalInt standard = StandardPrimitives.arity(name);
    return standard.isPresent() ? Arity.exactly(standard.getAsInt()) : definedArities.get(name);
  }

  void definePrimitive(String name, int parameters, Scope top) {
    definedArities.put(name, Arity.exactly(parameters));
    primitiveNames.add(name);
    if (top == program && (borrowed.contains(name) || program.own(name) != null)) {
      Binding current = program.own(name) == null ? offered(name) : program.own(name);
      if (!(current instanceof Binding.Value value && ((Global) value.variable()).isPrimitive())) {
        claims.primitives.add(name);
      }
    }
    top.bind(name, primitiveBinding(name));
    if (top == program && !name.startsWith("##")) {
      programVariables.put(name, primitive(name));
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

  void define(Global global, Definition definition) {
    definitions.put(global, definition);
  }

  /** Returns the latest definition of a global, or null. */
  Definition definitionOf(Global global) {
    return definitions.get(global);
  }

  /** Returns the library's globals in the order of their definitions. */
  List<Global> libraryDefinitions() {
    List<Global> defined = new ArrayList<>(definitions.keySet());
    defined.removeIf(global -> global.kind() == Global.Kind.PROGRAM);
    return defined;
  }

  /** Notes that run-time code mentions a global, so that its definition will be expanded. */
  Global reach(Global global) {
    if (global.kind() != Global.Kind.PROGRAM
        && definitions.containsKey(global)
        && reached.add(global)) {
      unexpanded.add(global);
    }
    return global;
  }

  /** Returns a library global that is mentioned and not yet expanded, or null. */
  Global nextReached() {
    return unexpanded.poll();
  }

  /** Returns the library's variable of this name, whether or not programs see it. */
  Optional<Global> libraryVariable(String name) {
    return library.own(name) instanceof Binding.Value value
            && definitions.containsKey((Global) value.variable())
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

  Collection<Global> programVariables() {
    return programVariables.values();
  }

  /** Lets programs use a name of the library, and {@code eval} too if {@code toEval}. */
  void provide(String name, boolean toEval) {
    provided.add(name);
    if (toEval) {
      exported.add(name);
    }
  }

  /**
   * Lets programs use all that the library's scope has so far, which came with the template. A
   * procedure whose name starts with {@code ##} counts as a primitive.
   */
  void provideCompanions() {
    provided.addAll(library.visibleNames());
    provided.stream().filter(name -> name.startsWith("##")).forEach(primitiveNames::add);
  }

  /** Handles an {@code export} form of the program, whose names need not mean anything. */
  void narrow(List<Identifier> names) {
    if (narrowed == null) {
      narrowed = new ArrayList<>();
    }
    if (names.size() == 1 && names.get(0).isNamed("*")) {
      exportsAll = true;
    }
    narrowed.addAll(names);
  }

  /** Returns the globals that {@code eval} finds by name. */
  Map<String, Global> exports() {
    Set<String> names = new LinkedHashSet<>();
    if (narrowed == null || exportsAll) {
      names.addAll(exported);
      names.addAll(programVariables.keySet());
    }
    if (narrowed != null) {
      narrowed.forEach(name -> names.add(name.name()));
    }
    // What the program leaves undefined can come only from eval.
    programVariables.forEach(
        (name, global) -> {
          if (!isBound(global)) {
            names.add(name);
          }
        });
    Map<String, Global> exports = new LinkedHashMap<>();
    for (String name : names) {
      Binding binding = program.own(name) instanceof Binding.Value own ? own : offered(name);
      if (binding instanceof Binding.Value value) {
        exports.put(name, reach((Global) value.variable()));
      }
    }
    return exports;
  }

  boolean isBound(Global global) {
    return global.isPrimitive()
        || definitions.containsKey(global)
        || shadowedBy(global).isPresent();
  }

  /** Returns the names that would have meant something where an unbound global was first used. */
  Set<String> alternativesTo(Global unbound) {
    Set<String> names = firstMentions.getOrDefault(unbound, program).visibleNames();
    names.removeIf(
        name ->
            program.own(name) instanceof Binding.Value value
                && !isBound((Global) value.variable()));
    names.addAll(provided);
    names.addAll(primitiveNames);
    names.addAll(Keyword.names());
    return names;
  }

  Optional<Position> firstPrimitiveUse() {
    return Optional.ofNullable(firstPrimitiveUse);
  }
}
