package ribbit.api.feature;

import java.util.Set;

/** The features that the compiler itself reads or sets. */
public final class FeatureNames {
  public static final String ARITY_CHECK = "arity-check";
  public static final String REST_PARAM = "rest-param";
  public static final String PRIM_NO_ARITY = "prim-no-arity";

  /** Calls of a procedure that is only ever called by name pass no count of arguments. */
  public static final String KNOWN_NO_ARITY = "known-no-arity";

  /** A procedure whose calls are not all known takes its arguments as one list. */
  public static final String ARGUMENT_LISTS = "argument-lists";

  /** A template names this to promise more of its primitives and its LZSS than the formats do. */
  public static final String WELL_BEHAVED = "well-behaved";

  /** Starts the feature that is on when there is code for the location of that name. */
  public static final String LOCATION = "location/";

  /** Makes an unbound variable a warning. */
  public static final String ALLOW_UNBOUND = "allow-unbound";

  public static final String ORIGINAL = "encoding/original";
  public static final String OPTIMAL = "encoding/optimal";
  public static final String OPTIMAL_SIZES = "encoding/optimal/start";
  public static final String RIBN_BASE = "encoding/ribn-base";
  public static final String HALF_RIBN_BASE = "encoding/half-ribn-base";
  public static final String LZSS = "compression/lzss/2b";

  /** The {@code optimal} encoding, with no index for the first mention of a symbol. */
  public static final String INCREMENTAL = "encoding/incremental";

  public static final String ORDERED = "encoding/ordered";

  /** The host's packer compresses the machine and the program together. */
  public static final String PACK = "compression/pack";

  /** How long {@code -Oz} searches, in percent of the usual. */
  public static final String EFFORT = "optimize/effort";

  /** On when the RIBN is stored as the characters of base 92. */
  public static final String TEXT_RIBN = "encoding/text";

  /** On except under {@code -Oz}. */
  public static final String BUFFERED_IO = "buffered-io";

  /** On under {@code -Oz}. */
  public static final String SMALLEST = "optimize/smallest";

  /** On under {@code -O2} where the host has a code generator, unless calls are traced. */
  public static final String FASTEST = "optimize/fastest";

  /** Used by code whose closures must not keep the whole stack, even under {@code -Oz}. */
  public static final String LEAN_CLOSURES = "lean-closures";

  /** The value of {@code --heap}, in bytes. */
  public static final String HEAP_SIZE = "heap-size";

  /** Used by code that can reach globals by name at run time. */
  public static final String EVAL = "eval";

  /** Used by code that reads the names of symbols. Without it, symbols are nameless. */
  public static final String SYMBOL_NAMES = "symbol-names";

  /** The features that a template may or may not support. */
  public static final Set<String> OF_TEMPLATES =
      Set.of(
          ARITY_CHECK,
          REST_PARAM,
          PRIM_NO_ARITY,
          KNOWN_NO_ARITY,
          OPTIMAL,
          INCREMENTAL,
          ORDERED,
          LZSS,
          PACK,
          BUFFERED_IO);

  /** On when the library checks for errors, and so wants the compiler's help. */
  public static final String CHECKED = "checked";

  /** On when the library has all of R7RS-small, and so the compiler offers its forms too. */
  public static final String R7RS = "r7rs";

  /**
   * The kinds of number that the library has beyond integers. Each is on unless it is taken away.
   */
  public static final String RATIOS = "ratios";

  public static final String FLOATS = "ieee-float";
  public static final String COMPLEX = "complex";

  /** The name that R7RS has for complex numbers with exact parts. */
  public static final String EXACT_COMPLEX = "exact-complex";

  /** On when live code can make a float. */
  public static final String MAKES_FLOATS = "tag/50";

  /** On in an R7RS program, and wherever else identifiers keep their case from the start. */
  public static final String CASE_SENSITIVE = "case-sensitive";

  /** Keeps every shipped library for eval. */
  public static final String ALL_LIBRARIES = "all-libraries";

  /** Used by checked code that calls something other than a known procedure. */
  public static final String UNKNOWN_CALLS = "unknown-calls";

  /** Used by checked code that may recurse, for the machine to tell when that is too deep. */
  public static final String RECURSION = "recursion";

  /** On under {@code -g}. */
  public static final String SOURCE_LINES = "source-lines";

  /** On under {@code -m}. */
  public static final String MINIFY = "minify";

  /** On when the host generates code for each procedure, so that there is no RVM. */
  public static final String DIRECT = "engine/direct";

  /** Has the generated source text, for the template that is its run time. */
  public static final String PROGRAM = "output/program";

  /** On when the input is a library, and the output a module of the host's language. */
  public static final String MODULE = "output/module";

  /** Has the code by which that module exports the library's variables. */
  public static final String EXPORTS = "output/exports";

  /** Used by a template whose code may call procedures. */
  public static final String CALLBACKS = "foreign/callbacks";

  /** Used by a program that calls primitives itself, and so can make any kind of value. */
  public static final String FOREIGN = "foreign";

  /** Makes Ctrl-C, or the like, a fault that the checked REPL survives. */
  public static final String INTERRUPTS = "interrupts";

  /** On when the program is to run inside the compiler's process. */
  public static final String IN_PROCESS = "in-process";

  /** Has the entries of {@code -cp}, with the system's separator between them. */
  public static final String CLASS_PATH = "class-path";

  /** Has the folder that the output goes to, if there is a class path and just one folder. */
  public static final String OUTPUT_FOLDER = "output-folder";

  /** Makes a virtual machine print each instruction before it runs. */
  public static final String DEBUG = "debug";

  private FeatureNames() {}
}
