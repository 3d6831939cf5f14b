package ribbit.host.x86.pack;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ribbit.api.Source;
import ribbit.api.pack.Packer;

/** Packs a virtual machine's code and its program, as one image, behind {@code unpacker.asm}. */
public final class ImagePacker implements Packer {
  /** Where the image is rebuilt. {@code layout.asm} is assembled for this address. */
  private static final int IMAGE = 0x30000;

  /** Unpacking takes time and memory in proportion, and for more than this, too much of both. */
  private static final int LARGEST_IMAGE = 96 << 10;

  /** At the usual effort, the search runs its models over about this many bytes in all. */
  private static final int WORK = 2_400_000;

  /** From this size of table on, huge pages save a third of the time. */
  private static final int HUGE_TABLE_BITS = 18;

  private static final int MOST_TRIALS = 300;

  private final Function<String, byte[]> assembler;

  /** Takes what turns assembly into bytes. */
  public ImagePacker(Function<String, byte[]> assembler) {
    this.assembler = assembler;
  }

  @Override
  public double estimate(byte[] ribn) {
    return new ModelSearch(ribn, endOfNames(ribn)).least();
  }

  @Override
  public Optional<Packed> pack(String program, byte[] ribn, int effort, DoubleConsumer progress) {
    byte[] image = assembler.apply(program);
    if (image.length > LARGEST_IMAGE) {
      return Optional.empty();
    }
    ModelSearch whole = new ModelSearch(image, 0);
    ModelSearch parted = new ModelSearch(image, image.length - ribn.length + endOfNames(ribn));
    ModelSearch search = parted.least() < whole.least() ? parted : whole;
    long trials = (long) Math.min(MOST_TRIALS, WORK / image.length) * effort / USUAL_EFFORT;
    Model model = search.improve((int) trials, progress);
    if (!search.isExact()) {
      return Optional.empty();
    }
    Mixer mixer = search.run(model);
    byte[] payload = mixer.encode();
    String source = source(model, search, image.length, payload);
    List<Double> costs =
        IntStream.range(image.length - ribn.length, image.length)
            .mapToObj(at -> mixer.cost(at, at + 1))
            .toList();
    return Optional.of(
        new Packed(
            source + asComment(program), assembler.apply(source).length - payload.length, costs));
  }

  /** The instructions of a RIBN are like neither its names nor machine code. */
  private static int endOfNames(byte[] ribn) {
    return IntStream.range(0, ribn.length).filter(at -> ribn[at] == ';').findFirst().orElse(0);
  }

  private static String source(Model model, ModelSearch search, int size, byte[] payload) {
    int tableBits = search.tableBits();
    Map<String, Integer> constants = new LinkedHashMap<>();
    constants.put("image", IMAGE);
    constants.put("image_end", IMAGE + size);
    constants.put("border", IMAGE + search.border);
    constants.put("table_bits", tableBits);
    constants.put("hash_factor", Contexts.HASH_FACTOR);
    constants.put("model_count", model.masks().size());
    constants.put("first_weight", model.firstWeight());
    constants.put("step", model.step());
    constants.put("even_odds", Mixer.EVEN_STEPS * model.step());
    constants.put("least_chance", Mixer.LEAST_CHANCE);
    constants.put("error_bits", Mixer.ERROR_BITS);
    constants.put("surprise", model.surprise());
    StringBuilder settings = new StringBuilder();
    constants.forEach((name, value) -> settings.append("%-15s equ 0x%x\n".formatted(name, value)));

    String unpacker = read("unpacker.asm");
    if (search.border == 0) {
      unpacker = unpacker.replaceFirst("cmp ebp, border.*\n +sbb", "xor");
    }
    StringBuilder source =
        new StringBuilder(unpacker.replace("org file\n", "org file\n" + settings));
    source.append(
        tableBits < HUGE_TABLE_BITS ? "\nfirst_instruction equ entry\n" : read("huge-pages.asm"));
    source.append("\nmasks:\n").append(data(model.masks().stream().mapToInt(mask -> mask)));
    source.append("payload:\n");
    for (int at = 0; at < payload.length; at += 16) {
      source.append(
          data(IntStream.range(at, Math.min(payload.length, at + 16)).map(i -> payload[i])));
    }
    return source.append("payload_end:\n").toString();
  }

  private static String read(String name) {
    return Source.fromStream("x86/pack/" + name, ImagePacker.class.getResourceAsStream(name))
        .text();
  }

  private static String data(IntStream bytes) {
    return bytes
        .mapToObj(value -> "0x" + HexFormat.of().toHexDigits((byte) value))
        .collect(Collectors.joining(", ", "        db ", "\n"));
  }

  /** NASM joins a line that ends with a backslash to the next, so none may. */
  private static String asComment(String program) {
    return "\n; ---- The payload unpacks to what this assembles to ----\n;\n"
        + program
            .lines()
            .map(line -> ("; " + line).stripTrailing().replaceFirst("\\\\$", "\\\\ ;"))
            .collect(Collectors.joining("\n", "", "\n"));
  }
}
