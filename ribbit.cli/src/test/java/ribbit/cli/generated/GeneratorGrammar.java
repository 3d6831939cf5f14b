package ribbit.cli.generated;

import java.util.List;
import java.util.Map;

/**
 * The shapes from which {@link ProgramGenerator} builds programs: Scheme text with holes. A shape
 * starts in the first column and may continue on indented lines.
 *
 * <p>The types are I (integer), B (boolean), L (list of integers), S (string), V (vector of three
 * integers), E (effect, with no useful value), P (procedure from integer to integer), F (a P with
 * no effects) and K (continuation of an integer). T is the type of the whole shape, and U is some
 * type of data.
 *
 * <table>
 *   <caption>Notation</caption>
 *   <tr><td>{@code {I}}<td>an integer expression, whose place in the order of evaluation is fixed
 *   <tr><td>{@code {I&}}<td>one of the shape's operands, which may run in any order
 *   <tr><td>{@code {I~}}<td>an expression with no visible effect
 *   <tr><td>{@code {I=}}<td>one that also reads nothing that changes
 *   <tr><td>{@code {I $a:L $b!S}}<td>one that sees a list $a, and a string $b that it may assign
 *   <tr><td>{@code {@P}}, {@code {!I}}<td>a variable, and an assignable variable
 *   <tr><td>{@code %a}<td>a fresh name
 *   <tr><td>{@code $a}<td>a name that may shadow another, so each hole in its scope must list it
 * </table>
 *
 * <p>Loops and re-entries count with variables that no hole can assign, so every program ends.
 */
final class GeneratorGrammar {
  private GeneratorGrammar() {}

  /** The procedures that keep values small, however often a loop feeds them back. */
  static final String PRELUDE =
      """
      (define (fit n) (if (< (- limit) n limit) n (remainder n limit)))
      (define (nonzero n) (if (= n 0) 7 n))
      (define (clip items) (if (> (length items) 6) (clip (cddr items)) items))
      (define (trim text) (if (> (string-length text) 12) (substring text 2 11) text))
      (define (note value) (write value) (display " ") value)
      (define (negate n) (- n))
      (define old-pair (list 0))
      (define old-vector (make-vector 200 '(0)))
      (define (age) (do ((n 0 (+ n 1)) (items '() (cons n items))) ((= n 4) items)))
      (define (capture receiver) (call-with-current-continuation receiver))
      """;

  static final List<String> ANY_TYPE =
      shapes(
          """
          (if {B} {T} {T})
          (begin {E} {E} {T})
          (cond ({B} {T}) ({B} {E} {T}) (else {T}))
          (cond ((memv {I&} {L&}) => (lambda ($a) {T $a:L})) (else {T}))
          (case (modulo {I} 5) ((0 3) {T}) ((1) {E} {T}) (else {T}))
          (case (modulo {I} 9) ((0 3 8) {T}) ((1 4) {T}) ((2 3) {E} {T}) (else {T}))
          (case (vector-ref '#(p q r s #\\p 1) (modulo {I} 6)) ((p t) {T}) ((q s) {T}) ((#\\p) {T}) (else {T}))
          (let ((%f (lambda ($a . %b) (let (($c (if (pair? %b) (car %b) 5))) {T $a:U $c:I}))))
            (if {B} (%f {U}) (%f {U&} {I&})))
          (let (($a {U&}) ($b {I&})) {T $a:U $b:I})
          (let (($a {U&}) ($b {I&})) {E $a!U $b!I} {T $a!U $b!I})
          (let* (($a {I}) ($b {U $a!I}) ($a {L $a!I $b:U})) {T $b:U $a!L})
          (let (($f {P})) {E $f:P} {T $f:P})
          (let (($f (lambda ($a) {I= $a!I}))) {T $f:F})
          (let ((%f (lambda ($a $b) {T $a!U $b:I}))) (%f {U&} {I&}))
          (let ((%f (lambda ($a) {T $a:I}))) (%f {I}) (if {B} (%f {I}) (%f 1)))
          (let (($a {I})) (let ((%f (lambda () {T $a!I}))) (let (($a {U $a!I})) {E $a!U} (%f))))
          ((lambda ($a $b) {E $a!I $b:U} {T $a!I $b:U}) {I&} {U&})
          ((lambda ($a . $b) {T $a:I $b!L}) {I&} {I&} {I&})
          ((lambda ($a . $b) {T $a:U $b:L}) {U})
          (apply (lambda ($a $b . $c) {T $a!U $b:I $c:L}) {U&} {I&} {L&})
          (let ((%f (lambda $a {T $a!L}))) (%f) (apply %f {L}))
          (let () (define %a {U}) (define (%f $b) {I %a!U $b:I}) (define %c {I %a!U %f:P})
            {T %a!U %f:P %c:I})
          (letrec ((%f (lambda (%n $a) (if (< %n 1) {T $a:U} (%g (- %n 1) {U $a!U %n:I}))))
                   (%g (lambda (%n $b) {E $b!U} (%f %n $b))))
            (%f 3 {U}))
          (let () (define (%f %n) (if (= %n 0) {T} (%g (- %n 1))))
            (define (%g %n) (cond ((= %n 0) {T}) (else (%f (- %n 1))))) (%f (modulo {I} 20)))
          (let %f ((%n 3) ($a {U})) (if (> %n 0) (%f (- %n 1) {U $a!U %n:I}) {T $a!U}))
          (do ((%n 0 (+ %n 1)) ($a {U&} {U& $a!U %n:I}) (%b {I&})) ((= %n 3) {T $a!U %b!I})
            {E $a!U %b!I %n:I})
          (let ((%k #f) (%n 0))
            (let (($a {U=}) ($b (capture (lambda (%c) (set! %k %c) {I}))))
              {E $a:U $b!I}
              (set! %n (+ %n 1))
              (if (< %n 3) (%k {I $a:U $b!I}) {T $a:U $b!I})))
          (let ((%k #f) (%n 0))
            (let* (($a {I}) ($b (capture (lambda (%c) (set! %k %c) 0))))
              {E $a!I $b!I}
              (set! %n (+ %n 1))
              (if (< %n 3) (%k %n) {T $a!I $b!I})))
          """);

