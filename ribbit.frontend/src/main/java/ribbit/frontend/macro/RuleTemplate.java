package ribbit.frontend.macro;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ribbit.api.CompileException;
import ribbit.frontend.macro.SyntaxRules.Match;
import ribbit.frontend.macro.SyntaxRules.Use;
import ribbit.frontend.macro.SyntaxRules.Vocabulary;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Syntax;

/** The right side of a rule of {@code syntax-rules}. */
sealed interface RuleTemplate {
  Syntax build(Map<Object, Match> matches, Use use);

  /** Parses a template, given how many ellipses each pattern variable stands under. */
  static RuleTemplate parse(Syntax form, Vocabulary vocabulary, Map<Object, Integer> depths) {
    return new Parser(vocabulary, depths).parse(form, false);
  }

  /** A pattern variable. */
  record Substitute(Object variable) implements RuleTemplate {
    @Override
    public Syntax build(Map<Object, Match> matches, Use use) {
      return matches.get(variable).form();
    }
  }

  /** An identifier or constant of the macro's own. */
  record Insert(Syntax form) implements RuleTemplate {
    @Override
    public Syntax build(Map<Object, Match> matches, Use use) {
      if (form instanceof Syntax.Atom atom) {
        return new Syntax.Atom(atom.value(), use.placeOf(form));
      }
      return form instanceof Identifier word ? use.renamer().rename(word, use.placeOf(form)) : form;
    }
  }

  /** A list or vector. */
  record Compound(Syntax form, List<Item> items, RuleTemplate tail) implements RuleTemplate {
    @Override
    public Syntax build(Map<Object, Match> matches, Use use) {
      List<Syntax> built = new ArrayList<>();
      for (Item item : items) {
        item.addTo(built, 0, matches, use);
      }
      return form instanceof Syntax.Vector
          ? new Syntax.Vector(built, use.position())
          : Syntax.chain(built, tail.build(matches, use), use.position());
    }
  }

  /** Steps through the matches at {@code list}. It is itself the key of the current match. */
  final class Step {
    private final Object list;

    private Step(Object list) {
      this.list = list;
    }
  }

  /** An item of a list, and for each ellipsis after it what that steps through. */
  record Item(RuleTemplate template, List<List<Step>> repeats) {
    void addTo(List<Syntax> built, int level, Map<Object, Match> matches, Use use) {
      use.budget().spend(1, use.position());
      if (level == repeats.size()) {
        built.add(template.build(matches, use));
        return;
      }
      List<Step> steps = repeats.get(level);
      int count = matches.get(steps.get(0).list).repeats().size();
      for (Step step : steps) {
        if (matches.get(step.list).repeats().size() != count) {
          throw new CompileException(
              use.position(), "the macro repeats lists of different lengths under one ellipsis");
        }
      }
      for (int i = 0; i < count; i++) {
        for (Step step : steps) {
          matches.put(step, matches.get(step.list).repeats().get(i));
        }
        addTo(built, level + 1, matches, use);
      }
    }
  }

  /** Checks a template against the depths of its pattern's variables. */
  final class Parser {
    private final Vocabulary vocabulary;
    private final Map<Object, Integer> depths;

    /** For each ellipsis around the form being parsed, outermost first, what it steps through. */
    private final List<List<Step>> ellipses = new ArrayList<>();

    private Parser(Vocabulary vocabulary, Map<Object, Integer> depths) {
      this.vocabulary = vocabulary;
      this.depths = depths;
    }

    /** Under {@code (... TEMPLATE)}, an ellipsis is {@code escaped}: it stands for itself. */
    private RuleTemplate parse(Syntax form, boolean escaped) {
      if (form instanceof Identifier word && depths.containsKey(word.key())) {
        return substitute(word);
      }
      if (!escaped && vocabulary.isEllipsis(form)) {
        throw form.error("an ellipsis must follow a template");
      }
      if (!(form instanceof Syntax.Pair || form instanceof Syntax.Vector)) {
        return new Insert(form);
      }
      List<Syntax> parts = form instanceof Syntax.Vector vector ? vector.items() : form.elements();
      if (!escaped && form.isList() && parts.size() == 2 && vocabulary.isEllipsis(parts.get(0))) {
        return parse(parts.get(1), true);
      }
      vocabulary.budget().enter(1, form.position());
      List<Item> items = new ArrayList<>();
      for (int at = 0; at < parts.size(); ) {
        Syntax part = parts.get(at++);
        List<List<Step>> repeats = new ArrayList<>();
        for (; !escaped && at < parts.size() && vocabulary.isEllipsis(parts.get(at)); at++) {
          repeats.add(new ArrayList<>());
        }
        ellipses.addAll(repeats);
        items.add(new Item(parse(part, escaped), repeats));
        ellipses.subList(ellipses.size() - repeats.size(), ellipses.size()).clear();
        if (!repeats.isEmpty() && repeats.get(0).isEmpty()) {
          throw part.error("this template has more ellipses than any of its pattern variables");
        }
      }
      RuleTemplate tail = form instanceof Syntax.Pair ? parse(form.tail(), escaped) : null;
      vocabulary.budget().leave(1);
      return new Compound(form, items, tail);
    }

    /** A variable that stood under n ellipses is stepped by the n innermost ones here. */
    private RuleTemplate substitute(Identifier variable) {
      int depth = depths.get(variable.key());
      if (depth > ellipses.size()) {
        throw variable.error(
            "`" + variable.name() + "` needs as many ellipses here as in its pattern");
      }
      Object key = variable.key();
      for (List<Step> ellipsis : ellipses.subList(ellipses.size() - depth, ellipses.size())) {
        Step step = new Step(key);
        ellipsis.add(step);
        key = step;
      }
      return new Substitute(key);
    }
  }
}
