;;; The program that every script engine is a running copy of.

(##offer-eval)
