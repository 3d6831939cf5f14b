package ribbit.backend.liveness;

import ribbit.api.CompileException;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Fragment;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import ribbit.api.Position;
import java.util.Set;
import ribbit.api.feature.Template;
import java.util.function.UnaryOperator;
/** Works out which features are on, from the flags and from what turns on what. */
public final class FeatureSolver {
  private final Template template;
  private final Set<String> enabled;
  private final Set<String> disabled;

  public FeatureSolver(Template template, Set<String> enabled, Set<String> disabled) {
    this.template = template;
    this.enabled = enabled;
    this.disabled = disabled;
  }

  /**
   * Returns the features that are on when the program uses {@code used}.
   *
   * @param used each feature that the program needs, and one place that needs it
   */
  public Set<String> solve(Map<String, Position> used) {
    Set<String> start = new HashSet<>(enabled);
    start.addAll(used.keySet());
    return fixedPoint(
        start,
        features -> {
          Set<String> next = new HashSet<>(start);
          next.addAll(usedByTemplate(features).keySet());
          if (next.contains(FeatureNames.REST_PARAM)) {
            next.add(FeatureNames.ARITY_CHECK);
          }
          return next;
        });
  }

  /** Fails if the program needs a feature that a flag forbids or that the template lacks. */
  public void check(Map<String, Position> used, Set<String> features) {
    Map<String, Position> needs = new LinkedHashMap<>(used);
    usedByTemplate(features).forEach(needs::putIfAbsent);
    Position rest = needs.get(FeatureNames.REST_PARAM);
    if (rest != null) {
      needs.putIfAbsent(FeatureNames.ARITY_CHECK, rest);
    }
    Set<String> primitives = template.keptPrimitives(features).keySet();
    Set<String> named = template.featureNames();
    for (Map.Entry<String, Position> need : needs.entrySet()) {
      String name = need.getKey();
      String fault = null;
      if (disabled.contains(name)) {
        fault = "this needs the feature `" + name + "`, which `-f- " + name + "` turns off";
      } else if (name.startsWith("##") && !primitives.contains(name)) {
        fault = "this needs the primitive `" + name + "`, which the template lacks";
      } else if (isProtocol(name) && !named.contains(name)) {
        fault = "this needs the feature `" + name + "`, which the template lacks";
      }
      if (fault != null) {
        throw new CompileException(need.getValue(), fault);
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
