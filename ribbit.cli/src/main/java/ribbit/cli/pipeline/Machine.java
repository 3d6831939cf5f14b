package ribbit.cli.pipeline;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import ribbit.api.HostProvider;
import ribbit.api.Source;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Template;
import ribbit.cli.target.Hosts;
import ribbit.frontend.Frontend;

/** The host that a compilation is for, and its template or the user's. */
record Machine(HostProvider host, Template template) {
  /** The name of the {@code output}, if not null, may decide the host. */
  static Machine choose(Options options, String output) {
    HostProvider host = Hosts.load().choose(options.target, output, options.template != null);
    if (options.template != null) {
      return of(host, List.of(Settings.read(options.template).source()));
    }
    Machine usual = of(host, host.template());
    if (options.level != Options.Level.FAST
        || options.encoding != null
        || options.disabled.contains(FeatureNames.DIRECT)) {
      return usual;
    }
    HostProvider forSpeed = host.forSpeed();
    Machine fast = of(forSpeed, forSpeed.template());
    Set<String> onlyUsual = usual.template.featureNames();
    onlyUsual.add(FeatureNames.RIBN_BASE);
    onlyUsual.removeAll(fast.template.featureNames());
    return Collections.disjoint(onlyUsual, options.enabled.keySet()) ? fast : usual;
  }

  private static Machine of(HostProvider host, List<Source> parts) {
    return new Machine(host, new Template(Frontend.parseTemplate(parts), List.of()));
  }
}
