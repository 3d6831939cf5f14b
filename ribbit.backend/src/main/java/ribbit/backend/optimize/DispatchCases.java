package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;

/**
 * Finds the chains of tests that compare one key with many symbols, or many natural numbers. Each
 * test becomes {@code (##among? key constant ...)}, so that the host can choose in one step.
 */
final class DispatchCases {
  static final String AMONG = "##among?";
  private static final int FEWEST_CONSTANTS = 4;

  /** A call has room for only so many operands. */
  private static final int MOST_IN_TEST = 44;

  /** The primitives that give the same each time, as long as nothing is stored. */
  private static final Set<String> READING =
      Set.of("##car", "##cdr", StandardPrimitives.FIELD0, StandardPrimitives.FIELD1, "##has-tag?");

  private record Link(List<Expr> constants, Expr then) {}

  private Expr key;
  private boolean isOnSymbols;

  private DispatchCases() {}

  static Program apply(Program program) {
    return program.map(DispatchCases::rewrite);
  }

  private static Expr rewrite(Expr expression) {
    Expr chain = expression instanceof Expr.If ? new DispatchCases().chain(expression) : null;
    return chain == null ? expression.map(DispatchCases::rewrite) : chain;
  }

  /** Returns null if the chain is too short. */
  private Expr chain(Expr first) {
    List<Link> links = new ArrayList<>();
    Expr rest = first;
    while (rest instanceof Expr.If choice) {
      List<Expr> constants = new ArrayList<>();
      if (!collect(choice.test(), constants) || constants.size() > MOST_IN_TEST) {
        break;
      }
      links.add(new Link(constants, choice.then()));
      rest = choice.otherwise();
    }
    if (links.stream().mapToInt(link -> link.constants.size()).sum() < FEWEST_CONSTANTS) {
      return null;
    }
    Position at = first.position();
    Local held = new Local("key");
    Expr result = rewrite(rest);
    for (int i = links.size() - 1; i >= 0; i--) {
      links.get(i).constants.add(0, new Expr.Get(held, at));
      result =
          new Expr.If(
              Expr.primitive(AMONG, at, links.get(i).constants.toArray(Expr[]::new)),
              rewrite(links.get(i).then),
              result,
              at);
    }
    return new Expr.Let(List.of(held), List.of(key), result, at);
  }

  /** Says whether a test holds just if the key is one of the constants that this adds. */
  private boolean collect(Expr test, List<Expr> constants) {
    if (test instanceof Expr.If either) {
      return either.then().is(Datum.Special.TRUE)
          && collect(either.test(), constants)
          && collect(either.otherwise(), constants);
    }
    if (!(test instanceof Expr.Call call
        && call.primitive().equals(StandardPrimitives.EQV)
        && call.arguments().size() == 2)) {
      return false;
    }
    int place = call.arguments().get(0) instanceof Expr.Constant ? 0 : 1;
    Expr compared = call.arguments().get(1 - place);
    if (!(call.arguments().get(place) instanceof Expr.Constant constant)) {
      return false;
    }
    boolean isSymbol = constant.value() instanceof Datum.Symbol;
    if (key == null) {
      key = compared;
      isOnSymbols = isSymbol;
    }
    constants.add(constant);
    return (isOnSymbols ? isSymbol : isNatural(constant)) && readAlike(key, compared);
  }

  private static boolean isNatural(Expr.Constant constant) {
    return constant.isImmediate()
        && constant.value() instanceof Datum.Int number
        && number.value().signum() >= 0;
  }

  /** Says whether two expressions are the same, and only read. */
  private static boolean readAlike(Expr one, Expr other) {
    if (one instanceof Expr.Get get) {
      return other.reads(get.variable());
    }
    if (one instanceof Expr.Constant constant) {
      return constant.isImmediate()
          && other instanceof Expr.Constant second
          && constant.value().equals(second.value());
    }
    if (one instanceof Expr.Call call) {
      return other instanceof Expr.Call second
          && READING.contains(call.primitive())
          && call.primitive().equals(second.primitive())
          && readAlike(call.arguments(), second.arguments());
    }
    return one instanceof Expr.If
        && other instanceof Expr.If
        && readAlike(one.children(), other.children());
  }

  private static boolean readAlike(List<Expr> ones, List<Expr> others) {
    return ones.size() == others.size()
        && IntStream.range(0, ones.size()).allMatch(i -> readAlike(ones.get(i), others.get(i)));
  }
}