  static final Map<Character, List<String>> BY_TYPE =
      Map.of(
          'I',
          shapes(
              """
              (fit (+ {I&} {I&}))
              (fit (- {I&} {I&}))
              (fit (+ {I&} {I&} {I&}))
              (fit (* (remainder {I&} 23167) (remainder {I&} 23167)))
              (quotient {I&} (nonzero {I&}))
              (remainder {I&} (nonzero {I&}))
              (modulo {I&} (nonzero {I&}))
              (fit ((if {B&} + -) {I&} {I&}))
              (let ((%f (vector-ref (vector + - max min) (modulo {I} 4)))) (fit (%f {I&} {I&})))
              (fit (apply + {L}))
              (apply max {I&} {L&})
              (length {L})
              (let ((%a {L})) (if (pair? %a) (car %a) {I}))
              (vector-ref {V&} (modulo {I&} 3))
              (string-length {S})
              (string->number (number->string {I}))
              (or (and {B} {I}) {I})
              ({P&} {I&})
              ({@P} {I})
              ({@P} ({@P} {I}))
              ({@F} {I})
              (call-with-current-continuation (lambda ($k) {E $k:K} {I $k:K}))
              (capture (lambda (%k) (for-each (lambda ($a) {E $a:I %k:K}) {L}) {I %k:K}))
              (if {B} ({@K} {I}) {I})
              (let %f ((%n 3)) (if (= %n 0) {I} (fit (+ {I= %n:I} (%f (- %n 1))))))
              """),
          'B',
          shapes(
              """
              (< {I&} {I&})
              (>= {I&} {I&} {I&})
              (= {I&} {I&})
              (eqv? {I&} {I&})
              (equal? {U&} {U&})
              ((if {B&} odd? negative?) {I&})
              (null? {L})
              (string<? {S&} {S&})
              (not {B})
              (and {B} {B} {B})
              (or {B} {B})
              """),
          'L',
          shapes(
              """
              (list {I&} {I&} {I&})
              (clip (cons {I&} {L&}))
              (clip (append {L&} {L&}))
              (clip `(,{I&} ,@{L&} 4))
              (reverse {L})
              (vector->list {V})
              (map (lambda ($a) {I~ $a!I}) {L})
              (map {@F} {L})
              (map char->integer (clip (string->list {S})))
              (let ((%a {L&}) (%n (modulo {I&} 200)))
                (set-cdr! old-pair (reverse %a)) (vector-set! old-vector %n (map - %a)) (age)
                (clip (append (cdr old-pair) (vector-ref old-vector %n))))
              (let ((%a (vector 1 2)) (%b (list 3))) (age) (vector-set! %a 1 {L}) (set-car! %b {L}) (age)
                (clip (append (car %b) (vector-ref %a 1))))
              ((lambda %a (set-car! (cdr %a) (car %a)) (list (cadr %a) (length %a))) {I&} {I&})
              (let ((%a {L})) (map car (map cons (map - %a) %a)))
              (let ((%a (list {I&} {I&}))) (set-car! %a {I}) (set-cdr! (cdr %a) {L}) (clip %a))
              (do ((%n 0 (+ %n 1)) (%a '() (cons (lambda ($b) {I %n:I $b:I}) %a)))
                ((= %n 3) (let* ((%b ((car %a) 1)) (%c ((caddr %a) %b))) (list %b %c))))
              (let %f ((%n 0) ($a {I}) (%a '()))
                (if (< %n 2)
                    (%f (+ %n 1) %n (cons (lambda () (set! $a {I $a!I}) $a) %a))
                    (let* ((%b ((car %a))) (%c ((cadr %a))) (%d ((car %a)))) (list %b %c %d $a))))
              (let ((%k #f) (%a '()))
                (let ((%b (list {I=} (capture (lambda (%c) (set! %k %c) {I})) {I=})))
                  (set! %a (cons %b %a))
                  (if (null? (cdr %a)) (%k {I}) (apply append %a))))
              (let ((%k #f) (%a '()))
                (let ((%x {I=}) (%y (capture (lambda (%c) (set! %k %c) 1))))
                  (set! %x (fit (+ %x %y 1)))
                  (set! %a (cons (lambda () %x) %a))
                  (if (null? (cdr %a)) (%k {I}) (map (lambda (%f) (%f)) %a))))
              (let ((%k #f) (%a '()))
                (define (%g %x %y) (set! %x (fit (+ %x %y 1))) (lambda () %x))
                (let ((%b (%g {I=} (capture (lambda (%c) (set! %k %c) 1)))))
                  (set! %a (cons %b %a))
                  (if (null? (cdr %a)) (%k {I}) (map (lambda (%f) (%f)) %a))))
              """),
          'S',
          shapes(
              """
              (trim (string-append {S&} {S&}))
              (trim (number->string {I}))
              (list->string (reverse (string->list {S})))
              (symbol->string (string->symbol {S}))
              (let ((%a (make-string 3 #\\z))) (string-set! %a (modulo {I} 3) #\\q) %a)
              """),
          'V',
          shapes(
              """
              (vector {I&} {I&} {I&})
              (make-vector 3 {I})
              (let ((%a (list->vector (vector->list {V}))))
                (vector-set! %a (modulo {I&} 3) {I&}) %a)
              """),
          'P',
          shapes(
              """
              (lambda ($a) {I $a:I})
              (lambda ($a) {E $a!I} {I $a!I})
              (lambda $a {I $a:L})
              (let (($a {I})) (lambda ($b) (set! $a (fit (+ $a $b))) {I $a!I $b:I}))
              (let ((%f {P&}) (%g {P&})) (lambda (%a) (%f (%g %a))))
              (let ((%a (make-vector 2 {I})))
                (lambda (%n) (let ((%b (vector-ref %a 1))) (vector-set! %a 1 %n) %b)))
              (if {B} - abs)
              """),
          'E',
          shapes(
              """
              (set! {!I} {I})
              (set! {!I} {I})
              (set! {!U} {U})
              (set! {!U} {U})
              ({@P} {I})
              ({@P} {I})
              (if {B} ({@K} {I}))
              (if {B} {E})
              (and {B} {E})
              (for-each {P&} {L&})
              """));

