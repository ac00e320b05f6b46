;;; key-translation.el --- keys that stand for other keys  -*- lexical-binding: t -*-

(defvar input-decode-map (make-sparse-keymap)
  "Translations of key sequences that apply first, whatever is bound.")

(defvar function-key-map
  (list 'keymap
        '(backspace . [127]) '(delete . [127]) '(kp-delete . [127]) '(tab . [9]) '(linefeed . [10])
        '(clear . [12]) '(return . [13]) '(escape . [27]) '(S-tab . [backtab]) '(0 . [?\C-\s])
        '(M-backspace . [?\M-\d]) '(M-delete . [?\M-\d]) '(M-tab . [?\M-\t]) '(M-linefeed . [?\M-\n])
        '(M-return . [?\M-\r]) '(M-escape . [?\M-\e])
        '(kp-0 . [?0]) '(kp-1 . [?1]) '(kp-2 . [?2]) '(kp-3 . [?3]) '(kp-4 . [?4]) '(kp-5 . [?5]) '(kp-6 . [?6])
        '(kp-7 . [?7]) '(kp-8 . [?8]) '(kp-9 . [?9]) '(kp-enter . [13]) '(kp-space . [32]) '(kp-tab . [9])
        '(kp-add . [?+]) '(kp-subtract . [?-]) '(kp-multiply . [?*]) '(kp-divide . [?/]) '(kp-decimal . [?.])
        '(kp-separator . [?,]) '(kp-equal . [?=]) '(kp-home . [home]) '(kp-end . [end]) '(kp-left . [left])
        '(kp-right . [right]) '(kp-up . [up]) '(kp-down . [down]) '(kp-prior . [prior]) '(kp-next . [next])
        '(kp-insert . [insert])
        (cons ?\C-x (internal--keymap "
@ c event-apply-control-modifier  @ S event-apply-shift-modifier  @ a event-apply-alt-modifier
@ m event-apply-meta-modifier  @ s event-apply-super-modifier  @ h event-apply-hyper-modifier")))
  "The parent of `local-function-key-map'.")

(defvar local-function-key-map (cons 'keymap function-key-map)
  "Translations of key sequences that apply only where the sequence has no binding.")

(defvar key-translation-map (list 'keymap (list ?\C-x 'keymap (cons ?8 'iso-transl-ctl-x-8-map)))
  "Translations of key sequences that apply last, whatever is bound.")

(defun key-translation--composing-map (rows)
  "Return a keymap for ROWS, which are (PREFIX KEYS CODES): each of KEYS after PREFIX gives its code."
  (let ((map (make-sparse-keymap)))
    (dolist (row rows map)
      (dotimes (i (length (nth 1 row)))
        (define-key map (concat (car row) (substring (nth 1 row) i (1+ i))) (vector (aref (nth 2 row) i)))))))

(defvar iso-transl-ctl-x-8-map
  (key-translation--composing-map
   '(("" "}{][|xmuocYSRPLC?>=<.-+$! " "”“’‘¦×µµ°¢¥§®¶£©¿»¯«·\u00ad±¤¡\u00a0")
     ("*" "E\"'*|xmuocYSRPLC?>=<.-+$! " "€″′•¦×µµ°¢¥§®¶£©¿»¯«·\u00ad±¤¡\u00a0")
     ("a" "=><" "↔→←") ("N" "o" "№") ("O" "Ee" "Œœ") ("1" "+" "†") ("2" "+" "‡") ("1/" "42" "¼½") ("3/" "4" "¾")
     ("~" " =~tondaTONDA" "~≈¬þõñðãÞÕÑÐÃ") ("`" " uoieaUOIEA" "`ùòìèàÙÒÌÈÀ")
     ("_" "><-qmnfHhoa" "≥≤−―—–‒‑‐ºª") ("^" " uoieaUOIEA321" "^ûôîêâÛÔÎÊÂ³²¹")
     ("/" "=oeaOEA/" "≠øæåØÆÅ÷") ("," "cC," "çÇ¸") ("'" " yuoieaYUOIEA'" "'ýúóíéáÝÚÓÍÉÁ´")
     ("\"" " yusoieaUOIEA\"" "\"ÿüßöïëäÜÖÏËÄ¨")))
  "The characters that keys after C-x 8 stand for.")

(defalias 'iso-transl-ctl-x-8-map iso-transl-ctl-x-8-map)

(defun key-translation--modified (modifier)
  "Read an event, and return a vector of it with MODIFIER."
  (let ((event (read-event)))
    (vector (event-convert-list (cons modifier (append (event-modifiers event) (list (event-basic-type event))))))))

(defun event-apply-alt-modifier (_prompt) "Read a key and add Alt." (key-translation--modified 'alt))
(defun event-apply-control-modifier (_prompt) "Read a key and add Control." (key-translation--modified 'control))
(defun event-apply-hyper-modifier (_prompt) "Read a key and add Hyper." (key-translation--modified 'hyper))
(defun event-apply-meta-modifier (_prompt) "Read a key and add Meta." (key-translation--modified 'meta))
(defun event-apply-shift-modifier (_prompt) "Read a key and add Shift." (key-translation--modified 'shift))
(defun event-apply-super-modifier (_prompt) "Read a key and add Super." (key-translation--modified 'super))
