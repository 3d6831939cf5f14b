package ribbit.frontend.expand;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ribbit.api.feature.FeatureNames;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Identifier;

/**
 * The names that a program with no {@code import} has from the shipped libraries. Their exports are
 * read only once it uses a name that nothing else has, and a library only if it is that name's.
 */
final class ShippedNames {
  private final Unit unit;
  private Map<String, LibraryName> homes;

  /** The latest name that was taken for a shipped macro, or null. */
  String latestMacro;

  ShippedNames(Unit unit) {
    this.unit = unit;
  }

  /** Returns the libraries that add to the core. Of two that have a name, the later gives it. */
  List<LibraryName> libraries() {
    return unit.hasFeature(FeatureNames.R7RS)
        ? unit.finder.shipped().stream().filter(name -> !name.isInCore()).toList()
        : List.of();
  }

  Set<String> names() {
    if (homes == null) {
      homes = new HashMap<>();
      for (LibraryName library : libraries()) {
        unit.finder.shippedExports(library).forEach(name -> homes.put(name, library));
      }
    }
    return homes.keySet();
  }

  Optional<Binding> meaningOf(Identifier name) {
    if (!names().contains(name.name()) || !unit.finder.isShipped(homes.get(name.name()))) {
      return Optional.empty();
    }
    Binding meaning =
        unit.libraries.exportsOf(homes.get(name.name()), name).get(name.name()).binding();
    latestMacro = meaning instanceof Binding.Macro ? name.name() : latestMacro;
    return Optional.of(meaning);
  }
}
