package ribbit.api.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import ribbit.api.Position;
import ribbit.api.feature.Condition;

/** The core language: what is left of Scheme when all macros and derived forms are expanded. */
public sealed interface Expr {
  /** Returns where this expression, or the form that it came from, was written. */
  Position position();

  /** Returns the direct subexpressions, in the order of evaluation. */
  default List<Expr> children() {
    return List.of();
  }

  /** Returns this expression with {@code change} applied to each of its {@link #children}. */
  default Expr map(UnaryOperator<Expr> change) {
    return this;
  }

  /** Returns the variables that this binds. Their scope is the last of its {@link #children}. */
  default List<Local> boundVariables() {
    return List.of();
  }

  /** Visits this expression and then everything inside it. */
  default void walk(Consumer<Expr> visitor) {
    visitor.accept(this);
    for (Expr child : children()) {
      child.walk(visitor);
    }
  }

  /** Returns how many nodes this has, itself among them. */
  default int size() {
    int size = 1;
    for (Expr child : children()) {
      size += child.size();
    }
    return size;
  }

  /** Says whether this is the given constant. */
  default boolean is(Datum.Special special) {
    return this instanceof Constant constant && constant.value() == special;
  }

  /** Says whether this is a reference to the given variable. */
  default boolean reads(Variable variable) {
    return this instanceof Get get && get.variable() == variable;
  }

  /** Says whether evaluating this plainly has no effect, and so can be left out. */
  default boolean isPure() {
    return this instanceof Constant || this instanceof Get || this instanceof Lambda;
  }

  /** Says whether this has its value without any other code of the program having run. */
  default boolean isImmediate() {
    return this instanceof Lambda
        || (this instanceof Get get
            && get.variable() instanceof Global global
            && global.isPrimitive())
        || (this instanceof Constant constant
            && Builder.of(constant.value()) == Builder.NONE
            && !(constant.value() instanceof Datum.Pairs));
  }

  /** Says whether any of the variables is read or written in here. */
  default boolean mentionsAny(Set<? extends Variable> variables) {
    if ((this instanceof Get get && variables.contains(get.variable()))
        || (this instanceof Store store && variables.contains(store.variable()))) {
      return true;
    }
    for (Expr child : children()) {
      if (child.mentionsAny(variables)) {
        return true;
      }
    }
    return false;
  }

  /** Returns an expression whose value is unspecified. */
  static Expr unspecified(Position position) {
    return new Constant(Datum.Special.UNSPECIFIED, position);
  }

  /** Returns an expression that runs the steps in order and has the last one's value. */
  static Expr sequence(List<Expr> steps, Position position) {
    if (steps.isEmpty()) {
      return unspecified(position);
    }
    return steps.size() == 1 ? steps.get(0) : new Sequence(steps, position);
  }

  /** Returns a call of a global. */
  static Expr call(Global operator, Position position, Expr... arguments) {
    return new Call(new Get(operator, position), List.of(arguments), position);
  }

  /** Returns a call of a primitive. */
  static Expr primitive(String name, Position position, Expr... arguments) {
    return call(new Global(name, Global.Kind.PRIMITIVE), position, arguments);
  }

  /** Returns an integer constant. */
  static Expr integer(int value, Position position) {
    return new Constant(Datum.of(value), position);
  }

  /** A literal. */
  record Constant(Datum value, Position position) implements Expr {}

  /** The value of a variable. */
  record Get(Variable variable, Position position) implements Expr {}

  /** Stores a value in a variable. */
  sealed interface Store extends Expr {
    Variable variable();

    Expr value();

    @Override
    default List<Expr> children() {
      return List.of(value());
    }
  }

  /** {@code set!}. */
  record Assign(Variable variable, Expr value, Position position) implements Store {
    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Assign(variable, change.apply(value), position);
    }
  }

  /**
   * A top-level definition, or the one initialisation of a variable of a {@link Letrec}. Defining a
   * primitive gives it a fallback: the procedure that takes the calls that the host does not.
   */
  record Define(Variable variable, Expr value, Position position) implements Store {
    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Define(variable, change.apply(value), position);
    }

    public boolean isFallback() {
      return variable instanceof Global global && global.isPrimitive();
    }
  }

  /** {@code if}. */
  record If(Expr test, Expr then, Expr otherwise, Position position) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(test, then, otherwise);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new If(change.apply(test), change.apply(then), change.apply(otherwise), position);
    }
  }

  /**
   * {@code lambda}. If {@code hasRest}, the last parameter takes the remaining arguments. The body
   * takes optional parameters out of that list, so only {@code arity} knows of them.
   */
  record Lambda(List<Local> parameters, boolean hasRest, Arity arity, Expr body, Position position)
      implements Expr {
    @Override
    public List<Local> boundVariables() {
      return parameters;
    }

    @Override
    public List<Expr> children() {
      return List.of(body);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Lambda(parameters, hasRest, arity, change.apply(body), position);
    }
  }

  /** A call. The arguments are evaluated from left to right. */
  record Call(Expr operator, List<Expr> arguments, Position position) implements Expr {
    @Override
    public List<Expr> children() {
      List<Expr> parts = new ArrayList<>(arguments.size() + 1);
      parts.add(operator);
      parts.addAll(arguments);
      return parts;
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Call(change.apply(operator), mapAll(arguments, change), position);
    }

    /** Most nodes are calls or their parts, so this makes no list of them. */
    @Override
    public void walk(Consumer<Expr> visitor) {
      visitor.accept(this);
      operator.walk(visitor);
      for (int i = 0; i < arguments.size(); i++) {
        arguments.get(i).walk(visitor);
      }
    }

    /** Returns the name of the primitive that is called, or "" for any other operator. */
    public String primitive() {
      return operator instanceof Get get
              && get.variable() instanceof Global global
              && global.isPrimitive()
          ? global.name()
          : "";
    }
  }

  /** {@code let}. */
  record Let(List<Local> variables, List<Expr> values, Expr body, Position position)
      implements Expr {
    @Override
    public List<Local> boundVariables() {
      return variables;
    }

    @Override
    public List<Expr> children() {
      List<Expr> parts = new ArrayList<>(values);
      parts.add(body);
      return parts;
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Let(variables, mapAll(values, change), change.apply(body), position);
    }
  }

  /** Binds variables that the steps of its body then {@link Define}. */
  record Letrec(List<Local> variables, Expr body, Position position) implements Expr {
    @Override
    public List<Local> boundVariables() {
      return variables;
    }

    @Override
    public List<Expr> children() {
      return List.of(body);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Letrec(variables, change.apply(body), position);
    }
  }

  /** {@code begin}, with two or more steps. */
  record Sequence(List<Expr> steps, Position position) implements Expr {
    @Override
    public List<Expr> children() {
      return steps;
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Sequence(mapAll(steps, change), position);
    }
  }

  /** {@code if-feature}. None is left once the program is shaken. */
  record IfFeature(Condition condition, Expr then, Expr otherwise, Position position)
      implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(then, otherwise);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new IfFeature(condition, change.apply(then), change.apply(otherwise), position);
    }
  }

  /** {@code use-feature}. None is left once the program is shaken. */
  record UseFeature(List<String> features, Position position) implements Expr {}

  /** {@code ##cell}: the symbol that holds a global, which code made at run time can refer to. */
  record Cell(Global variable, Position position) implements Expr {}

  private static List<Expr> mapAll(List<Expr> expressions, UnaryOperator<Expr> change) {
    List<Expr> changed = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      changed.add(change.apply(expression));
    }
    return changed;
  }
}
