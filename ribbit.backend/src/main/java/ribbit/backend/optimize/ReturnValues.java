package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;

/**
 * Where code always gives the same number of values, has it give the first, and leave the others in
 * globals. Whatever waits for them takes them out at once, and packs them again. {@link Inline}
 * then finds that the packing is needless.
 */
final class ReturnValues {
  /** The count of code that never returns, or of a procedure that has not been looked at yet. */
  private static final int ANY = 0;

  /** The count of code that may give one value, or different numbers of them. */
  private static final int OTHER = 1;

  private final Failing failing;
  private final OnlyCalled known;
  private final Map<Variable, Integer> counts = new HashMap<>();
  private final Set<Expr> workers = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Global> registers = new ArrayList<>();

  private ReturnValues(Program program) {
    Usage usage = new Usage(program);
    this.failing = new Failing(program, usage);
    this.known = new OnlyCalled(program, usage);
  }

  static Program apply(Program program) {
    ReturnValues pass = new ReturnValues(program);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Map.Entry<Variable, Expr.Lambda> each : pass.known.procedures().entrySet()) {
        int count = pass.countOf(each.getValue().body());
        changed |= count != pass.counts.getOrDefault(each.getKey(), ANY);
        pass.counts.put(each.getKey(), count);
      }
    }
    pass.counts.forEach(
        (procedure, count) -> {
          if (count > OTHER) {
            pass.workers.add(pass.known.procedures().get(procedure));
          }
        });
    return program.map(pass::rewrite);
  }

  private int countOf(Expr expression) {
    if (expression instanceof Expr.If choice) {
      int then = countOf(choice.then());
      int otherwise = then == OTHER ? OTHER : countOf(choice.otherwise());
      return then == ANY || otherwise == ANY || then == otherwise
          ? Math.max(then, otherwise)
          : OTHER;
    }
    if (passesOn(expression)) {
      return countOf(last(expression));
    }
    if (failing.isCalledBy(expression)) {
      return ANY;
    }
    Variable callee = known.calleeOf(expression);
    return callee == null
        ? Math.max(OTHER, itemsOf(expression).size())
        : counts.getOrDefault(callee, ANY);
  }

  private static boolean passesOn(Expr expression) {
    return expression instanceof Expr.Let
        || expression instanceof Expr.Letrec
        || expression instanceof Expr.Sequence;
  }

  private static Expr last(Expr expression) {
    return expression.children().get(expression.children().size() - 1);
  }

  /** Returns the values that an expression packs, or none. */
  private static List<Expr> itemsOf(Expr expression) {
    List<Expr> items = new ArrayList<>();
    Expr rest = Tag.isMadeBy(expression, Tag.VALUES) ? expression.children().get(1) : expression;
    while (rest != expression && Tag.isMadeBy(rest, Tag.PAIR)) {
      items.add(rest.children().get(1));
      rest = rest.children().get(2);
    }
    return rest.is(Datum.Special.EMPTY_LIST) ? items : List.of();
  }

  private Expr rewrite(Expr expression) {
    if (workers.contains(expression)) {
      return expression.map(this::unpacked);
    }
    if (expression instanceof Expr.Let let) {
      List<Expr> values = let.values().stream().map(this::awaited).toList();
      return new Expr.Let(let.variables(), values, rewrite(let.body()), let.position());
    }
    if ((expression instanceof Expr.Letrec || known.calleeOf(expression) != null)
        && countOf(expression) > OTHER) {
      return packed(expression);
    }
    boolean mayBeProducer = expression instanceof Expr.Lambda thunk && thunk.parameters().isEmpty();
    return expression.map(
        mayBeProducer || expression instanceof Expr.Call ? this::awaited : this::rewrite);
  }

  private Expr awaited(Expr value) {
    Expr end = value;
    while (end instanceof Expr.Let || end instanceof Expr.Sequence) {
      end = last(end);
    }
    return itemsOf(end).isEmpty() && countOf(end) > OTHER ? packed(value) : rewrite(value);
  }

  /** The globals are cleared, so that they keep nothing alive. */
  private Expr packed(Expr expression) {
    Position at = expression.position();
    Prefix prefix = new Prefix();
    List<Expr> items = new ArrayList<>(List.of(prefix.hold("value", unpacked(expression))));
    for (int i = 1, count = countOf(expression); i < count; i++) {
      items.add(prefix.hold("value", new Expr.Get(register(i), at)));
      prefix.run(new Expr.Assign(register(i), new Expr.Constant(Datum.Special.FALSE, at), at));
    }
    return prefix.around(
        Expr.primitive(
            StandardPrimitives.RIB,
            at,
            Facts.listOf(items, at),
            Expr.integer(0, at),
            Expr.integer(Tag.VALUES, at)));
  }

  private Expr unpacked(Expr expression) {
    Position at = expression.position();
    if (expression instanceof Expr.If choice) {
      return new Expr.If(
          rewrite(choice.test()), unpacked(choice.then()), unpacked(choice.otherwise()), at);
    }
    if (passesOn(expression)) {
      int[] left = {expression.children().size()};
      return expression.map(part -> --left[0] == 0 ? unpacked(part) : awaited(part));
    }
    List<Expr> items = itemsOf(expression);
    if (items.isEmpty()) {
      return expression.map(this::rewrite);
    }
    Prefix prefix = new Prefix();
    List<Expr> held = items.stream().map(item -> prefix.hold("value", rewrite(item))).toList();
    for (int i = 1; i < held.size(); i++) {
      prefix.run(new Expr.Assign(register(i), held.get(i), at));
    }
    return prefix.around(held.get(0));
  }

  private Global register(int index) {
    while (registers.size() <= index) {
      registers.add(new Global("value", Global.Kind.LIBRARY));
    }
    return registers.get(index);
  }
}
