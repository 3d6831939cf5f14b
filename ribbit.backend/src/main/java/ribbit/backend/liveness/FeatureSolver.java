package ribbit.backend.liveness;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import ribbit.api.CompileException;
import ribbit.api.Diagnostic;
import ribbit.api.Position;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;
import ribbit.api.ir.StandardPrimitives;

/** Works out which features are on, from the flags and from what turns on what. */
public final class FeatureSolver {
  private final Template template;
  private final Set<String> enabled;
  private final Set<String> disabled;
  private final Calls calls;

  public FeatureSolver(Template template, Set<String> enabled, Set<String> disabled) {
    this.template = template;
    this.enabled = enabled;
    this.disabled = disabled;
    this.calls = Calls.of(template, enabled, disabled);
  }

  /** Returns the features that are on when the program uses some, and the compiler adds others. */
  public Set<String> solve(Set<String> used, Set<String> added) {
    Set<String> start = new HashSet<>(enabled);
    start.addAll(used);
    start.addAll(added);
    return fixedPoint(
        start,
        features -> {
          Set<String> next = new HashSet<>(start);
          next.addAll(usedByTemplate(features).keySet());
          calls.provide(next);
          return next;
        });
  }

  /** Lists the live primitives by index, given the features and primitives that the code uses. */
  public List<String> numberPrimitives(Set<String> used, Set<String> called) {
    Set<String> needed = new TreeSet<>(called);
    needed.add(StandardPrimitives.RIB);
    Set<String> features = solve(used, needed);
    List<String> live = new ArrayList<>(template.keptPrimitives(features).keySet());
    for (String name : needed) {
      if (!live.contains(name) || disabled.contains(name)) {
        String message = "the program needs the primitive `" + name + "`, which " + lack(name);
        throw missingPrimitive(name, new CompileException(message));
      }
    }
    if (template.hasFixedPrimitives()) {
      return fixedNumbering(features);
    }
    live.removeIf(name -> !features.contains(name) || name.equals(StandardPrimitives.RIB));
    live.add(0, StandardPrimitives.RIB);
    return live;
  }

  private List<String> fixedNumbering(Set<String> features) {
    for (Fragment addition : template.additions()) {
      if (addition instanceof Fragment.Primitive primitive && features.contains(primitive.name())) {
        throw new CompileException(
            primitive.position(),
            "the template has no `primitives` annotation, so `"
                + primitive.name()
                + "` cannot be added to it");
      }
    }
    return StandardPrimitives.CORE;
  }

  /** Adds the place in the template where the primitive belongs, unless a flag took it away. */
  private CompileException missingPrimitive(String name, CompileException refusal) {
    List<Diagnostic> diagnostics = new ArrayList<>(refusal.diagnostics());
    template.walk(
        fragment -> {
          if (fragment instanceof Fragment.Primitives list && !disabled.contains(name)) {
            String which =
                list.isFixed()
                    ? "the core primitives, which are all that a template has with no `primitives` annotation"
                    : "these primitives";
            diagnostics.add(
                Diagnostic.error(list.position(), "`" + name + "` is not among " + which));
          }
        });
    return new CompileException(diagnostics);
  }

  private String lack(String name) {
    return disabled.contains(name) ? "`-f- " + name + "` turns off" : "the template lacks";
  }

  /**
   * Fails if the program needs a feature that a flag forbids or that the template lacks.
   *
   * @param used each feature that the program needs, and one place that needs it
   */
  void check(Map<String, Position> used, Set<String> features) {
    Map<String, Position> needs = new LinkedHashMap<>(used);
    usedByTemplate(features).forEach(needs::putIfAbsent);
    if (features.contains(FeatureNames.ARGUMENT_LISTS)) {
      needs.keySet().removeAll(Set.of(FeatureNames.REST_PARAM, StandardPrimitives.APPLY));
    }
    if (!features.contains(FeatureNames.DIRECT) && !disabled.contains(StandardPrimitives.EXIT)) {
      needs.remove(StandardPrimitives.EXIT);
    }
    Position rest = needs.get(FeatureNames.REST_PARAM);
    if (rest != null) {
      needs.putIfAbsent(FeatureNames.ARITY_CHECK, rest);
    }
    Set<String> primitives = template.keptPrimitives(features).keySet();
    Set<String> everyPrimitive = template.primitiveNames();
    Set<String> named = template.featureNames();
    named.addAll(enabled);
    for (Map.Entry<String, Position> need : needs.entrySet()) {
      String name = need.getKey();
      boolean isPrimitive = name.startsWith("##") || everyPrimitive.contains(name);
      boolean isLacking =
          isPrimitive ? !primitives.contains(name) : isProtocol(name) && !named.contains(name);
      if (isLacking || disabled.contains(name)) {
        String kind = isPrimitive ? "primitive" : "feature";
        String message = "this needs the " + kind + " `" + name + "`, which " + lack(name);
        CompileException refusal = new CompileException(need.getValue(), message);
        throw isPrimitive ? missingPrimitive(name, refusal) : refusal;
      }
    }
  }

  private static boolean isProtocol(String feature) {
    return feature.equals(FeatureNames.REST_PARAM) || feature.equals(FeatureNames.ARITY_CHECK);
  }

  private Map<String, Position> usedByTemplate(Set<String> features) {
    Map<String, Position> used = new LinkedHashMap<>();
    template.walkKept(
        features,
        fragment -> {
          if (fragment instanceof Fragment.Feature feature) {
            feature.uses().forEach(name -> used.putIfAbsent(name, feature.position()));
          } else if (fragment instanceof Fragment.Placed code) {
            used.putIfAbsent(FeatureNames.LOCATION + code.location(), code.position());
          }
        });
    for (Fragment.Primitive primitive : template.keptPrimitives(features).values()) {
      if (features.contains(primitive.name())) {
        primitive.uses().forEach(name -> used.putIfAbsent(name, primitive.position()));
      }
    }
    return used;
  }

  /**
   * Repeats {@code step} until it changes nothing. A condition with {@code not} can turn a feature
   * off again; if that goes round in a circle, features stay on from then.
   */
  static Set<String> fixedPoint(Set<String> start, UnaryOperator<Set<String>> step) {
    Set<Set<String>> seen = new HashSet<>();
    boolean circular = false;
    Set<String> current = start;
    while (true) {
      circular |= !seen.add(current);
      Set<String> next = new HashSet<>(step.apply(current));
      if (circular) {
        next.addAll(current);
      }
      if (next.equals(current)) {
        return current;
      }
      current = next;
    }
  }
}
