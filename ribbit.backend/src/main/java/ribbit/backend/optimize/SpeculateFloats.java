package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;
import ribbit.backend.optimize.GuessNumbers.Kind;

/**
 * Makes arithmetic that is likely to be on floats test for them, and then use the primitives on
 * floats, whose results a host need not box. What follows a test is written twice if it is short,
 * so that in one version the floats stay known. A loop gets a version that takes only floats.
 */
final class SpeculateFloats {
  private static final int LONGEST_COPY = 300;
  private static final int COPIES_PER_FORM = 2000;

  /** A loop whose calls in tail position may go to its version for floats. */
  private static final class Loop {
    final Variable general;
    final Local forFloats;
    final List<Integer> floatPlaces;
    final int count;
    boolean isUsed;

    Loop(Variable general, List<Integer> floatPlaces, int count) {
      this.general = general;
      this.forFloats = new Local(general.name());
      this.floatPlaces = floatPlaces;
      this.count = count;
    }
  }

  private final Usage usage;
  private final Failing failing;
  private final GuessNumbers guesses;
  private final Set<Variable> floats = new HashSet<>();
  private final IdentityHashMap<Expr, Kind> kinds = new IdentityHashMap<>();
  private int copies;

  private SpeculateFloats(Program program, List<Expr> forms) {
    this.usage = new Usage(program);
    this.failing = new Failing(program, usage);
    this.guesses = new GuessNumbers(forms, program, usage);
  }

  /**
   * The library has floats wherever a program may, so its forms are no evidence and stay as they
   * are.
   */
  static Program apply(Program program) {
    SpeculateFloats pass =
        new SpeculateFloats(
            program,
            program.forms().stream().filter(form -> !program.isFromLibrary(form)).toList());
    return !pass.guesses.hasFloats()
        ? program
        : program.map(
            form -> {
              pass.copies = COPIES_PER_FORM + 2 * form.size();
              return program.isFromLibrary(form) ? form : pass.rewrite(form);
            });
  }

  static Expr testOf(Expr atom) {
    return Expr.primitive(
        "##has-tag?", atom.position(), atom, Expr.integer(Tag.FLOAT, atom.position()));
  }

  Kind kindOf(Expr expression) {
    return isFloat(expression) ? Kind.FLOAT : kinds.computeIfAbsent(expression, guesses::flow);
  }

  boolean isAtom(Expr expression) {
    return expression instanceof Expr.Constant
        || (expression instanceof Expr.Get get && usage.isFixed(get.variable()));
  }

  /** Says whether an expression surely gives a float, if anything. */
  boolean isFloat(Expr expression) {
    if (expression instanceof Expr.If choice) {
      return isFloat(choice.then())
          && (isFloat(choice.otherwise()) || failing.isCalledBy(choice.otherwise()));
    }
    if (expression instanceof Expr.Let || expression instanceof Expr.Sequence) {
      return isFloat(expression.children().get(expression.children().size() - 1));
    }
    if (expression instanceof Expr.Call call) {
      return call.primitive().matches("##integer->float|##float(-(?!compare|>)\\w+)?");
    }
    return expression instanceof Expr.Get get
        ? floats.contains(get.variable())
        : expression instanceof Expr.Constant constant && Tag.isFloat(constant.value());
  }

  /** Says whether an expression may do more than compute, or fail. */
  boolean hasEffect(Expr expression) {
    if (failing.isCalledBy(expression) || expression instanceof Expr.Lambda) {
      return false;
    }
    return expression instanceof Expr.Store
        || (expression instanceof Expr.Call call && !LibraryCalls.onlyComputes(call.primitive()))
        || expression.children().stream().anyMatch(this::hasEffect);
  }

  Expr rewrite(Expr expression) {
    return rewrite(expression, List.of());
  }

