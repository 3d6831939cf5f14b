package ribbit.frontend.expand;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.text.Spelling;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Import;
import ribbit.frontend.syntax.Syntax;

/** Works out the names that an import set gives. */
final class ImportSets {
  private ImportSets() {}

  static Map<String, Import> resolve(Syntax set, Unit unit) {
    List<Syntax> parts = set.elements();
    if (!set.isList() || parts.size() < 2 || !(parts.get(1) instanceof Syntax.Pair inner)) {
      return unit.libraries.exportsOf(set);
    }
    unit.budget.enter(1, set.position());
    Map<String, Import> all = resolve(inner, unit);
    unit.budget.leave(1);
    List<Syntax> operands = parts.subList(2, parts.size());
    Map<String, Import> chosen = new LinkedHashMap<>();
    String word = parts.get(0) instanceof Identifier head ? head.name() : "";
    switch (word) {
      case "only" -> {
        for (Syntax name : operands) {
          chosen.put(among(name, all), all.get(among(name, all)));
        }
      }
      case "except" -> {
        chosen.putAll(all);
        operands.forEach(name -> chosen.remove(among(name, all)));
      }
      case "prefix" -> {
        if (operands.size() != 1) {
          throw set.error("expected `(prefix IMPORTS PREFIX)`");
        }
        String prefix = operands.get(0).identifier("a prefix").name();
        all.forEach((name, meaning) -> chosen.put(prefix + name, meaning));
      }
      case "rename" -> rename(operands, all, chosen);
      default -> throw parts.get(0).error("expected `only`, `except`, `prefix` or `rename`");
    }
    return chosen;
  }

  /** All the old names go before any new one comes, so that two may change places. */
  private static void rename(List<Syntax> pairs, Map<String, Import> all, Map<String, Import> to) {
    to.putAll(all);
    for (Syntax pair : pairs) {
      if (!pair.isList() || pair.elements().size() != 2) {
        throw pair.error("expected `(OLD NEW)`");
      }
      to.remove(among(pair.elements().get(0), all));
    }
    for (Syntax pair : pairs) {
      Import meaning = all.get(among(pair.elements().get(0), all));
      String name = pair.elements().get(1).identifier("a name").name();
      checkAgreement(name, to.put(name, meaning), meaning, pair);
    }
  }

  /** Fails if a name that had a meaning, which may be null, is given another. */
  static void checkAgreement(String name, Import earlier, Import later, Syntax place) {
    if (earlier != null && earlier.binding() != later.binding()) {
      throw place.error(
          "`"
              + name
              + "` is imported from "
              + earlier.library()
              + ", and with another meaning from "
              + later.library());
    }
  }

  private static String among(Syntax form, Map<String, Import> all) {
    String name = form.identifier("a name").name();
    if (!all.containsKey(name)) {
      throw form.error(
          "`" + name + "` is not among these imports" + Spelling.suggestion(name, all.keySet()));
    }
    return name;
  }
}
