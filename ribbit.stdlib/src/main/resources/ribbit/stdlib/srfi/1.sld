;;; SRFI 1: lists.

(define-library (srfi 1)
  (import (scheme base)
          (scheme cxr)
          (only (##core) a-list a-number a-pair a-procedure a-size each-of expected))
  (export cons list xcons cons* make-list list-tabulate list-copy circular-list iota
          pair? null? proper-list? circular-list? dotted-list? not-pair? null-list? list=
          car cdr caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr
          caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
          cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr
          list-ref first second third fourth fifth sixth seventh eighth ninth tenth car+cdr
          take drop take-right drop-right take! drop-right! split-at split-at! last last-pair
          length length+ append concatenate reverse append! concatenate! reverse! append-reverse append-reverse!
          zip unzip1 unzip2 unzip3 unzip4 unzip5 count
          fold fold-right pair-fold pair-fold-right reduce reduce-right unfold unfold-right
          map for-each append-map append-map! map! map-in-order pair-for-each filter-map
          filter partition remove filter! partition! remove!
          member memq memv find find-tail any every list-index
          take-while drop-while take-while! span break span! break!
          delete delete! delete-duplicates delete-duplicates!
          assoc assq assv alist-cons alist-copy alist-delete alist-delete!
          lset<= lset= lset-adjoin lset-union lset-union! lset-intersection lset-intersection!
          lset-difference lset-difference! lset-xor lset-xor! lset-diff+intersection lset-diff+intersection!
          set-car! set-cdr!)
  (include "1/walking.scm" "1/constructors.scm" "1/predicates.scm" "1/selectors.scm" "1/joining.scm"
           "1/folding.scm" "1/filtering.scm" "1/searching.scm" "1/sets.scm"))
