package ribbit.backend.ribn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ribbit.backend.graph.Instruction;
import ribbit.backend.listing.GraphListing;

/** The format's published test vectors. Each is one program, which prints OK. */
class VectorsTest {
  private static final String ORIGINAL =
      "-;,uCvR@X$oDpvRC!-),Bk,Bl~Ad_a{}'!,:lkq!+:lkp!*:lko!):lkn!(:lkm!':lkly";
  private static final String COUNTED =
      "-;,uCvR@X%loDmpvRC!-),Bk,Bl~Ad_a{}'!,:lkq!+:lkp!*:lko!):lkn!(:lkm!':lkly";
  private static final String OPTIMAL =
      "-;0,a->,aR@2_>-`aRCL-0)0,>+[n!p>*S)NPkl'L,8![a)L+8![`L*8![_L)8![^K8![]J8![!i";
  private static final String COMPRESSED =
      "10 59 13 9 62 10 27 9 62 75 15 60 27 10 61 62 78 41 10 13 6 13 9 27 8 56 75 57 77 27 7 48 6 43"
          + " 45 72 73 4 41 9 21 57 56 62 6 41 8 186 63 61 41 7 186 54 60 41 6 186 54 59 40 186 45 58 39 186"
          + " 45 57 70";

  private static Instruction decode(byte[] stored, Format format) {
    List<Integer> sizes = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      sizes.addAll(List.of(6, 1));
    }
    sizes.addAll(List.of(3, 1, 2, 1, 1));
    return new Decoder(stored, format, sizes, new Instruction.Table()).decode(List.of());
  }

  private static String listing(String text, boolean optimal) {
    return GraphListing.text(decode(text.getBytes(UTF_8), new Format(optimal, 92)));
  }

  @Test
  void originalStartsByMakingPrimitivesAndEndsByPrintingANewline() {
    String listing = listing(ORIGINAL, false);
    assertTrue(
        listing.startsWith("L0:\n  const 1\n  const 0\n  const 1\n  call symbol0\n  set symbol4\n"),
        listing);
    assertTrue(
        listing.contains("  const 75\n  call symbol9\n  const 10\nL1:\n  jump symbol9\n"), listing);
  }

  @Test
  void optimalHoldsTheSameGraph() {
    assertEquals(listing(ORIGINAL, false), listing(OPTIMAL, true));
  }

  @Test
  void countsAddOneInstructionToEachOfTheTwoCalls() {
    Format format = new Format(false, 92);
    assertEquals(
        decode(ORIGINAL.getBytes(UTF_8), format).reachable().size() + 2,
        decode(COUNTED.getBytes(UTF_8), format).reachable().size());
  }

  @Test
  void compressedHoldsTheSameGraph() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Stream.of(COMPRESSED.split(" ")).map(Integer::parseInt).forEach(bytes::write);
    byte[] codes = Lzss.expand(bytes.toByteArray(), 186, 9);
    assertEquals(74, codes.length);
    assertEquals(listing(ORIGINAL, false), GraphListing.text(decode(codes, new Format(true, 186))));
  }
}
