package ribbit.cli.generated;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Whole cases that are wide or deep, in the notation of {@link GeneratorGrammar}. Text in square
 * brackets is repeated, with its number in place of each {@code ?}.
 */
final class LargeShapes {
  private static final Pattern REPEATED = Pattern.compile("\\[([^]]*)]");

  private static final List<String> SHAPES =
      GeneratorGrammar.shapes(
          """
          (write (list [(negate ?)] {I} [(abs ?)]))
          (write (let ([(%v_? (negate ?))] ($a {I})) (list [%v_?] {I= $a:I})))
          (define (%f [%v_?] . %r) [(set! %v_? (- %v_?))] (list %r [%v_?]))
            (write (%f {I} [(negate ?)]))
          (write (let () [(define %v_? (negate ?)) (define (%g_?) (set! %v_? (+ %v_? 1)))]
            {E} [(%g_?)] (list [%v_?])))
          (write (let ((%k #f) (%a '()))
            (let ([(%v_? (negate ?))] (%b (capture (lambda (%c) (set! %k %c) {I}))))
              [(set! %v_? (fit (+ %v_? %b)))]
              (set! %a (cons (lambda () (list [%v_?])) %a))
              (if (null? (cdr %a)) (%k {I}) (map (lambda (%f) (%f)) %a)))))
          (write (let ((%k #f) (%a '()))
            (let* ([(%u_? (negate ?))] (%b (capture (lambda (%c) (set! %k %c) {I})))
                   [(%v_? (negate %u_?))])
              [(set! %u_? (+ %u_? 1)) (set! %v_? (fit (+ %v_? %b)))]
              (set! %a (cons (lambda () (list %b [%u_? %v_?])) %a))
              (if (null? (cdr %a)) (%k {I}) (map (lambda (%f) (%f)) %a)))))
          (write (let %f ((%n 0) (%a '()))
            (let* ([(%v_? (negate (+ %n ?)))])
              (if (< %n 2)
                  (%f (+ %n 1) (cons (lambda () (list [%v_?])) %a))
                  (cons {I=} (map (lambda (%g) (%g)) %a))))))
          (write (let ((%k #f) (%a '()))
            (define %g (car (list (lambda () (list %b [%v_?])))))
            [(define %u_? (negate ?))]
            (define %b (capture (lambda (%c) (set! %k %c) 1)))
            [(define %v_? (+ %b %u_?))]
            (set! %a (cons %g %a))
            (if (null? (cdr %a)) (%k 2) (map (lambda (%f) (%f)) %a))))
          """);

  private LargeShapes() {}

  /** Returns the shapes with {@code count} repetitions. */
  static List<String> of(int count) {
    return SHAPES.stream()
        .map(
            shape ->
                REPEATED
                    .matcher(shape)
                    .replaceAll(found -> Matcher.quoteReplacement(repeat(found.group(1), count))))
        .toList();
  }

  private static String repeat(String text, int count) {
    return IntStream.range(0, count)
        .mapToObj(index -> text.replace("?", Integer.toString(index)))
        .collect(Collectors.joining(" "));
  }
}
