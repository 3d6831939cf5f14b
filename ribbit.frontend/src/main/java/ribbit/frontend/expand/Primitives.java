package ribbit.frontend.expand;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Global;
import ribbit.api.ir.StandardPrimitives;
import ribbit.frontend.syntax.Binding;

/** The primitives that the template and {@code define-primitive} give, with one global for each. */
final class Primitives {
  private final Set<String> names = new HashSet<>();
  private final Map<String, Binding.Value> bindings = new HashMap<>();
  private final Map<String, Arity> definedArities = new HashMap<>();

  private final Set<String> ofTemplate;

  Primitives(Set<String> ofTemplate, Set<String> claimed) {
    this.ofTemplate = ofTemplate;
    names.addAll(ofTemplate);
    names.addAll(claimed);
  }

  void add(String name) {
    names.add(name);
  }

  void define(String name, int parameters) {
    add(name);
    definedArities.put(name, Arity.exactly(parameters));
  }

  boolean has(String name) {
    return names.contains(name);
  }

  boolean isOfTemplate(String name) {
    return ofTemplate.contains(name);
  }

  Set<String> names() {
    return Collections.unmodifiableSet(names);
  }

  /** Returns the one binding of a primitive, whether or not the target has it. */
  Binding.Value binding(String name) {
    return bindings.computeIfAbsent(
        name, key -> new Binding.Value(new Global(key, Global.Kind.PRIMITIVE), null));
  }

  Global global(String name) {
    return (Global) binding(name).variable();
  }

  /** Returns the arity of a primitive, or null for one that only a template describes. */
  Arity arityOf(String name) {
    OptionalInt standard = StandardPrimitives.arity(name);
    return standard.isPresent() ? Arity.exactly(standard.getAsInt()) : definedArities.get(name);
  }
}
