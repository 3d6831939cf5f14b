package ribbit.backend.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;
import ribbit.backend.graph.Instruction.Op;
import ribbit.backend.graph.Operand.Symbol;
import ribbit.backend.lower.BuildConstants;
import ribbit.backend.optimize.Captures;
import ribbit.backend.optimize.OnlyCalled;
import ribbit.backend.optimize.Usage;

/**
 * Turns the core language into the code graph. Code is made backwards: each method takes the code
 * that follows, and the height of the stack before its own code runs.
 */
public final class GenerateCode {
  /** Without {@code SHARE}, a join that leads to more instructions than this is not copied. */
  private static final int LARGEST_COPIED_JOIN = 8;

  /** The continuation and the procedure lie between a frame and the captured stack. */
  private static final int LINK_SLOTS = 2;

  /**
   * A program as instructions.
   *
   * @param entry the first instruction
   * @param primitives the live primitives, by index
   * @param preset the symbols that the machine sets, by index
   */
  public record CodeGraph(Instruction entry, List<String> primitives, List<Symbol> preset) {}

  private final Program program;
  private final Emitter emit;
  private final Usage usage;
  private final Captures captures;
  private final boolean sharesJoins;
  private final boolean smallest;

  /** The variables of the procedures whose calls pass no count, though other calls do. */
  private final Set<Variable> known = new HashSet<>();

  private final Set<Expr> knownCode = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The readings whose value is on top of the stack already. */
  private final Set<Expr> inPlace = Collections.newSetFromMap(new IdentityHashMap<>());

  /** How many slots lie under each local that is in scope. */
  private Map<Variable, Integer> heights = new HashMap<>();

  private GenerateCode(BuildConstants.Result lowered, Set<String> features) {
    this.program = lowered.program();
    this.emit = new Emitter(program, lowered.spelled(), features);
    this.usage = new Usage(program);
    this.captures = new Captures(program.forms());
    this.sharesJoins = features.contains(FeatureNames.OPTIMAL);
    this.smallest =
        features.contains(FeatureNames.SMALLEST) && !features.contains(FeatureNames.LEAN_CLOSURES);
    if (features.contains(FeatureNames.KNOWN_NO_ARITY)) {
      Map<Variable, Expr.Lambda> procedures = new OnlyCalled(program, usage).procedures();
      known.addAll(procedures.keySet());
      knownCode.addAll(procedures.values());
    }
  }

  /**
   * Generates the code.
   *
   * @param numbering given the primitives that the code calls, lists all the live ones by index
   */
  public static CodeGraph apply(
      BuildConstants.Result lowered,
      Set<String> features,
      Function<Set<String>, List<String>> numbering) {
    GenerateCode pass = new GenerateCode(lowered, features);
    Instruction entry = pass.topLevel();
    Set<String> called = pass.emit.primitivesIn(entry);
    List<String> primitives = numbering.apply(called);
    if (features.contains(FeatureNames.INCREMENTAL)) {
      List<Symbol> preset = new ArrayList<>(List.of(Symbol.FALSE, Symbol.TRUE, Symbol.EMPTY_LIST));
      primitives.forEach(name -> preset.add(pass.emit.primitive(name)));
      return new CodeGraph(entry, primitives, preset);
    }
    for (int index = primitives.size() - 1; index > 0; index--) {
      if (called.contains(primitives.get(index))) {
        entry = pass.emit.create(primitives.get(index), index, entry);
      }
    }
    return new CodeGraph(entry, primitives, Symbol.FIXED);
  }

  private Instruction topLevel() {
    return program.forms().isEmpty()
        ? emit.number(0, emit.leave)
        : steps(program.forms(), 0, emit.leave);
  }

  /** Returns code that pushes the value of an expression. */
  private Instruction value(Expr expression, int height, Instruction next) {
    Expr.Get first = next == emit.leave ? LastUses.firstRead(expression, sharesJoins) : null;
    if (first != null
        && !inPlace.contains(first)
        && heights.getOrDefault(first.variable(), -1) == height - 1
        && height > 0
        && LastUses.isOnlyUse(expression, first.variable())) {
      inPlace.add(first);
      return value(expression, height - 1, next);
    }
    if (expression instanceof Expr.Constant constant) {
      return constant(constant.value(), next);
    }
    if (expression instanceof Expr.Get get) {
      return inPlace.remove(get) ? next : emit.make(Op.GET, place(get.variable(), height), next);
    }
    if (expression instanceof Expr.Cell cell) {
      return emit.make(Op.CONST, emit.global(cell.variable()), next);
    }
    if (expression instanceof Expr.Call call) {
      return call(call, height, next);
    }
    if (expression instanceof Expr.Lambda lambda) {
      return closure(lambda, height, next);
    }
    if (expression instanceof Expr.Sequence sequence) {
      return steps(sequence.steps(), height, next);
    }
    if (expression instanceof Expr.If choice) {
      return canJoin(next)
          ? branch(
              choice.test(),
              height,
              value(choice.then(), height, next),
              value(choice.otherwise(), height, next))
          : throughProcedure(choice, height, next);
    }
    if (expression instanceof Expr.Store) {
      return effect(expression, height, constant(Datum.Special.UNSPECIFIED, next));
    }
    return bind(expression, height, true, next);
  }

