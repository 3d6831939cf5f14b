package ribbit.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import ribbit.api.Diagnostic;
import ribbit.api.Position;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Program;
import ribbit.api.text.Spelling;

/** Warns of a feature that the user's code or template turns on, and that nothing looks at. */
final class IdleFeatures {
  /** What a template tells a library that may not be this one, or a part that is not reached. */
  private static final String FOR_THE_LIBRARY =
      "tag/\\d+|rough-angles|edited-input|foreign-values|foreign/callbacks";

  private final Set<String> known = new TreeSet<>(FeatureNames.OF_TEMPLATES);
  private final List<Diagnostic> warnings = new ArrayList<>();

  private IdleFeatures() {}

  static List<Diagnostic> in(Program program, Template template, Settings settings) {
    IdleFeatures finder = new IdleFeatures();
    boolean isUsersTemplate = settings.options.template != null;
    finder.known.addAll(
        List.of(FeatureNames.EVAL, FeatureNames.SYMBOL_NAMES, FeatureNames.ALLOW_UNBOUND));
    finder.known.addAll(
        List.of(FeatureNames.FOREIGN, FeatureNames.WELL_BEHAVED, FeatureNames.RECURSION));
    finder.known.addAll(template.primitiveNames());
    finder.known.addAll(template.testedFeatures());
    // A host's own code may look at what its template only uses.
    finder.known.addAll(isUsersTemplate ? Set.of() : settings.template.featureNames());
    program.walk(expression -> finder.noteTest(expression, program));

    (isUsersTemplate ? template : new Template(List.of(), template.additions()))
        .walk(finder::checkUses);
    program.walk(
        expression -> {
          if (expression instanceof Expr.UseFeature use && !program.isFromLibrary(use)) {
            finder.check(use.features(), use.position());
          }
        });
    return finder.warnings;
  }

  /** Where other annotations are inside, they may yet supply the pattern. */
  private void checkPattern(Fragment.Replace replace) {
    if (replace.body().stream()
        .allMatch(
            part ->
                part instanceof Fragment.Line line && !line.text().contains(replace.pattern()))) {
      warnings.add(
          Diagnostic.warning(
              replace.position(), "there is no `" + replace.pattern() + "` here to replace"));
    }
  }

  private void noteTest(Expr expression, Program program) {
    if (expression instanceof Expr.IfFeature choice) {
      choice.condition().collectNames(known);
    } else if (expression instanceof Expr.UseFeature use && program.isFromLibrary(use)) {
      known.addAll(use.features());
    }
  }

  private void checkUses(Fragment fragment) {
    if (fragment instanceof Fragment.Feature feature) {
      check(feature.uses(), feature.position());
    } else if (fragment instanceof Fragment.Primitive primitive) {
      check(primitive.uses(), primitive.position());
    } else if (fragment instanceof Fragment.Replace replace) {
      checkPattern(replace);
    }
  }

  private void check(List<String> uses, Position position) {
    for (String name : uses) {
      if (!known.contains(name) && !name.matches(FOR_THE_LIBRARY)) {
        warnings.add(
            Diagnostic.warning(
                position,
                "nothing has a feature `"
                    + name
                    + "`, so using it does nothing"
                    + Spelling.suggestion(name, known)));
      }
    }
  }
}