  /** The expression is in tail position in each of the loops. */
  private Expr rewrite(Expr expression, List<Loop> loops) {
    Position at = expression.position();
    if (FloatTree.isRoot(expression, true, this)) {
      return new FloatTree((Expr.Call) expression, this).either();
    }
    if (expression instanceof Expr.Let let) {
      return let(let.variables(), let.values(), let.body(), loops);
    }
    if (expression instanceof Expr.If choice) {
      Expr test = rewrite(choice.test());
      if (test.is(Datum.Special.TRUE) || test.is(Datum.Special.FALSE)) {
        return rewrite(test.is(Datum.Special.TRUE) ? choice.then() : choice.otherwise(), loops);
      }
      Set<Variable> shown =
          test instanceof Expr.Call call
                  && call.primitive().equals("##has-tag?")
                  && Objects.equals(Tag.lastOf(call), Tag.FLOAT)
                  && call.arguments().get(0) instanceof Expr.Get get
                  && isAtom(get)
              ? Set.of(get.variable())
              : Set.of();
      return new Expr.If(
          test,
          knowing(shown, () -> rewrite(choice.then(), loops)),
          rewrite(choice.otherwise(), loops),
          at);
    }
    if (expression instanceof Expr.Letrec letrec) {
      return letrec(letrec, loops);
    }
    if (expression instanceof Expr.Sequence sequence) {
      int[] left = {sequence.steps().size()};
      return sequence.map(step -> rewrite(step, --left[0] == 0 ? loops : List.of()));
    }
    if (expression instanceof Expr.Define define
        && define.value() instanceof Expr.Lambda lambda
        && usage.isDefinedOnce(define.variable())) {
      return new Expr.Define(
          define.variable(), procedure(define.variable(), lambda, List.of()), at);
    }
    if (expression instanceof Expr.Lambda lambda) {
      return procedure(new Local("procedure"), lambda, List.of());
    }
    return expression instanceof Expr.Call call ? call(call, loops) : expression.map(this::rewrite);
  }

  /** The body of a named {@code let} goes on with the loops around it. */
  private Expr letrec(Expr.Letrec letrec, List<Loop> loops) {
    List<Expr> steps = letrec.body().children();
    if (letrec.body() instanceof Expr.Sequence
        && steps.size() == 2
        && steps.get(0) instanceof Expr.Define define
        && define.value() instanceof Expr.Lambda lambda
        && usage.isDefinedOnce(define.variable())) {
      Expr definition =
          new Expr.Define(
              define.variable(), procedure(define.variable(), lambda, loops), define.position());
      return letrec.map(
          body ->
              new Expr.Sequence(
                  List.of(definition, rewrite(steps.get(1), loops)), body.position()));
    }
    return letrec.map(body -> rewrite(body, loops));
  }

  private Expr call(Expr.Call call, List<Loop> loops) {
    Position at = call.position();
    List<Expr> arguments = call.arguments();
    if (call.primitive().matches("##(has-tag|rib)\\?")
        && isAtom(arguments.get(0))
        && isFloat(arguments.get(0))
        && (arguments.size() == 1 || Tag.lastOf(call) != null)) {
      boolean holds = arguments.size() == 1 || Tag.lastOf(call) == Tag.FLOAT;
      return new Expr.Constant(holds ? Datum.Special.TRUE : Datum.Special.FALSE, at);
    }
    for (Loop loop : loops) {
      if (call.operator().reads(loop.general) && arguments.size() == loop.count) {
        if (!arguments.stream().allMatch(this::isAtom)) {
          List<Local> held = arguments.stream().map(argument -> new Local("argument")).toList();
          return let(
              held, arguments, new Expr.Call(call.operator(), readings(held, at), at), loops);
        }
        if (loop.floatPlaces.stream().allMatch(place -> isFloat(arguments.get(place)))) {
          loop.isUsed = true;
          return enter(loop, arguments, at);
        }
      }
    }
    return call.map(this::rewrite);
  }

  private static Expr enter(Loop loop, List<Expr> atoms, Position at) {
    List<Expr> marked = new ArrayList<>(atoms);
    loop.floatPlaces.forEach(
        place -> marked.set(place, Expr.primitive(FloatTree.MARK, at, atoms.get(place))));
    return new Expr.Call(new Expr.Get(loop.forFloats, at), marked, at);
  }

  private static List<Expr> readings(List<Local> variables, Position at) {
    return variables.stream().<Expr>map(variable -> new Expr.Get(variable, at)).toList();
  }

