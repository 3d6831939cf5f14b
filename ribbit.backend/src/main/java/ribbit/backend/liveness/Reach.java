package ribbit.backend.liveness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/** What the top-level effects of a program can reach while a given set of features is on. */
final class Reach {
  private final Program program;
  private final Set<String> features;
  private final boolean isShaken;
  private final Choices choices;
  private final Tags tags = new Tags();
  private final List<Expr> forms = new ArrayList<>();
  private final Map<Variable, List<Expr>> droppable = new HashMap<>();
  private final Set<Variable> live = new HashSet<>();
  private final Deque<Expr> pending = new ArrayDeque<>();
  private final Map<String, Position> usedFeatures = new LinkedHashMap<>();
  private final Map<String, Position> usedPrimitives = new LinkedHashMap<>();

  /** For each live global of the library, the user's code that first led to it. */
  private final Map<Variable, Position> causes = new HashMap<>();

  /** The live forms that have a choice or a {@code use-feature} in them. */
  private final Set<Expr> undecided = Collections.newSetFromMap(new IdentityHashMap<>());

  private Expr current;
  private Position cause;

  /** Returns what a shaken program reaches. Its features are settled, so this finds no tags. */
  static Reach ofShaken(Program program) {
    return new Reach(program, Set.of(FeatureNames.EVAL), true);
  }

  Reach(Program program, Set<String> features) {
    this(program, features, false);
  }

  private Reach(Program program, Set<String> features, boolean isShaken) {
    this.isShaken = isShaken;
    this.program = program;
    this.features = features;
    this.choices = new Choices(features);
    program.forms().forEach(this::addForm);
    for (Expr form : forms) {
      if (isDroppable(form)) {
        droppable
            .computeIfAbsent(((Expr.Define) form).variable(), key -> new ArrayList<>())
            .add(form);
      } else {
        pending.add(form);
      }
    }
    // Any assignment has this value.
    mark(program.builders().get(Builder.UNSPECIFIED), null);
    mark(program.builders().get(Builder.ARGUMENTS), null);
    mark(program.builders().get(Builder.CALLEE), null);
    drain();
    Position evalUse = usedFeatures.get(FeatureNames.EVAL);
    exports().values().forEach(global -> mark(global, evalUse));
    drain();
  }

  /** Returns the features and primitives that live code uses, each with a place that does. */
  Map<String, Position> used() {
    Map<String, Position> all = new LinkedHashMap<>(usedFeatures);
    all.putAll(usedPrimitives);
    return all;
  }

  Map<String, Position> usedFeatures() {
    return usedFeatures;
  }

  Program liveProgram() {
    List<Expr> kept = new ArrayList<>();
    for (Expr form : forms) {
      if (!isDroppable(form) || live.contains(((Expr.Define) form).variable())) {
        kept.add(undecided.contains(form) ? resolve(form) : form);
      }
    }
    return program.withForms(kept).withExports(exports());
  }

  private Map<String, Global> exports() {
    return features.contains(FeatureNames.EVAL) ? program.exports() : Map.of();
  }

  private void addForm(Expr form) {
    Expr chosen = choices.choose(form);
    if (chosen instanceof Expr.Sequence sequence) {
      sequence.steps().forEach(this::addForm);
    } else {
      forms.add(chosen);
    }
  }

  private Expr resolve(Expr expression) {
    Expr chosen = choices.choose(expression);
    return chosen instanceof Expr.UseFeature
        ? Expr.unspecified(chosen.position())
        : chosen.map(this::resolve);
  }

  private boolean isDroppable(Expr form) {
    return form instanceof Expr.Define define
        && (((Global) define.variable()).kind() == Global.Kind.LIBRARY
            || choices.choose(define.value()).isPure());
  }

  private void drain() {
    while (!pending.isEmpty()) {
      current = pending.poll();
      cause = current instanceof Expr.Define define ? causes.get(define.variable()) : null;
      visit(current instanceof Expr.Define define ? define.value() : current);
    }
  }

  private void visit(Expr node) {
    Expr expression = choices.choose(node);
    if (expression != node || expression instanceof Expr.UseFeature) {
      undecided.add(current);
    }
    if (expression instanceof Expr.Get get) {
      if (get.variable() instanceof Global global && !live.contains(global)) {
        mark(global, placeOf(get));
      }
      return;
    }
    Optional<String> tag = isShaken ? Optional.empty() : tags.madeBy(expression);
    if (tag.isPresent()) {
      usedFeatures.putIfAbsent(tag.get(), placeOf(expression));
    } else if (expression instanceof Expr.Constant constant) {
      markConstant(constant.value(), placeOf(constant));
    } else if (expression instanceof Expr.Cell cell) {
      mark(cell.variable(), placeOf(cell));
    } else if (expression instanceof Expr.UseFeature use) {
      use.features().forEach(name -> usedFeatures.putIfAbsent(name, placeOf(use)));
    } else if (expression instanceof Expr.Lambda lambda && lambda.hasRest()) {
      usedFeatures.putIfAbsent(FeatureNames.REST_PARAM, placeOf(lambda));
    }
    for (Expr child : expression.children()) {
      visit(child);
    }
  }

  private Position placeOf(Expr expression) {
    boolean isShipped =
        current instanceof Expr.Define define
            && ((Global) define.variable()).kind() == Global.Kind.LIBRARY;
    return cause != null && (isShipped || program.isFromLibrary(expression))
        ? cause
        : expression.position();
  }

  private void markConstant(Datum datum, Position place) {
    Tags.madeBy(datum).ifPresent(tag -> usedFeatures.putIfAbsent(tag, place));
    mark(program.builders().get(Builder.of(datum)), place);
    if (datum instanceof Datum.Pairs pairs) {
      pairs.items().forEach(item -> markConstant(item, place));
      markConstant(pairs.tail(), place);
    } else if (datum instanceof Datum.Vector vector) {
      vector.items().forEach(item -> markConstant(item, place));
    } else if (datum instanceof Datum.Assembled assembled) {
      assembled.arguments().forEach(argument -> markConstant(argument, place));
    }
  }

  private void mark(Variable variable, Position place) {
    if (!(variable instanceof Global global) || !live.add(global)) {
      return;
    }
    if (global.isPrimitive() && place != null) {
      usedPrimitives.putIfAbsent(global.name(), place);
    }
    causes.put(global, place);
    pending.addAll(droppable.getOrDefault(global, List.of()));
  }
}
