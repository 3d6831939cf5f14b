package ribbit.frontend.evaluate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.frontend.number.Numbers;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Quoting;
import ribbit.frontend.syntax.Renamer;
import ribbit.frontend.syntax.Syntax;

/** One run of a macro. Everything that the run makes is placed at the form being expanded. */
public final class Invocation {
  private static final int LONGEST_SHOWN = 200;

  final Evaluator evaluator;
  private final Syntax.Pair form;
  private final Renamer renamer;
  private final boolean buildsExpanded;
  private Position step;

  /**
   * Starts a run.
   *
   * @param renamer gives aliases to the symbols that the macro makes; null if it is not hygienic
   * @param buildsExpanded whether the pairs that it makes are not to be expanded again
   */
  public Invocation(
      Evaluator evaluator, Syntax.Pair form, Renamer renamer, boolean buildsExpanded) {
    this.evaluator = evaluator;
    this.form = form;
    this.renamer = renamer;
    this.buildsExpanded = buildsExpanded;
  }

  /** Evaluates code that has no free local variables. */
  public Syntax evaluate(Expr code) {
    return evaluator.evaluate(code, null, this);
  }

  /** Calls a procedure. */
  public Syntax run(Syntax procedure, List<Syntax> arguments) {
    return evaluator.apply(procedure, arguments, this);
  }

  /** Returns a procedure of one argument that the macro can call. */
  public Syntax procedure(String name, UnaryOperator<Syntax> body) {
    return new Builtins.Builtin(
        name, Arity.exactly(1), arguments -> body.apply(arguments.get(0)), position());
  }

  Position position() {
    return form.position();
  }

  /** Notes which call in the macro's code is running, for {@link #failure}. */
  void noteStep(Position position) {
    step = position;
  }

  CompileException failure(String cause) {
    String where = step == null || renamer != null ? "" : " (at " + step + ")";
    return form.error("in the macro `" + ((Identifier) form.car()).name() + "`: " + cause + where);
  }

  void spend(long steps) {
    evaluator.budget.spend(steps, position());
  }

  String show(Syntax value) {
    if (value instanceof Syntax.Opaque) {
      return value instanceof Evaluator.Values ? "multiple values" : "a procedure";
    }
    String text = Quoting.toDatum(value, evaluator.budget).toString();
    return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
  }

  Syntax instantiate(Datum datum) {
    if (datum instanceof Datum.Symbol symbol) {
      return symbol(symbol.name());
    }
    if (datum instanceof Datum.Pairs pairs) {
      return chain(instantiateAll(pairs.items()), instantiate(pairs.tail()));
    }
    if (datum instanceof Datum.Vector vector) {
      return vector(instantiateAll(vector.items()));
    }
    return new Syntax.Atom(datum, position());
  }

  private List<Syntax> instantiateAll(List<Datum> data) {
    List<Syntax> items = new ArrayList<>(data.size());
    for (Datum datum : data) {
      items.add(instantiate(datum));
    }
    return items;
  }

  Syntax symbol(String name) {
    Identifier symbol = new Identifier(name, position());
    return renamer == null ? symbol : renamer.rename(symbol, position());
  }

  Syntax chain(List<Syntax> items, Syntax tail) {
    spend(items.size());
    Syntax chain = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      chain = new Syntax.Pair(items.get(i), chain, position(), buildsExpanded);
    }
    return chain;
  }

  Syntax list(List<Syntax> items) {
    return chain(items, instantiate(Datum.Special.EMPTY_LIST));
  }

  Syntax vector(List<Syntax> items) {
    spend(items.size());
    return new Syntax.Vector(new ArrayList<>(items), position());
  }

  Syntax truth(boolean value) {
    return instantiate(value ? Datum.Special.TRUE : Datum.Special.FALSE);
  }

  Syntax number(Datum value) {
    spendOnBits(BigInteger.valueOf(Numbers.bitsOf(value)));
    return instantiate(value);
  }

  /** Arithmetic takes time by the square of a number's length. */
  void spendOnBits(BigInteger bits) {
    long words = bits.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue() / Long.SIZE;
    spend(words * words);
  }

  Syntax values(List<Syntax> items) {
    return items.size() == 1 ? items.get(0) : new Evaluator.Values(items, position());
  }

  Syntax integer(int value) {
    return instantiate(Datum.of(value));
  }

  Syntax string(String value) {
    spend(value.length());
    return instantiate(new Datum.Text(value));
  }

  Syntax character(int codePoint) {
    return instantiate(new Datum.Char(codePoint));
  }

  Syntax unspecified() {
    return instantiate(Datum.Special.UNSPECIFIED);
  }
}
