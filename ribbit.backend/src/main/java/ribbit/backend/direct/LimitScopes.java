package ribbit.backend.direct;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;
import ribbit.backend.optimize.Captures;
import ribbit.backend.optimize.Usage;

/**
 * Bounds how many variables are in scope, however deeply forms nest. Where a form would pass the
 * bound, the outer variables that it uses are copied to a frame: an array that never changes, and
 * that stands for them all. A variable that does change is put in a box first.
 */
final class LimitScopes {
  static final int MOST_IN_SCOPE = 64;

  /** Among the paths that lead into a frame, the one of the frame itself. */
  private static final List<Integer> ITSELF = List.of();

  /**
   * A frame holds the earlier frames that it needs, and not their items.
   *
   * @param paths the one or two indexes that lead from the array to each variable
   */
  private record Frame(Local array, Map<Variable, List<Integer>> paths) {
    Expr follow(List<Integer> path, Position position) {
      Expr place = new Expr.Get(array, position);
      for (int index : path) {
        place = HostArrays.read(place, index);
      }
      return place;
    }
  }

  /** The forms that get a frame, with the variables that each takes from around it. */
  private final IdentityHashMap<Expr, List<Local>> framed = new IdentityHashMap<>();

  private final Set<Local> changing = new HashSet<>();
  private final Usage usage;
  private final Boxes boxes = new Boxes(changing);

  private LimitScopes(Program program) {
    this.usage = new Usage(program);
  }

  /** No form of the program may bind more than {@link Narrow#WIDEST} variables. */
  static Program apply(Program program) {
    LimitScopes pass = new LimitScopes(program);
    program.forms().forEach(form -> pass.plan(form, 0));
    return pass.framed.isEmpty()
        ? program
        : program.map(form -> pass.rewrite(form, new Frame(null, Map.of())));
  }

  /** A {@code letrec} gets its frame early, so that its loops need not make one on each turn. */
  private void plan(Expr expression, int around) {
    int bound = expression.boundVariables().size();
    int inScope = around;
    if (around + bound > MOST_IN_SCOPE
        || (expression instanceof Expr.Letrec && around > Narrow.WIDEST)) {
      List<Local> free = Captures.in(expression);
      framed.put(expression, free);
      free.stream().filter(variable -> !usage.isFixed(variable)).forEach(changing::add);
      inScope = 1;
    }
    List<Expr> children = expression.children();
    for (int i = 0; i < children.size(); i++) {
      plan(children.get(i), i == children.size() - 1 ? inScope + bound : inScope);
    }
  }

  private Expr rewrite(Expr expression, Frame frame) {
    if (framed.containsKey(expression)) {
      return withFrame(expression, frame);
    }
    if (expression instanceof Expr.Get get) {
      return boxes.read(get.variable(), holder(get.variable(), frame, get.position()));
    }
    if (expression instanceof Expr.Store store && changing.contains(store.variable())) {
      return Boxes.write(
          holder(store.variable(), frame, store.position()), rewrite(store.value(), frame));
    }
    return withParts(expression, frame);
  }

  private Expr withParts(Expr expression, Frame frame) {
    return boxes.bind(expression.map(part -> rewrite(part, frame)));
  }

  /** Returns the expression for a variable's value, or for its box. */
  private static Expr holder(Variable variable, Frame frame, Position position) {
    return frame.paths().containsKey(variable)
        ? frame.follow(frame.paths().get(variable), position)
        : new Expr.Get(variable, position);
  }

  private Expr withFrame(Expr form, Frame outer) {
    Position position = form.position();
    Frame frame = new Frame(new Local("frame"), new HashMap<>());
    List<Expr> items = new ArrayList<>();
    Map<List<Integer>, Integer> earlierFrames = new HashMap<>();
    for (Local variable : framed.get(form)) {
      List<Integer> path = outer.paths().get(variable);
      if (path == null) {
        frame.paths().put(variable, List.of(items.size()));
        items.add(new Expr.Get(variable, position));
        continue;
      }
      List<Integer> home = path.size() == 1 ? ITSELF : List.of(path.get(0));
      if (earlierFrames.putIfAbsent(home, items.size()) == null) {
        items.add(outer.follow(home, position));
      }
      frame.paths().put(variable, List.of(earlierFrames.get(home), path.get(path.size() - 1)));
    }
    List<Expr> steps = new ArrayList<>();
    for (Expr item : items) {
      steps.add(HostArrays.write(frame.array(), steps.size(), item));
    }
    steps.add(withParts(form, frame));
    return new Expr.Let(
        List.of(frame.array()),
        List.of(HostArrays.make(items.size(), position)),
        Expr.sequence(steps, position),
        position);
  }
}
