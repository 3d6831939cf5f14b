package ribbit.cli.pipeline;

import java.util.Map;
import java.util.Set;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.backend.lower.BuildConstants;
import ribbit.backend.lower.CheckCalls;
import ribbit.backend.lower.NameProcedures;
import ribbit.backend.lower.PassArgumentsInLists;
import ribbit.backend.lower.SupplyPrimitives;
import ribbit.backend.lower.WrapPrimitives;
import ribbit.backend.ribn.Format;

/** Runs the passes that leave only the operands, primitives and calls that the machine can take. */
final class Lowering {
  private Lowering() {}

  static BuildConstants.Result apply(Program core, LiveProgram live, Settings settings) {
    Template template = live.template();
    Set<String> features = live.features();
    BuildConstants.Machine machine =
        new BuildConstants.Machine(
            settings.host().integerBits(),
            settings.encoding == null
                ? new Format(true, Format.BYTE_BASE)::canSpell
                : settings.encoding::canSpell,
            features.contains(FeatureNames.SYMBOL_NAMES));
    Map<String, Fragment.Primitive> primitives = template.keptPrimitives(features);
    Program program = WrapPrimitives.apply(core, primitives, features);
    program = NameProcedures.apply(program, live.program(), features);
    if (!settings.isDirect()) {
      program =
          SupplyPrimitives.apply(
              program,
              template.featureNames().contains(FeatureNames.WELL_BEHAVED),
              primitives.containsKey(StandardPrimitives.EXIT));
    }
    program = CheckCalls.apply(program, features);
    BuildConstants.Result built = BuildConstants.apply(program, machine);
    return new BuildConstants.Result(
        PassArgumentsInLists.apply(built.program(), features), built.spelled());
  }
}
