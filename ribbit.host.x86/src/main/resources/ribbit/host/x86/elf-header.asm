image_start:
; @@(feature (not x86/no-plain-header)
        db 0x7f, "ELF", 2, 1, 1, 0      ; 64 bits, little-endian, version 1, System V
        dq 0
        dw 2, 0x3e                      ; an executable, for x86-64
        dd 1
        dq start
        dq program_header - image_start
        dq 0                            ; no section headers
        dd 0
        dw program_header - image_start
        dw start - program_header
        dw 1, 0, 0, 0                   ; one program header

program_header:
        dd 1, 7                         ; load; readable, writable, executable
        dq 0, origin, origin
        dq image_end - image_start, image_end - image_start
        dq 0x1000
; )@@

