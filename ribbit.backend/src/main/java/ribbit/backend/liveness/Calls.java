package ribbit.backend.liveness;

import java.util.Set;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Template;
import ribbit.api.ir.StandardPrimitives;

/**
 * What a machine's own calls can do.
 *
 * @param takesRest whether it counts arguments and gathers the last in a list
 * @param hasApply whether it has {@code ##apply} too, so that no program needs more
 * @param applyCounts whether that primitive may push a count whatever the features say
 */
public record Calls(boolean takesRest, boolean hasApply, boolean applyCounts) {
  /** A flag that turns on {@code rest-param} is believed, though the template never names it. */
  public static Calls of(Template template, Set<String> enabled, Set<String> disabled) {
    if (enabled.contains(FeatureNames.DIRECT)) {
      return new Calls(true, true, false);
    }
    Set<String> offered = template.featureNames();
    offered.addAll(template.primitiveNames());
    offered.addAll(enabled);
    offered.removeAll(disabled);
    boolean takesRest =
        offered.containsAll(Set.of(FeatureNames.ARITY_CHECK, FeatureNames.REST_PARAM))
            && !enabled.contains(FeatureNames.ARGUMENT_LISTS);
    return new Calls(
        takesRest,
        takesRest && offered.contains(StandardPrimitives.APPLY),
        !offered.contains(FeatureNames.WELL_BEHAVED));
  }

  /** Changes what a program asks for to what gives it that on this machine. */
  void provide(Set<String> features) {
    boolean applies = features.contains(StandardPrimitives.APPLY);
    if (features.contains(FeatureNames.ARGUMENT_LISTS)
        || (applies && !hasApply)
        || (features.contains(FeatureNames.REST_PARAM) && !takesRest)) {
      features.add(FeatureNames.ARGUMENT_LISTS);
      features.remove(FeatureNames.REST_PARAM);
      features.remove(StandardPrimitives.APPLY);
    } else if (features.contains(FeatureNames.REST_PARAM) || (applies && applyCounts)) {
      features.add(FeatureNames.ARITY_CHECK);
    }
  }
}
