package ribbit.cli.pipeline;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import ribbit.api.direct.DirectProgram;
import ribbit.api.feature.Template;
import ribbit.backend.liveness.FeatureSolver;
import ribbit.backend.template.HostCode;
import ribbit.backend.template.Specializer;

/** Specialises the template of a host that generates code, when the host asks. */
final class RunTimeSupport implements DirectProgram.SupportTemplate {
  private final Template template;
  private final FeatureSolver solver;
  private final Set<String> used;
  private final Map<String, String> values;
  private HostCode latest = new HostCode("", List.of());

  RunTimeSupport(
      Template template, FeatureSolver solver, Set<String> used, Map<String, String> values) {
    this.template = template;
    this.solver = solver;
    this.used = used;
    this.values = values;
  }

  @Override
  public DirectProgram.Support specialise(Set<String> primitives, Set<String> features) {
    Set<String> wanted = new HashSet<>(used);
    wanted.addAll(features);
    List<String> numbered = solver.numberPrimitives(wanted, primitives);
    Map<String, String> all = new TreeMap<>();
    solver.solve(wanted, primitives).forEach(name -> all.put(name, values.getOrDefault(name, "")));
    latest = Specializer.apply(template, all, numbered, null);
    return new DirectProgram.Support(latest.text(), numbered);
  }

  /** Returns what the host was last given. */
  HostCode latest() {
    return latest;
  }
}
