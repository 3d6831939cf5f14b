package ribbit.backend.ribn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.backend.graph.Operand.Symbol;
import ribbit.backend.ribn.Flatten.Step;

/**
 * A program's steps, with the procedures that it starts by defining kept apart. Those are decoded
 * in the order of their first mentions, so neither that mention nor the definition needs an index.
 *
 * @param rest the steps of the program after those definitions, which are decoded first
 * @param independent the steps of each definition that nothing else mentions, its set first
 * @param others likewise for the remaining definitions, by their symbols
 */
record Layout(List<Step> rest, List<List<Step>> independent, Map<Symbol, List<Step>> others) {
  static Layout of(List<Step> rest, List<List<Step>> definitions) {
    Set<Symbol> needed = new HashSet<>();
    rest.forEach(step -> needed.add(step.symbol()));
    for (List<Step> definition : definitions) {
      Symbol own = definition.get(0).symbol();
      definition.stream().map(Step::symbol).filter(used -> !own.equals(used)).forEach(needed::add);
    }
    List<List<Step>> independent = new ArrayList<>();
    Map<Symbol, List<Step>> others = new LinkedHashMap<>();
    for (List<Step> definition : definitions) {
      if (needed.contains(definition.get(0).symbol())) {
        others.put(definition.get(0).symbol(), definition);
      } else {
        independent.add(definition);
      }
    }
    return new Layout(rest, independent, others);
  }

  /** Returns all the steps, in the order in which they are decoded. */
  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    Map<Symbol, List<Step>> unmentioned = new LinkedHashMap<>(others);
    Deque<List<Step>> due = new ArrayDeque<>(independent);
    due.push(rest);
    while (!due.isEmpty() || !unmentioned.isEmpty()) {
      // Procedures that mention only each other start with any of them.
      List<Step> next =
          due.isEmpty() ? unmentioned.remove(unmentioned.keySet().iterator().next()) : due.poll();
      steps.addAll(next);
      for (Step step : next) {
        if (unmentioned.containsKey(step.symbol())) {
          due.add(unmentioned.remove(step.symbol()));
        }
      }
    }
    steps.add(new Step(Kind.PROCEDURE, null, 0, Flatten.TOP_LEVEL));
    return steps;
  }
}
