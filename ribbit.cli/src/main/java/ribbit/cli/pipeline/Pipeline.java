package ribbit.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.CompileException;
import ribbit.api.Diagnostic;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Template;
import ribbit.api.ir.Program;
import ribbit.backend.listing.CoreListing;
import ribbit.backend.liveness.FeatureSolver;
import ribbit.backend.liveness.Shake;
import ribbit.backend.lower.BuildConstants;
import ribbit.backend.optimize.Optimizer;
import ribbit.cli.pipeline.Options.Stage;
import ribbit.frontend.Frontend;
import ribbit.frontend.expand.Expansion;
import ribbit.frontend.source.SourceFile;

/** One compilation, from source text to the host's source. */
public final class Pipeline {
  /**
   * What a compilation gives.
   *
   * @param artifact the output, unless {@code --emit} stopped it
   * @param listing what {@code --emit} asked for, or null
   * @param warnings what looked wrong but did not stop it
   * @param inputs the names of the files that it read
   */
  public record Result(
      Artifact artifact, String listing, List<Diagnostic> warnings, List<String> inputs) {}

  private final Settings settings;
  private final Options options;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final List<String> inputs = new ArrayList<>();

  private Pipeline(Settings settings) {
    this.settings = settings;
    this.options = settings.options;
    warnings.addAll(settings.library.warnings);
  }

  public static Result run(SourceFile input, Settings settings) {
    return LargeStack.call(() -> new Pipeline(settings).compile(input));
  }

  private Result compile(SourceFile input) {
    Expansion expansion = expand(input);
    if (options.emit == Stage.EXPANDED) {
      return listing(CoreListing.ofOwnForms(expansion.program()));
    }
    LiveProgram live = shake(expansion);
    review(expansion, live);
    Program core = optimise(live);
    if (options.emit == Stage.CORE) {
      return listing(CoreListing.of(core.forms()));
    }
    BuildConstants.Result lowered = lower(core, live);
    Artifact built = build(lowered, live);
    Artifact chosen = choose(built, input);
    return options.emit == null ? finish(chosen) : listing(chosen.listing(options.emit));
  }

  private Expansion expand(SourceFile input) {
    List<SourceFile> files = new ArrayList<>(settings.library.preludes);
    files.add(input);
    boolean isModule = Modules.prepare(input, settings);
    Expansion expansion = Frontend.expand(files, settings.library.sources, settings.target());
    if (isModule) {
      Modules.declareExports(expansion.exported(), settings);
    }
    Refusals.check(settings, expansion);
    expansion.sources().forEach(source -> inputs.add(source.name()));
    if (options.template != null) {
      inputs.add(options.template);
    }
    return expansion;
  }

  private LiveProgram shake(Expansion expansion) {
    Template template = new Template(settings.template.fragments(), expansion.additions());
    FeatureSolver solver =
        new FeatureSolver(template, settings.features.keySet(), options.disabled);
    return new LiveProgram(Shake.apply(expansion.program(), solver), template, solver);
  }

  private void review(Expansion expansion, LiveProgram live) {
    Refusals.checkHelp(settings, live.features());
    warnings.addAll(IdleFeatures.in(expansion.program(), live.template(), settings));
    List<Diagnostic> findings = expansion.review().apply(live.features());
    for (Diagnostic finding : findings) {
      if (finding.severity() == Diagnostic.Severity.ERROR) {
        throw new CompileException(findings);
      }
    }
    warnings.addAll(findings);
  }

  private Program optimise(LiveProgram live) {
    if (live.features().contains(FeatureNames.FASTEST)) {
      return Optimizer.applyAll(
          live.program(),
          live.features(),
          live.template().keptPrimitives(live.features()).keySet());
    }
    return options.level == Options.Level.NONE
        ? live.program()
        : Optimizer.apply(live.program(), live.features(), options.level == Options.Level.FAST);
  }

  private BuildConstants.Result lower(Program core, LiveProgram live) {
    return Lowering.apply(core, live, settings);
  }

  private Artifact build(BuildConstants.Result lowered, LiveProgram live) {
    if (settings.generator().isPresent()) {
      return DirectBuild.apply(lowered, live, settings);
    }
    if (settings.isDirect()) {
      return SourceBuild.apply(lowered, live, settings);
    }
    RvmEngine engine = new RvmEngine(lowered, live, settings);
    return options.level == Options.Level.SMALLEST || settings.encoding.mustPack()
        ? SmallestBuild.apply(engine)
        : engine.buildUsual();
  }

  /** Under {@code -Oz}, takes what {@code -Os} builds if that is smaller still. */
  private Artifact choose(Artifact built, SourceFile input) {
    if (options.level != Options.Level.SMALLEST || options.enabled.containsKey(FeatureNames.PACK)) {
      return built;
    }
    Artifact small = new Pipeline(settings.forSmall()).rebuild(input);
    return small.size() < built.size() ? small : built;
  }

  /** Builds a program that has been reviewed already. */
  private Artifact rebuild(SourceFile input) {
    LiveProgram live = shake(expand(input));
    return build(lower(optimise(live), live), live);
  }

  private Result listing(String text) {
    return new Result(null, text, warnings, inputs);
  }

  private Result finish(Artifact artifact) {
    return new Result(artifact, null, warnings, inputs);
  }
}
