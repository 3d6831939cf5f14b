;;; Included with case folding.
(DEFINE (Shout) (LIST 'LOUD "Kept" #\K))
