package ribbit.backend.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.UnaryOperator;
import ribbit.api.ir.Program;
import ribbit.backend.listing.CoreListing;

/** Runs a pass on a program in {@link CoreReader}'s notation, and compares listings. */
final class Passes {
  private Passes() {}

  static void assertRewrites(UnaryOperator<Program> pass, String source, String expected) {
    assertEquals(expected, listing(pass.apply(CoreReader.read(source))));
  }

  static void assertLeaves(UnaryOperator<Program> pass, String source) {
    assertRewrites(pass, source, listing(CoreReader.read(source)));
  }

  private static String listing(Program program) {
    return CoreListing.of(program.forms()).replaceAll("\\s+", " ").strip();
  }
}
