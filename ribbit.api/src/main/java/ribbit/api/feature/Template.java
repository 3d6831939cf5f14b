package ribbit.api.feature;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * A parsed virtual machine, with what the program adds to it.
 *
 * @param fragments the template's own text
 * @param additions the {@code define-primitive} and {@code define-feature} forms
 */
public record Template(List<Fragment> fragments, List<Fragment> additions) {
  /** Visits every fragment, whether or not it will be kept. */
  public void walk(Consumer<Fragment> visitor) {
    walk(fragments, visitor);
    walk(additions, visitor);
  }

  private static void walk(List<Fragment> fragments, Consumer<Fragment> visitor) {
    for (Fragment fragment : fragments) {
      visitor.accept(fragment);
      walk(fragment.body(), visitor);
    }
  }

  /** Visits the annotations that are kept when {@code features} are on, and every primitive. */
  public void walkKept(Set<String> features, Consumer<Fragment> visitor) {
    walkKept(fragments, features, visitor);
    walkKept(additions, features, visitor);
  }

  private static void walkKept(
      List<Fragment> fragments, Set<String> features, Consumer<Fragment> visitor) {
    for (Fragment fragment : fragments) {
      if (fragment instanceof Fragment.Line
          || (fragment instanceof Fragment.Feature feature
              && !feature.condition().holds(features))) {
        continue;
      }
      visitor.accept(fragment);
      if (!(fragment instanceof Fragment.Primitive primitive)
          || features.contains(primitive.name())) {
        walkKept(fragment.body(), features, visitor);
      }
    }
  }

  /** Returns the primitives that could be used, by name. A later definition replaces an earlier. */
  public Map<String, Fragment.Primitive> keptPrimitives(Set<String> features) {
    Map<String, Fragment.Primitive> primitives = new LinkedHashMap<>();
    walkKept(
        features,
        fragment -> {
          if (fragment instanceof Fragment.Primitive primitive) {
            primitives.put(primitive.name(), primitive);
          }
        });
    return primitives;
  }

  /** Says whether the machine has all the core primitives, never renumbered, and no others. */
  public boolean hasFixedPrimitives() {
    return fragments.stream()
        .anyMatch(fragment -> fragment instanceof Fragment.Primitives list && list.isFixed());
  }

  /** Returns the names of all primitives, in the order of their definitions. */
  public Set<String> primitiveNames() {
    Set<String> names = new LinkedHashSet<>();
    walk(
        fragment -> {
          if (fragment instanceof Fragment.Primitive primitive) {
            names.add(primitive.name());
          }
        });
    return names;
  }

  /** Returns every feature that an annotation tests, uses or reads. */
  public Set<String> featureNames() {
    Set<String> names = testedFeatures();
    walk(
        fragment -> {
          if (fragment instanceof Fragment.Feature feature) {
            names.addAll(feature.uses());
          } else if (fragment instanceof Fragment.Primitive primitive) {
            names.addAll(primitive.uses());
          }
        });
    return names;
  }

  /** Returns every feature that an annotation tests or reads. */
  public Set<String> testedFeatures() {
    Set<String> names = new TreeSet<>();
    walk(
        fragment -> {
          if (fragment instanceof Fragment.Feature feature) {
            feature.condition().collectNames(names);
          } else if (fragment instanceof Fragment.Replace replace) {
            collectNames(replace.value(), names);
          }
        });
    return names;
  }

  private static void collectNames(Fragment.Value value, Set<String> names) {
    if (value instanceof Fragment.FeatureValue read) {
      names.add(read.feature());
    } else if (value instanceof Fragment.Application application) {
      application.arguments().forEach(argument -> collectNames(argument, names));
    }
  }
}
