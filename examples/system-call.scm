;;; Prints the names in a folder, with Linux's system calls and nothing else.
;;;
;;;   ribbit examples/system-call.scm -t x86 -x list && ./list /usr

(define-primitive (open-folder name)
  (use x86/convert)
  "call from_string
   mov edx, 0o200000            ; read only, and only a folder
   mov eax, 2                   ; open
   call system_call
   add eax, eax
   ret")

;; Gives the next entries as bytes, which are none at the end.
(define-primitive (read-entries descriptor)
  (use x86/convert)
  "mov ecx, eax
   shr ecx, 1
   lea edx, [rdi + 0x10000]     ; free memory, clear of the result that is about to be made
   mov r8d, 0x1000
   mov eax, 217                 ; getdents64
   call system_call
   jmp to_string")

(define (up-to-zero bytes)
  (if (= (car bytes) 0) '() (cons (car bytes) (up-to-zero (cdr bytes)))))

;; An entry has its size at byte 16, and its name from byte 19.
(define (show-entries bytes)
  (unless (null? bytes)
    (display (##bytes->string (up-to-zero (list-tail bytes 19))))
    (newline)
    (show-entries (list-tail bytes (+ (list-ref bytes 16) (* 256 (list-ref bytes 17)))))))

(let* ((name (if (null? (cdr (command-line))) "." (cadr (command-line))))
       (folder (open-folder (##string->byte-string name))))
  (if (negative? folder) (error "cannot open the folder" name))
  (do ((bytes (##field0 (read-entries folder)) (##field0 (read-entries folder))))
      ((null? bytes))
    (show-entries bytes)))