  /** Shapes whose intermediate results need more than 30 bits. */
  static final List<String> BIG_INTEGERS =
      shapes(
          """
          (fit (* {I&} {I&}))
          (fit (* {I&} {I&}))
          (fit (- (abs {I}) 1))
          (gcd {I&} (remainder {I&} 1000))
          (string->number (number->string {I} 16) 16)
          """);

  /**
   * Whole cases. A top-level form is re-entered only once, and only from the next form: whether the
   * forms in between run again depends on whether the file is compiled whole or loaded.
   */
  static final List<String> CASES =
      shapes(
          """
          (write {I})
          (write {L})
          (write {U})
          (define %a {U}) (define (%f $b) {I %a!U $b!I}) (write {I %a!U %f:P}) (write %a)
          (define (%f $a . $b) {U $a:I $b:L}) (write (%f {I&} {I&}))
          (define (%f $a) {I= $a:I}) (write {L %f:F}) (write (%f {I %f:F}))
          (define %f {P}) (note (%f {I})) (write {U %f:P}) (note (%f 2))
          (define (%f %n $a) (if (= %n 0) $a (%g (- %n 1) {U $a:U %n:I})))
            (define (%g %n $a) {E $a!U} (%f %n $a)) (write (%f 3 {U}))
          (define %k #f) (define %n 0)
            (define %a (fit (+ {I=} (capture (lambda (%c) (set! %k %c) {I})))))
            (if (= %n 0) (begin (set! %n 1) (note %a) (%k {I %a:I}))) (write %a)
          """);

  static List<String> shapes(String text) {
    return text.replaceAll("\n +", " ").lines().toList();
  }
}
