package ribbit.frontend.macro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Budget;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Renamer;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;

/** A macro written with {@code syntax-rules}. */
public final class SyntaxRules implements Binding.Macro {
  private record Rule(
      RulePattern pattern, RuleTemplate template, Syntax source, Set<Object> variables) {}

  private final List<Rule> rules = new ArrayList<>();
  private final List<Identifier> literalWords = new ArrayList<>();
  private final Syntax operands;
  private final Scope definitionScope;
  private final Budget budget;

  /** Parses {@code (syntax-rules [ELLIPSIS] (LITERAL ...) (PATTERN TEMPLATE) ...)}. */
  public SyntaxRules(Syntax form, Scope scope, Budget budget) {
    this.definitionScope = scope;
    this.budget = budget;
    String shape = "`(syntax-rules (LITERAL ...) (PATTERN TEMPLATE) ...)`";
    List<Syntax> parts = form.list(shape);
    this.operands = ((Syntax.Pair) form).cdr();
    Identifier ellipsis = parts.size() > 1 && parts.get(1) instanceof Identifier own ? own : null;
    int literalsAt = ellipsis == null ? 1 : 2;
    if (parts.size() <= literalsAt) {
      throw form.error("expected " + shape);
    }
    Set<Object> literals = new HashSet<>();
    for (Syntax literal : parts.get(literalsAt).list("a list of literals")) {
      literals.add(literal.identifier("a name").key());
      literalWords.add((Identifier) literal);
    }
    Vocabulary vocabulary = new Vocabulary(ellipsis, literals, scope, budget);
    for (Syntax rule : parts.subList(literalsAt + 1, parts.size())) {
      List<Syntax> halves = rule.list("`(PATTERN TEMPLATE)`");
      if (halves.size() != 2 || !(halves.get(0) instanceof Syntax.Pair use)) {
        throw rule.error("expected `((KEYWORD . PATTERN) TEMPLATE)`");
      }
      Map<Object, Integer> depths = new HashMap<>();
      RulePattern pattern = RulePattern.parse(use.cdr(), 0, vocabulary, depths);
      RuleTemplate template = RuleTemplate.parse(halves.get(1), vocabulary, depths);
      rules.add(new Rule(pattern, template, rule, depths.keySet()));
    }
  }

  /** Returns what follows {@code syntax-rules} in the macro's source. */
  public Syntax operands() {
    return operands;
  }

  public Scope definitionScope() {
    return definitionScope;
  }

  /**
   * Returns the identifiers of the source whose meaning matters, which pattern variables' does not.
   */
  public List<Identifier> freeIdentifiers() {
    List<Identifier> free = new ArrayList<>(literalWords);
    for (Rule rule : rules) {
      rule.source()
          .forEachIdentifier(
              word -> {
                if (!rule.variables().contains(word.key())) {
                  free.add(word);
                }
              });
    }
    return free;
  }

  @Override
  public Syntax rewrite(Syntax.Pair form, Scope scope) {
    Use use =
        new Use(form.position(), scope, definitionScope, new Renamer(definitionScope), budget);
    for (Rule rule : rules) {
      Map<Object, Match> matches = new HashMap<>();
      if (rule.pattern().match(form.cdr(), use, matches)) {
        return rule.template().build(matches, use);
      }
    }
    throw form.error("no rule of `" + ((Identifier) form.car()).name() + "` matches this form");
  }

  /** The words with a special meaning in one macro's rules. A null ellipsis means three dots. */
  record Vocabulary(Identifier ellipsis, Set<Object> literals, Scope scope, Budget budget) {
    boolean isWildcard(Identifier word) {
      return word.isNamed("_") || scope.isWord(word, "_");
    }

    boolean isEllipsis(Syntax form) {
      return form instanceof Identifier word
          && !literals.contains(word.key())
          && (ellipsis == null ? scope.isWord(word, "...") : word.key().equals(ellipsis.key()));
    }
  }

  /** One use of a macro. */
  record Use(
      Position position, Scope scope, Scope definitionScope, Renamer renamer, Budget budget) {
    /** Users cannot see the library's source, so what it inserts is placed at their form. */
    Position placeOf(Syntax inserted) {
      return definitionScope.isLibrary() ? position : inserted.position();
    }
  }

  /** What a pattern variable matched: one form, or under an ellipsis a list of matches. */
  record Match(Syntax form, List<Match> repeats) {}
}
