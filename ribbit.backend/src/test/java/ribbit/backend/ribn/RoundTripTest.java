package ribbit.backend.ribn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.backend.graph.Instruction;
import ribbit.backend.graph.Instruction.Op;
import ribbit.backend.graph.Operand;

class RoundTripTest {
  private final Instruction.Table table = new Instruction.Table();
  private final List<Operand.Symbol> symbols = new ArrayList<>();
  private Random random;
  private boolean marksKnown;

  @ParameterizedTest
  @CsvSource({
    "false,92,false,false",
    "false,186,false,true",
    "false,256,false,false",
    "true,92,false,false",
    "true,186,false,false",
    "true,256,false,true",
    "true,92,true,false",
    "true,186,true,true",
    "true,256,true,false"
  })
  void randomGraphsSurvive(boolean optimal, int base, boolean incremental, boolean marksKnown) {
    this.marksKnown = marksKnown;
    for (int seed = 0; seed < 150; seed++) {
      random = new Random(seed);
      makeSymbols(1 << random.nextInt(12));
      Instruction entry = code(null, 1 + random.nextInt(seed % 10 == 0 ? 2000 : 30), 3);
      Ribn ribn =
          new Encoder(
                  entry, Operand.Symbol.FIXED, new Format(optimal, base, incremental, marksKnown))
              .write();
      assertSame(entry, ribn.decode(table), "seed " + seed);
    }
  }

  @Test
  void orderedDefinitionsSurviveAndTakeFewerCodes() {
    Format plain = new Format(true, 256, true, false);
    for (int seed = 0; seed < 100; seed++) {
      random = new Random(seed);
      makeSymbols(150);
      Instruction entry = code(null, 1 + random.nextInt(10), 0);
      for (int i = 0; i < 140; i++) {
        // Now and then a symbol is defined twice, which ends the definitions that may move.
        Operand.Symbol symbol = symbols.get(seed % 5 == 0 && i == 9 ? 20 : 4 + i);
        Instruction body = table.make(Op.CALL, symbol, code(null, random.nextInt(6), 1));
        entry =
            table.make(
                Op.CONST, new Operand.Procedure(i, false, body), table.make(Op.SET, symbol, entry));
      }
      Ribn ordered = new Encoder(entry, Operand.Symbol.FIXED, plain.withOrder(true)).write();
      assertEquals(effectOf(entry), effectOf(ordered.decode(table)), "seed " + seed);
      assertTrue(
          ordered.length() < new Encoder(entry, Operand.Symbol.FIXED, plain).write().length());
    }
  }

  /** Returns the procedures that the leading definitions leave in symbols, and the code after. */
  private static List<Object> effectOf(Instruction entry) {
    Map<Operand, Operand> defined = new HashMap<>();
    Instruction rest = entry;
    for (; rest.operand() instanceof Operand.Procedure; rest = rest.next().next()) {
      defined.put(rest.next().operand(), rest.operand());
    }
    return List.of(defined, rest);
  }

  @Test
  void tunedRangesCostLessAndStillDecode() {
    random = new Random(3);
    makeSymbols(300);
    Instruction entry = code(null, 500, 3);
    Encoder encoder = new Encoder(entry, Operand.Symbol.FIXED, new Format(true, 256, true, false));
    ToDoubleFunction<byte[]> oddBytes =
        codes -> IntStream.range(0, codes.length).map(i -> codes[i] & 1).sum();
    Ribn tuned = TuneRanges.apply(encoder, oddBytes, 100, done -> {});
    assertSame(entry, tuned.decode(table));
    assertTrue(
        oddBytes.applyAsDouble(tuned.stored()) < oddBytes.applyAsDouble(encoder.write().stored()));
  }

  @Test
  void lzssSurvivesNoiseRunsAndDistantRepeats() {
    for (int seed = 0; seed < 200; seed++) {
      random = new Random(seed);
      int alphabet = 1 + random.nextInt(seed % 2 == 0 ? 4 : 186);
      int period = 1 + random.nextInt(3000);
      byte[] codes = new byte[seed < 8 ? seed : random.nextInt(6000)];
      for (int i = 0; i < codes.length; i++) {
        codes[i] =
            i >= period && random.nextInt(20) > 0
                ? codes[i - period]
                : (byte) random.nextInt(alphabet);
      }
      Lzss.Compressed compressed = Lzss.compress(codes, 186);
      assertArrayEquals(
          codes, Lzss.expand(compressed.bytes(), 186, compressed.sizeBase()), "seed " + seed);
    }
  }

  @Test
  void lzssSearchesForTheSizeBase() {
    assertEquals(16, Lzss.compress(new byte[1000], 186).sizeBase());
    random = new Random(1);
    byte[] distant = new byte[5000];
    for (int i = 0; i < distant.length; i++) {
      distant[i] = i < 2500 ? (byte) random.nextInt(186) : distant[i - 2500];
    }
    assertEquals(7, Lzss.compress(distant, 186).sizeBase());
  }

  private void makeSymbols(int count) {
    symbols.clear();
    symbols.addAll(Operand.Symbol.FIXED);
    for (int i = 0; i < count; i++) {
      symbols.add(new Operand.Symbol(random.nextBoolean() ? "" : "name!" + i + "~#", "s" + i));
    }
  }

  /** Returns code that runs into {@code end}, or ends in a jump if that is null. */
  private Instruction code(Instruction end, int length, int depth) {
    Instruction code = end != null ? end : table.make(Op.JUMP, operand(), null);
    int joins = 0;
    for (int i = 0; i < length; i++) {
      int choice = depth == 0 ? 2 : random.nextInt(10);
      if (choice == 0) {
        Instruction join = joins++ < 2 && random.nextBoolean() ? code : null;
        code =
            table.make(
                Op.IF, code(join, random.nextInt(5), depth - 1), code(code, random.nextInt(50), 0));
      } else if (choice == 1) {
        code =
            table.make(
                Op.CONST,
                new Operand.Procedure(
                    number() / 2,
                    marksKnown && random.nextBoolean(),
                    code(null, random.nextInt(8), depth - 1)),
                code);
      } else {
        code =
            table.make(
                List.of(Op.CALL, Op.SET, Op.GET, Op.CONST).get(random.nextInt(4)), operand(), code);
      }
    }
    return code;
  }

  private Operand operand() {
    return random.nextBoolean()
        ? new Operand.Index(number())
        : symbols.get(number() % symbols.size());
  }

  private int number() {
    return random.nextInt(1 << (random.nextBoolean() ? 3 : random.nextInt(31)));
  }
}
