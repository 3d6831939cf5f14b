; A packed Ribbit program for x86-64 Linux. `nasm -f bin` turns this file into the executable.
;
; The code below rebuilds the virtual machine and its program, one bit at a time, and jumps there.
; Each model looks at the bits of the current byte so far, and at those of the seven bytes before
; it that its mask picks. It keeps a vote for every such context. A weighted sum of the votes gives
; the odds of a 1, with which the bit is decoded; then the votes and weights learn from the error.
;
; Registers
;   ebp   the byte being rebuilt, which holds a 1 and then its bits so far
;   esi   the decoder's state: the last four bytes of the payload that have not been used up
;   ecx   the model, from model_count down; 0 between loops, as Linux starts it
;
; Memory
;   file      this file
;   weights   for each model, how far its weight has moved from first_weight
;   image     what is rebuilt, after some zeros
;   and at each multiple of its size, a model's hash table: a context's hash, and then its vote

bits 64
file            equ 0x10000
org file
weights         equ image - 0x100

; The program header overlaps the ELF header, and code stands in the fields that Linux ignores.
        db 0x7f, "ELF", 2, 1            ; 64 bits, little-endian
start:
        mov ebp, image
        push rbp                        ; where the final `ret` goes
next_byte:
        inc byte [rbp]
        db 0x3d                         ; cmp eax, with the next two fields as its operand
        dw 2, 0x3e                      ; an executable, for x86-64
next_bit:
        mov cl, model_count
        jmp short begin_sum
        dq first_instruction
        dq program_header - file
entry:
        mov esi, payload_end - 4
        jmp short start
        dw 0
program_header:
        dd 1                            ; load
        db 7                            ; readable, writable, executable
        dw 56                           ; the ELF header's size of a program header,
        db 1                            ; and their number
        dq 0, file
begin_sum:
        mov ebx, even_odds              ; the sum
        jmp short next_model
        db 0
        dq payload_end - file
        dq ((model_count + 2) << (table_bits + 3)) - file

next_model:
        mov dl, [rcx + masks - 1]
        cmp ebp, border                 ; no context lies on both sides; a small image has none
        sbb eax, eax
        lea edi, [rbp - 8]
.mix:
        imul eax, eax, hash_factor
        bswap eax
.newer:
        inc edi
        add dl, dl
        jnc .newer
        xor al, [rdi]
        test dl, dl
        jnz .mix

; The current byte is not mixed in, so its eight contexts lie in one page, which halves the time.
        mov edi, eax
        shl edi, 32 - table_bits
        shrd edi, ecx, 32 - table_bits - 3
.probe:
        scasd                           ; steps over a vote
        or dword [rdi], 0               ; as a write, this takes one page fault and not two
        jne .taken
        mov [rdi], eax
.taken:
        scasd
        jne .probe

        lea eax, [4 * rcx + weights]
        push rax
        push rdi
        mov eax, [rax]
        add eax, first_weight
        imul dword [rdi]
        add ebx, edx
        loop next_model

; The chance of a 1, in units of 2^-32, climbs the logistic curve by one step for each part of the sum.
        mov edi, ebx
        mov ebx, least_chance
.climb:
        mov eax, ebx
        neg eax
        mul ebx
        shr edx, 2
        jz .decode
        add ebx, edx
        sub edi, step
        jg .climb

; Uniform binary asymmetric numeral systems. The state is at least 2^24, and the chance must be a
; multiple of its inverse.
.decode:
        mov bl, 0
        mov eax, [rsi]
        mul ebx
        add eax, ebx                    ; the carry is the bit, and stays so
        jc .keep
        sub [rsi], edx
        mov edx, [rsi]
.keep:
        mov [rsi], edx
        sbb edx, edx
        mov eax, edx
        shld eax, ebx, error_bits
        xchg eax, ebx                   ; the chance less the bit
        xor edx, surprise               ; of the same sign
        inc esi
.refill:
        dec esi
        cmp [rsi + 3], cl
        je .refill

; A vote that was wrong moves further, and a new one twice as much further.
        mov cl, model_count
.learn:
        pop rdi
        mov eax, [rdi]
        imul eax, ebx
        test eax, eax
        js .expected
        jnz .wrong
        sub [rdi], edx
.wrong:
        sub [rdi], edx
.expected:
        sub [rdi], ebx
        pop rdi
        sub [rdi], eax
        loop .learn

        add edx, edx
        rcl byte [rbp], 1
        jnc next_bit
        inc ebp
        cmp ebp, image_end
        jne next_byte
        ret
