package ribbit.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import ribbit.api.CompileException;
import ribbit.api.Diagnostic;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.backend.direct.DirectEngine;
import ribbit.backend.listing.CoreListing;
import ribbit.backend.liveness.FeatureSolver;
import ribbit.backend.liveness.Shake;
import ribbit.backend.lower.BuildConstants;
import ribbit.backend.lower.CheckCalls;
import ribbit.backend.lower.NameProcedures;
import ribbit.backend.lower.PassArgumentsInLists;
import ribbit.backend.lower.SupplyPrimitives;
import ribbit.backend.lower.WrapPrimitives;
import ribbit.backend.optimize.Optimizer;
import ribbit.backend.ribn.Format;
import ribbit.cli.pipeline.Options.Stage;
import ribbit.frontend.Frontend;
import ribbit.frontend.source.SourceFile;

/** One compilation, from source text to the host's source. */
public final class Pipeline {
  /** Passes recurse as deeply as the source nests. Only the part that is used takes memory. */
  private static final long STACK_SIZE = 1L << 30;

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
    warnings.addAll(settings.warnings);
  }

  public static Result run(SourceFile input, Settings settings) {
    FutureTask<Result> task = new FutureTask<>(() -> new Pipeline(settings).compile(input));
    new Thread(null, task, "ribbit", STACK_SIZE).start();
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof StackOverflowError || e.getCause() instanceof OutOfMemoryError) {
        throw new CompileException(
            "the compiler ran out of memory; the program is too large or nests too deeply");
      }
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CompileException("the compilation was interrupted");
    }
  }

  private Result compile(SourceFile input) {
    Frontend.Expansion expansion = expand(input);
    if (options.emit == Stage.EXPANDED) {
      return listing(CoreListing.ofOwnForms(expansion.program()));
    }

    Template template = new Template(settings.template.fragments(), expansion.additions());
    Shake.Shaken shaken = Shake.apply(expansion.program(), solver(template));
    Refusals.checkHelp(settings, shaken.features());
    warnings.addAll(IdleFeatures.in(expansion.program(), template, settings));
    review(expansion.review().apply(shaken.features()));
    Program core = optimise(shaken);
    if (options.emit == Stage.CORE) {
      return listing(CoreListing.of(core.forms()));
    }

    Artifact artifact = generate(core, template, shaken);
    if (options.level == Options.Level.SMALLEST
        && !options.enabled.containsKey(FeatureNames.PACK)) {
      Artifact small = new Pipeline(settings.forSmall()).build(expansion.program(), template);
      artifact = small.size() < artifact.size() ? small : artifact;
    }
    return options.emit == null ? finish(artifact) : listing(artifact.listing(options.emit));
  }

  private Artifact build(Program expanded, Template template) {
    Shake.Shaken shaken = Shake.apply(expanded, solver(template));
    return generate(optimise(shaken), template, shaken);
  }

  private FeatureSolver solver(Template template) {
    return new FeatureSolver(template, settings.features.keySet(), options.disabled);
  }

  private Program optimise(Shake.Shaken shaken) {
    return options.level == Options.Level.NONE
        ? shaken.program()
        : Optimizer.apply(shaken.program(), shaken.features(), options.level == Options.Level.FAST);
  }

  private Artifact generate(Program core, Template template, Shake.Shaken shaken) {
    BuildConstants.Result lowered = lower(core, template, shaken);
    if (settings.generator().isPresent()) {
      return generateDirect(lowered, template, shaken);
    }
    RvmEngine engine = new RvmEngine(settings, template, solver(template), shaken, lowered);
    return options.level == Options.Level.SMALLEST || settings.encoding.mustPack()
        ? SmallestBuild.apply(engine)
        : engine.buildUsual();
  }

  /** The direct engine: closure-converted procedures, for the host's code generator. */
  private Artifact generateDirect(
      BuildConstants.Result lowered, Template template, Shake.Shaken shaken) {
    Map<String, String> features = new TreeMap<>();
    shaken
        .features()
        .forEach(feature -> features.put(feature, settings.features.getOrDefault(feature, "")));
    CodeGenerator generator = settings.generator().orElseThrow();
    RunTimeSupport support =
        new RunTimeSupport(template, solver(template), shaken.used(), features);
    CodeGenerator.Generated code =
        generator.generate(most -> DirectEngine.apply(lowered, template, features, support, most));
    return new Artifact.Generated(generator, code, support.latest(), features);
  }

  private Frontend.Expansion expand(SourceFile input) {
    List<SourceFile> files = new ArrayList<>(settings.preludes);
    files.add(input);
    Frontend.Expansion expansion = Frontend.expand(files, settings.library, settings.target());
    Refusals.check(settings, expansion);
    expansion.sources().forEach(source -> inputs.add(source.name()));
    if (options.template != null) {
      inputs.add(options.template);
    }
    return expansion;
  }

  private void review(List<Diagnostic> findings) {
    for (Diagnostic finding : findings) {
      if (finding.severity() == Diagnostic.Severity.ERROR) {
        throw new CompileException(findings);
      }
    }
    warnings.addAll(findings);
  }

  private BuildConstants.Result lower(Program core, Template template, Shake.Shaken shaken) {
    Set<String> features = shaken.features();
    BuildConstants.Machine machine =
        new BuildConstants.Machine(
            settings.host().integerBits(),
            settings.encoding == null
                ? new Format(true, Format.BYTE_BASE)::canSpell
                : settings.encoding::canSpell,
            features.contains(FeatureNames.SYMBOL_NAMES));
    Map<String, Fragment.Primitive> primitives = template.keptPrimitives(features);
    Program program = WrapPrimitives.apply(core, primitives, features);
    program = NameProcedures.apply(program, shaken.program(), features);
    if (settings.generator().isEmpty()) {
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

  private Result listing(String text) {
    return new Result(null, text, warnings, inputs);
  }

  private Result finish(Artifact artifact) {
    return new Result(artifact, null, warnings, inputs);
  }
}
