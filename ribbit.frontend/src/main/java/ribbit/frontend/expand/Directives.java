package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ribbit.api.feature.Condition;
import ribbit.api.feature.Fragment;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;
import ribbit.frontend.template.FeatureSyntax;

/** The forms that speak to the compiler: includes, exports, and what depends on the host. */
final class Directives {
  private Directives() {}

  /** Returns the forms that a {@code cond-expand} or an include stands for. */
  static Optional<List<Syntax>> splice(Syntax form, Scope scope, Unit unit) {
    if (!(form instanceof Syntax.Pair pair
        && pair.car() instanceof Identifier head
        && unit.globals.lookup(head, scope) instanceof Keyword keyword)) {
      return Optional.empty();
    }
    return switch (keyword) {
      case COND_EXPAND -> Optional.of(chooseClause(keyword.operands(pair), unit));
      case SPLICE, SPLICE_ONCE, INCLUDE, INCLUDE_CI ->
          Optional.of(include(keyword, keyword.operands(pair), unit));
      default -> Optional.empty();
    };
  }

  static List<Syntax> include(Keyword keyword, List<Syntax> names, Unit unit) {
    List<Syntax> forms = new ArrayList<>();
    for (Syntax name : names) {
      forms.addAll(
          unit.libraryFiles.include(name).orElseGet(() -> unit.includes.include(name, keyword)));
    }
    return forms;
  }

  static List<Syntax> chooseClause(List<Syntax> clauses, Unit unit) {
    for (Syntax clause : clauses) {
      if (!(clause instanceof Syntax.Pair pair) || !clause.isList()) {
        throw Keyword.COND_EXPAND.malformed(clause);
      }
      if (pair.car().isNamed("else") || holds(pair.car(), unit)) {
        return pair.cdr().elements();
      }
    }
    return List.of();
  }

  private static boolean holds(Syntax requirement, Unit unit) {
    if (requirement instanceof Identifier feature) {
      return feature.isNamed("ribbit") || unit.hasFeature(feature.name());
    }
    List<Syntax> parts = requirement.elements();
    Optional<Condition.Operator> operator = FeatureSyntax.operatorOf(requirement);
    if (operator.isPresent()) {
      int holding = 0;
      for (Syntax part : parts.subList(1, parts.size())) {
        holding += holds(part, unit) ? 1 : 0;
      }
      return operator.get().holds(holding, parts.size() - 1);
    }
    if (parts.size() == 2 && parts.get(0).isNamed("library")) {
      return unit.finder.exists(LibraryName.parse(parts.get(1)));
    }
    if (parts.size() == 2 && parts.get(1) instanceof Identifier subject) {
      if (parts.get(0).isNamed("host")) {
        return unit.target.hostNames().contains(subject.name());
      }
      if (parts.get(0).isNamed("primitive")) {
        return unit.primitives.has(subject.name())
            && !unit.target.withheld().contains(subject.name());
      }
    }
    throw requirement.error(
        "expected a feature, `(library NAME)`, `(host NAME)`, `(primitive NAME)`, or `and`, `or` or `not` of these");
  }

  /** Handles a top-level form that declares something and leaves no code. */
  static void declare(Keyword keyword, Syntax.Pair form, Scope top, Unit unit) {
    List<Syntax> operands = keyword.operands(form);
    switch (keyword) {
      case DEFINE_PRIMITIVE -> {
        Syntax signature = operands.remove(0);
        List<String> uses = FeatureSyntax.takeUses(operands);
        if (operands.isEmpty()) {
          throw keyword.malformed(form);
        }
        if (signature instanceof Syntax.Pair && !signature.isList() && !top.isLibrary()) {
          throw signature.error("expected `(NAME PARAMETER ...)`, with no rest parameter");
        }
        Fragment.Primitive primitive =
            FeatureSyntax.primitive(signature, uses, "", FeatureSyntax.hostCode(operands));
        unit.additions.add(primitive);
        if (!top.isLibrary()) {
          unit.notePrimitive(primitive.name());
        }
        unit.globals.definePrimitive(primitive.name(), primitive.parameters(), top);
      }
      case DEFINE_FEATURE -> {
        Condition condition = FeatureSyntax.condition(operands.remove(0));
        List<String> uses = FeatureSyntax.takeUses(operands);
        unit.additions.add(
            new Fragment.Feature(condition, uses, placements(operands), form.position()));
      }
      default -> {
        List<Identifier> names = new ArrayList<>();
        operands.forEach(operand -> names.add(operand.identifier("a name")));
        if (top.isLibrary() && keyword == Keyword.SHARE) {
          names.forEach(name -> unit.offers.share(name.name()));
        } else if (top.isLibrary()) {
          for (Identifier name : names) {
            unit.offers.provide(name.name());
            if (keyword == Keyword.EXPORT) {
              unit.exports.addFromLibrary(name.name());
            }
          }
        } else {
          unit.exports.narrow(names);
        }
      }
    }
  }

  private static List<Fragment> placements(List<Syntax> clauses) {
    List<Fragment> placed = new ArrayList<>();
    for (Syntax clause : clauses) {
      List<Syntax> parts = clause.list("`(LOCATION \"CODE\")`");
      if (!parts.isEmpty() && parts.get(0) instanceof Identifier location) {
        List<Fragment> code = FeatureSyntax.hostCode(parts.subList(1, parts.size()));
        placed.add(new Fragment.Placed(location.name(), code, location.position()));
      } else {
        placed.addAll(placements(parts));
      }
    }
    return placed;
  }
}
