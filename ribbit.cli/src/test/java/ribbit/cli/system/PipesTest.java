package ribbit.cli.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ribbit.cli.harness.OnEveryMachine;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;

/** Pipes, sockets and terminals that are empty, full, closed or non-blocking. */
class PipesTest extends OnEveryMachine {
  private static final String IGNORING_SIGPIPE =
      "yes | (trap '' PIPE; exec ./program) | head -c 3; echo ${PIPESTATUS[1]}";

  /** The program starts with its input empty and its output full. One that spins never sleeps. */
  private static final String NON_BLOCKING =
      """
      def wait_for_sleep():
          for _ in range(3000):
              if program.poll() is not None or ") S " in open(f"/proc/{program.pid}/stat").read():
                  return
              time.sleep(0.01)
          program.kill()
      its_input, feed = os.pipe()
      drain, its_output = os.pipe()
      os.set_blocking(its_input, False)
      os.set_blocking(its_output, False)
      filler = os.write(its_output, b" " * 2000000)
      program = subprocess.Popen("./program", stdin=its_input, stdout=its_output)
      os.close(its_output)
      wait_for_sleep()
      os.write(feed, b"0123456789" * 3000)
      os.close(feed)
      wait_for_sleep()
      print(open(drain).read()[filler:], end="")
      exit(program.wait())
      """;

  /** For each number in the pipe called turns, polls so many more times, and reads if it may. */
  private static final String POLL =
      """
      (define turns (open-input-file "turns"))
      (define (answer tries)
        (cond ((char-ready?) (let ((c (read-char))) (if (eof-object? c) 'end (char->integer c))))
              ((= tries 0) 'no)
              (else (answer (- tries 1)))))
      (let loop ()
        (let ((tries (read turns)))
          (if (number? tries)
              (begin (write (answer tries)) (newline) (flush-output-port) (loop)))))""";

  private static final String POLLED =
      """
      os.mkfifo("turns")
      def talk(its_end, *steps):
          program = subprocess.Popen("./program", stdin=its_end, stdout=subprocess.PIPE, text=True)
          with open("turns", "w") as turns:
              for step, tries in steps:
                  step()
                  print(tries, file=turns, flush=True)
                  print(program.stdout.readline().strip(), end=" ")
          print(program.wait())
      def trial(its_end, send, end):
          many = 100000000
          talk(its_end, (lambda: 0, 0), (lambda: send(b"\\xc3"), 0 if CHECKED else many),
               (lambda: send(b"\\xa9"), many), (lambda: 0, 0), (end, many))
      its_end, ours = os.pipe()
      trial(its_end, lambda data: os.write(ours, data), lambda: os.close(ours))
      talk(its_end, (lambda: 0, 0))
      its_end, ours = socket.socketpair()
      trial(its_end, ours.send, ours.close)
      ours, its_end = pty.openpty()
      trial(its_end, lambda data: os.write(ours, data + b"\\4"), lambda: os.write(ours, b"\\4"))
      """;

  /** The example C host has no primitive for char-ready?. */
  static Stream<String> polling() {
    return bothLibraries().filter(flags -> !flags.startsWith(C));
  }

  @ParameterizedTest
  @MethodSource("bothLibraries")
  void waitsForAPipeAndEndsQuietlyWhenItCloses(String flags) {
    build(COPY, flags);
    if (flags.equals(SMALLEST + TINY)) {
      assertEquals(new Outcome(70, "", "I/O error\n"), python(NON_BLOCKING));
      assertEquals(new Outcome(0, "y\ny70\n", "I/O error\n"), shell(IGNORING_SIGPIPE));
    } else {
      assertEquals(new Outcome(0, "0123456789".repeat(3000), ""), python(NON_BLOCKING));
      assertEquals(new Outcome(0, "y\ny141\n", ""), shell(IGNORING_SIGPIPE));
    }
  }

  @Test
  void theJvmKnowsAClosedPipeInAnyLanguage() {
    Tools.installed("/usr/share/locale/es/LC_MESSAGES/libc.mo", "libc-l10n");
    Tools.installed("/usr/lib/locale/C.utf8", "libc-bin");
    build(COPY, "-t jvm");
    // The C locale is never translated, so this one has another name.
    String spanish =
        """
        ln -sfn /usr/lib/locale/C.utf8 es_ES.UTF-8
        export LOCPATH=$PWD LANGUAGE=es; LC_ALL=es_ES.UTF-8; export LC_ALL
        """;
    assertEquals(
        "error: write: cannot write to standard output: No queda espacio en el dispositivo\n",
        shell(spanish + "./program <<<text 2>&1 >/dev/full").out());
    assertEquals("y\ny141\n", shell(spanish + IGNORING_SIGPIPE).ok());
  }

  @ParameterizedTest
  @MethodSource("polling")
  void charReadyIsTrueOnlyIfAReadWouldNotWait(String flags) {
    build(POLL, flags);
    boolean isTiny = flags.endsWith(TINY);
    String trial = isTiny ? "no 195 169 no end 0\n" : "no no 233 no end 0\n";
    assertEquals(
        new Outcome(0, trial + "end 0\n" + trial + trial, ""),
        python("CHECKED = " + (isTiny ? "False" : "True") + "\n" + POLLED));
  }
}
