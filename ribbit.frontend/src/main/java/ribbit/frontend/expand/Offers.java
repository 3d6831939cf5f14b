package ribbit.frontend.expand;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ribbit.api.ir.Global;
import ribbit.api.ir.StandardPrimitives;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Scope;

/** The chosen library's scope, and what it and the expander offer to programs. */
final class Offers {
  final Scope library = Scope.forLibrary();
  final boolean hasR7rs;

  private final Primitives primitives;
  private final Definitions definitions;

  /** The library's names that programs see. */
  private final Set<String> provided = new HashSet<>();

  /** Those that only an import of the core gives, for the shipped libraries to build on. */
  private final Set<String> shared = new HashSet<>();

  Offers(Primitives primitives, Definitions definitions, boolean hasR7rs) {
    this.primitives = primitives;
    this.definitions = definitions;
    this.hasR7rs = hasR7rs;
  }

  /** The library cannot write this name, so it never sees its own public versions. */
  static String publicKey(String name) {
    return "public " + name;
  }

  /** Lets programs use a name of the library. */
  void provide(String name) {
    provided.add(name);
  }

  void share(String name) {
    shared.add(name);
  }

  /**
   * Lets programs use all that the library's scope has so far, which came with the template. A
   * procedure whose name starts with {@code ##} counts as a primitive.
   */
  void provideCompanions() {
    provided.addAll(library.visibleNames());
    provided.stream().filter(name -> name.startsWith("##")).forEach(primitives::add);
  }

  /** Returns what a name means to a program that does not define it, or null. */
  Binding offered(String name) {
    return provided.contains(name) ? publicVersion(name) : builtIn(name, false);
  }

  private Binding publicVersion(String name) {
    Binding binding = library.own(publicKey(name));
    return binding != null ? binding : library.own(name);
  }

  /** The library may name any primitive, since the host need have only those that are live. */
  Binding builtIn(String name, boolean inLibrary) {
    Keyword keyword = Keyword.named(name);
    if (keyword != null && !keyword.isWord() && (hasR7rs || !keyword.isFromR7rs())) {
      return keyword;
    }
    boolean primitive =
        primitives.has(name)
            || (name.startsWith("##") && (inLibrary || StandardPrimitives.arity(name).isPresent()));
    return primitive ? primitives.binding(name) : null;
  }

  /** Returns every name that is offered. */
  Set<String> names() {
    Set<String> names = new HashSet<>(provided);
    names.addAll(primitives.names());
    Keyword.names().stream().filter(name -> offered(name) != null).forEach(names::add);
    return names;
  }

  /** Returns all that is offered or shared, and the words such as {@code else} too. */
  Map<String, Binding> all() {
    Map<String, Binding> all = new HashMap<>();
    for (Keyword keyword : Keyword.values()) {
      all.put(keyword.word, keyword);
    }
    for (String name : provided) {
      all.compute(name, (key, keyword) -> offered(name));
    }
    shared.forEach(name -> all.put(name, publicVersion(name)));
    return all;
  }

  /** Returns the library's variable of this name, whether or not programs see it. */
  Optional<Global> variable(String name) {
    return library.own(name) instanceof Binding.Value value
            && definitions.has((Global) value.variable())
        ? Optional.of((Global) value.variable())
        : Optional.empty();
  }

  /** Returns the library's variable that programs see by this name. */
  Optional<Global> publicVariable(String name) {
    return provided.contains(name)
        ? variable(publicKey(name)).or(() -> variable(name))
        : Optional.empty();
  }
}
