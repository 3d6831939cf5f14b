package ribbit.cli.pipeline;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import ribbit.api.HostProvider;
import ribbit.api.Source;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Template;
import ribbit.backend.graph.GenerateCode;
import ribbit.backend.liveness.FeatureSolver;
import ribbit.backend.liveness.Shake;
import ribbit.backend.lower.BuildConstants;
import ribbit.backend.lower.OrderDefinitions;
import ribbit.backend.ribn.Encoder;
import ribbit.backend.ribn.Format;
import ribbit.backend.ribn.Ribn;
import ribbit.backend.template.HostCode;
import ribbit.backend.template.Specializer;

/** The RVM engine: a code graph, encoded into a specialised virtual machine. */
final class RvmEngine {
  /** Compression is used unasked only if it saves more than a decompressor usually takes. */
  private static final int DECOMPRESSOR_SIZE = 56;

  /** With fewer procedures than this, ordering them saves less than it adds to the decoder. */
  private static final int DEFINITIONS_WORTH_ORDERING = 32;

  /**
   * The choices that change the output's size, and not what it does.
   *
   * @param format how the RIBN is written
   * @param order the order of the definitions
   * @param minifies whether to minify the host's source
   */
  record Plan(Format format, OrderDefinitions order, boolean minifies) {
    Plan with(Format changed) {
      return new Plan(changed, order, minifies);
    }
  }

  /** A program's instructions, ready to be written with any ranges. */
  record Code(Encoder encoder, List<String> primitives) {}

  final Settings settings;
  private final Template template;
  private final FeatureSolver solver;
  private final Shake.Shaken shaken;
  private final BuildConstants.Result lowered;

  RvmEngine(BuildConstants.Result lowered, LiveProgram live, Settings settings) {
    this.settings = settings;
    this.template = live.template();
    this.solver = live.solver();
    this.shaken = live.shaken();
    this.lowered = lowered;
  }

  Set<String> features() {
    return shaken.features();
  }

  /** Returns the plan that the flags give with no search. */
  Plan usualPlan() {
    Format format = settings.encoding.format(shaken.features());
    return new Plan(
        format,
        format.ordersDefinitions()
            ? OrderDefinitions.PROCEDURES_FIRST
            : OrderDefinitions.AS_WRITTEN,
        settings.options.minify);
  }

  /** Builds the usual plan, under LZSS or packed if that is allowed and likely to pay. */
  Artifact.Specialised buildUsual() {
    Plan plan = usualPlan();
    Code code = generateFirst(plan);
    if (plan.format().ordersDefinitions()
        && !settings.encoding.mustOrder()
        && code.encoder().orderedDefinitions() < DEFINITIONS_WORTH_ORDERING) {
      Plan plain =
          new Plan(plan.format().withOrder(false), OrderDefinitions.AS_WRITTEN, plan.minifies());
      return buildUsual(plain, generateFirst(plain));
    }
    return buildUsual(plan, code);
  }

  private Code generateFirst(Plan plan) {
    return generate(
        settings.encoding.mayCompress()
            ? plan.with(plan.format().withBase(Format.LZSS_BASE))
            : plan);
  }

  private Artifact.Specialised buildUsual(Plan plan, Code code) {
    Ribn ribn = code.encoder().write();
    int compressedSize = ribn.stored().length + DECOMPRESSOR_SIZE;
    // The larger base of a RIBN that is not compressed never saves a tenth of its codes.
    if (settings.encoding.mayCompress() && compressedSize > ribn.length() * 9 / 10) {
      Ribn uncompressed = generate(plan).encoder().write();
      ribn = compressedSize < uncompressed.length() ? ribn : uncompressed;
    }
    Artifact.Specialised plain = specialise(plan, code, ribn, Set.of());
    return settings
        .packer()
        .flatMap(packer -> build(plan, Set.of(FeatureNames.PACK)).pack(packer, 0, done -> {}))
        .filter(packed -> packed.size() < plain.size())
        .orElse(plain);
  }

  Artifact.Specialised build(Plan plan, Set<String> extraFeatures) {
    Code code = generate(plan);
    return specialise(plan, code, code.encoder().write(), extraFeatures);
  }

  Code generate(Plan plan) {
    Set<String> features = new HashSet<>(shaken.features());
    features.addAll(plan.format().features());
    GenerateCode.CodeGraph graph =
        GenerateCode.apply(
            new BuildConstants.Result(
                plan.order().apply(lowered.program(), features), lowered.spelled()),
            features,
            called -> solver.numberPrimitives(shaken.used(), called));
    return new Code(new Encoder(graph.entry(), graph.preset(), plan.format()), graph.primitives());
  }

  Artifact.Specialised specialise(Plan plan, Code code, Ribn ribn, Set<String> extraFeatures) {
    Set<String> settled = new HashSet<>(code.primitives());
    settled.addAll(ribn.features().keySet());
    settled.addAll(extraFeatures);
    if (plan.minifies()) {
      settled.add(FeatureNames.MINIFY);
    }
    Map<String, String> features = new TreeMap<>();
    solver.solve(shaken.used(), settled).forEach(feature -> features.put(feature, ""));
    features.putAll(settings.features);
    features.putAll(ribn.features());

    HostCode plain = Specializer.apply(template, features, code.primitives(), ribn);
    String text =
        settings
            .host()
            .wrap(
                plan.minifies() ? minify(settings.host(), plain, template) : plain.text(),
                features.keySet());
    return new Artifact.Specialised(
        settings.host(),
        text.equals(plain.text()) ? plain : new HostCode(text, List.of()),
        ribn,
        features,
        code.primitives(),
        Optional.empty());
  }

  boolean canMinify() {
    return settings.host().minify(new Source("nothing", ""), List.of()).isPresent();
  }

  static String minify(HostProvider host, HostCode code, Template template) {
    Source program = new Source("the host's source", code.text());
    return host.minify(program, code.partsFrom(template.additions(), program))
        .orElseThrow(
            () ->
                new UsageException(
                    "`-m` does not apply, since the target `" + host.name() + "` has no minifier"));
  }
}
