;;; Records (R7RS 5.5). A record is a sequence of its type and its fields.

(export define-record-type)

(define-inline (make-record-type name) (##rib name 0 (record-type-tag)))
(define-inline (record-type-name type) (##field0 type))

(define-inline (new-record type size) (make-sequence size type (record-tag)))

(define-inline (is-a? value type)
  (and (record? value) (same? (element value 0) type)))

(define (not-a-record value type who)
  (begin-expecting (words "a record of type ") who)
  (say (record-type-name type))
  (end-expecting value))

(define (field-ref value type index who)
  (if (is-a? value type) (element value index) (not-a-record value type who)))

(define (field-set! value type index who contents)
  (if (is-a? value type) (set-element! value index contents) (not-a-record value type who))
  unspecified)

(define-inline (next-index index) (+ index 1))

(define-syntax define-record-type
  (syntax-rules ()
    ((_ (type . more) . rest) (syntax-error "a record type has a name and no parent:" (type . more)))
    ((_ type #t . rest) (syntax-error "the constructor of a record needs a name:" type))
    ((_ type constructor #t . rest) (syntax-error "the predicate of a record needs a name:" type))
    ((_ type constructor predicate field ...)
     (define-numbered-record (type constructor predicate) (1 2 3 4 5 6 7 8) () field ...))))

;; Gives each field its index. The procedures use a variable of their own for the type, since its
;; name may come to mean something else. The idle lambda refuses two fields of one name.
(define-syntax define-numbered-record
  (syntax-rules ()
    ((_ (type constructor predicate) (size . unused) ((index field . procedures) ...))
     (begin (define descriptor (begin (lambda (field ...) #f) (make-record-type 'type)))
            (define type descriptor)
            (define-constructor constructor descriptor size (index field) ...)
            (define-predicate predicate descriptor)
            (define-field descriptor index . procedures)
            ...))
    ((_ head (last) . rest) (define-numbered-record head (last (next-index last)) . rest))
    ((_ head (index . others) (done ...) (field . procedures) . fields)
     (define-numbered-record head others (done ... (index field . procedures)) . fields))
    ((_ head indexes done field . fields) (define-numbered-record head indexes done (field) . fields))))

;; Each inner macro tells whether a name is among its literals.
(define-syntax define-constructor
  (syntax-rules ()
    ((_ #f . rest) (begin))
    ((_ (name argument ...) descriptor size (index field) ...)
     (define (name argument ...)
       (let-syntax ((check (syntax-rules (field ...)
                             ((_ field) #f)
                             ...
                             ((_ other) (syntax-error "the record has no field" other))))
                    (given (syntax-rules (argument ...)
                             ((_ argument) argument)
                             ...
                             ((_ other) #f))))
         (check argument)
         ...
         (let ((record (new-record descriptor size)))
           (set-element! record index (given field))
           ...
           record))))
    ((_ name descriptor size (index field) ...)
     (define-constructor (name field ...) descriptor size (index field) ...))))

(define-syntax define-predicate
  (syntax-rules ()
    ((_ #f descriptor) (begin))
    ((_ name descriptor) (define (name value) (is-a? value descriptor)))))

(define-syntax define-field
  (syntax-rules ()
    ((_ descriptor index) (begin))
    ((_ descriptor index accessor)
     (define (accessor record) (field-ref record descriptor index 'accessor)))
    ((_ descriptor index accessor modifier)
     (begin (define-field descriptor index accessor)
            (define (modifier record contents) (field-set! record descriptor index 'modifier contents))))
    ((_ descriptor index . procedures)
     (syntax-error "a field has at most an accessor and a modifier, not" procedures))))
