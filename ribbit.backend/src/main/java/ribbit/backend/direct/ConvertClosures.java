package ribbit.backend.direct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.direct.DirectProgram;
import ribbit.api.direct.Node;
import ribbit.api.direct.Node.Step;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.StandardPrimitives;

/** Turns one function into a flat procedure, in which every call is a step of its own. */
final class ConvertClosures {
  private final Closures closures;
  private final Tables tables;
  private final Set<String> control;
  private final Notes notes;
  private final Closures.Function function;
  private final Map<Local, Integer> variables = new HashMap<>();
  private final IdentityHashMap<Expr.Lambda, Integer> labels = new IdentityHashMap<>();
  private final Set<Node> pausing = Collections.newSetFromMap(new IdentityHashMap<>());
  private int nextVariable;

  private ConvertClosures(
      Closures closures,
      Tables tables,
      Set<String> control,
      Notes notes,
      Closures.Function function) {
    this.control = control;
    this.notes = notes;
    this.closures = closures;
    this.tables = tables;
    this.function = function;
  }

  static List<DirectProgram.Routine> apply(
      Closures closures, Tables tables, Set<String> control, Notes notes) {
    List<DirectProgram.Routine> routines = new ArrayList<>();
    for (Closures.Function function : closures.functions) {
      routines.add(new ConvertClosures(closures, tables, control, notes, function).routine());
    }
    return routines;
  }

  private DirectProgram.Routine routine() {
    Expr.Lambda lambda = function.lambda;
    List<Integer> parameters = new ArrayList<>();
    lambda.parameters().forEach(parameter -> parameters.add(nextVariable++));
    function.captures.forEach(captured -> variables.put(captured, nextVariable++));
    Node body =
        closures.tailCalls(lambda.body(), lambda) > 0
            ? loop(lambda, parameters, true)
            : withParameters(lambda, parameters, true);
    Map<Integer, String> names = new HashMap<>();
    variables.forEach((local, variable) -> names.put(variable, local.name()));
    notes.variables.add(names);
    notes.procedures.add(function.ownName);
    if (tables.isUsers(lambda)) {
      notes.procedurePlaces.put(function.index, lambda.position());
    }
    int arity = 2 * lambda.arity().least() + (lambda.hasRest() ? 1 : 0);
    return new DirectProgram.Routine(
        function.name,
        arity,
        Narrow.isPacked(lambda),
        parameters.size(),
        function.captures.size(),
        function.escapes,
        body);
  }

  private Node loop(Expr.Lambda lambda, List<Integer> parameters, boolean isTail) {
    int label = labels.size();
    labels.put(lambda, label);
    return pause(
        new Node.Loop(label, parameters, withParameters(lambda, parameters, isTail), new BitSet()));
  }

