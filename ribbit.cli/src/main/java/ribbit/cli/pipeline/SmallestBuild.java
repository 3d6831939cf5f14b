package ribbit.cli.pipeline;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import ribbit.api.CompileException;
import ribbit.api.feature.FeatureNames;
import ribbit.api.pack.Packer;
import ribbit.backend.lower.OrderDefinitions;
import ribbit.backend.ribn.Format;
import ribbit.backend.ribn.Ribn;
import ribbit.backend.ribn.TuneRanges;

/** What {@code -Oz} does on the RVM: it tries each choice that the flags leave open. */
final class SmallestBuild {
  private static final Set<String> PACKING = Set.of(FeatureNames.PACK);

  /** At the usual effort, the search for ranges packs about this many codes in all. */
  private static final int WORK = 900_000;

  private static final int MOST_TRIALS = 150;

  /** A search seldom saves more than a twentieth. */
  private static final double HOPELESS = 1.05;

  /** How much of the work is done when each search starts. */
  private static final double RANGES_START = 0.15;

  private static final double MODEL_START = 0.6;

  private record Trial(RvmEngine.Plan plan, Artifact.Specialised artifact, int size) {}

  private final RvmEngine engine;
  private final Settings settings;
  private final DoubleConsumer progress;

  private SmallestBuild(RvmEngine engine) {
    this.engine = engine;
    this.settings = engine.settings;
    this.progress = settings.options.progress;
  }

  static Artifact.Specialised apply(RvmEngine engine) {
    return new SmallestBuild(engine).search();
  }

  private Artifact.Specialised search() {
    progress.accept(0);
    RvmEngine.Plan plan = engine.usualPlan();
    if (!settings.options.disabled.contains(FeatureNames.MINIFY) && engine.canMinify()) {
      plan = new RvmEngine.Plan(plan.format(), plan.order(), true);
    }
    Optional<Packer> packer = settings.packer();
    Trial packed = null;
    if (packer.isPresent()) {
      packed = bestOf(plan, each -> pack(each, engine.build(each, PACKING), packer.get(), 0));
    }
    if (settings.encoding.mustPack()) {
      if (packed == null) {
        throw new CompileException("the program is too large for `" + FeatureNames.PACK + "`");
      }
      return refine(packed, packer.get()).artifact;
    }
    Trial best = plainOrCompressed(plan);
    if (packed == null || best.size < packed.size * HOPELESS) {
      best = bestOf(plan, this::plainOrCompressed);
    }
    if (packed != null && packed.size < best.size * HOPELESS) {
      best = smaller(best, refine(packed, packer.get()));
    }
    return best.artifact;
  }

  /** Makes each change in turn, and keeps those that help. A build that is not possible is null. */
  private Trial bestOf(RvmEngine.Plan start, Function<RvmEngine.Plan, Trial> build) {
    Trial best = build.apply(start);
    if (best == null || settings.effort() == 0) {
      return best;
    }
    for (UnaryOperator<Format> change : settings.encoding.alternatives()) {
      Format format = change.apply(best.plan.format());
      if (!format.equals(best.plan.format())) {
        best = smaller(best, build.apply(best.plan.with(format)));
      }
    }
    for (OrderDefinitions order : OrderDefinitions.values()) {
      if (order != start.order()) {
        best =
            smaller(
                best, build.apply(new RvmEngine.Plan(best.plan.format(), order, start.minifies())));
      }
    }
    return best;
  }

  private Trial plainOrCompressed(RvmEngine.Plan plan) {
    Trial plain = measure(plan, engine.build(plan, Set.of()));
    if (!settings.encoding.mayCompress()) {
      return plain;
    }
    RvmEngine.Plan compressed = plan.with(plan.format().withBase(Format.LZSS_BASE));
    return smaller(plain, measure(plan, engine.build(compressed, Set.of())));
  }

  /** Spends the effort: first on the ranges, and then on the packer's own model. */
  private Trial refine(Trial start, Packer packer) {
    int effort = settings.effort();
    if (effort == 0) {
      return start;
    }
    progress.accept(RANGES_START);
    Artifact.Specialised unpacked = engine.build(start.plan, PACKING);
    Format format = start.plan.format();
    if (format.optimal() && format.base() == Format.BYTE_BASE) {
      RvmEngine.Code code = engine.generate(start.plan);
      long trials = Math.min(MOST_TRIALS, WORK / unpacked.ribn().length());
      Ribn tuned =
          TuneRanges.apply(
              code.encoder(),
              packer::estimate,
              (int) (trials * effort / Packer.USUAL_EFFORT),
              stage(RANGES_START, MODEL_START));
      unpacked = engine.specialise(start.plan, code, tuned, PACKING);
    }
    return smaller(start, pack(start.plan, unpacked, packer, effort));
  }

  private Trial pack(
      RvmEngine.Plan plan, Artifact.Specialised unpacked, Packer packer, int effort) {
    return unpacked
        .pack(packer, effort, stage(MODEL_START, 1))
        .map(packed -> measure(plan, packed))
        .orElse(null);
  }

  private DoubleConsumer stage(double start, double end) {
    return done -> progress.accept(start + done * (end - start));
  }

  private static Trial measure(RvmEngine.Plan plan, Artifact.Specialised artifact) {
    return new Trial(plan, artifact, artifact.size());
  }

  private static Trial smaller(Trial first, Trial second) {
    return second != null && second.size < first.size ? second : first;
  }
}
