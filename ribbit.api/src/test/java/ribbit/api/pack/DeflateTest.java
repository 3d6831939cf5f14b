package ribbit.api.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;

class DeflateTest {
  private static byte[] inflate(byte[] deflated, int size) throws DataFormatException {
    Inflater inflater = new Inflater(true);
    inflater.setInput(deflated);
    byte[] data = new byte[size + 1];
    int length = inflater.inflate(data);
    assertTrue(inflater.finished());
    inflater.end();
    return Arrays.copyOf(data, length);
  }

  private static byte[] sample(int seed, int size) {
    Random random = new Random(seed);
    int alphabet = 1 << random.nextInt(9);
    int period = 1 + random.nextInt(size + 1);
    byte[] data = new byte[size];
    for (int i = 0; i < size; i++) {
      boolean repeats = i >= period && random.nextInt(30) > 0;
      data[i] = repeats ? data[i - period] : (byte) (random.nextInt(alphabet) + i / 700 * seed);
    }
    return data;
  }

  @Test
  void theJdkInflatesNoiseRunsAndDistantRepeats() throws DataFormatException {
    for (int seed = 0; seed < 60; seed++) {
      byte[] data = sample(seed, seed < 20 ? seed : seed < 58 ? 40 * seed : 70_000);
      assertArrayEquals(data, inflate(Deflate.compress(data), data.length), "seed " + seed);
    }
    assertArrayEquals(new byte[9000], inflate(Deflate.compress(new byte[9000]), 9000));
  }

  @Test
  void beatsTheJdkAtItsBest() {
    byte[] text =
        IntStream.range(0, 900)
            .mapToObj(i -> i < 450 ? "(f " + i * i + ")" : Integer.toString(i * i * i, 36))
            .collect(Collectors.joining(" "))
            .getBytes(UTF_8);
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
    deflater.setInput(text);
    deflater.finish();
    int theirs = deflater.deflate(new byte[text.length]);
    deflater.end();
    assertTrue(Deflate.compress(text).length < theirs);
  }
}