  private Node withParameters(Expr.Lambda lambda, List<Integer> parameters, boolean isTail) {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      name(lambda.parameters().get(i), parameters.get(i), steps);
    }
    return block(steps, convert(lambda.body(), isTail));
  }

  /** Makes a local stand for a variable that has its value, or for a new box of that. */
  private void name(Local local, int variable, List<Step> steps) {
    variables.put(
        local,
        closures.isBoxed(local)
            ? bind(pair(new Node.Read(variable), Node.Special.FALSE), steps)
            : variable);
  }

  private int bind(Node value, List<Step> steps) {
    steps.add(new Step(nextVariable, value));
    return nextVariable++;
  }

  /** {@code isTail} says whether the expression is in tail position in the whole procedure. */
  private Node convert(Expr expression, boolean isTail) {
    if (expression instanceof Expr.Constant constant) {
      return tables.constant(constant.value());
    }
    if (expression instanceof Expr.Get get) {
      if (!(get.variable() instanceof Local local)) {
        return tables.read((Global) get.variable());
      }
      Node read = new Node.Read(variables.get(local));
      return closures.isBoxed(local)
          ? new Node.Apply(StandardPrimitives.FIELD0, List.of(read))
          : read;
    }
    if (expression instanceof Expr.Lambda lambda) {
      return new Node.MakeClosure(closures.functionOf(lambda).index, captured(lambda));
    }
    List<Step> steps = new ArrayList<>();
    return block(steps, compound(expression, isTail, steps));
  }

  /** Adds to {@code steps} what must run before the node that it returns. */
  private Node compound(Expr expression, boolean isTail, List<Step> steps) {
    if (expression instanceof Expr.Call call) {
      Node node = call(call, isTail, steps);
      if (tables.isUsers(call)) {
        notes.places.put(node, call.position());
      }
      return node;
    }
    if (expression instanceof Expr.If choice) {
      Node test = operands(List.of(choice.test()), steps).get(0);
      return holding(
          new Node.Branch(
              test, convert(choice.then(), isTail), convert(choice.otherwise(), isTail)));
    }
    if (expression instanceof Expr.Store store) {
      store(store, steps);
      return tables.constant(Datum.Special.UNSPECIFIED);
    }
    if (expression instanceof Expr.Let let) {
      return let(let, isTail, steps);
    }
    if (expression instanceof Expr.Letrec letrec) {
      return letrec(letrec, isTail, steps);
    }
    List<Expr> parts = ((Expr.Sequence) expression).steps();
    for (Expr part : parts.subList(0, parts.size() - 1)) {
      if (part instanceof Expr.Store store) {
        store(store, steps);
      } else {
        steps.add(new Step(Step.UNUSED, convert(part, false)));
      }
    }
    return compoundOrLeaf(parts.get(parts.size() - 1), isTail, steps);
  }

  private Node compoundOrLeaf(Expr expression, boolean isTail, List<Step> steps) {
    return expression.isPure() ? convert(expression, isTail) : compound(expression, isTail, steps);
  }

  private void store(Expr.Store store, List<Step> steps) {
    if (closures.isOnlyCalled(store.variable())) {
      return;
    }
    Node value = operands(List.of(store.value()), steps).get(0);
    Node write =
        store.variable() instanceof Local local
            ? new Node.Apply(
                StandardPrimitives.FIELD0_SET, List.of(new Node.Read(variables.get(local)), value))
            : tables.write((Global) store.variable(), value);
    steps.add(new Step(Step.UNUSED, write));
  }

  /** Boxes are made after all the values, so that a resumed continuation makes fresh ones. */
  private Node let(Expr.Let let, boolean isTail, List<Step> steps) {
    Map<Local, Integer> bound = new LinkedHashMap<>();
    for (int i = 0; i < let.variables().size(); i++) {
      if (!closures.isOnlyCalled(let.variables().get(i))) {
        bound.put(let.variables().get(i), bind(convert(let.values().get(i), false), steps));
      }
    }
    bound.forEach((local, variable) -> name(local, variable, steps));
    return compoundOrLeaf(let.body(), isTail, steps);
  }

  private Node letrec(Expr.Letrec letrec, boolean isTail, List<Step> steps) {
    Expr.Define loop = closures.asLoop(letrec);
    if (loop != null) {
      List<Integer> parameters = new ArrayList<>();
      for (Node value :
          operands(((Expr.Call) letrec.body().children().get(1)).arguments(), steps)) {
        parameters.add(bind(value, steps));
      }
      return loop((Expr.Lambda) loop.value(), parameters, isTail);
    }
    for (Local variable : letrec.variables()) {
      if (!closures.isOnlyCalled(variable)) {
        variables.put(variable, bind(pair(Node.Special.FALSE, Node.Special.FALSE), steps));
      }
    }
    return compoundOrLeaf(letrec.body(), isTail, steps);
  }

  @SuppressWarnings("ReferenceEquality") // Equal code in two places is two procedures.
  private Node call(Expr.Call call, boolean isTail, List<Step> steps) {
    String primitive = call.primitive();
    Expr.Lambda callee = closures.calleeOf(call);
    if (primitive.isEmpty() && callee == null && !(call.operator() instanceof Expr.Get)) {
      return pause(new Node.CallUnknown(operands(call.children(), steps), new BitSet()));
    }
    List<Node> arguments = operands(call.arguments(), steps);
    if (!primitive.isEmpty()) {
      return control.contains(primitive)
          ? pause(new Node.CallControl(primitive, arguments, new BitSet()))
          : new Node.Apply(primitive, arguments);
    }
    if (callee == null) {
      arguments.add(0, convert(call.operator(), false));
      return pause(new Node.CallUnknown(arguments, new BitSet()));
    }
    if (callee.hasRest()) {
      Node rest = Node.Special.EMPTY_LIST;
      while (arguments.size() > callee.arity().least()) {
        rest = pair(arguments.remove(arguments.size() - 1), rest);
      }
      arguments.add(rest);
    }
    if (labels.containsKey(callee) && (isTail || callee != function.lambda)) {
      return holding(new Node.Jump(labels.get(callee), arguments));
    }
    arguments.addAll(captured(callee));
    return pause(new Node.CallKnown(closures.functionOf(callee).index, arguments, new BitSet()));
  }

  /** Operands up to the last that may pause become steps, unless their values cannot change. */
  private List<Node> operands(List<Expr> expressions, List<Step> steps) {
    List<Node> nodes = new ArrayList<>();
    int lastPause = -1;
    for (Expr expression : expressions) {
      Node node = convert(expression, false);
      lastPause = pausing.contains(node) ? nodes.size() : lastPause;
      nodes.add(node);
    }
    for (int i = 0; i <= lastPause; i++) {
      Node node = nodes.get(i);
      if (!(node instanceof Node.Read
          || node instanceof Node.SmallInteger
          || node instanceof Node.Special
          || node instanceof Node.SymbolAt)) {
        nodes.set(i, new Node.Read(bind(node, steps)));
      }
    }
    return nodes;
  }

  private List<Node> captured(Expr.Lambda lambda) {
    List<Node> values = new ArrayList<>();
    closures
        .functionOf(lambda)
        .captures
        .forEach(local -> values.add(new Node.Read(variables.get(local))));
    return values;
  }

  private Node block(List<Step> steps, Node result) {
    return steps.isEmpty() ? result : holding(new Node.Block(steps, result));
  }

  private Node pause(Node node) {
    pausing.add(node);
    return node;
  }

  /** Notes whether a node has a pause inside it. */
  private Node holding(Node node) {
    return node.children().stream().anyMatch(pausing::contains) ? pause(node) : node;
  }

  private static Node pair(Node car, Node cdr) {
    return new Node.Apply(StandardPrimitives.RIB, List.of(car, cdr, new Node.SmallInteger(0)));
  }
}