  private Expr let(List<Local> variables, List<Expr> values, Expr body, List<Loop> loops) {
    Position at = body.position();
    if (variables.isEmpty()) {
      return rewrite(body, loops);
    }
    if (!variables.stream().allMatch(usage::isFixed)) {
      return new Expr.Let(
          variables, values.stream().map(this::rewrite).toList(), rewrite(body, loops), at);
    }
    List<Local> first = variables.subList(0, 1);
    Expr rest =
        variables.size() == 1
            ? body
            : new Expr.Let(
                variables.subList(1, variables.size()), values.subList(1, values.size()), body, at);
    FloatTree tree =
        FloatTree.isRoot(values.get(0), false, this)
            ? new FloatTree((Expr.Call) values.get(0), this)
            : null;
    if (tree != null && tree.guard() != null && mayCopy(rest)) {
      Expr general = copy(first, rest, List.of(tree.general));
      tree.tested.add(first.get(0));
      Expr quick =
          new Expr.Let(
              first, List.of(tree.onFloats), knowing(tree.tested, () -> rewrite(rest, loops)), at);
      return tree.leaves.around(new Expr.If(tree.guard(), quick, general, at));
    }
    Expr value = tree == null ? rewrite(values.get(0)) : tree.either();
    if (isFloat(value)) {
      floats.add(first.get(0));
    }
    return new Expr.Let(first, List.of(value), rewrite(rest, loops), at);
  }

  /** Tests the parameters that are likely to be floats, once for all the turns of a loop. */
  private Expr procedure(Variable name, Expr.Lambda lambda, List<Loop> around) {
    Position at = lambda.position();
    List<Local> parameters = lambda.parameters();
    List<Integer> places =
        IntStream.range(0, parameters.size())
            .filter(i -> isComputedWith(parameters.get(i), lambda))
            .boxed()
            .toList();
    if (places.isEmpty() || lambda.hasRest() || !mayCopy(lambda.body())) {
      return lambda.map(body -> rewrite(body, around));
    }
    List<Local> outer = parameters.stream().map(parameter -> new Local(parameter.name())).toList();
    List<Expr> atoms = readings(outer, at);
    Expr general = copy(parameters, lambda.body(), atoms);
    Loop loop = new Loop(name, places, parameters.size());
    List<Loop> loops = Stream.concat(around.stream(), Stream.of(loop)).toList();
    Expr body =
        knowing(
            places.stream().<Variable>map(parameters::get).toList(),
            () -> rewrite(lambda.body(), loops));
    Expr quick = new Expr.Let(parameters, atoms, body, at);
    if (loop.isUsed) {
      Expr inner =
          new Expr.Define(
              loop.forFloats, new Expr.Lambda(parameters, false, lambda.arity(), body, at), at);
      quick =
          new Expr.Letrec(
              List.of(loop.forFloats),
              Expr.sequence(List.of(inner, enter(loop, atoms, at)), at),
              at);
    }
    Expr guard = testOf(atoms.get(places.get(0)));
    for (int place : places.subList(1, places.size())) {
      guard =
          new Expr.If(
              guard, testOf(atoms.get(place)), new Expr.Constant(Datum.Special.FALSE, at), at);
    }
    return new Expr.Lambda(
        outer, false, lambda.arity(), new Expr.If(guard, quick, general, at), at);
  }

  /** Says whether a parameter is likely to be a float, and is an operand of arithmetic. */
  private boolean isComputedWith(Local parameter, Expr.Lambda lambda) {
    boolean[] found = {false};
    if (usage.isFixed(parameter) && guesses.of(parameter) == Kind.FLOAT) {
      lambda.walk(
          part ->
              found[0] |=
                  part instanceof Expr.Call call
                      && GuessNumbers.ARITHMETIC.containsKey(call.primitive())
                      && call.arguments().stream().anyMatch(operand -> operand.reads(parameter)));
    }
    return found[0];
  }

  private boolean mayCopy(Expr code) {
    int cost = failing.costOf(code);
    boolean fits = cost <= Math.min(LONGEST_COPY, copies);
    copies -= fits ? cost : 0;
    return fits;
  }

  /** Returns the code as it was, with variables of its own. */
  private Expr copy(List<Local> variables, Expr code, List<Expr> values) {
    return new PartialEvaluator(usage)
        .apply(
            new Expr.Lambda(
                variables, false, Arity.exactly(variables.size()), code, code.position()),
            values);
  }

  private Expr knowing(Collection<Variable> shown, Supplier<Expr> work) {
    List<Variable> added = shown.stream().filter(floats::add).toList();
    Expr result = work.get();
    added.forEach(floats::remove);
    return result;
  }
}
