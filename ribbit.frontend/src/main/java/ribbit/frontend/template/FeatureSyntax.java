package ribbit.frontend.template;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import ribbit.api.Source;
import ribbit.api.feature.Condition;
import ribbit.api.feature.Fragment;
import ribbit.api.ir.StandardPrimitives;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Syntax;

/** The notation that annotations share with {@code define-primitive} and its relatives. */
public final class FeatureSyntax {
  private FeatureSyntax() {}

  /** Parses a name, {@code (NAME)}, or {@code and}, {@code or} or {@code not} of conditions. */
  public static Condition condition(Syntax form) {
    if (form instanceof Identifier name) {
      return new Condition.Named(name.name());
    }
    String expected = "a feature, or `and`, `or` or `not` of features";
    List<Syntax> items = form.list(expected);
    Optional<Condition.Operator> operator = operatorOf(form);
    if (operator.isPresent()) {
      List<Condition> operands = new ArrayList<>();
      for (Syntax item : items.subList(1, items.size())) {
        operands.add(condition(item));
      }
      return new Condition.Compound(operator.get(), operands);
    }
    if (items.size() != 1) {
      throw form.error("expected " + expected);
    }
    return new Condition.Named(items.get(0).identifier(expected).name());
  }

  /** Returns the operator of a form that starts with {@code and}, {@code or} or {@code not}. */
  public static Optional<Condition.Operator> operatorOf(Syntax form) {
    for (Condition.Operator operator : Condition.Operator.values()) {
      if (form instanceof Syntax.Pair pair
          && pair.car().isNamed(operator.name().toLowerCase(Locale.ROOT))) {
        if (operator == Condition.Operator.NOT && form.elements().size() != 2) {
          throw form.error("`not` takes one condition");
        }
        return Optional.of(operator);
      }
    }
    return Optional.empty();
  }

  /** Removes the {@code (use F ...)} clauses from {@code clauses}, and returns their features. */
  public static List<String> takeUses(List<Syntax> clauses) {
    List<String> uses = new ArrayList<>();
    for (Iterator<Syntax> each = clauses.iterator(); each.hasNext(); ) {
      if (each.next() instanceof Syntax.Pair clause && clause.car().isNamed("use")) {
        uses.addAll(names(clause.cdr().list("`(use FEATURE ...)`")));
        each.remove();
      }
    }
    return uses;
  }

  public static List<String> names(List<Syntax> features) {
    List<String> names = new ArrayList<>();
    for (Syntax feature : features) {
      names.add(feature.identifier("the name of a feature").name());
    }
    return names;
  }

  /** Makes the primitive whose signature is {@code (NAME PARAMETER ...)}, perhaps with a dot. */
  public static Fragment.Primitive primitive(
      Syntax signature, List<String> uses, String head, List<Fragment> code) {
    if (!(signature instanceof Syntax.Pair pair)) {
      throw signature.error("expected `(NAME PARAMETER ...)`");
    }
    String name = pair.car().identifier("the name of a primitive").name();
    int parameters = StandardPrimitives.arity(name).orElse(pair.cdr().elements().size());
    return new Fragment.Primitive(name, parameters, uses, head, code, signature.position());
  }

  /** Parses strings of host code, which may themselves hold annotations. */
  public static List<Fragment> hostCode(List<Syntax> strings) {
    List<Fragment> code = new ArrayList<>();
    for (Syntax string : strings) {
      String name = string.position() + ": host code";
      code.addAll(TemplateParser.parse(new Source(name, string.text("host code"))));
    }
    return code;
  }
}
