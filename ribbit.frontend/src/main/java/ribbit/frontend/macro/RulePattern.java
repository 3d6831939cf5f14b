package ribbit.frontend.macro;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.ir.Datum;
import ribbit.frontend.macro.SyntaxRules.Match;
import ribbit.frontend.macro.SyntaxRules.Use;
import ribbit.frontend.macro.SyntaxRules.Vocabulary;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Quoting;
import ribbit.frontend.syntax.Syntax;

/** The left side of a rule of {@code syntax-rules}. */
sealed interface RulePattern {
  /** Says whether {@code form} fits, and adds what the pattern's variables stand for. */
  boolean match(Syntax form, Use use, Map<Object, Match> matches);

  /** Parses a pattern under {@code depth} ellipses, and records the depth of its variables. */
  static RulePattern parse(
      Syntax form, int depth, Vocabulary vocabulary, Map<Object, Integer> depths) {
    if (form instanceof Identifier word) {
      if (vocabulary.literals().contains(word.key())) {
        return new Word(word);
      }
      if (vocabulary.isEllipsis(word)) {
        throw word.error("an ellipsis must follow a pattern, and a list may have only one");
      }
      if (!vocabulary.isWildcard(word) && depths.put(word.key(), depth) != null) {
        throw word.error("the pattern variable `" + word.name() + "` appears twice");
      }
      return new Capture(word);
    }
    if (form instanceof Syntax.Vector vector) {
      return new InVector(
          parse(Syntax.listOf(vector.items(), form.position()), depth, vocabulary, depths));
    }
    if (!(form instanceof Syntax.Pair)) {
      return new Exact(Quoting.toDatum(form, vocabulary.budget()));
    }
    List<Syntax> items = form.elements();
    vocabulary.budget().enter(1, form.position());
    List<RulePattern> before = new ArrayList<>();
    List<RulePattern> after = new ArrayList<>();
    RulePattern repeated = null;
    Map<Object, Integer> inRepeated = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      if (repeated == null && i + 1 < items.size() && vocabulary.isEllipsis(items.get(i + 1))) {
        repeated = parse(items.get(i), depth + 1, vocabulary, inRepeated);
        if (!Collections.disjoint(depths.keySet(), inRepeated.keySet())) {
          throw items.get(i).error("a pattern variable appears twice");
        }
        depths.putAll(inRepeated);
        i++;
      } else {
        (repeated == null ? before : after).add(parse(items.get(i), depth, vocabulary, depths));
      }
    }
    RulePattern tail = parse(form.tail(), depth, vocabulary, depths);
    vocabulary.budget().leave(1);
    return new Chain(before, repeated, inRepeated.keySet(), after, tail);
  }

  /** A pattern variable, or {@code _}. */
  record Capture(Identifier variable) implements RulePattern {
    @Override
    public boolean match(Syntax form, Use use, Map<Object, Match> matches) {
      matches.put(variable.key(), new Match(form, null));
      return true;
    }
  }

  /** One of the macro's literals. */
  record Word(Identifier word) implements RulePattern {
    @Override
    public boolean match(Syntax form, Use use, Map<Object, Match> matches) {
      return form instanceof Identifier given
          && use.scope().meansSame(given, word, use.definitionScope());
    }
  }

  /** A constant. */
  record Exact(Datum value) implements RulePattern {
    @Override
    public boolean match(Syntax form, Use use, Map<Object, Match> matches) {
      return form instanceof Syntax.Atom atom && value.equals(atom.value());
    }
  }

  /** A vector whose items, as a list, fit a pattern. */
  record InVector(RulePattern items) implements RulePattern {
    @Override
    public boolean match(Syntax form, Use use, Map<Object, Match> matches) {
      return form instanceof Syntax.Vector vector
          && items.match(Syntax.listOf(vector.items(), form.position()), use, matches);
    }
  }

  /** {@code (BEFORE ... REPEATED <ellipsis> AFTER ... . TAIL)}; {@code repeated} may be null. */
  record Chain(
      List<RulePattern> before,
      RulePattern repeated,
      Set<Object> repeatedVariables,
      List<RulePattern> after,
      RulePattern tail)
      implements RulePattern {
    @Override
    public boolean match(Syntax form, Use use, Map<Object, Match> matches) {
      Syntax rest = matchEach(before, form, use, matches);
      if (rest != null && repeated != null) {
        rest = matchRepeats(rest, use, matches);
        rest = rest == null ? null : matchEach(after, rest, use, matches);
      }
      return rest != null && tail.match(rest, use, matches);
    }

    /** Returns what follows the forms that the patterns fit, or null if they do not. */
    private static Syntax matchEach(
        List<RulePattern> patterns, Syntax form, Use use, Map<Object, Match> matches) {
      use.budget().spend(patterns.size(), use.position());
      Syntax rest = form;
      for (RulePattern pattern : patterns) {
        if (!(rest instanceof Syntax.Pair pair) || !pattern.match(pair.car(), use, matches)) {
          return null;
        }
        rest = pair.cdr();
      }
      return rest;
    }

    private Syntax matchRepeats(Syntax form, Use use, Map<Object, Match> matches) {
      int count = form.elements().size() - after.size();
      use.budget().spend(Math.max(0, count), use.position());
      for (Object variable : repeatedVariables) {
        matches.put(variable, new Match(null, new ArrayList<>()));
      }
      Syntax rest = form;
      Map<Object, Match> once = new HashMap<>();
      for (int i = 0; i < count; i++) {
        Syntax.Pair pair = (Syntax.Pair) rest;
        if (!repeated.match(pair.car(), use, once)) {
          return null;
        }
        for (Object variable : repeatedVariables) {
          matches.get(variable).repeats().add(once.get(variable));
        }
        rest = pair.cdr();
      }
      return rest;
    }
  }
}