  /** Returns code that evaluates an expression and leaves the stack as it was. */
  private Instruction effect(Expr expression, int height, Instruction next) {
    if (expression.isPure()) {
      return next;
    }
    if (expression instanceof Expr.Define define && define.isFallback()) {
      Instruction store = emit.callPrimitive(StandardPrimitives.FIELD1_SET, 2, emit.drop(next));
      return emit.make(
          Op.GET, place(define.variable(), height), value(define.value(), height + 1, store));
    }
    if (expression instanceof Expr.Store store) {
      return value(
          store.value(), height, emit.make(Op.SET, place(store.variable(), height + 1), next));
    }
    if (expression instanceof Expr.Sequence sequence) {
      Instruction code = next;
      for (int i = sequence.steps().size() - 1; i >= 0; i--) {
        code = effect(sequence.steps().get(i), height, code);
      }
      return code;
    }
    if (expression instanceof Expr.If choice && canJoin(next)) {
      return branch(
          choice.test(),
          height,
          effect(choice.then(), height, next),
          effect(choice.otherwise(), height, next));
    }
    if (expression instanceof Expr.Let || expression instanceof Expr.Letrec) {
      return bind(expression, height, false, next);
    }
    return value(expression, height, emit.drop(next));
  }

  private Instruction steps(List<Expr> steps, int height, Instruction next) {
    int last = steps.size() - 1;
    int current = height;
    for (Expr step : steps.subList(0, last)) {
      current += leavesResult(step, next) ? 1 : 0;
    }
    Instruction code = value(steps.get(last), current, next);
    for (int i = last - 1; i >= 0; i--) {
      Expr step = steps.get(i);
      code = leavesResult(step, next) ? value(step, --current, code) : effect(step, current, code);
    }
    return code;
  }

  /** An unused result can stay until the return. That saves a byte, but keeps the result alive. */
  private boolean leavesResult(Expr step, Instruction next) {
    return next == emit.leave && program.isFromLibrary(step) && endsInCall(step);
  }

  private static boolean endsInCall(Expr step) {
    return step instanceof Expr.Call
        || (step instanceof Expr.If choice
            && endsInCall(choice.then())
            && endsInCall(choice.otherwise()));
  }

  private Instruction constant(Datum datum, Instruction next) {
    if (datum instanceof Datum.Int number) {
      return emit.number(number.value().intValueExact(), next);
    }
    if (datum == Datum.Special.UNSPECIFIED && program.builders().containsKey(Builder.UNSPECIFIED)) {
      return emit.make(Op.GET, emit.global(program.builders().get(Builder.UNSPECIFIED)), next);
    }
    if (datum instanceof Datum.Symbol symbol) {
      return emit.make(Op.CONST, emit.symbol(symbol.name()), next);
    }
    Symbol holder =
        switch ((Datum.Special) datum) {
          case TRUE -> Symbol.TRUE;
          case EMPTY_LIST -> Symbol.EMPTY_LIST;
          case FALSE, UNSPECIFIED -> Symbol.FALSE;
        };
    return emit.make(Op.GET, holder, next);
  }

  private Operand place(Variable variable, int height) {
    return variable instanceof Local local
        ? new Operand.Index(height - 1 - heights.get(local))
        : emit.global((Global) variable);
  }

  private boolean canJoin(Instruction next) {
    return sharesJoins || next.treeSize() <= LARGEST_COPIED_JOIN;
  }

  /** Each failing test of an {@code and} goes straight to {@code otherwise}, which is shared. */
  private Instruction branch(Expr test, int height, Instruction then, Instruction otherwise) {
    if (test instanceof Expr.If and
        && and.otherwise().is(Datum.Special.FALSE)
        && canJoin(otherwise)) {
      return branch(and.test(), height, branch(and.then(), height, then, otherwise), otherwise);
    }
    if (test instanceof Expr.If unless
        && unless.then().is(Datum.Special.FALSE)
        && canJoin(otherwise)) {
      Instruction rest = branch(unless.otherwise(), height, then, otherwise);
      return value(unless.test(), height, emit.make(Op.IF, otherwise, rest));
    }
    return value(test, height, emit.make(Op.IF, then, otherwise));
  }

  /** Makes the branches meet by returning from a procedure, so that nothing is copied. */
  private Instruction throughProcedure(Expr.If choice, int height, Instruction next) {
    Instruction body = value(choice, height + LINK_SLOTS, emit.leave);
    Instruction call = emit.call(new Operand.Index(emit.countSlots()), 0, emit.dropUnder(1, next));
    return emit.make(
        Op.CONST,
        new Operand.Procedure(0, false, body),
        emit.callPrimitive(StandardPrimitives.CLOSE, 1, call));
  }

