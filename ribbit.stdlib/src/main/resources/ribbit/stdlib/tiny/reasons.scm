;;; A message about a file ends with the system's reason. The smallest builds do without it.

(define (end-file-error)
  (write-bytes (failure-reason) error-output)
  (end-line error-output)
  (##exit error-status))
