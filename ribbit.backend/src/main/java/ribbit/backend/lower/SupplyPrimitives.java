package ribbit.backend.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;

/**
 * Puts a procedure in the place of each standard primitive that a machine lacks, or that may leave
 * something other than a Scheme value as its result. Nothing may inline those procedures.
 */
public final class SupplyPrimitives {
  private static final int HALT = 5;
  private static final int PROCEDURE_TAG = 1;

  /** For each primitive that stores or writes, the argument that is to be its result. */
  private static final Map<String, Integer> RESULTS =
      Map.of(
          StandardPrimitives.FIELD0_SET,
          1,
          StandardPrimitives.FIELD1_SET,
          1,
          "##field2-set!",
          1,
          "##write-char-fd",
          0);

  private static final Set<String> CLOSING = Set.of("##close-input-fd", "##close-output-fd");

  private final boolean isWellBehaved;
  private final boolean hasExit;
  private final Map<String, Global> substitutes = new LinkedHashMap<>();
  private final List<Expr> definitions = new ArrayList<>();

  private SupplyPrimitives(boolean isWellBehaved, boolean hasExit) {
    this.isWellBehaved = isWellBehaved;
    this.hasExit = hasExit;
  }

  public static Program apply(Program program, boolean isWellBehaved, boolean hasExit) {
    SupplyPrimitives pass = new SupplyPrimitives(isWellBehaved, hasExit);
    List<Expr> forms = program.map(pass::asStep).forms();
    pass.definitions.addAll(forms);
    return program.withForms(pass.definitions);
  }

  private Expr rewrite(Expr expression) {
    if (expression instanceof Expr.Get get
        && get.variable() instanceof Global global
        && global.isPrimitive()
        && needsSubstitute(global.name())) {
      return new Expr.Get(substituteFor(global, get.position()), get.position());
    }
    if (expression instanceof Expr.Sequence sequence) {
      List<Expr> steps = new ArrayList<>(sequence.steps());
      Expr last = steps.remove(steps.size() - 1);
      steps.replaceAll(this::asStep);
      steps.add(rewrite(last));
      return new Expr.Sequence(steps, sequence.position());
    }
    return expression.map(this::rewrite);
  }

  /** Rewrites an expression whose value is dropped. */
  private Expr asStep(Expr step) {
    return step instanceof Expr.Call call && RESULTS.containsKey(call.primitive())
        ? new Expr.Call(
            call.operator(), call.arguments().stream().map(this::rewrite).toList(), call.position())
        : rewrite(step);
  }

  private boolean needsSubstitute(String name) {
    return name.equals(StandardPrimitives.EXIT)
        ? !hasExit
        : !isWellBehaved && (RESULTS.containsKey(name) || CLOSING.contains(name));
  }

  private Global substituteFor(Global primitive, Position at) {
    String name = primitive.name();
    if (!substitutes.containsKey(name)) {
      List<Local> parameters = new ArrayList<>();
      Expr[] arguments = new Expr[StandardPrimitives.arity(name).orElseThrow()];
      for (int i = 0; i < arguments.length; i++) {
        parameters.add(new Local("argument"));
        arguments[i] = new Expr.Get(parameters.get(i), at);
      }
      Expr body;
      if (name.equals(StandardPrimitives.EXIT)) {
        body = new Expr.Call(halter(at), List.of(arguments), at);
      } else if (CLOSING.contains(name)) {
        Expr closed = Expr.call(closer(primitive, at), at, arguments);
        body = Expr.sequence(List.of(closed, Expr.unspecified(at)), at);
      } else {
        Expr result = new Expr.Get(parameters.get(RESULTS.get(name)), at);
        body = Expr.sequence(List.of(Expr.call(primitive, at, arguments), result), at);
      }
      substitutes.put(name, define(name, parameters, body));
    }
    return substitutes.get(name);
  }

  /** No RIBN can hold the halt instruction, so this makes a procedure of it as the program runs. */
  private static Expr halter(Position at) {
    Expr zero = Expr.integer(0, at);
    Expr code = rib(Expr.integer(2, at), zero, rib(Expr.integer(HALT, at), zero, zero));
    return rib(code, zero, Expr.integer(PROCEDURE_TAG, at));
  }

  /** The primitive may push nothing. In tail position, the spare slot is then what is returned. */
  private Global closer(Global primitive, Position at) {
    Local handle = new Local("handle");
    Expr closing = Expr.call(primitive, at, new Expr.Get(handle, at));
    Expr body =
        new Expr.Let(List.of(new Local("spare")), List.of(Expr.integer(0, at)), closing, at);
    return define(primitive.name(), List.of(handle), body);
  }

  private Global define(String name, List<Local> parameters, Expr body) {
    Position at = body.position();
    Global global = new Global(name, Global.Kind.LIBRARY);
    Expr procedure = new Expr.Lambda(parameters, false, Arity.exactly(parameters.size()), body, at);
    definitions.add(new Expr.Define(global, procedure, at));
    return global;
  }

  private static Expr rib(Expr field0, Expr field1, Expr field2) {
    return Expr.primitive(StandardPrimitives.RIB, field0.position(), field0, field1, field2);
  }
}
