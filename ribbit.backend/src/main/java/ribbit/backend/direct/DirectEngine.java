package ribbit.backend.direct;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import ribbit.api.direct.DirectProgram;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;
import ribbit.api.ir.Program;
import ribbit.backend.lower.BuildConstants;
import ribbit.backend.optimize.Usage;

/** Prepares a program for a host that generates code for each procedure. */
public final class DirectEngine {
  /** {@code (##push list item)} is cons with its arguments the other way round. */
  static final String PUSH = "##push";

  static final String APPLY_REVERSED = "##apply-reversed";

  /** The primitives that call a procedure or change the continuation. */
  private static final Set<String> CONTROL =
      Set.of("##apply", APPLY_REVERSED, "##call/cc", "##resume");

  private DirectEngine() {}

  /**
   * Converts a program whose constants have been lowered.
   *
   * @param most about how many nodes a procedure may have
   */
  public static DirectProgram apply(
      BuildConstants.Result lowered,
      Template template,
      Map<String, String> features,
      DirectProgram.SupportTemplate support,
      int most) {
    return apply(lowered, template, features, support, most, Set.of(), new Notes());
  }

  /** Also fills in {@code notes}, and takes the {@code waiting} primitives for control ones. */
  public static DirectProgram apply(
      BuildConstants.Result lowered,
      Template template,
      Map<String, String> features,
      DirectProgram.SupportTemplate support,
      int most,
      Set<String> waiting,
      Notes notes) {
    Program narrow = LimitScopes.apply(Narrow.apply(lowered.program(), most));
    Program split = SplitProcedures.apply(narrow, most);
    boolean hasEval = features.containsKey(FeatureNames.EVAL);
    Tables tables = new Tables(split, lowered.spelled(), hasEval);
    // Without eval, a global has a name only for error messages, and nothing else can change it.
    Usage usage = new Usage(hasEval ? split : split.withExports(Map.of()));
    Set<String> control = new HashSet<>(CONTROL);
    control.addAll(waiting);
    List<DirectProgram.Routine> routines =
        ConvertClosures.apply(new Closures(split, usage), tables, control, notes);
    routines.forEach(routine -> FindLiveVariables.apply(routine.body(), notes));
    tables.describe(notes);
    return new DirectProgram(
        routines,
        tables.globalCount(),
        tables.symbols(),
        definitions(template, features.keySet()),
        features,
        support);
  }

  private static Map<String, DirectProgram.PrimitiveCode> definitions(
      Template template, Set<String> features) {
    Set<String> foreign = new Template(template.additions(), List.of()).primitiveNames();
    Map<String, DirectProgram.PrimitiveCode> definitions = new TreeMap<>();
    for (Fragment.Primitive primitive : template.keptPrimitives(features).values()) {
      StringBuilder code = new StringBuilder();
      for (Fragment fragment : primitive.body()) {
        code.append(fragment instanceof Fragment.Line line ? line.text() : "");
      }
      definitions.put(
          primitive.name(),
          new DirectProgram.PrimitiveCode(
              code.toString().strip(),
              primitive.parameters(),
              foreign.contains(primitive.name()),
              primitive.uses(),
              primitive.position()));
    }
    return definitions;
  }
}