  private Instruction call(Expr.Call call, int height, Instruction next) {
    int count = call.arguments().size();
    if (!call.primitive().isEmpty()) {
      return values(call.arguments(), height, emit.callPrimitive(call.primitive(), count, next));
    }
    if (call.operator() instanceof Expr.Get get && known.contains(get.variable())) {
      return values(
          call.arguments(), height, emit.callKnown(place(get.variable(), height + count), next));
    }
    int pushed = count + emit.countSlots();
    if (call.operator() instanceof Expr.Get get) {
      return values(
          call.arguments(), height, emit.call(place(get.variable(), height + pushed), count, next));
    }
    return values(
        call.children(),
        height,
        emit.call(new Operand.Index(pushed), count, emit.dropUnder(1, next)));
  }

  private Instruction values(List<Expr> expressions, int height, Instruction next) {
    Instruction code = next;
    for (int i = expressions.size() - 1; i >= 0; i--) {
      code = value(expressions.get(i), height + i, code);
    }
    return code;
  }

  /** Generates a {@code let} or {@code letrec}, whose variables are the slots of their values. */
  private Instruction bind(Expr form, int height, boolean forValue, Instruction next) {
    List<Local> variables =
        form instanceof Expr.Let let ? let.variables() : ((Expr.Letrec) form).variables();
    List<Expr> parts = form.children();
    Expr body = parts.get(parts.size() - 1);
    List<Expr> values = new ArrayList<>(parts.subList(0, parts.size() - 1));
    while (values.size() < variables.size()) {
      values.add(new Expr.Constant(Datum.Special.FALSE, form.position()));
    }
    // A continuation captured in a later value holds the earlier slots. Each time that it is
    // resumed, a variable that is assigned needs a fresh one.
    int lastCall = values.size() - 1;
    while (lastCall > 0 && values.get(lastCall).isPure()) {
      lastCall--;
    }
    for (int i = 0; i < variables.size(); i++) {
      heights.put(variables.get(i), height + i);
      if (i < lastCall && !usage.isFixed(variables.get(i))) {
        Local original = new Local(variables.get(i).name());
        heights.put(original, height + i);
        heights.put(variables.get(i), height + values.size());
        values.add(new Expr.Get(original, form.position()));
      }
    }
    int inner = height + values.size();
    if (forValue) {
      return values(values, height, value(body, inner, emit.dropUnder(values.size(), next)));
    }
    Instruction code = next;
    for (int i = 0; i < values.size(); i++) {
      code = emit.drop(code);
    }
    return values(values, height, effect(body, inner, code));
  }

  /**
   * {@code ##close} captures the whole stack, and so keeps alive all that the callers hold. A
   * closure of the user's that only reads its variables gets a stack of copies of them instead.
   */
  private Instruction closure(Expr.Lambda lambda, int height, Instruction next) {
    List<Local> free = captures.of(lambda);
    if (free.isEmpty()) {
      return emit.make(Op.CONST, procedure(lambda, 0), next);
    }
    if (smallest || program.isFromLibrary(lambda) || !free.stream().allMatch(usage::isFixed)) {
      return emit.make(
          Op.CONST,
          procedure(lambda, height),
          emit.callPrimitive(StandardPrimitives.CLOSE, 1, next));
    }
    Instruction code = emit.number(1, emit.callPrimitive(StandardPrimitives.RIB, 3, next));
    for (int i = 0; i < free.size(); i++) {
      code = emit.number(0, emit.callPrimitive(StandardPrimitives.RIB, 3, code));
    }
    code = emit.number(0, code);
    Map<Variable, Integer> copies = new HashMap<>();
    for (int i = free.size() - 1; i >= 0; i--) {
      code = emit.make(Op.GET, place(free.get(i), height + 1 + i), code);
      copies.put(free.get(i), free.size() - 1 - i);
    }
    Map<Variable, Integer> outer = heights;
    heights = copies;
    Operand.Procedure procedure = procedure(lambda, free.size());
    heights = outer;
    return emit.make(Op.CONST, procedure, emit.callPrimitive(StandardPrimitives.FIELD0, 1, code));
  }

  private Operand.Procedure procedure(Expr.Lambda lambda, int capturedHeight) {
    int count = lambda.parameters().size();
    int height = capturedHeight + LINK_SLOTS + count;
    for (int i = 0; i < count; i++) {
      heights.put(lambda.parameters().get(i), height - 1 - i);
    }
    int arity = lambda.hasRest() ? 2 * count - 1 : 2 * count;
    return new Operand.Procedure(
        arity, knownCode.contains(lambda), value(lambda.body(), height, emit.leave));
  }
}
