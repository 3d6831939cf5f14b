package ribbit.backend.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Fragment;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.backend.optimize.Usage;

/**
 * Gives a primitive an ordinary procedure wherever it is not simply called: under {@code
 * prim-no-arity}, a caller that does not know what it calls pushes a count that no primitive takes.
 */
public final class WrapPrimitives {
  private final Map<String, Fragment.Primitive> primitives;
  private final Usage usage;
  private final Map<String, Global> wrappers = new HashMap<>();
  private final List<Expr> definitions = new ArrayList<>();

  private WrapPrimitives(Map<String, Fragment.Primitive> primitives, Usage usage) {
    this.primitives = primitives;
    this.usage = usage;
  }

  public static Program apply(
      Program program, Map<String, Fragment.Primitive> primitives, Set<String> features) {
    Program named = nameExports(program);
    // The checked library reads a procedure's arity from its code, which a primitive lacks.
    boolean wraps =
        features.contains(FeatureNames.PRIM_NO_ARITY) || features.contains(FeatureNames.CHECKED);
    if (!features.contains(FeatureNames.DIRECT)
        && !features.contains(FeatureNames.ARGUMENT_LISTS)
        && !(features.contains(FeatureNames.ARITY_CHECK) && wraps)) {
      return named;
    }
    WrapPrimitives pass = new WrapPrimitives(primitives, new Usage(named));
    List<Expr> others = new ArrayList<>(named.forms());
    others.removeIf(pass::adopt);
    others.replaceAll(pass::rewrite);
    pass.definitions.addAll(others);
    return named.withForms(pass.definitions);
  }

  /** Eval sees a primitive through a variable of the same name. */
  private static Program nameExports(Program program) {
    List<Expr> forms = new ArrayList<>();
    Map<String, Global> exports = new LinkedHashMap<>(program.exports());
    for (Map.Entry<String, Global> export : exports.entrySet()) {
      if (export.getValue().isPrimitive()) {
        Position position = program.forms().get(0).position();
        Global variable = new Global(export.getKey(), Global.Kind.PROGRAM);
        forms.add(new Expr.Define(variable, new Expr.Get(export.getValue(), position), position));
        export.setValue(variable);
      }
    }
    forms.addAll(program.forms());
    return program.withForms(forms).withExports(exports);
  }

  /** A global that is only a name for a primitive can itself be the wrapper. */
  private boolean adopt(Expr form) {
    if (form instanceof Expr.Define define
        && define.value() instanceof Expr.Get get
        && get.variable() instanceof Global primitive
        && primitive.isPrimitive()
        && !define.isFallback()
        && usage.isFixed(define.variable())
        && !wrappers.containsKey(primitive.name())) {
      define((Global) define.variable(), primitive, get.position());
      return true;
    }
    return false;
  }

  private Expr rewrite(Expr expression) {
    if (expression instanceof Expr.Call call
        && !call.primitive().isEmpty()
        && takes(call.primitive(), call.arguments().size())) {
      List<Expr> arguments = new ArrayList<>(call.arguments());
      arguments.replaceAll(this::rewrite);
      return new Expr.Call(call.operator(), arguments, call.position());
    }
    if (expression instanceof Expr.Get get
        && get.variable() instanceof Global global
        && global.isPrimitive()) {
      if (!wrappers.containsKey(global.name())) {
        define(new Global(global.name(), Global.Kind.LIBRARY), global, get.position());
      }
      return new Expr.Get(wrappers.get(global.name()), get.position());
    }
    return expression.map(this::rewrite);
  }

  /** A template may list too few parameters for a primitive of its own, but never too many. */
  private boolean takes(String primitive, int count) {
    return StandardPrimitives.arity(primitive).isPresent()
        ? count == parametersOf(primitive)
        : count >= parametersOf(primitive);
  }

  /** The template may lack a standard primitive that a later pass supplies. */
  private int parametersOf(String primitive) {
    return StandardPrimitives.arity(primitive)
        .orElseGet(() -> primitives.get(primitive).parameters());
  }

  private void define(Global wrapper, Global primitive, Position position) {
    int count = parametersOf(primitive.name());
    List<Local> parameters = new ArrayList<>();
    Expr[] arguments = new Expr[count];
    for (int i = 0; i < count; i++) {
      parameters.add(new Local("argument"));
      arguments[i] = new Expr.Get(parameters.get(i), position);
    }
    Expr body = Expr.call(primitive, position, arguments);
    wrappers.put(primitive.name(), wrapper);
    definitions.add(
        new Expr.Define(
            wrapper,
            new Expr.Lambda(parameters, false, Arity.exactly(count), body, position),
            position));
  }
}
